import { isProjectPath } from '@core/api/project';
import { InputError, messageOf } from '@core/errors';
import { open, stat } from 'node:fs/promises';
import { basename } from 'node:path';
import { formatBytes, LIMITS } from '@core/api/import/limits';
import { explainFileError, fileError } from '../../file-errors';
import type { InputFile } from './table';

const HEAD_BYTES = 1024;

export async function inspectFile(path: string): Promise<InputFile> {
  const name = basename(path);
  // Checked before opening: closing any handle on the open project would drop this process's lock on it.
  if (isProjectPath(path)) throw fileError(name, 'is a Surfbeat project. Open it instead of importing it.');
  try {
    const stats = await stat(path);
    if (!stats.isFile())
      throw fileError(path, stats.isDirectory() ? 'is a folder, not a file.' : 'is no regular file.');
    if (stats.size === 0) throw fileError(path, 'is empty.');
    requireSize(name, stats.size, LIMITS.fileBytes, 'a file');
    return { path, name, size: stats.size, head: await readBytes(path, 0, HEAD_BYTES) };
  } catch (error) {
    throw explainFileError(error, path);
  }
}

/** Fewer than `length` bytes where the file ends. */
export async function readBytes(path: string, position: number, length: number): Promise<Buffer> {
  const handle = await open(path);
  try {
    const { buffer, bytesRead } = await handle.read(Buffer.allocUnsafe(length), 0, length, position);
    return buffer.subarray(0, bytesRead);
  } finally {
    await handle.close();
  }
}

export function requireSize(name: string, bytes: number, limit: number, what: string): void {
  if (bytes <= limit) return;
  throw new InputError(
    `${name} holds ${formatBytes(bytes)}, and the limit for ${what} is ${formatBytes(limit)}. Split it into smaller files.`,
  );
}

/** Whatever a library throws at a broken file, as a message for the user. */
export function damaged(name: string, format: string, error: unknown): InputError {
  if (error instanceof InputError) return error;
  const cause = messageOf(error).split('\n')[0].slice(0, 200);
  return new InputError(`${name} cannot be read as ${format}. It is damaged or cut short (${cause}).`);
}
