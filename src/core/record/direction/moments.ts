import type { Unavailable } from '../../unavailable';
import { bandOf } from '../bands';
import type { DepthCorrection } from '../pressure';
import type { AnalysisSettings } from '../settings';
import { stretchesOf } from '../stretches';
import { welchSpectrum } from '../welch';

/** A shorter mean (a1, b1) is a spread of over 63°, which unrelated series can give. */
const LEAST_MEAN_LENGTH = 0.4;
/** Seas from opposite sides cancel in the mean. A peak whose (a1, b1) is this long still has a direction. */
const CLEAR_PEAK_LENGTH = 0.7;

/** The first Fourier coefficients of the directional distribution. They point the way that the waves travel. */
export interface Moments {
  /** Along x. */
  a1: number;
  /** Along y. */
  b1: number;
}

export interface MomentBin extends Moments {
  /** Hz */
  frequency: number;
  /** m²/Hz, of the elevation. */
  density: number;
  /** The length that (a1, b1) has with the surface a quarter of a period off: near 0 for travelling waves. */
  offPhase: number;
}

export interface WaveMoments {
  bins: MomentBin[];
  /** Means weighted by density: over all the bins, and over the highest with its two neighbours. */
  mean: MomentBin;
  peak: MomentBin;
  /** Hz, of the highest bin. */
  peakFrequency: number;
}

/** All are NaN at the same samples. */
export interface Triplet {
  /** Elevation, or pressure head. */
  series: Float64Array;
  x: Float64Array;
  y: Float64Array;
  /** Velocity is in phase with the surface. Displacement follows it by a quarter of a period. */
  isDisplacement: boolean;
}

/** a1 and b1 of the short waves (Longuet-Higgins, Cartwright and Smith 1963), from Welch's cross-spectra. */
export function waveMoments(
  { series, x, y, isDisplacement }: Triplet,
  rate: number,
  { split, segmentDuration }: AnalysisSettings,
  correction: DepthCorrection | null,
): WaveMoments | Unavailable {
  const stretches = stretchesOf(series);
  const withSpectrum = (values: Float64Array): Signal => {
    const pieces = stretches.map(({ offset, length }) => values.subarray(offset, offset + length));
    return { values, ...welchSpectrum(pieces, rate, segmentDuration) };
  };
  // The spectrum of a sum is the two spectra and twice their co-spectrum.
  const coSpectrum = (a: Signal, b: Signal): Float64Array =>
    withSpectrum(a.values.map((value, i) => value + b.values[i])).density.map(
      (sum, k) => (sum - a.density[k] - b.density[k]) / 2,
    );
  const { values, hilbert } = bandOf(series, rate, split, Infinity);
  const [inPhase, offPhase] = (isDisplacement ? [hilbert, values] : [values, hilbert]).map(withSpectrum);
  const axes = [x, y].map((axis) => withSpectrum(bandOf(axis, rate, split, Infinity).values));
  const [[a, b], [offA, offB]] = [inPhase, offPhase].map((surface) =>
    axes.map((axis) => coSpectrum(surface, axis)),
  );

  const { density, resolution } = inPhase;
  const highest = correction?.cutoffFrequency ?? Infinity;
  const bins: MomentBin[] = [];
  // The Nyquist bin has no phase.
  for (let k = 1; k < density.length - 1; k++) {
    const frequency = k * resolution;
    const scale = Math.sqrt(density[k] * (axes[0].density[k] + axes[1].density[k]));
    if (frequency < split || frequency > highest || !(scale > 0)) continue;
    bins.push({
      frequency,
      density: density[k] * (correction?.gain(frequency) ?? 1) ** 2,
      a1: a[k] / scale,
      b1: b[k] / scale,
      offPhase: Math.hypot(offA[k], offB[k]) / scale,
    });
  }
  if (bins.length === 0) return { reason: 'The record holds no short waves with horizontal motion.' };
  const top = bins.reduce((best, bin, k) => (bin.density > bins[best].density ? k : best), 0);
  const [mean, peak] = [weightedMean(bins), weightedMean(bins.slice(Math.max(0, top - 1), top + 2))];
  // What is out of phase shows how much chance alone would give.
  if (lengthOf(mean) < Math.max(LEAST_MEAN_LENGTH, mean.offPhase) && lengthOf(peak) < CLEAR_PEAK_LENGTH) {
    return {
      reason:
        'The horizontal motion does not follow the surface. The waves stand or come from all sides, a sensor is faulty, or the clocks disagree.',
    };
  }
  return { bins, mean, peak, peakFrequency: bins[top].frequency };
}

interface Signal {
  values: Float64Array;
  density: Float64Array;
  resolution: number;
}

function weightedMean(bins: MomentBin[]): MomentBin {
  const total = bins.reduce((sum, { density }) => sum + density, 0);
  const meanOf = (field: keyof MomentBin): number =>
    bins.reduce((sum, bin) => sum + bin[field] * bin.density, 0) / total;
  return {
    frequency: meanOf('frequency'),
    density: total / bins.length,
    a1: meanOf('a1'),
    b1: meanOf('b1'),
    offPhase: meanOf('offPhase'),
  };
}

/** 1 for long-crested waves, and 0 for waves from all sides alike. */
export function lengthOf({ a1, b1 }: Moments): number {
  return Math.min(1, Math.hypot(a1, b1));
}

const degrees = (angle: number): number => (angle * 180) / Math.PI;

/** Degrees anticlockwise from x, towards which the waves travel. */
export function angleOf({ a1, b1 }: Moments): number {
  return degrees(Math.atan2(b1, a1));
}

/** Degrees (Kuik, van Vledder and Holthuijsen 1988). */
export function spreadOf(moments: Moments): number {
  return degrees(Math.sqrt(2 * (1 - lengthOf(moments))));
}

/** From 0° up to 360°. */
export function onCompass(bearing: number): number {
  return ((bearing % 360) + 360) % 360;
}
