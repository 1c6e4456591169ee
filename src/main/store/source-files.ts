import type { Database } from 'better-sqlite3';
import { statSync } from 'node:fs';
import { basename, isAbsolute } from 'node:path';
import { identityOf } from './file-status';

const sizeOf = (path: string): number | null => statSync(path, { throwIfNoEntry: false })?.size ?? null;

/** They stay on the list when their import is undone: they are raw data all the same. */
export function addSourceFiles(database: Database, paths: string[]): void {
  const add = database.prepare('REPLACE INTO source_files (path, size) VALUES (?, ?)');
  for (const path of paths) add.run(path, sizeOf(path));
}

/**
 * Whether an existing file is one that the project was read from: by any link to it or, since folders move and a
 * browser sends copies, by its name and size. A format 1 project knows only the names.
 */
export function isSourceFile(database: Database, target: string): boolean {
  const [identity, name, ownSize] = [identityOf(target), basename(target), sizeOf(target)];
  if (identity === null) return false;
  return database
    .prepare<[], { path: string; size: number | null }>('SELECT path, size FROM source_files')
    .all()
    .some(
      ({ path, size }) =>
        (path.split(/[\\/]/).at(-1) === name && (size ?? ownSize) === ownSize) ||
        (isAbsolute(path) && identityOf(path) === identity),
    );
}
