import { randomBytes } from 'node:crypto';
import { closeSync, existsSync, fsyncSync, openSync, renameSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { dirname, join, parse } from 'node:path';
import { explainFileError } from './file-errors';

export function partialPathFor(path: string): string {
  return `${path}.${randomBytes(4).toString('hex')}.partial`;
}

/** "a.csv" gives "a.backup.csv", or "a.backup-2.csv" when that is taken. */
export function freePathBeside(path: string, tag: string): string {
  const { dir, name, ext } = parse(path);
  for (let attempt = 1; ; attempt++) {
    const free = join(dir, `${name}.${tag}${attempt > 1 ? `-${attempt}` : ''}${ext}`);
    if (!existsSync(free)) return free;
  }
}

function flush(path: string, mode: string): void {
  const descriptor = openSync(path, mode);
  try {
    fsyncSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

/**
 * A rename that survives a power cut: the content is on disk before it, and the folder after it.
 * This process must not hold the file open in SQLite, whose locks would go with the descriptor.
 */
export function moveIntoPlace(from: string, to: string): void {
  flush(from, 'r+');
  renameSync(from, to);
  try {
    flush(dirname(to), 'r');
  } catch {
    // Windows and some network drives cannot flush a folder.
  }
}

/** `write` fills a file beside `path`, which replaces it only when complete. A failure leaves `path` as it was. */
export async function writeAtomically<Result>(
  path: string,
  write: (partialPath: string) => Promise<Result>,
): Promise<Result> {
  const partialPath = partialPathFor(path);
  try {
    const result = await write(partialPath);
    moveIntoPlace(partialPath, path);
    return result;
  } catch (error) {
    await rm(partialPath, { force: true }).catch(() => {});
    throw explainFileError(error, path);
  }
}
