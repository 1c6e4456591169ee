import type { WaveList } from '../distributions/wave-list';
import { extent, mean, rootMeanSquare, standardError, valueAtRank } from '../numeric/statistics';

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
export function crossingAfter(values: Float64Array, i: number): number {
  const fraction = values[i] / (values[i] - values[i + 1]);
  return i + (fraction > 0 ? Math.min(fraction, 1 - 1e-9) : 0);
}

/** Cuts a series at `cuts`, ascending positions in samples. A wave holds the samples after one cut up to the next. */
export function cutWaves(values: Float64Array, rate: number, cuts: number[], refineExtremes = false): Waves {
  const waves: Waves = { boundaries: [], starts: [], heights: [], periods: [] };
  for (let i = 0; i < cuts.length; i++) {
    waves.boundaries.push(cuts[i] / rate);
    if (i === 0) continue;
    waves.heights.push(heightOver(values, Math.floor(cuts[i - 1]) + 1, Math.floor(cuts[i]), refineExtremes));
    waves.periods.push((cuts[i] - cuts[i - 1]) / rate);
  }
  waves.starts = waves.boundaries.slice(0, -1);
  return waves;
}

function heightOver(values: Float64Array, first: number, last: number, refineExtremes: boolean): number {
  let crest = values[last];
  let trough = crest;
  for (let i = first; i < last; i++) {
    const value = values[i];
    if (value > crest) crest = value;
    if (value < trough) trough = value;
  }
  if (!refineExtremes) return crest - trough;
  return vertex(values, values.indexOf(crest, first)) - vertex(values, values.indexOf(trough, first));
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
  for (let i = 0; i < heights.length; i++) if (heights[i] > threshold) equal--;
  let height = 0;
  let period = 0;
  for (let i = 0; i < heights.length; i++) {
    if (heights[i] < threshold || (heights[i] === threshold && equal-- <= 0)) continue;
    height += heights[i];
    period += periods[i];
  }
  return [height / count, period / count];
}
