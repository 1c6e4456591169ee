/** Files that are named in pairs, such as eta-storm.csv and u-storm.csv, hold one instrument's channels. */

export interface VelocityFile {
  quantity: 'u' | 'v';
  /** The index of the file with its elevation or pressure. */
  partner: number;
}

const VELOCITY_WORD = /^(u|v|vel|velocity)$/i;
const SURFACE_WORD = /^(eta|zeta|z|h|p|pres|press|pressure|elev|elevation|level|wl)$/i;

/** For each path, null unless its name differs from a surface file's only by a word for velocity. */
export function findVelocityFiles(paths: string[]): (VelocityFile | null)[] {
  const keysOf = (path: string, word: RegExp): { key: string; word: string }[] => {
    const parts = path
      .split(/[\\/]/)
      .at(-1)!
      .split(/([-_. ]+)/);
    return parts.flatMap((part, place) =>
      word.test(part) ? { key: parts.with(place, '/').join(''), word: part } : [],
    );
  };
  const surfaces = Map.groupBy(
    paths.flatMap((path, index) => keysOf(path, SURFACE_WORD).map(({ key }) => ({ key, index }))),
    ({ key }) => key,
  );
  return paths.map((path) => {
    const found = keysOf(path, VELOCITY_WORD).find(({ key }) => surfaces.get(key)?.length === 1);
    return found
      ? { quantity: /^v$/i.test(found.word) ? 'v' : 'u', partner: surfaces.get(found.key)![0].index }
      : null;
  });
}
