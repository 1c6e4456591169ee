/** Evenly spaced times: `start` in s and `rate` in Hz. */
export interface Timing {
  start: number;
  rate: number;
}

export interface Grid extends Timing {
  count: number;
}

/** Samples on each side that the Lanczos kernel reaches. It keeps a wave of four samples within 0.5 %. */
const REACH = 6;
/** A time this close to a sample, in samples, is that sample's. */
const ON_SAMPLE = 1e-3;

const sinc = (x: number): number => (x === 0 ? 1 : Math.sin(Math.PI * x) / (Math.PI * x));

/**
 * The values at other times, without what the new rate cannot hold. NaN outside the series and at its gaps;
 * beside those, a straight line serves. It may give `values` itself.
 */
export function resample(values: Float64Array, from: Timing, to: Grid): Float64Array {
  const step = from.rate / to.rate;
  const first = (to.start - from.start) * from.rate;
  if (step === 1 && Math.abs(first) < ON_SAMPLE && to.count === values.length) return values;
  const width = Math.max(1, step);
  const result = new Float64Array(to.count);
  for (let i = 0; i < to.count; i++) {
    const place = first + i * step;
    const nearest = Math.round(place);
    const isOnSample = Math.abs(place - nearest) < ON_SAMPLE;
    const smooth = isOnSample && width === 1 ? NaN : filtered(values, place, width);
    const before = Math.floor(place);
    if (!Number.isNaN(smooth)) result[i] = smooth;
    else if (isOnSample) result[i] = values[nearest] ?? NaN;
    else result[i] = values[before] + (values[before + 1] - values[before]) * (place - before);
  }
  return result;
}

function filtered(values: Float64Array, place: number, width: number): number {
  const [first, last] = [Math.ceil(place - REACH * width), Math.floor(place + REACH * width)];
  if (first < 0 || last >= values.length) return NaN;
  let [sum, total] = [0, 0];
  for (let k = first; k <= last; k++) {
    const x = (k - place) / width;
    const weight = sinc(x) * sinc(x / REACH);
    sum += weight * values[k];
    total += weight;
  }
  return sum / total;
}

/** 1 at each new sample that a flagged one overlaps. */
export function resampleFlags(flags: Float64Array, from: Timing, to: Grid): Uint8Array {
  const result = new Uint8Array(to.count);
  const half = (1 + to.rate / from.rate) / 2 - ON_SAMPLE;
  for (let k = 0; k < flags.length; k++) {
    if (!flags[k]) continue;
    const place = (from.start + k / from.rate - to.start) * to.rate;
    result.fill(1, Math.max(0, Math.ceil(place - half)), Math.max(0, Math.floor(place + half) + 1));
  }
  return result;
}
