/** Lays the series of gauges with different starts and rates on common samples. */
import { type Grid, resample, type Timing } from '../numeric/resample';
import { doubles } from '../numeric/scratch';
import { envelopeOf } from '../record/bands';
import { blockMeans } from '../record/ends';
import type { SurfaceBands } from '../record/long-waves/surface-bands';
import { stretchesOf } from '../record/stretches';

/** NaN outside its record's sound stretches. */
export interface Timed extends Timing {
  values: Float64Array;
}

/** A gauge's series, on the term's clock. */
export interface GaugeSeries {
  short: Timed;
  /** Null at a split of 0 Hz. */
  lfw: Timed | null;
  /** The swings of the short waves' envelope. */
  groups: Timed;
}

/** The groups are sampled at least this many times in a wave period. */
const GROUP_SAMPLES = 4;
/** In wave periods: the running mean that takes the waves' own ripple out of the envelope, and the one that is its level. */
const GROUP_MEANS = { ripple: 1, level: 12 };

/** `period` is the term's, in s, so that all gauges' groups are smoothed alike. */
export function gaugeSeries(bands: SurfaceBands, start: number, period: number): GaugeSeries {
  const { rate, lfw } = bands;
  const short = bands.short();
  const block = stepFor(rate, GROUP_SAMPLES / period);
  const means = blockMeans(envelopeOf(short), block);
  const [smooth, level] = [GROUP_MEANS.ripple, GROUP_MEANS.level].map((periods) =>
    runningMean(means, Math.round((periods * period * rate) / block / 2)),
  );
  for (let i = 0; i < smooth.length; i++) smooth[i] -= level[i];
  return {
    short: { start, rate, values: short.values },
    lfw: lfw && { start, rate, values: lfw },
    groups: { start: start + (block - 1) / (2 * rate), rate: rate / block, values: smooth },
  };
}

/** Over `reach` samples each way, as far as the sound stretch goes. */
function runningMean(values: Float64Array, reach: number): Float64Array {
  const means = new Float64Array(values.length).fill(NaN);
  const totals = doubles(values.length + 1);
  for (const { offset, length } of stretchesOf(values)) {
    totals[0] = 0;
    for (let i = 0; i < length; i++) totals[i + 1] = totals[i] + values[offset + i];
    for (let i = 0; i < length; i++) {
      const from = Math.max(0, i - reach);
      const to = Math.min(length, i + reach + 1);
      means[offset + i] = (totals[to] - totals[from]) / (to - from);
    }
  }
  return means;
}

/** How many samples may be taken as one, to leave a rate of at least `least` Hz. */
export function stepFor(rate: number, least: number): number {
  return Math.max(1, Math.floor(rate / least));
}

/** Every `step`th sample of `leader`, for as long as all the series last. Its count is 0 where they never meet. */
export function overlapOf(series: Timed[], leader: Timing, step = 1): Grid {
  const from = Math.max(...series.map(({ start }) => start));
  const to = Math.min(...series.map(({ start, rate, values }) => start + (values.length - 1) / rate));
  const start = leader.start + Math.ceil((from - leader.start) * leader.rate - 1e-6) / leader.rate;
  const rate = leader.rate / step;
  return { start, rate, count: Math.max(0, Math.floor((to - start) * rate + 1e-6) + 1) };
}

/** For short waves, which may have few samples a period. */
export function resampledOn(grid: Grid, series: Timed): Float64Array {
  return resample(series.values, series, grid);
}

/** For LFW and groups, which have so many that a straight line serves. */
export function sampledOn({ start, rate, count }: Grid, series: Timed): Float64Array {
  const { values } = series;
  const result = new Float64Array(count);
  for (let i = 0; i < count; i++) {
    const place = (start - series.start + i / rate) * series.rate;
    const before = Math.floor(place + 1e-6);
    const share = place - before;
    result[i] =
      share < 1e-6 ? values[before] : values[before] + share * (values[before + 1] - values[before]);
  }
  return result;
}
