import { fftOfReal, inverseFft } from '../numeric/fft';
import { doubles } from '../numeric/scratch';
import { detrend } from '../numeric/trend';
import { GRAVITY } from '../theory/dispersion';
import { BandFilter, type Correction } from './bands';
import type { PreparedRecord } from './prepare';
import type { DepthCorrection } from './pressure';
import { spotterPhase } from './spotter-filter';
import { piecesOf } from './stretches';

/** The nonlinear surface ends at this multiple of the cut-off. Higher up, the time derivatives amplify only noise. */
const NONLINEAR_REACH = 2.6;

/** For each stretch, the filter that gives bands of the surface elevation: what the sensor did to it is undone. */
export function surfaceFilters(
  { series, stretches, correction, instrument }: PreparedRecord,
  rate: number,
): BandFilter[] {
  const pieces = series ? piecesOf(series, stretches) : [];
  if (correction?.isNonlinear) {
    return pieces.map((piece) => new BandFilter(nonlinearSurface(piece, rate, correction), rate));
  }
  const unfilter = instrument?.filter === 'spotter' ? undoSpotterPhase : null;
  const correct = correction ? responseOf(correction.gain) : unfilter;
  return pieces.map((piece) => new BandFilter(piece, rate, correct));
}

/** m: all the bands of a stretch together. */
export function stretchElevation({ transform }: BandFilter): Float64Array {
  return inverseFft(transform)[0];
}

export const undoSpotterPhase = responseOf(
  () => 1,
  (frequency) => -spotterPhase(frequency),
);

/** Multiplies the component at each frequency (Hz) by a gain, and advances it by an angle (rad). */
function responseOf(gain: (frequency: number) => number, turn?: (frequency: number) => number): Correction {
  return (transform, rate, length = transform.length / 2) => {
    const isWhole = transform.length === 2 * length;
    for (let k = 1; 2 * k <= length && 2 * k < transform.length; k++) {
      const frequency = (k * rate) / length;
      const factor = gain(frequency);
      const angle = turn && 2 * k < length ? turn(frequency) : 0;
      if (factor === 1 && angle === 0) continue;
      const cos = factor * Math.cos(angle);
      const sin = factor * Math.sin(angle);
      const re = cos * transform[2 * k] - sin * transform[2 * k + 1];
      const im = sin * transform[2 * k] + cos * transform[2 * k + 1];
      if (isWhole) {
        transform[2 * (length - k)] = re;
        transform[2 * (length - k) + 1] = -im;
      }
      transform[2 * k] = re;
      transform[2 * k + 1] = im;
    }
  };
}

/** ζ = ζL − ∂t(ζL·∂tζL)/g, where ζL is the linear surface (Bonneton and Lannes 2017). */
function nonlinearSurface(
  head: Float64Array,
  rate: number,
  { gain, cutoffFrequency }: DepthCorrection,
): Float64Array {
  const filtered = (values: Float64Array, factor: (frequency: number) => number): Float64Array => {
    const transform = fftOfReal(values);
    responseOf((frequency) => (frequency <= NONLINEAR_REACH * cutoffFrequency ? factor(frequency) : 0))(
      transform,
      rate,
    );
    transform[0] = 0;
    return inverseFft(transform)[0];
  };
  // The series is followed by its mirror image, so that no step between its ends is differentiated.
  const count = head.length;
  const mirrored = doubles(2 * count);
  detrend(head).forEach((value, i) => (mirrored[i] = mirrored[2 * count - 1 - i] = value));
  const linear = filtered(mirrored, gain);
  const squares = linear.map((value) => value * value);
  const second = filtered(squares, (frequency) => (2 * Math.PI * frequency) ** 2 / (2 * GRAVITY));
  return linear.subarray(0, count).map((value, i) => value + second[i]);
}
