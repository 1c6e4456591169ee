import type { CommandId } from '@core/api/commands';
import { isProjectPath, PROJECT_EXTENSION } from '@core/api/project';
import { InputError } from '@core/errors';
import { EXAMPLE_PEAK_TERM } from '@core/synthesis/example-site';
import { safeFileName } from '@core/text/file-name';
import { call, desktop, host } from '../host/host';
import { saveViewState } from './autosave.svelte';
import { dialogs } from './dialogs.svelte';
import { attempt, messages } from './messages.svelte';
import { pendingImport } from './pending-import.svelte';
import { project } from './project.svelte';
import { currentView, selection } from './selection.svelte';

const PROJECT_TYPE = { name: 'Surfbeat project', extensions: [PROJECT_EXTENSION] };

/** Leaves the open project where it is, for another or for none. */
async function switchProject(change: () => Promise<unknown>): Promise<void> {
  await project.settle();
  await saveViewState();
  await change();
  await project.refresh();
}

export function openProject(path: string): Promise<boolean> {
  return attempt(() => switchProject(() => call('openProject', { path })));
}

/** Files that are dropped while a project is being made for others go into that one. */
let creating: Promise<void> | null = null;

async function startImport(paths: string[]): Promise<void> {
  if (paths.length === 0) return;
  if (!project.file) {
    await (creating ??= switchProject(() => call('createProject', { name: 'Untitled campaign' })).finally(
      () => (creating = null),
    ));
  }
  pendingImport.paths = [...pendingImport.paths, ...paths];
  currentView.value = 'import';
}

export function takeDroppedFiles(files: File[]): Promise<boolean> {
  return attempt(async () => {
    if (!files.some(({ name }) => isProjectPath(name))) return startImport(await host.pathsOf(files));
    if (files.length > 1) throw new InputError('Drop one project, or any number of data files.');
    // Edits to an uploaded copy would be lost with it.
    if (!desktop)
      throw new InputError('A browser does not tell where a dropped project lies. Use Open instead.');
    await openProject((await host.pathsOf(files))[0]);
  });
}

function isTyping(): boolean {
  const field = document.activeElement;
  return field instanceof HTMLTextAreaElement || (field instanceof HTMLInputElement && field.type === 'text');
}

/** A field with unsaved typing has its own undo, and after that its own redo. */
async function step(direction: 'undo' | 'redo'): Promise<void> {
  // The choices of an import are no edits of the project yet.
  const isSaved = currentView.value !== 'import' && document.activeElement?.matches('[data-saved="true"]');
  if (isTyping() && (!isSaved || (direction === 'redo' && !project.file?.redoLabel)))
    document.execCommand(direction);
  else if (project.file && !dialogs.isOpen) await project.step(direction);
}

const ACTIONS: Record<CommandId, () => unknown> = {
  async newProject() {
    const name = await dialogs.askName({
      title: 'New project',
      action: 'Create',
      initial: 'Untitled campaign',
    });
    if (name) await switchProject(() => call('createProject', { name }));
  },
  async openProject() {
    const [path] = await host.chooseFiles({ title: 'Open a project', type: PROJECT_TYPE });
    if (path) await openProject(path);
  },
  async openExample() {
    await switchProject(() => call('createExample', {}));
    // The peak of the storm has the most to show.
    selection.select({ term: project.campaign.terms[EXAMPLE_PEAK_TERM] });
  },
  importFiles: async () => startImport(await host.chooseFiles({ title: 'Import files', multiple: true })),
  async saveCopy() {
    const name = `${safeFileName(project.campaign.name)} copy.${PROJECT_EXTENSION}`;
    const path = await host.chooseSavePath({ title: 'Save a copy', type: PROJECT_TYPE, name });
    if (!path) return;
    await project.settle();
    await saveViewState();
    await call('saveCopy', { path });
    messages.show(`Saved a copy as ${path}`);
  },
  async renameProject() {
    const name = await dialogs.askName({
      title: 'Rename the project',
      action: 'Rename',
      initial: project.campaign.name,
    });
    if (name) await call('renameProject', { name });
  },
  exportData: () => (dialogs.exporting = true),
  printReport: () => (currentView.value = 'report'),
  closeProject: () => switchProject(() => call('closeProject', {})),
  undo: () => step('undo'),
  redo: () => step('redo'),
};

const NEEDS_PROJECT: CommandId[] = ['saveCopy', 'renameProject', 'exportData', 'printReport', 'closeProject'];

export function canRun(command: CommandId): boolean {
  return project.file !== null || !NEEDS_PROJECT.includes(command);
}

export function runCommand(command: CommandId): void {
  const isBlocked = dialogs.isOpen && command !== 'undo' && command !== 'redo';
  if (canRun(command) && !isBlocked) void attempt(ACTIONS[command]);
}
