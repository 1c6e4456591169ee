import { type ComplexArray, fftOfReal, inverseFft, lowBinsOfReal, makeAnalytic } from '../numeric/fft';
import { doubles, keepOnly } from '../numeric/scratch';
import { rootMeanSquare, square } from '../numeric/statistics';
import { detrend } from '../numeric/trend';
import { withEndsMended } from './ends';
import { withoutSlowCurve } from './slow-curve';
import { stretchesOf } from './stretches';

/** A band of a record as an analytic signal z = η + i·Hilbert(η). */
export interface Band {
  values: Float64Array;
  hilbert: Float64Array;
}

export interface FourierBand extends Band {
  /** The transform of z up to the band's upper edge. It is zero from there on, and at negative frequencies. */
  spectrum: ComplexArray;
  /** The rms of its values. */
  sigma: number;
}

/** Changes the transform of `length` real samples, or its low bins, in place: it undoes a sensor's response. */
export type Correction = (transform: ComplexArray, rate: number, length?: number) => void;

/** A tide's curve is taken out with a polynomial of one degree for this many periods of the band's lower edge, */
const PERIODS_PER_DEGREE = 5;
/** up to this degree. */
const HIGHEST_DEGREE = 24;

/** One unbroken series, less its straight line, ready to be cut into bands. */
export class BandFilter {
  readonly residuals: Float64Array;
  /** At the series' own length, and corrected. */
  readonly transform: ComplexArray;

  constructor(
    series: Float64Array,
    private readonly rate: number,
    private readonly correct?: Correction | null,
  ) {
    this.residuals = series.length > 1 ? detrend(series) : new Float64Array(series.length);
    this.transform = fftOfReal(this.residuals);
    correct?.(this.transform, rate);
  }

  /** from ≤ f < to, in Hz. */
  band(from: number, to: number): FourierBand {
    return bandFrom(() => this.transformFor(from, to), this.residuals.length, this.rate, from, to);
  }

  /** The bins that band is cut from. One with an upper edge may lie below far stronger waves, so its ends are treated. */
  transformFor(from: number, to: number): ComplexArray {
    const { rate } = this;
    if (to > rate / 2) return this.transform;
    const count = this.residuals.length;
    const degree = Math.min(HIGHEST_DEGREE, Math.floor((from * count) / rate / PERIODS_PER_DEGREE));
    const level = from > 0 ? withoutSlowCurve(this.residuals, Math.max(1, degree)) : this.residuals;
    const transform = lowBinsOfReal(withEndsMended(level, rate / to), binsBelow(to, count, rate));
    this.correct?.(transform, rate, count);
    return transform;
  }
}

/**
 * The band from ≤ f < to (Hz) of any series, filtered just as a record's elevation is.
 * Each run between NaN is filtered by itself, and NaN stays NaN. It refuses nothing.
 *
 * @example
 * // An LFW of amplitude 0.1 m and period 100 s, under waves of 1 m and 8 s.
 * const wave = (period, i) => Math.cos((2 * Math.PI * i) / 2 / period);
 * const series = Float64Array.from({ length: 4000 }, (_, i) => wave(8, i) + 0.1 * wave(100, i));
 * const { values, hilbert } = bandOf(series, 2, 0.004, 0.04);
 * Math.hypot(values[2000], hilbert[2000]); // => 0.10 (its envelope)
 */
export function bandOf(series: Float64Array, rate: number, from: number, to: number): Band {
  const [values, hilbert] = [0, 1].map(() => new Float64Array(series.length).fill(NaN));
  for (const { offset, length } of stretchesOf(series)) {
    const band = new BandFilter(series.subarray(offset, offset + length), rate).band(from, to);
    values.set(band.values, offset);
    hilbert.set(band.hilbert, offset);
  }
  return { values, hilbert };
}

/** The first Fourier bin at or above `frequency`. A bin within rounding of the edge counts as on it. */
export function firstBinFrom(frequency: number, length: number, rate: number): number {
  return Math.max(0, Math.ceil((frequency * length) / rate - 1e-9));
}

/** The number of a real series' bins from 0 Hz to below `frequency`. */
function binsBelow(frequency: number, length: number, rate: number): number {
  return Math.min(Math.floor(length / 2) + 1, firstBinFrom(frequency, length, rate));
}

/** The components of a real series with from ≤ f < to (Hz), by the plain mask. The mean is left out. */
export function extractBand(series: Float64Array, rate: number, from: number, to: number): FourierBand {
  return bandFrom(
    () => lowBinsOfReal(series, binsBelow(to, series.length, rate)),
    series.length,
    rate,
    from,
    to,
  );
}

/** The whole transform is made inside, so that its memory is given back before the band's series need theirs. */
function bandFrom(
  transformOf: () => ComplexArray,
  length: number,
  rate: number,
  from: number,
  to: number,
): FourierBand {
  const first = Math.max(1, firstBinFrom(from, length, rate));
  const end = binsBelow(to, length, rate);
  const spectrum = keepOnly(() => transformOf().subarray(0, 2 * end)).fill(0, 0, 2 * first);
  makeAnalytic(spectrum, length);
  const [values, hilbert] = inverseFft(spectrum, length);
  return { values, hilbert, spectrum, sigma: sigmaOf(spectrum, length) };
}

/** By Parseval's theorem. Half of z's power is its real part's, but all of it at the Nyquist frequency. */
function sigmaOf(spectrum: ComplexArray, length: number): number {
  const power = spectrum.length > 0 ? spectrum.length * square(rootMeanSquare(spectrum)) : 0;
  const nyquist = spectrum.length === length + 2 ? square(spectrum[length]) : 0;
  return Math.sqrt((power + nyquist) / 2) / length;
}

/** |z| (Veltcheva & Nakamura 2000, eq. 3). */
export function envelopeOf({ values, hilbert }: Band): Float64Array {
  const envelope = doubles(values.length);
  for (let i = 0; i < values.length; i++) envelope[i] = Math.sqrt(square(values[i]) + square(hilbert[i]));
  return envelope;
}
