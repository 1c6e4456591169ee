import { randomBytes } from 'node:crypto';
import { closeSync, existsSync, fsyncSync, openSync, renameSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { dirname, join, parse } from 'node:path';
import { explainFileError, fileError } from './file-errors';

/** ms before each new try at a file that Windows calls busy: 2.5 s in all. */
const RETRY_WAITS = [10, 20, 40, 80, 160, 320, 640, 1280];
const BUSY_CODES = ['EPERM', 'EACCES', 'EBUSY'];
const HELD =
  'cannot be written: another program has it open, or permission is denied. Close it there, or choose another name.';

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

/** On Windows a virus scanner, the search index or a sync client holds a new file for a moment. */
function whenReleased(path: string, action: () => void): void {
  for (let attempt = 0; ; attempt++) {
    try {
      return action();
    } catch (error) {
      const { code = '' } = error as NodeJS.ErrnoException;
      if (process.platform !== 'win32' || !BUSY_CODES.includes(code)) throw error;
      if (attempt === RETRY_WAITS.length) throw fileError(path, HELD);
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, RETRY_WAITS[attempt]);
    }
  }
}

/** Renames a file to a free name beside it, and gives that. */
export function moveAside(path: string, tag: string): string {
  const free = freePathBeside(path, tag);
  whenReleased(path, () => renameSync(path, free));
  return free;
}

/**
 * A rename that survives a power cut: the content is on disk before it, and the folder after it.
 * This process must not hold the file open in SQLite, whose locks would go with the descriptor.
 */
export function moveIntoPlace(from: string, to: string): void {
  whenReleased(to, () => {
    flush(from, 'r+');
    renameSync(from, to);
  });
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
