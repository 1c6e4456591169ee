import type { Verdict } from '../raw-record';
import { MAX_FLAG_RANGES } from './thresholds';

/** Inclusive sample indices. */
export type Range = [number, number];

/** Every flag's code, with a title for the records that have it. */
export const FLAG_TITLES = {
  gap: 'Missing samples',
  instrument: 'Flagged by the instrument',
  dry: 'Dry',
  'out-of-water': 'Partly out of the water',
  flat: 'Flat or held signal',
  spike: 'Spikes',
  jump: 'Jumps in level',
  lift: 'Level moves and returns',
  transient: 'Swings that are no waves',
  'still-water': 'Still water around the run',
  shortened: 'Parts left out',
  bridged: 'Many samples bridged',
  clipping: 'Clipped',
  drift: 'Drifting level',
  unsteady: 'Unsteady waves',
  'height-change': 'Changing wave height',
  'few-waves': 'Few waves',
  'too-short': 'Too short',
  range: 'Impossible height',
  steepness: 'Impossibly steep',
  noise: 'Noise',
  'absolute-pressure': 'Pressure may be absolute',
  depth: 'Depth disagrees',
  attenuated: 'Short waves unseen',
  split: 'The split cuts the sea',
  'analysis-failed': 'Analysis failed',
};
export type FlagCode = keyof typeof FLAG_TITLES;

export interface QualityFlag {
  code: FlagCode;
  /** The verdict that this flag alone would give. */
  severity: Verdict;
  message: string;
  /** The samples concerned: inclusive index ranges into the raw record. */
  ranges: Range[];
}

export function flag(code: FlagCode, severity: Verdict, message: string, ranges: Range[] = []): QualityFlag {
  return { code, severity, message, ranges: bounded(ranges) };
}

export const lengthOf = ([first, last]: Range): number => last - first + 1;

export const samplesIn = (ranges: Range[]): number => ranges.reduce((sum, range) => sum + lengthOf(range), 0);

export const significant = (value: number, digits = 2): number => +value.toPrecision(digits);

export const percent = (share: number): string => `${significant(100 * share)} %`;

/** The runs of indices below `length` that pass a test. */
export function rangesWhere(length: number, test: (index: number) => boolean): Range[] {
  const ranges: Range[] = [];
  for (let index = 0; index < length; index++) {
    if (!test(index)) continue;
    const first = index;
    while (index + 1 < length && test(index + 1)) index++;
    ranges.push([first, index]);
  }
  return ranges;
}

/** The runs of indices below `length` that lie in none of the ranges, which may overlap. */
export function rangesOutside(ranges: Range[], length: number): Range[] {
  const outside: Range[] = [];
  let start = 0;
  for (const [first, last] of [...ranges.toSorted((a, b) => a[0] - b[0]), [length, length]]) {
    if (Math.min(first, length) > start) outside.push([start, Math.min(first, length) - 1]);
    start = Math.max(start, last + 1);
  }
  return outside;
}

/** Joins the ranges that lie closest together, so that all the samples stay covered. */
function bounded(ranges: Range[]): Range[] {
  if (ranges.length <= MAX_FLAG_RANGES) return ranges;
  const spaces = Float64Array.from(ranges.slice(1), ([first], index) => first - ranges[index][1]).sort();
  const widestJoined = spaces[spaces.length - MAX_FLAG_RANGES];
  const joined: Range[] = [];
  for (const [first, last] of ranges) {
    const previous = joined.at(-1);
    if (previous && first - previous[1] <= widestJoined) previous[1] = last;
    else joined.push([first, last]);
  }
  return joined;
}
