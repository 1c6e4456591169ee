import { type FolderListing, PROJECT_EXTENSION } from '@core/api/project';
import { InputError, messageOf } from '@core/errors';
import { safeFileName } from '@core/text/file-name';
import envPaths from 'env-paths';
import { existsSync, mkdirSync } from 'node:fs';
import { readdir, stat } from 'node:fs/promises';
import { homedir } from 'node:os';
import { dirname, join, resolve, sep } from 'node:path';
import { explainFileError } from '../file-errors';
import { askForDocumentsFolder, sharingOf } from '../system-folders';

/** SURFBEAT_HOME puts the settings and new projects in one folder, as on a lab server. */
export function settingsFolder(): string {
  return process.env.SURFBEAT_HOME ?? envPaths('surfbeat', { suffix: '' }).config;
}

let documentsFolder: string | undefined;

/** For a shell that has its own way to ask the system. */
export function setDocumentsFolder(folder: string): void {
  documentsFolder = folder;
}

/** The best first. A documents folder that is synced or on a server is no place for a file that is being changed. */
function placesForProjects(): string[] {
  if (process.env.SURFBEAT_HOME !== undefined) return [resolve(process.env.SURFBEAT_HOME)];
  const documents = (documentsFolder ??= askForDocumentsFolder());
  const parents = existsSync(documents) && !sharingOf(documents) ? [documents, homedir()] : [homedir()];
  return parents.map((parent) => join(parent, 'Surfbeat'));
}

/** Where new projects go. It is made when first needed. */
export function projectsFolder(): string {
  let failure = '';
  for (const folder of placesForProjects()) {
    try {
      mkdirSync(folder, { recursive: true });
      return folder;
    } catch (error) {
      failure = messageOf(explainFileError(error, folder));
    }
  }
  throw new InputError(
    `The folder for new projects cannot be made: ${failure} Set SURFBEAT_HOME to a folder that you may write in.`,
  );
}

/** Where a file dialog first opens. */
export function startFolder(): string {
  try {
    return projectsFolder();
  } catch {
    return existsSync(homedir()) ? homedir() : process.cwd();
  }
}

/** A path in `folder` for a project of this name, numbered when another file has it. `own` may be kept. */
export function freeProjectPath(folder: string, name: string, own?: string): string {
  for (let attempt = 1; ; attempt++) {
    const path = join(
      folder,
      `${safeFileName(name)}${attempt > 1 ? ` ${attempt}` : ''}.${PROJECT_EXTENSION}`,
    );
    if (path === own || !existsSync(path)) return path;
  }
}

/** For the file chooser that stands in for native dialogs in a browser. Folders come first; hidden names are left out. */
export async function listFolder(folder = startFolder()): Promise<FolderListing> {
  const path = resolve(folder);
  const found = await readdir(path, { withFileTypes: true }).catch((error) => {
    throw explainFileError(error, path);
  });
  const entries = await Promise.all(
    found
      .filter(({ name }) => !name.startsWith('.'))
      .map(async (entry) => {
        const entryPath = join(path, entry.name);
        const target = entry.isSymbolicLink() ? await stat(entryPath).catch(() => entry) : entry;
        return { name: entry.name, path: entryPath, isFolder: target.isDirectory() };
      }),
  );
  entries.sort(
    (a, b) =>
      Number(b.isFolder) - Number(a.isFolder) || a.name.localeCompare(b.name, 'en', { numeric: true }),
  );
  return { path, parent: dirname(path) === path ? null : dirname(path), entries, separator: sep };
}
