import { fftOfReal, inverseFft } from '../numeric/fft';
import { quickLength } from '../numeric/fft-bluestein';
import { doubles } from '../numeric/scratch';
import { rootMeanSquare } from '../numeric/statistics';
import { burgModel, predicted } from './prediction';
import { countWaves } from './quality/level';

/** An end is continued for this many periods of the band's upper edge: 150 s at 0.04 Hz. */
const REACH_PERIODS = 6;
/** The width of the soft edge, as a share of its frequency. */
const SOFT_EDGE = 0.3;
const ORDER = 64;
/** A model takes at least this many values for each of its terms, */
const VALUES_PER_TERM = 3;
/** and at most this many, those nearest its end: the sea changes over a long record. */
const MOST_VALUES = 20 * ORDER;
/** A fast series is predicted from means of blocks: this many in a period of the edge, and at least this many in a wave. */
const BLOCKS_PER_PERIOD = 50;
const BLOCKS_PER_WAVE = 8;
/** A transform is quick at a power of two times one of these. */
const QUICK_FACTORS = [1, 3, 5, 9];

/**
 * A Fourier mask takes a series to go on with its own start, and the step there leaks into weak bands. This gives the
 * series with that leak taken out of its ends, for a band whose upper edge has this `period` in samples: below the
 * edge, it is as if the series went on as linear prediction expects. Its mean must be near 0.
 */
export function withEndsMended(values: Float64Array, period: number): Float64Array {
  const count = values.length;
  const reach = Math.min(Math.round(REACH_PERIODS * period), count);
  // A circle holds the first samples, the last, what follows the last, and what precedes the first.
  const circle = doubles(quickLength(4 * reach, QUICK_FACTORS)).fill(0);
  const [after, before] = continuations(values, period, reach);
  for (let i = 0; i < reach; i++) {
    const weight = Math.cos((Math.PI * i) / (2 * reach)) ** 2;
    circle[2 * reach + i] = weight * (after(i) - values[i]);
    circle[circle.length - 1 - i] = weight * (before(i) - values[count - 1 - i]);
  }
  const leak = lowPassed(circle, period);
  const mended = doubles(count);
  mended.set(values);
  for (let i = 0; i < reach; i++) {
    mended[i] += leak[i];
    mended[count - 1 - i] += leak[2 * reach - 1 - i];
  }
  return mended;
}

/** The edge is soft, so that what one sample does to the others dies away soon. */
function lowPassed(circle: Float64Array, period: number): Float64Array {
  const { length } = circle;
  const transform = fftOfReal(circle);
  for (let k = 0; k < length; k++) {
    const beyond = ((Math.min(k, length - k) * period) / length - 1) / SOFT_EDGE;
    const gain = beyond <= 0 ? 1 : beyond >= 1 ? 0 : Math.cos((Math.PI * beyond) / 2) ** 2;
    transform[2 * k] *= gain;
    transform[2 * k + 1] *= gain;
  }
  return inverseFft(transform)[0];
}

/** What is expected at each of `reach` samples beyond the last, and before the first. */
function continuations(values: Float64Array, period: number, reach: number): ((index: number) => number)[] {
  const block = blockLength(values, period);
  const count = Math.min(MOST_VALUES, Math.floor(values.length / block));
  const order = Math.min(ORDER, Math.floor(count / VALUES_PER_TERM));
  if (order < 1) return [() => 0, () => 0];
  const steps = Math.ceil(reach / block) + 2;
  const last = blockMeans(values.subarray(values.length - count * block), block);
  const first = blockMeans(values.subarray(0, count * block), block).reverse();
  return [last, first].map((known) => {
    const prediction = predicted(known, burgModel(known, order), steps);
    return (index) => {
      const place = (index + (block + 1) / 2) / block;
      const whole = Math.floor(place);
      return prediction[whole] + (place - whole) * (prediction[whole + 1] - prediction[whole]);
    };
  });
}

function blockLength(values: Float64Array, period: number): number {
  const longest = Math.floor(period / BLOCKS_PER_PERIOD + 1e-9);
  if (longest <= 1) return 1;
  const wave = values.length / (1 + countWaves(values, rootMeanSquare(values) / 2));
  return Math.max(1, Math.min(longest, Math.floor(wave / BLOCKS_PER_WAVE)));
}

/** A last block that is not whole is left out. */
export function blockMeans(values: Float64Array, block: number): Float64Array {
  const means = doubles(Math.floor(values.length / block));
  for (let i = 0, at = 0; i < means.length; i++) {
    let sum = 0;
    for (const end = at + block; at < end; at++) sum += values[at];
    means[i] = sum / block;
  }
  return means;
}
