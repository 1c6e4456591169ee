import { doubles } from '../../numeric/scratch';
import { valueAtRank, withoutNaN } from '../../numeric/statistics';

const PROBES = 768;
const GOLDEN_RATIO = 0.618033988749895;
/** Shares of a series. An even stride could fall in step with regular waves. These places never do. */
const PLACES = Float64Array.from({ length: PROBES }, (_, probe) => (probe * GOLDEN_RATIO) % 1);
/** For a Gaussian, three quarters of |x| lie below this many σ. */
const UPPER_QUARTILE = 1.1503;

/** σ of values about zero, from the upper quartile of their size, so that a few wild ones do not count. */
export function robustSigma(values: Float64Array): number {
  const count = Math.min(PROBES, values.length);
  const sizes = doubles(count);
  let found = 0;
  for (let probe = 0; probe < count; probe++) {
    const index = count === values.length ? probe : Math.floor(PLACES[probe] * values.length);
    const size = Math.abs(values[index]);
    if (!Number.isNaN(size)) sizes[found++] = size;
  }
  // A coarse sensor in a calm sea gives mostly zeros.
  return (
    valueAtRank(sizes.subarray(0, found), Math.floor(0.75 * found)) / UPPER_QUARTILE || rmsWithin(values)
  );
}

/** The rms of the values no larger than `limit`, passing over NaN. */
export function rmsWithin(values: Float64Array, limit = Infinity): number {
  let sum = 0;
  let count = 0;
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    if (!(Math.abs(value) <= limit)) continue;
    sum += value * value;
    count++;
  }
  return count === 0 ? 0 : Math.sqrt(sum / count);
}

/** `steps[i]` leads from sample i to the one `reach` later. */
export function stepsOf(values: Float64Array, reach = 1): Float64Array {
  const steps = doubles(Math.max(0, values.length - reach));
  for (let i = 0; i < steps.length; i++) steps[i] = values[i + reach] - values[i];
  return steps;
}

/** The upper median of every `stride`th value. It passes over NaN, and is NaN when nothing is left. */
export function middleOf(list: Float64Array, stride = 1): number {
  const values = doubles(Math.ceil(list.length / stride));
  for (let i = 0; i < values.length; i++) values[i] = list[i * stride];
  const present = withoutNaN(values);
  return present.length === 0 ? NaN : valueAtRank(present, present.length >> 1);
}

/** The first index from `from` on whose value is larger in size than `limit`, or else the length. */
export function nextBeyond(values: Float64Array, limit: number, from: number): number {
  for (let i = from; i < values.length; i++) if (Math.abs(values[i]) > limit) return i;
  return values.length;
}
