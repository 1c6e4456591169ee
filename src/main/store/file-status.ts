import { accessSync, closeSync, constants, openSync, realpathSync, statSync, unlinkSync } from 'node:fs';
import { dirname } from 'node:path';
import { partialPathFor } from '../write-atomically';

/**
 * On Windows `access` does not look at access control lists, so only trying tells. Elsewhere this must not be
 * done: closing a file drops every lock that the process has on it.
 */
function tryWriting(path: string): void {
  closeSync(openSync(path, 'r+'));
  const probe = partialPathFor(path);
  closeSync(openSync(probe, 'wx'));
  unlinkSync(probe);
}

/** The journal needs the folder too. The mode is looked at because an administrator passes every access test. */
export function isWritable(path: string): boolean {
  try {
    accessSync(path, constants.W_OK);
    accessSync(dirname(path), constants.W_OK);
    if (process.platform === 'win32') tryWriting(path);
    return (statSync(path).mode & 0o222) !== 0;
  } catch {
    return false;
  }
}

/** The same for every path to one file, and null where there is none. Some network drives number no files. */
export function identityOf(path: string): string | null {
  try {
    const { dev, ino } = statSync(path, { bigint: true });
    return ino > 0 ? `${dev}:${ino}` : realpathSync.native(path);
  } catch {
    return null;
  }
}
