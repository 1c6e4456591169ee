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
  const heights: number[] = [];
  const periods: number[] = [];
  for (let wave = 1; wave < cuts.length; wave++) {
    const first = Math.floor(cuts[wave - 1]) + 1;
    const last = Math.floor(cuts[wave]);
    let crest = values[last];
    let trough = crest;
    for (let i = first; i < last; i++) {
      const value = values[i];
      if (value > crest) crest = value;
      if (value < trough) trough = value;
    }
    if (!refineExtremes) heights.push(crest - trough);
    else
      heights.push(
        vertex(values, values.indexOf(crest, first)) - vertex(values, values.indexOf(trough, first)),
      );
    periods.push((cuts[wave] - cuts[wave - 1]) / rate);
  }
  const boundaries = cuts.map((cut) => cut / rate);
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
export function waveStatistics({ heights, periods }: WaveList<number[]>): WaveStatistics | null {
  const count = heights.length;
  if (count < MIN_WAVES) return null;
  const highestThird = indicesOfHighest(heights, Math.floor(count / 3));
  return {
    count,
    hMean: mean(heights),
    hRms: rootMeanSquare(heights),
    h13: mean(highestThird.map((i) => heights[i])),
    hMax: extent(heights)[1],
    tMean: mean(periods),
    t13: mean(highestThird.map((i) => periods[i])),
    hMeanStandardError: standardError(heights),
    tMeanStandardError: standardError(periods),
  };
}

/** Of equal values, the earliest. */
function indicesOfHighest(values: number[], count: number): number[] {
  const threshold = valueAtRank(new Float64Array(values), values.length - count);
  const above: number[] = [];
  const equal: number[] = [];
  for (let i = 0; i < values.length; i++) {
    if (values[i] >= threshold) (values[i] > threshold ? above : equal).push(i);
  }
  return above.concat(equal.slice(0, count - above.length));
}
