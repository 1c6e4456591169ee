import { inverseFft } from '../numeric/fft';
import { BandFilter, type Correction } from './bands';
import type { PreparedRecord } from './prepare';
import { piecesOf } from './stretches';

/** For each stretch, the filter that gives bands of the surface elevation: what the sensor did to it is undone. */
export function surfaceFilters(
  { series, stretches, correction }: PreparedRecord,
  rate: number,
): BandFilter[] {
  const correct = correction && amplifiedBy(correction.gain);
  return series ? piecesOf(series, stretches).map((piece) => new BandFilter(piece, rate, correct)) : [];
}

/** m: all the bands of a stretch together. */
export function stretchElevation({ transform }: BandFilter): Float64Array {
  return inverseFft(transform)[0];
}

function amplifiedBy(gain: (frequency: number) => number): Correction {
  return (transform, rate) => {
    const length = transform.length / 2;
    for (let k = 1; 2 * k <= length; k++) {
      const factor = gain((k * rate) / length);
      if (factor === 1) continue;
      const [re, im] = [factor * transform[2 * k], factor * transform[2 * k + 1]];
      transform[2 * (length - k)] = transform[2 * k] = re;
      transform[2 * (length - k) + 1] = -im;
      transform[2 * k + 1] = im;
    }
  };
}
