import { CancelledError, messageOf } from '@core/errors';
import type { FileRole } from '@core/api/import/preview';
import { isSurface } from '@core/record/measurement/channel';
import { SvelteMap } from 'svelte/reactivity';
import { call } from '../../host/host';
import { assignment, gaugesByColumn } from './column-choices';
import { describe, filesOf, type GaugeChoices, sourceOf } from './describe';
import { type Choices, Draft, withoutFlags } from './draft.svelte';
import { proposeNames, sharedPart, tellInstrumentsApart } from './naming';

/** The files that wait to be imported. They stay while the user looks at other views. */
export class Batch {
  drafts = $state.raw<Draft[]>([]);
  readonly gaugeTable = new SvelteMap<string, GaugeChoices>();
  isImporting = $state(false);
  /** Why the last import failed. */
  failure = $state<string | null>(null);
  private chosen = $state.raw<Draft | null>(null);
  /** The user has chosen or changed a file since the last ones were added. */
  private isTouched = false;
  private waiting = $state(0);
  private queue: Promise<unknown> = Promise.resolve();

  // Not $derived: that would stop with the view that made the batch, which the batch outlives.
  get isReading(): boolean {
    return this.waiting > 0;
  }

  get selected(): Draft | undefined {
    return this.drafts.find((draft) => draft === this.chosen) ?? this.drafts[0];
  }

  select(draft: Draft): void {
    this.chosen = draft;
    this.isTouched = true;
  }

  add(paths: string[]): void {
    const added = paths
      .filter(
        (path, index) => paths.indexOf(path) === index && !this.drafts.some((draft) => draft.path === path),
      )
      .map((path) => new Draft(path));
    this.drafts = [...this.drafts, ...added];
    this.chosen = added[0] ?? this.chosen;
    this.isTouched = false;
    this.enqueue(async () => {
      for (const draft of added) await this.refresh(draft);
      const described = this.drafts.flatMap(({ preview }) =>
        preview?.description ? filesOf(preview.description) : [],
      );
      this.drafts = this.drafts.filter(({ path }) => !described.includes(path));
      await proposeNames(this.drafts, added);
      for (const draft of this.drafts) await this.refresh(draft);
      // What the user types must go to the file that they see.
      if (this.isTouched || document.activeElement?.matches('input, select')) return;
      this.chosen = added.find((draft) => draft.problem) ?? this.chosen;
    });
  }

  remove(draft: Draft): void {
    this.drafts = this.drafts.filter((other) => other !== draft);
    this.reread(draft.role === 'air' ? this.drafts : []);
  }

  /** The other files with the same columns. */
  alike(draft: Draft): Draft[] {
    const { layout } = draft;
    return this.drafts.filter((other) => other !== draft && other.layout === layout);
  }

  change(draft: Draft, change: Choices): void {
    const shares = (other: Draft): boolean =>
      other.isLinked && Object.keys(sharedPart(draft, other, change)).length > 0;
    this.isTouched = true;
    // Files of velocity often have the same columns as those of elevation, so the choice between them is a file's own.
    const wasMotion = draft.isMotionOnly;
    draft.choices = { ...draft.choices, ...change };
    const linked = draft.isLinked && draft.isMotionOnly === wasMotion ? this.alike(draft).filter(shares) : [];
    for (const other of linked) other.choices = { ...other.choices, ...sharedPart(draft, other, change) };
    if (draft.isMotionOnly && !wasMotion) draft.choices = { ...draft.choices, term: undefined };
    const changed = [draft, ...linked];
    const followers = this.drafts.filter(
      (other) => other.isMotionOnly && other.partner && changed.includes(other.partner),
    );
    for (const other of followers) {
      const { term, rate, burst } = other.partner!.choices;
      const followed = Object.entries({ term, rate, burst }).filter(([key]) => key in change);
      other.choices = { ...other.choices, ...Object.fromEntries(followed) };
    }
    this.reread([...changed, ...followers]);
  }

  setRole(draft: Draft, role: FileRole): void {
    draft.role = role;
    draft.hasChosenRole = true;
    this.reread(this.drafts);
  }

  /** An empty name leaves the column out. The last gauge cannot be left out. */
  nameGauge(draft: Draft, column: number, name: string): void {
    const current = gaugesByColumn(draft);
    const typed = this.gaugeTable.get(current[column] ?? '');
    if (typed && !this.gaugeTable.has(name)) this.gaugeTable.set(name, typed);
    // A gauge's other channels keep to it when its elevation or pressure is renamed.
    const { quantity } = draft.preview!.columns[column];
    const isWhole =
      name !== '' && current[column] !== null && quantity !== null && isSurface({ role: quantity });
    const follows = (index: number): boolean =>
      isWhole &&
      current[index] === current[column] &&
      !isSurface({ role: draft.preview!.columns[index].quantity ?? quantity });
    const names = current.map((own, index) => (index === column || follows(index) ? name || null : own));
    if (!names.some(Boolean)) return;
    for (const other of this.alike(draft)) other.hasTypedName = false;
    draft.hasTypedName = true;
    this.change(draft, assignment(draft, names));
  }

  changeGauge(name: string, change: GaugeChoices): void {
    this.gaugeTable.set(name, { ...this.gaugeTable.get(name), ...change });
    if ('sensorHeight' in change) this.reread(this.drafts.filter((draft) => draft.gauges.includes(name)));
  }

  reread(drafts: Draft[]): void {
    this.enqueue(async () => {
      for (const draft of drafts) await this.refresh(draft);
      // An answer may have made a file's times readable.
      for (const draft of await tellInstrumentsApart(this.drafts)) await this.refresh(draft);
    });
  }

  /** Null when it failed or was cancelled, and the files are then still here. */
  async run(): Promise<{ records: number; warnings: string[] } | null> {
    this.isImporting = true;
    await this.queue;
    try {
      const blocked = this.drafts.find((draft) => draft.problem);
      if (blocked) {
        this.select(blocked);
        this.failure = `Settle ${blocked.name} first, or remove it.`;
        return null;
      }
      const seen = this.drafts.flatMap((draft) => draft.warnings);
      const sent = [...this.drafts];
      const { records, warnings } = await call('importFiles', describe(sent, this.gaugeTable));
      this.drafts = this.drafts.filter((draft) => !sent.includes(draft));
      return { records, warnings: warnings.map(withoutFlags).filter((warning) => !seen.includes(warning)) };
    } catch (error) {
      if (!(error instanceof CancelledError)) this.failure = withoutFlags(messageOf(error));
      return null;
    } finally {
      this.isImporting = false;
    }
  }

  private refresh(draft: Draft): Promise<void> {
    return draft.refresh(sourceOf(draft, this.drafts, this.gaugeTable));
  }

  /** One at a time, so that the last choice has the last word. */
  private enqueue(work: () => Promise<void>): void {
    this.failure = null;
    this.waiting++;
    this.queue = this.queue.then(work).finally(() => this.waiting--);
  }
}

let current = { openedAt: undefined as number | undefined, batch: new Batch() };

/** Another project starts with no files. */
export function batchFor(openedAt: number | undefined): Batch {
  if (current.openedAt !== openedAt) current = { openedAt, batch: new Batch() };
  return current.batch;
}
