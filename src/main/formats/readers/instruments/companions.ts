import { statSync } from 'node:fs';
import { inspectFile, readBytes } from '../input-file';
import type { InputFile } from '../table';

/** A header is read up to this size. */
const HEADER_BYTES = 2 ** 18;

/** By the ending of a file that belongs to an export: the endings of the file with its samples, the likeliest first. */
const MAIN_ENDINGS: [side: RegExp, main: string[], headerOf: (stem: string) => Promise<string | null>][] = [
  [/\.hdr$/i, ['.wad', '.dat'], nortekHeaderOf],
  [/\.whd$/i, ['.wad'], nortekHeaderOf],
  [/\.(sen|vhd|pck|ssl)$/i, ['.dat'], nortekHeaderOf],
  [/_(metadata|events|wave|data)\.txt$/i, ['_burst.txt', '_data.txt'], ruskinMetadataOf],
];

/** The file that holds the samples, where `path` names only its header or its sensor file. Otherwise `path`. */
export async function mainFileOf(path: string): Promise<string> {
  for (const [side, endings, headerOf] of MAIN_ENDINGS) {
    const stem = path.replace(side, '');
    if (stem === path || !(await headerOf(stem))) continue;
    return endings.map((ending) => pathBeside(stem, ending)).find((found) => found !== null) ?? path;
  }
  return path;
}

/** Null where there is no such file, or it is empty. */
export function pathBeside(stem: string, ending: string): string | null {
  const isFilled = (path: string): boolean => {
    try {
      const stats = statSync(path);
      return stats.isFile() && stats.size > 0;
    } catch {
      return false;
    }
  };
  return [stem + ending, stem + ending.toUpperCase()].find(isFilled) ?? null;
}

export async function fileBeside(stem: string, ending: string): Promise<InputFile | null> {
  const path = pathBeside(stem, ending);
  return path === null ? null : inspectFile(path);
}

async function textBeside(stem: string, ending: string, mark: RegExp): Promise<string | null> {
  const path = pathBeside(stem, ending);
  const text = path && (await readBytes(path, 0, HEADER_BYTES).catch(() => '')).toString('latin1');
  return text && mark.test(text) ? text : null;
}

/** The text of the .hdr that Nortek's software writes beside its exports. */
export function nortekHeaderOf(stem: string): Promise<string | null> {
  return textBeside(stem, '.hdr', /^(User setup|Data file format|Coordinate system)/m);
}

/** The JSON that Ruskin writes beside its exports. */
export function ruskinMetadataOf(stem: string): Promise<string | null> {
  return textBeside(stem, '_metadata.txt', /"(data|burst)header"/);
}
