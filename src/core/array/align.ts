/** Lays the series of gauges with different starts and rates on common samples. */
import { type Grid, resample, type Timing } from '../numeric/resample';
import { bandOf, envelopeOf } from '../record/bands';
import { blockMeans } from '../record/ends';
import type { SurfaceBands } from '../record/long-waves/surface-bands';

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

/** The groups' band, in cycles a wave period. Its foot keeps the tide and the weather out. */
const GROUP_BAND = { from: 0.04, to: 0.5 };
/** Slow series keep at least this many samples in their shortest period. */
const SLOW_SAMPLES = 8;

/** `period` is the term's, in s, so that all gauges' groups have one band. */
export function gaugeSeries({ short, lfw, rate }: SurfaceBands, start: number, period: number): GaugeSeries {
  const block = stepFor(rate, GROUP_BAND.to / period);
  const means = blockMeans(envelopeOf(short), block);
  return {
    short: { start, rate, values: short.values },
    lfw: lfw && { start, rate, values: lfw },
    groups: {
      start: start + (block - 1) / (2 * rate),
      rate: rate / block,
      values: bandOf(means, rate / block, GROUP_BAND.from / period, GROUP_BAND.to / period).values,
    },
  };
}

/** How many samples may be taken as one, in a series that holds nothing above `frequency`. */
export function stepFor(rate: number, frequency: number): number {
  return Math.max(1, Math.floor(rate / (SLOW_SAMPLES * frequency)));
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
