import { InputError } from '@core/errors';
import { createWriteStream, existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { mkdir } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join, parse } from 'node:path';
import type { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { explainFileError } from '../file-errors';

const BATCH = /^[\w-]{1,64}$/;
const PLAIN_NAME = /^(?!\.\.?$)[^/\\:\p{Cc}]{1,200}$/u;

/** A browser does not tell where a dropped file lies, so it sends a copy. The copies last as long as the server. */
export class Uploads {
  private folder: string | null = null;

  /** Files of one batch lie side by side, so that a description finds the files that it names. */
  async save(batch: string, name: string, body: Readable): Promise<string> {
    if (!BATCH.test(batch) || !PLAIN_NAME.test(name)) throw new InputError('That is not a plain file name.');
    try {
      this.folder ??= mkdtempSync(join(tmpdir(), 'surfbeat-'));
      await mkdir(join(this.folder, batch), { recursive: true });
      const path = this.freePath(join(this.folder, batch), name);
      await pipeline(body, createWriteStream(path));
      return path;
    } catch (error) {
      throw explainFileError(error, name);
    }
  }

  /** Files from two folders can have one name. The later one is numbered. */
  private freePath(folder: string, file: string): string {
    const { name, ext } = parse(file);
    for (let number = 1; ; number++) {
      const path = join(folder, number === 1 ? file : `${name} (${number})${ext}`);
      if (existsSync(path)) continue;
      writeFileSync(path, '');
      return path;
    }
  }

  clear(): void {
    if (this.folder) rmSync(this.folder, { recursive: true, force: true });
  }
}
