import { chiSquareQuantile } from '../numeric/chi-square';
import { type ComplexArray, fft } from '../numeric/fft';
import { withScratch } from '../numeric/scratch';
import { mean } from '../numeric/statistics';

/** A one-sided variance density: `density[k]` (m²/Hz) stands at k·resolution (Hz). */
export interface Spectrum {
  resolution: number;
  density: Float64Array;
  degreesOfFreedom: number;
}

/** The squared correlation of two Hann segments that overlap by half (Welch 1967). */
const OVERLAP_CORRELATION = 1 / 36;

let lastWindow = new Float64Array(0);

export function hannWindow(size: number): Float64Array {
  if (lastWindow.length !== size) {
    lastWindow = Float64Array.from({ length: size }, (_, j) => Math.sin((Math.PI * j) / size) ** 2);
  }
  return lastWindow;
}

/** A segment is halved until the stretches that can hold one make up this share of the samples. */
const COVERED_SHARE = 0.75;

/**
 * Welch's method: Hann, half overlap, and the power of two nearest `segmentDuration` (s) that fits the series.
 * Of a series in several pieces, no segment spans two.
 */
export function welchSpectrum(
  series: Float64Array | Float64Array[],
  rate: number,
  segmentDuration: number,
): Spectrum {
  const pieces = Array.isArray(series) ? series : [series];
  const samplesFrom = (least: number): number =>
    pieces.reduce((sum, { length }) => sum + (length >= least ? length : 0), 0);
  let size = 2 ** Math.max(4, Math.round(Math.log2(segmentDuration * rate)));
  while (samplesFrom(size) < COVERED_SHARE * samplesFrom(0)) size /= 2;
  const hop = size / 2;
  const runs = pieces
    .filter(({ length }) => length >= size)
    .map((piece) =>
      Array.from({ length: Math.floor(piece.length / hop) - 1 }, (_, i) =>
        piece.subarray(i * hop, i * hop + size),
      ),
    );
  const all = runs.flat();
  const segments = all.length;
  const window = hannWindow(size);
  const density = new Float64Array(hop + 1);
  const pair = new Float64Array(2 * size);

  // Two real segments share one complex transform: |X|² + |Y|² = (|Z(k)|² + |Z(−k)|²)/2.
  for (let segment = 0; segment < segments; segment += 2) {
    if (segment + 1 === segments) pair.fill(0);
    all.slice(segment, segment + 2).forEach((piece, part) => putWindowed(pair, part, piece, window));
    withScratch(() => addPowers(density, fft(pair)));
  }
  const scale = 1 / (rate * segments * (3 / 8) * size);
  for (let k = 0; k <= hop; k++) density[k] *= k === 0 || k === hop ? scale / 2 : scale;

  const degreesOfFreedom = (2 * segments) / (1 + 2 * (1 - runs.length / segments) * OVERLAP_CORRELATION);
  return { resolution: rate / size, density, degreesOfFreedom };
}

/** Into the real `part` of `pair` (0), or the imaginary (1). */
function putWindowed(pair: ComplexArray, part: number, piece: Float64Array, window: Float64Array): void {
  const centre = mean(piece);
  for (let j = 0; j < piece.length; j++) pair[2 * j + part] = (piece[j] - centre) * window[j];
}

function addPowers(density: Float64Array, z: ComplexArray): void {
  for (let k = 0; k < density.length; k++) {
    const mirror = k === 0 ? 0 : z.length - 2 * k;
    density[k] += z[2 * k] ** 2 + z[2 * k + 1] ** 2 + z[mirror] ** 2 + z[mirror + 1] ** 2;
  }
}

/** The factors on an estimated density that bound its χ² 95 % confidence band. */
export function confidenceFactors(degreesOfFreedom: number): { lower: number; upper: number } {
  return {
    lower: degreesOfFreedom / chiSquareQuantile(0.975, degreesOfFreedom),
    upper: degreesOfFreedom / chiSquareQuantile(0.025, degreesOfFreedom),
  };
}
