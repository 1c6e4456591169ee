import { LIMITS } from '@core/api/import/limits';
import { InputError } from '@core/errors';
import { existsSync } from 'node:fs';
import { glob } from 'node:fs/promises';
import { resolve } from 'node:path';

/** These are common in the names of folders. */
const GLOB_SYNTAX = /[[\]()]/g;

/** The files that a path from `folder` stands for, in natural order, so that 10.txt follows 9.txt. */
export async function expandWildcards(path: string, folder = '.'): Promise<string[]> {
  if (!/[*?]/.test(path) || existsSync(resolve(folder, path))) return [path];
  const pattern = path.replaceAll('\\', '/');
  const files: string[] = [];
  // A description may also use a class such as [12], which is tried first.
  for (const attempt of new Set([pattern, pattern.replace(GLOB_SYNTAX, '[$&]')])) {
    for await (const file of files.length === 0 ? glob(attempt, { cwd: folder }) : []) {
      if (files.push(file) > LIMITS.files)
        throw new InputError(`An import may read ${LIMITS.files} files at most.`);
    }
  }
  if (files.length === 0) throw new InputError(`No file matches ${path}.`);
  return files.sort(new Intl.Collator('en', { numeric: true }).compare);
}
