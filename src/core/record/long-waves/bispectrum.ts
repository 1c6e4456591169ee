/** B(f₁, f₂) = ⟨A(f₁)·A(f₂)·A*(f₁ + f₂)⟩ with A = FFT/N, over Hann segments. */
import { type ComplexArray, fftOfReal } from '../../numeric/fft';
import { withScratch } from '../../numeric/scratch';
import { GRAVITY } from '../../theory/dispersion';
import type { Unavailable } from '../../unavailable';
import { hannWindow } from '../welch';

export interface Bispectrum {
  /** Hz between bins. */
  resolution: number;
  /** The bins in each triad reach up to this one. */
  lastBin: number;
  degreesOfFreedom: number;
  /** The bicoherence that a Gaussian sea exceeds in 5 % of the pairs: √(6/dof). */
  significanceLevel: number;
  /** From the sum over all pairs, LFW included. */
  skewness: number;
  asymmetry: number;
  /** For each pair in the order of `forEachPair`. B is in m³, and bicoherence from 0 to 1 (Kim and Powers 1979). */
  arrays: { real: Float64Array; imaginary: Float64Array; bicoherence: Float64Array };
}

/** The number of pairs grows as the square of this. */
const MAX_BINS = 512;
const MIN_SEGMENT_SAMPLES = 32;
/** Segments are shortened until the record holds this many without overlap. */
const MIN_SEGMENTS = 8;
/** Segments overlap by three quarters: the cubes of their windows then add up to a constant, so all samples count alike. */
const HOPS = 4;
/** The correlation of two Hann windows that are one, two and three hops apart (Harris 1978). */
const OVERLAP_CORRELATIONS = [0.659, 0.167, 0.0075];
/** The means of a Hann window's square and cube. */
const [WINDOW_POWER, WINDOW_CUBE] = [3 / 8, 5 / 16];

/**
 * Visits the pairs of bins with 1 ≤ low ≤ high and low + high ≤ lastBin, in the order of a bispectrum's arrays.
 * The others follow by symmetry. A bin's frequency is its number times the resolution. It refuses nothing.
 *
 * @example
 * const pairs = [];
 * forEachPair(4, (high, low, index) => (pairs[index] = `${high}+${low}`));
 * pairs; // => ['1+1', '2+1', '3+1', '2+2']
 */
export function forEachPair(
  lastBin: number,
  visit: (high: number, low: number, index: number) => void,
): void {
  let index = 0;
  for (let low = 1; 2 * low <= lastBin; low++) {
    for (let high = low; high + low <= lastBin; high++) visit(high, low, index++);
  }
}

/**
 * Of elevation in stretches without faults, which no segment leaves. A segment is the power of two of samples
 * nearest `segmentDuration` (s), or shorter where there would be too few, or the bins would not reach `reach` (Hz).
 */
export function bispectrumOf(
  stretches: Float64Array[],
  rate: number,
  segmentDuration: number,
  reach: number,
): Bispectrum | Unavailable {
  const wholeSegments = (size: number): number =>
    stretches.reduce((count, { length }) => count + Math.floor(length / size), 0);
  const fallsShort = (size: number): boolean => size > 2 * MAX_BINS && (MAX_BINS * rate) / size < reach;
  let size = Math.max(MIN_SEGMENT_SAMPLES, 2 ** Math.round(Math.log2(segmentDuration * rate)));
  while (size >= MIN_SEGMENT_SAMPLES && (wholeSegments(size) < MIN_SEGMENTS || fallsShort(size))) size /= 2;
  if (size < MIN_SEGMENT_SAMPLES) return { reason: 'The record is too short for a bispectrum.' };

  const lastBin = Math.min(size / 2 - 1, MAX_BINS);
  const sums = new TriadSums(lastBin);
  const window = hannWindow(size);
  const segment = new Float64Array(size);
  for (const stretch of stretches) {
    for (let from = 0; from + size <= stretch.length; from += size / HOPS) {
      for (let j = 0; j < size; j++) segment[j] = (stretch[from + j] * window[j]) / size;
      withScratch(() => sums.add(fftOfReal(segment)));
    }
  }

  const { real, imaginary, pairPower, power, count } = sums;
  const bicoherence = new Float64Array(real.length);
  const scale = 1 / (count * WINDOW_CUBE);
  let [third, hilbertThird] = [scale * sums.withMean, 0];
  forEachPair(lastBin, (high, low, i) => {
    bicoherence[i] = Math.hypot(real[i], imaginary[i]) / Math.sqrt(pairPower[i] * power[high + low]) || 0;
    const copies = high === low ? 6 : 12;
    third += copies * (real[i] *= scale);
    hilbertThird += copies * (imaginary[i] *= scale);
  });
  const variance = (2 * power.reduce((sum, value) => sum + value) - power[0]) / (count * WINDOW_POWER);
  if (!(variance > 0)) return { reason: 'The record holds no waves.' };
  const redundancy = OVERLAP_CORRELATIONS.reduce((sum, correlation) => sum + 2 * correlation ** 3, 1);
  const degreesOfFreedom = (2 * count) / redundancy;
  return {
    resolution: rate / size,
    lastBin,
    degreesOfFreedom,
    significanceLevel: Math.sqrt(6 / degreesOfFreedom),
    skewness: third / variance ** 1.5,
    asymmetry: hilbertThird / variance ** 1.5,
    arrays: { real, imaginary, bicoherence },
  };
}

class TriadSums {
  count = 0;
  /** The part of ⟨η³⟩ from triads that hold a segment's mean. */
  withMean = 0;
  readonly real: Float64Array;
  readonly imaginary: Float64Array;
  /** |A(f₁)·A(f₂)|² */
  readonly pairPower: Float64Array;
  readonly power: Float64Array;

  constructor(private readonly lastBin: number) {
    const pairs = Math.floor(lastBin ** 2 / 4);
    [this.real, this.imaginary, this.pairPower] = [0, 0, 0].map(() => new Float64Array(pairs));
    this.power = new Float64Array(lastBin + 1);
  }

  add(a: ComplexArray): void {
    const { lastBin, real, imaginary, pairPower, power } = this;
    this.count++;
    for (let k = 0; k <= lastBin; k++) {
      const square = a[2 * k] ** 2 + a[2 * k + 1] ** 2;
      power[k] += square;
      this.withMean += (k === 0 ? 1 : 6) * a[0] * square;
    }
    forEachPair(lastBin, (high, low, i) => {
      const re = a[2 * high] * a[2 * low] - a[2 * high + 1] * a[2 * low + 1];
      const im = a[2 * high] * a[2 * low + 1] + a[2 * high + 1] * a[2 * low];
      const sum = 2 * (high + low);
      real[i] += re * a[sum] + im * a[sum + 1];
      imaginary[i] += im * a[sum] - re * a[sum + 1];
      pairPower[i] += re * re + im * im;
    });
  }
}

/**
 * The energy flux that each bin gains from the triads on a metre of its way, in W/m² per Hz, by Boussinesq theory
 * (Herbers et al. 2000). It holds in shallow water, and adds up to zero. `density` is the water's, in kg/m³.
 */
export function triadTransfer({ lastBin, arrays }: Bispectrum, depth: number, density: number): Float64Array {
  const transfer = new Float64Array(lastBin + 1);
  forEachPair(lastBin, (high, low, i) => {
    const given = ((high === low ? 1 : 2) * 6 * Math.PI * density * GRAVITY * arrays.imaginary[i]) / depth;
    transfer[high] += high * given;
    transfer[low] += low * given;
    transfer[high + low] -= (high + low) * given;
  });
  return transfer;
}

/** Degrees from −180 to 180: 0 for peaked crests, −90 for waves pitched forward, and ±180 for a bound long wave. */
export function biphaseOf(real: number, imaginary: number): number {
  return (180 / Math.PI) * Math.atan2(imaginary, real);
}

/** The pair of frequencies (Hz) with the largest |B|. */
export function strongestTriad({
  resolution,
  lastBin,
  arrays,
}: Bispectrum): Record<'f1' | 'f2' | 'bicoherence' | 'biphase', number> {
  let best = { size: -1, high: 0, low: 0, index: 0 };
  forEachPair(lastBin, (high, low, index) => {
    const size = Math.hypot(arrays.real[index], arrays.imaginary[index]);
    if (size > best.size) best = { size, high, low, index };
  });
  return {
    f1: best.high * resolution,
    f2: best.low * resolution,
    bicoherence: arrays.bicoherence[best.index],
    biphase: biphaseOf(arrays.real[best.index], arrays.imaginary[best.index]),
  };
}
