import { InputError } from '@core/errors';
import { createHash, hash } from 'node:crypto';
import { createReadStream, statSync } from 'node:fs';
import { mkdir, readFile, realpath, writeFile } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { isSourceFile } from '../store/source-files';
import { moveAside, writeAtomically } from '../write-atomically';
import { settingsFolder } from './user-folders';
import type { Workspace } from './workspace';

/** Call it before the long work: the project and the files that it was read from are never written over. */
export function requireOutputPath({ current }: Workspace, path: string): void {
  if (current?.file.isAt(path)) throw new InputError(`${path} is the project itself. Choose another name.`);
  if (current?.file.read((database) => isSourceFile(database, path))) {
    throw new InputError(
      `${path} is a file that this project was read from, so it is left as it is. Choose another name.`,
    );
  }
}

/**
 * Writes a file for the user. Surfbeat's own earlier output at that path is replaced, if nobody has changed it
 * since. Any other file is kept under another name, and the user is told.
 */
export async function writeOutput<Result>(
  workspace: Workspace,
  path: string,
  write: (partialPath: string) => Promise<Result>,
): Promise<Result> {
  requireOutputPath(workspace, path);
  const result = await writeAtomically(path, async (partialPath) => {
    const written = await write(partialPath);
    const existing = statSync(path, { throwIfNoEntry: false });
    if (existing?.isFile() && existing.size > 0 && !(await isOwnOutput(path))) {
      const backup = moveAside(path, 'backup');
      workspace.notify(
        `${path} held something that Surfbeat did not write. It is kept as a backup, ${basename(backup)}.`,
      );
    }
    return written;
  });
  // Without the note, the next run only makes a backup that it could have spared.
  await noteOutput(path).catch(() => {});
  return result;
}

/** One small file for each path, so that commands that run side by side lose no note. */
async function notePathOf(path: string): Promise<string> {
  return join(settingsFolder(), 'outputs', hash('sha256', await realpath(path)));
}

async function digestOf(path: string): Promise<string> {
  const digest = createHash('sha256');
  await pipeline(createReadStream(path), digest);
  return digest.digest('hex');
}

async function noteOutput(path: string): Promise<void> {
  const note = await notePathOf(path);
  await mkdir(dirname(note), { recursive: true });
  await writeFile(note, await digestOf(path));
}

async function isOwnOutput(path: string): Promise<boolean> {
  try {
    return (await readFile(await notePathOf(path), 'utf8')) === (await digestOf(path));
  } catch {
    return false;
  }
}
