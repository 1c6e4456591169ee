import type { News, ProductJson, projectMethods } from '@core/api/project';
import { analysisNamed } from '@core/campaign/analyses';
import { applyEdit, emptyCampaign } from '@core/campaign/edit';
import type { IncomingCampaign, IncomingRecord } from '@core/campaign/types';
import { InputError } from '@core/errors';
import { EXAMPLE_NAME, EXAMPLE_RECORD_COUNT, exampleCampaign } from '@core/campaign/example';
import { withNulls } from '@core/numeric/lists';
import { existsSync, rmSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import type { Job } from '../jobs/job-list';
import { createProjectFile } from '../store/create-project';
import { ProjectFile } from '../store/project-file';
import { writeAtomically } from '../write-atomically';
import type { Handlers } from './handlers';
import { type OpenProject, UNFINISHED_IMPORT } from './open-project';
import type { Outcome } from './products';
import { recentProjects, rememberProject } from './recent-projects';
import { rehearseTraces } from './traces';
import { freeProjectPath, listFolder, projectsFolder } from './user-folders';
import type { Workspace } from './workspace';

/** ms. The threads start once the project is checked, and the window has had the cores for its first chart. */
const WARM_UP_DELAY = 1000;

function remember({ project }: Workspace): void {
  rememberProject(project.file.path, project.campaign.name);
}

async function show(workspace: Workspace, file: ProjectFile): Promise<void> {
  const { wasImporting } = await workspace.adopt(file);
  if (file.backupPath) {
    workspace.notify(
      `The project was upgraded to the current format. A backup of it as it was is ${file.backupPath}.`,
    );
  }
  if (wasImporting) workspace.notify(UNFINISHED_IMPORT);
  remember(workspace);
  workspace.analyzeInBackground();
  const warmUp = (): void => void setTimeout(() => workspace.pool.warmUp(), WARM_UP_DELAY).unref();
  workspace.analyze().then(warmUp, warmUp);
}

function create(
  workspace: Workspace,
  name: string,
  path = freeProjectPath(projectsFolder(), name),
): Promise<void> {
  return show(workspace, createProjectFile(resolve(path), emptyCampaign(name)));
}

function change(
  workspace: Workspace,
  openedAt: number | undefined,
  apply: (project: OpenProject) => void,
): void {
  if (openedAt !== undefined && openedAt !== workspace.current?.openedAt) {
    throw new InputError('Your last change was not saved: its project is no longer open.');
  }
  apply(workspace.project);
  workspace.analyzeInBackground();
}

function exampleWithProgress(job: Job): IncomingCampaign {
  const example = exampleCampaign();
  async function* records(): AsyncGenerator<IncomingRecord> {
    let count = 0;
    for await (const record of example.records) {
      job.progress(++count / EXAMPLE_RECORD_COUNT);
      yield record;
    }
  }
  return { ...example, records: records() };
}

function productJson({ arrays, ...value }: Outcome['value']): ProductJson {
  if (!arrays) return value;
  const lists = Object.entries(arrays).map(([name, values]) => [name, withNulls(values)]);
  return { ...value, arrays: Object.fromEntries(lists) };
}

/** Lets other calls in until the open project `isReady` to be described without a long wait. */
async function newsOf<Project>(
  workspace: Workspace,
  isReady: (project: OpenProject) => boolean,
  describe: (project: OpenProject) => Project,
): Promise<News<Project>> {
  while (workspace.current && !isReady(workspace.current)) await setImmediate();
  const { revision, current, jobs } = workspace;
  return { revision, project: current && describe(current), jobs: jobs.list() };
}

export const projectHandlers: Handlers<typeof projectMethods> = {
  getUpdate: (workspace, { since }) =>
    newsOf(
      workspace,
      ({ products }) => products.gatherSome(),
      (project) => project.updateSince(since),
    ),

  getChanges(workspace, { since }) {
    void rehearseTraces(workspace);
    // A window that opens a project draws it while the later analyses are checked.
    const isReady = ({ products, openedAt }: OpenProject): boolean =>
      products.gatherSome(openedAt > since ? [] : undefined);
    return newsOf(workspace, isReady, (project) => project.changesSince(since));
  },

  getPage: ({ current }, { openedAt, since, page }) =>
    current?.openedAt === openedAt ? current.newProducts(since, page) : null,

  createProject: (workspace, { name, path }) => create(workspace, name, path),

  async createExample(workspace) {
    await create(workspace, EXAMPLE_NAME);
    const { project } = workspace;
    try {
      await workspace.importRecords('creating the example', exampleWithProgress);
    } catch (error) {
      await workspace.closeProject(project);
      rmSync(project.file.path, { force: true });
      throw error;
    }
  },

  async openProject(workspace, { path }) {
    if (workspace.current?.file.isAt(path)) {
      if (!workspace.current.file.hasMoved) return;
      // Our own lock has moved with the file.
      await workspace.closeProject();
    }
    await show(workspace, ProjectFile.open(resolve(path)));
  },

  async closeProject(workspace) {
    if (workspace.current) remember(workspace);
    await workspace.closeProject();
  },

  renameProject(workspace, { name }) {
    const { project } = workspace;
    project.commit('renaming the campaign', applyEdit(project.campaign, { name }));
    const path = freeProjectPath(dirname(project.file.path), name, project.file.path);
    if (path !== project.file.path) project.moveTo(path);
    remember(workspace);
  },

  async saveCopy({ project, jobs }, { path }) {
    if (project.file.isAt(path)) throw new InputError('A copy needs another name than the open project.');
    if (existsSync(path)) ProjectFile.requireReplaceable(path);
    await jobs.run('Saving a copy', (job) =>
      writeAtomically(path, (partialPath) =>
        project.file.copyTo(partialPath, (fraction) => {
          job.signal.throwIfAborted();
          job.progress(fraction);
        }),
      ),
    );
  },

  listRecentProjects: recentProjects,

  listFolder: (_, { path }) => listFolder(path),

  editCampaign: (workspace, { openedAt, label, ...edit }) =>
    change(workspace, openedAt, (project) => project.commit(label, applyEdit(project.campaign, edit))),

  undo: (workspace, { openedAt }) => change(workspace, openedAt, (project) => project.step('undo')),

  redo: (workspace, { openedAt }) => change(workspace, openedAt, (project) => project.step('redo')),

  saveViewState({ current }, { openedAt, state }) {
    if (current?.openedAt === openedAt) current.saveViewState(state);
  },

  analyze(workspace) {
    workspace.project.products.forgetFailures();
    return workspace.analyze();
  },

  cancelJob: ({ jobs }, { id }) => jobs.cancel(id),

  async getProducts(workspace, { analysis, subjectIds }) {
    const values: (Outcome['value'] | null)[] = await workspace.valuesOf(analysisNamed(analysis), subjectIds);
    return values.map((value) => value && productJson(value));
  },
};
