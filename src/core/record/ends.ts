import { type ComplexArray, inverseFft, lowBinsOfReal, makeAnalytic } from '../numeric/fft';
import { quickLength } from '../numeric/fft-bluestein';
import { doubles } from '../numeric/scratch';
import { rootMeanSquare, square } from '../numeric/statistics';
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
  putSurprises(circle, values, after, before);
  const mended = doubles(count);
  mended.set(values);
  addToEnds(mended, lowPassed(circle, period), reach);
  return mended;
}

/** How far what is expected beyond each end lies from the other end, which the mask puts there. It fades with distance. */
function putSurprises(
  circle: Float64Array,
  values: Float64Array,
  after: Float64Array,
  before: Float64Array,
): void {
  const reach = after.length;
  for (let i = 0; i < reach; i++) {
    const weight = square(Math.cos((Math.PI * i) / (2 * reach)));
    circle[2 * reach + i] = weight * (after[i] - values[i]);
    circle[circle.length - 1 - i] = weight * (before[i] - values[values.length - 1 - i]);
  }
}

function addToEnds(values: Float64Array, leak: Float64Array, reach: number): void {
  for (let i = 0; i < reach; i++) {
    values[i] += leak[i];
    values[values.length - 1 - i] += leak[2 * reach - 1 - i];
  }
}

/** The edge is soft, so that what one sample does to the others dies away soon. */
function lowPassed(circle: Float64Array, period: number): Float64Array {
  const { length } = circle;
  const edge = length / period;
  const end = Math.min(length / 2, Math.ceil((1 + SOFT_EDGE) * edge)) + 1;
  const spectrum = lowBinsOfReal(circle, end);
  fadeFrom(spectrum, edge);
  makeAnalytic(spectrum, length);
  return inverseFft(spectrum, length)[0];
}

/** `edge` is in bins. */
function fadeFrom(spectrum: ComplexArray, edge: number): void {
  for (let k = Math.ceil(edge); 2 * k < spectrum.length; k++) {
    const beyond = (k / edge - 1) / SOFT_EDGE;
    const gain = beyond >= 1 ? 0 : Math.cos((Math.PI * beyond) / 2) ** 2;
    spectrum[2 * k] *= gain;
    spectrum[2 * k + 1] *= gain;
  }
}

/** What is expected at each of `reach` samples beyond the last, and before the first. */
function continuations(values: Float64Array, period: number, reach: number): Float64Array[] {
  const block = blockLength(values, period);
  const count = Math.min(MOST_VALUES, Math.floor(values.length / block));
  const order = Math.min(ORDER, Math.floor(count / VALUES_PER_TERM));
  if (order < 1) return [new Float64Array(reach), new Float64Array(reach)];
  const steps = Math.ceil(reach / block) + 2;
  const last = blockMeans(values.subarray(values.length - count * block), block);
  const first = blockMeans(values.subarray(0, count * block), block).reverse();
  return [last, first].map((known) =>
    atSamples(predicted(known, burgModel(known, order), steps), block, reach),
  );
}

/** `means` are of blocks, from the last known one on. */
function atSamples(means: Float64Array, block: number, count: number): Float64Array {
  const samples = doubles(count);
  for (let i = 0; i < count; i++) {
    const place = (i + (block + 1) / 2) / block;
    const whole = Math.floor(place);
    samples[i] = means[whole] + (place - whole) * (means[whole + 1] - means[whole]);
  }
  return samples;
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
