import { InputError } from '@core/errors';

const FULL =
  'cannot be written: the disk is full. Free some space and try again. What was saved before is intact.';
const DENIED = 'cannot be used: permission is denied.';
export const DAMAGED = 'is damaged. It has been left as it is; restore it from a copy.';
export const IN_USE = 'is open in another Surfbeat window or command. Close it there first.';
export const MOVED = 'was moved, replaced or deleted while it was open. Open it again where it is now.';
export const READ_ONLY = 'is read-only, so it cannot be changed. Save a copy and work in that.';
export const NOT_A_PROJECT = 'is not a Surfbeat project. It has been left as it is.';

/** By the start of a Node or SQLite error code. */
const CAUSES: Record<string, string> = {
  ENOENT: 'was not found, or its folder does not exist.',
  ENOTDIR: 'was not found: part of its path is not a folder.',
  EEXIST: 'is already the name of a file.',
  EISDIR: 'is a folder, not a file.',
  ENAMETOOLONG: 'has too long a name.',
  EACCES: DENIED,
  EPERM: DENIED,
  EBUSY: 'is in use by another program. Close it there and try again.',
  EROFS: 'is on a read-only disk.',
  ENOSPC: FULL,
  EDQUOT: FULL,
  EFBIG: FULL,
  SQLITE_FULL: FULL,
  SQLITE_IOERR_WRITE: 'cannot be written: the disk is full or failing. What was saved before is intact.',
  SQLITE_IOERR: 'cannot be read or written: the disk reported an error.',
  SQLITE_CANTOPEN: 'cannot be opened. Check that its folder exists and that you may use it.',
  SQLITE_READONLY_DBMOVED: MOVED,
  SQLITE_READONLY: READ_ONLY,
  SQLITE_BUSY: IN_USE,
  SQLITE_CORRUPT: DAMAGED,
  SQLITE_NOTADB: 'is not a Surfbeat project, or its header is damaged. It has been left as it is.',
};

/** A project that is not saved has an empty path. */
export function fileError(path: string, cause: string): InputError {
  return new InputError(`${path || 'A temporary file'} ${cause}`);
}

function causeOf(error: unknown): string | undefined {
  const code = String((error as { code?: unknown } | null)?.code);
  return Object.entries(CAUSES).find(([prefix]) => code.startsWith(prefix))?.[1];
}

export function isDiskFull(error: unknown): boolean {
  return causeOf(error) === FULL;
}

/** A file-system or SQLite error in the user's words. Any other error is returned as it is. */
export function explainFileError(error: unknown, path: string): unknown {
  const cause = causeOf(error);
  return cause ? fileError(path, cause) : error;
}
