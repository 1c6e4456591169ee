import type { WaveList } from '../distributions/wave-list';
import { extent, mean, rootMeanSquare, standardError, valueAtRank } from '../numeric/statistics';
import type { HalfWaves } from './half-waves';

/** Individual waves or groups, in order of time. */
export interface Waves extends WaveList<number[]> {
  /** s from the first analysed sample: every time at which a wave starts or ends. */
  boundaries: number[];
  /** s from the first analysed sample. After a fault, a wave does not start where the last one ended. */
  starts: number[];
}

/** Heights in m and periods in s. */
export interface WaveStatistics {
  count: number;
  hMean: number;
  hRms: number;
  h13: number;
  hMax: number;
  tMean: number;
  t13: number;
  hMeanStandardError: number;
  tMeanStandardError: number;
}

/** The highest third of fewer waves is empty. */
export const MIN_WAVES = 3;

/** Where the line from sample i to the next crosses zero, in samples. Rounding never moves it onto the next. */
function crossingAfter(values: Float64Array, i: number): number {
  const fraction = values[i] / (values[i] - values[i + 1]);
  return i + (fraction > 0 ? Math.min(fraction, 1 - 1e-9) : 0);
}

/** Cuts a series at the end of those of its half waves whose indices are `cuts`, in ascending order. */
export function cutWaves(
  values: Float64Array,
  rate: number,
  { lasts, peaks }: HalfWaves,
  cuts: Int32Array,
  refineExtremes: boolean,
): Waves {
  const boundaries = new Array<number>(cuts.length);
  const heights = new Array<number>(Math.max(0, cuts.length - 1));
  const periods = new Array<number>(heights.length);
  for (let i = 0, start = 0; i < cuts.length; i++) {
    const end = crossingAfter(values, lasts[cuts[i]]);
    boundaries[i] = end / rate;
    if (i > 0) {
      let crest = peaks[cuts[i - 1] + 1];
      let trough = crest;
      for (let half = cuts[i - 1] + 2; half <= cuts[i]; half++) {
        const peak = peaks[half];
        if (values[peak] > values[crest]) crest = peak;
        else if (values[peak] < values[trough]) trough = peak;
      }
      heights[i - 1] = refineExtremes
        ? vertex(values, crest) - vertex(values, trough)
        : values[crest] - values[trough];
      periods[i - 1] = (end - start) / rate;
    }
    start = end;
  }
  return { boundaries, starts: boundaries.slice(0, -1), heights, periods };
}

/** The waves of a record's stretches, which start `delays` (s) after the first. */
export function joinWaves(lists: Waves[], delays: number[]): Waves {
  if (lists.length === 1) return lists[0];
  const times = (field: 'boundaries' | 'starts'): number[] =>
    lists.flatMap((waves, i) => waves[field].map((time) => time + delays[i]));
  return {
    boundaries: times('boundaries'),
    starts: times('starts'),
    heights: lists.flatMap(({ heights }) => heights),
    periods: lists.flatMap(({ periods }) => periods),
  };
}

/** The extreme of the parabola through sample i and its neighbours, where i is a turning point. */
function vertex(values: Float64Array, i: number): number {
  const rise = values[i] - values[i - 1];
  const fall = values[i] - values[i + 1];
  return rise * fall > 0 ? values[i] + (rise - fall) ** 2 / (8 * (rise + fall)) : values[i];
}

/** Null for fewer than MIN_WAVES. h13 and t13 average the highest ⌊N/3⌋ waves. */
export function waveStatistics(waves: WaveList<number[]>): WaveStatistics | null {
  const count = waves.heights.length;
  if (count < MIN_WAVES) return null;
  const [heights, periods] = [new Float64Array(waves.heights), new Float64Array(waves.periods)];
  const [h13, t13] = meansOfHighest(heights, periods, Math.floor(count / 3));
  return {
    count,
    hMean: mean(heights),
    hRms: rootMeanSquare(heights),
    h13,
    hMax: extent(heights)[1],
    tMean: mean(periods),
    t13,
    hMeanStandardError: standardError(heights),
    tMeanStandardError: standardError(periods),
  };
}

/** The mean height and period of the `count` highest waves. Of equal ones, the earliest. */
function meansOfHighest(heights: Float64Array, periods: Float64Array, count: number): [number, number] {
  const threshold = valueAtRank(heights.slice(), heights.length - count);
  let equal = count;
  for (let i = 0; i < heights.length; i++) equal -= +(heights[i] > threshold);
  let height = 0;
  let period = 0;
  for (let i = 0; i < heights.length; i++) {
    const own = heights[i];
    const weight = own === threshold ? +(equal-- > 0) : +(own > threshold);
    height += weight * own;
    period += weight * periods[i];
  }
  return [height / count, period / count];
}
