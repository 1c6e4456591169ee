/** How files that come with no description are named as gauges and terms, on the command line and in the window. */

export interface LooseFile {
  path: string;
  /** Its gauges, as its columns name them. */
  gauges: string[];
  /** Equal for files that would be joined as the same gauges. */
  layout: string;
  isDated: boolean;
  hasColumnNames: boolean;
  /** s, from its first sample to its last. Null where it has not been found. */
  span: { start: number; end: number } | null;
}

export interface LooseName {
  term?: string;
  gauges: string[];
  /** Equal for the files of one instrument, which share their gauges. */
  instrument: string;
}

/**
 * Scripts read what `analyze` prints, so it keeps whole file names, and makes each file without dates a term.
 * The window proposes short names, which the user then sees and can change.
 */
export type Naming = 'whole' | 'short';

const SHARED_TERM = 'Term 1';
const LONGEST_TERM = 150;
const LONGEST_PREFIX = 100;

const partsOf = (path: string): string[] => path.split(/[\\/]/);
const stemOf = (name: string): string => name.replace(/(?<=[^\\/])\.[^.\\/]*$/, '');
const isDistinct = (labels: string[]): boolean => new Set(labels).size === labels.length;

/**
 * A file without dates is a term under its own name; in the window, one that is a single bare column is a gauge
 * instead. Dated files with the same columns are one instrument through time, unless they cover the same time.
 */
export function nameLooseFiles(files: LooseFile[], naming: Naming): LooseName[] {
  const labels = labelsOf(
    files.map(({ path }) => path),
    naming,
  );
  const names = files.map(({ gauges, isDated, hasColumnNames }, index): LooseName => {
    const label = labels[index].slice(-LONGEST_TERM);
    if (isDated) return { gauges, instrument: '' };
    const isGauge = naming === 'short' && gauges.length === 1 && !hasColumnNames;
    if (isGauge) return { term: SHARED_TERM, gauges: [label], instrument: label };
    return { term: label, gauges, instrument: gauges.length === 1 ? label : '' };
  });
  const dated = [...files.keys()].filter((index) => files[index].isDated);
  const instruments = new Map<number, string>();
  for (const alike of Map.groupBy(dated, (index) => files[index].layout).values()) {
    const found = instrumentsOf(alike.map((index) => ({ label: labels[index], span: files[index].span })));
    found?.forEach((label, place) => instruments.set(alike[place], label));
  }
  return names.map((name, index) => {
    // Once `analyze` names one gauge after its file, it names them all so.
    const label = instruments.get(index) ?? (naming === 'whole' && instruments.size > 0 && labels[index]);
    if (!label) return name;
    const instrument = label.slice(-LONGEST_PREFIX);
    const isAlone = naming === 'short' && name.gauges.length === 1;
    return {
      ...name,
      instrument,
      gauges: name.gauges.map((gauge) => (isAlone ? instrument : `${instrument} ${gauge}`)),
    };
  });
}

/** As much of each path as tells the files apart. */
function labelsOf(paths: string[], naming: Naming): string[] {
  const ending = (count: number): string[] => paths.map((path) => partsOf(path).slice(-count).join('/'));
  if (naming === 'whole') return isDistinct(ending(1)) ? ending(1) : paths;
  const deepest = paths.reduce((most, path) => Math.max(most, partsOf(path).length), 1);
  for (let count = 1; count <= deepest; count++) {
    const found = [ending(count).map(stemOf), ending(count)].find(isDistinct);
    if (found) return found;
  }
  return paths;
}

type Labelled = Pick<LooseFile, 'span'> & { label: string };

/**
 * Null where the files follow each other in time. Otherwise the start or the end of each name that sorts them into
 * the fewest instruments whose own files do: "north" for north_0301.csv and north_0302.csv.
 */
function instrumentsOf(files: Labelled[]): string[] | null {
  if (!overlap(files)) return null;
  // Words stand at the even places, and what parts them at the odd ones.
  const words = files.map(({ label }) => label.split(/([^\p{L}\p{N}]+)/u));
  const longest = words.reduce((most, { length }) => Math.max(most, length), 0);
  let best = files.map(({ label }) => label);
  for (let count = 1; count < longest; count += 2) {
    for (const cut of [words.map((all) => all.slice(0, count)), words.map((all) => all.slice(-count))]) {
      const keys = cut.map((some) => some.join(''));
      const groups = [...Map.groupBy(files, (_, index) => keys[index]).values()];
      if (groups.length < new Set(best).size && !keys.includes('') && !groups.some(overlap)) best = keys;
    }
  }
  return best;
}

/** Consecutive files may repeat a little of each other, so this asks for over half of the shorter one. */
function overlap(files: Labelled[]): boolean {
  const spans = files.flatMap(({ span }) => span ?? []).sort((a, b) => a.start - b.start);
  let latest = spans[0];
  return spans.slice(1).some((span) => {
    const shared = Math.min(span.end, latest.end) - span.start;
    const shorter = Math.min(span.end - span.start, latest.end - latest.start);
    if (span.end > latest.end) latest = span;
    return shared > shorter / 2;
  });
}
