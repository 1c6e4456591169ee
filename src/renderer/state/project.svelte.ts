import { withCampaignChanges } from '@core/api/campaign-changes';
import type { JobInfo, NewProducts, ProjectChanges } from '@core/api/project';
import { emptyCampaign } from '@core/campaign/edit';
import type { CampaignEdit } from '@core/campaign/edit-schema';
import { hasSyntheticRecords, type RecordRow, recordRows, updatedRows } from '@core/campaign/rows';
import type { Campaign, Product, Results } from '@core/campaign/types';
import { call, onEvent } from '../host/host';
import { attempt, messages } from './messages.svelte';
import { changedSubjects, newProductsOf, withProducts, withResults } from './new-products';
import { viewState } from './remembered.svelte';

const NO_CAMPAIGN = emptyCampaign('Surfbeat');

/** The window's copy of the open project. It changes only by following the service. */
class ProjectState {
  /** Null when no project is open. */
  file = $state.raw<Omit<ProjectChanges, keyof NewProducts | 'campaign' | 'pages' | 'viewState'> | null>(
    null,
  );
  /** Empty when no project is open. */
  campaign = $state.raw<Campaign>(NO_CAMPAIGN);
  results = $state.raw<Results>(new Map());
  /** Of the other analyses, by analysis and subject. */
  private products: ReadonlyMap<string, Product> = new Map();
  jobs = $state.raw<JobInfo[]>([]);
  /** False until the service has first answered. */
  connected = $state(false);

  /** A row stays the same object until something in it changes, so that other records' results redraw nothing. */
  rows = $state.raw<RecordRow[]>([]);
  /** Record ids. */
  readonly stale = $derived(new Set(this.file?.staleRecordIds));
  /** True unless every product is current, or has a reason why it failed. */
  readonly isOutdated = $derived(this.file?.isOutdated ?? false);
  readonly isSynthetic = $derived(hasSyntheticRecords(this.campaign));

  private revision = 0;
  private lastChange = Promise.resolve(true);
  private lastRefresh: Promise<unknown> = Promise.resolve();
  private waitingRefresh: Promise<unknown> | null = null;

  connect(): void {
    onEvent((event) => {
      if (event.type === 'changed') void this.refresh();
      else if (event.type === 'jobs') this.jobs = event.jobs;
      else messages.show(event.message, 'error');
    });
    void this.refresh();
  }

  /** Resolves when this copy has caught up. Requests run one at a time, and those that wait are merged. */
  refresh(): Promise<unknown> {
    return (this.waitingRefresh ??= this.lastRefresh =
      this.lastRefresh.then(() => {
        this.waitingRefresh = null;
        return attempt(() => this.fetchUpdate());
      }));
  }

  /**
   * Saves one undoable change. False when it was refused, and the user has been told why. Changes go one at a
   * time: give a function for one that is worked out from the campaign, and it sees those before it.
   */
  edit(edit: CampaignEdit | (() => CampaignEdit)): Promise<boolean> {
    return this.change((openedAt) =>
      call('editCampaign', { ...(typeof edit === 'function' ? edit() : edit), openedAt }),
    );
  }

  step(direction: 'undo' | 'redo'): Promise<boolean> {
    return this.change((openedAt) => call(direction, { openedAt }));
  }

  /** Saves what is being typed, and resolves when every change so far has been answered. */
  settle(): Promise<unknown> {
    const field = document.activeElement;
    if (field instanceof HTMLElement && field.matches('input, textarea')) field.blur();
    return this.lastChange;
  }

  private change(send: (openedAt: number | undefined) => Promise<unknown>): Promise<boolean> {
    const openedAt = this.file?.openedAt;
    return (this.lastChange = this.lastChange.then(async () => {
      const saved = await attempt(() => send(openedAt));
      await this.refresh();
      return saved;
    }));
  }

  private async fetchUpdate(): Promise<void> {
    const [jobsBefore, since] = [this.jobs, this.revision];
    const { revision, project, jobs } = await call('getChanges', { since });
    const news = project && (await newProductsOf(project, since));
    // Another project has taken its place meanwhile, and a request for that one is waiting.
    if (project && !news) return;
    // An event that arrived meanwhile is newer than this answer.
    if (this.jobs === jobsBefore) this.jobs = jobs;
    this.revision = revision;
    this.connected = true;
    if (project?.openedAt !== this.file?.openedAt) {
      // Typing must end while it still belongs to the old project, or it would be saved into the new one.
      void this.settle();
      this.campaign = NO_CAMPAIGN;
      this.results = new Map();
      this.products = new Map();
      this.rows = [];
      viewState.values = project?.viewState ?? {};
    }
    if (!project || !news) {
      this.file = null;
      return;
    }
    const { campaign, results, products, pages, viewState: _, ...file } = project;
    this.file = file;
    if (campaign) this.campaign = withCampaignChanges(this.campaign, campaign);
    if (news.products.length > 0) this.products = withProducts(this.products, news.products);
    if (news.results.length > 0) this.results = withResults(this.results, news.results);
    const known = [this.campaign, this.results, this.products.values(), this.rows] as const;
    const changed = changedSubjects(news);
    if (campaign) this.rows = recordRows(...known);
    else if (changed.length > 0) this.rows = updatedRows(...known, changed);
    if (file.isChecking) void this.refresh();
  }
}

export const project = new ProjectState();
