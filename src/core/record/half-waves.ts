import { indices } from '../numeric/scratch';

/** A series cut at every change of sign. Both criteria for waves choose their cuts among these. */
export interface HalfWaves {
  /** The last sample of each. The part after the last change of sign is no half wave. */
  lasts: Int32Array;
  /** The sample of each that lies furthest from zero, or the first of several. */
  peaks: Int32Array;
}

/** Zero counts as above the mean level where `sign` is 1, and as below it where `sign` is −1. */
export function halfWavesOf(values: Float64Array, sign = 1): HalfWaves {
  const [lasts, peaks] = [indices(values.length), indices(values.length)];
  const count = findHalfWaves(lasts, peaks, values, sign);
  return { lasts: lasts.subarray(0, count), peaks: peaks.subarray(0, count) };
}

function findHalfWaves(lasts: Int32Array, peaks: Int32Array, values: Float64Array, sign: number): number {
  let count = 0;
  let isBelow = sign * values[0] < 0;
  let furthest = -1;
  let peak = 0;
  for (let i = 0; i < values.length; i++) {
    const value = sign * values[i];
    const size = Math.abs(value);
    if (value < 0 !== isBelow) {
      lasts[count] = i - 1;
      peaks[count++] = peak;
      isBelow = !isBelow;
    } else if (!(size > furthest)) continue;
    furthest = size;
    peak = i;
  }
  return count;
}
