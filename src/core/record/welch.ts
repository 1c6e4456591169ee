import { chiSquareBounds } from '../numeric/chi-square';
import { type ComplexArray, fftOfEach } from '../numeric/fft';
import { doubles, withScratch } from '../numeric/scratch';
import { mean, square } from '../numeric/statistics';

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
/** Short segments are transformed together, up to this many samples: more would not fit the processor's nearest cache. */
const BATCH_SAMPLES = 4096;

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
  const runs = pieces.filter(({ length }) => length >= size);
  const all = runs.flatMap((piece) => segmentsOf(piece, size));
  const segments = all.length;
  const window = hannWindow(size);
  const density = new Float64Array(hop + 1);
  const together = Math.max(2, BATCH_SAMPLES / size);
  for (let first = 0; first < segments; first += together) {
    withScratch(() => addSegments(density, all.slice(first, first + together), together, window));
  }
  scaleBins(density, 1 / (rate * segments * (3 / 8) * size));

  const degreesOfFreedom = (2 * segments) / (1 + 2 * (1 - runs.length / segments) * OVERLAP_CORRELATION);
  return { resolution: rate / size, density, degreesOfFreedom };
}

function segmentsOf(piece: Float64Array, size: number): Float64Array[] {
  const hop = size / 2;
  return Array.from({ length: Math.floor(piece.length / hop) - 1 }, (_, i) =>
    piece.subarray(i * hop, i * hop + size),
  );
}

/** Two real segments share one complex transform: |X|² + |Y|² = (|Z(k)|² + |Z(−k)|²)/2. */
function addSegments(
  density: Float64Array,
  segments: Float64Array[],
  together: number,
  window: Float64Array,
): void {
  const batch = doubles(together * window.length);
  if (segments.length < together) batch.fill(0);
  segments.forEach((segment, place) => putWindowed(batch, place, together, segment, mean(segment), window));
  addPowers(density, fftOfEach(batch, together / 2), together);
}

function putWindowed(
  batch: ComplexArray,
  place: number,
  together: number,
  segment: Float64Array,
  centre: number,
  window: Float64Array,
): void {
  for (let j = 0, at = place; j < segment.length; j++, at += together)
    batch[at] = (segment[j] - centre) * window[j];
}

function addPowers(density: Float64Array, z: ComplexArray, together: number): void {
  for (let k = 0, at = 0; k < density.length; k++) {
    let sum = 0;
    for (let end = at + together, mirror = k === 0 ? 0 : z.length - at; at < end; at++, mirror++) {
      sum += square(z[at]) + square(z[mirror]);
    }
    density[k] += sum;
  }
}

/** The bins at 0 Hz and at the Nyquist frequency have no mirror image, and were counted twice. */
function scaleBins(density: Float64Array, scale: number): void {
  const last = density.length - 1;
  for (let k = 0; k <= last; k++) density[k] *= k === 0 || k === last ? scale / 2 : scale;
}

/** The factors on an estimated density that bound its χ² 95 % confidence band. */
export function confidenceFactors(degreesOfFreedom: number): { lower: number; upper: number } {
  const [least, most] = chiSquareBounds(degreesOfFreedom);
  return { lower: degreesOfFreedom / most, upper: degreesOfFreedom / least };
}
