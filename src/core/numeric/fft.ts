import { byLength } from './by-length';
import { bluesteinPass, bluesteinPlan } from './fft-bluestein';
import { type FftPlan, mixedRadixPlan, radicesOf, rootsOfUnity } from './fft-mixed-radix';
import { passFor } from './fft-passes';
import { doubles, withScratch } from './scratch';

/** Complex numbers, interleaved: re₀, im₀, re₁, im₁, … */
export type ComplexArray = Float64Array;

/** Above this prime factor Bluestein's method is the faster. */
const LARGEST_RADIX = 100;
/** A sum of more terms than this share of the samples takes longer than the pass that it replaces. */
const SUMMED_SHARE = 0.4;

const planFor = byLength((length): FftPlan => {
  if (length > LARGEST_RADIX && radicesOf(length).length === 1) return bluesteinPlan(length);
  return mixedRadixPlan(length, (radix) => (radix > LARGEST_RADIX ? bluesteinPass(radix) : passFor(radix)));
});

/** X[k] = Σ x[j]·exp(−2πijk/n), at the signal's own length unless zeros are to fill it up to a larger n. */
export function fft(signal: ComplexArray, n = signal.length / 2): ComplexArray {
  const spectrum = doubles(2 * n);
  if (n > 0) planFor(n)(spectrum, signal);
  return spectrum;
}

/**
 * The transforms of several short signals at once, which is quicker than one by one. Term j of signal s stands at
 * j·count + s, and so does its bin j. Their length has no large prime factor.
 */
export function fftOfEach(signals: ComplexArray, count: number): ComplexArray {
  const roots = rootsOfUnity(signals.length / 2);
  const targets = [doubles(signals.length), doubles(signals.length)];
  let from = signals;
  let gap = 2 * count;
  for (const radix of radicesOf(signals.length / gap)) {
    const to = targets[+(from === targets[0])];
    passFor(radix)(to, from, roots, gap, radix);
    from = to;
    gap *= radix;
  }
  return from;
}

/** All n bins of a real signal's transform. An even n takes a complex transform of half the length. */
export function fftOfReal(samples: Float64Array): ComplexArray {
  const n = samples.length;
  const spectrum = doubles(2 * n);
  withScratch(() => {
    if (n % 2 === 1) planFor(n)(spectrum, withNoImaginary(samples));
    else if (n > 0) joinHalves(spectrum, fft(samples), rootsOfUnity(n));
  });
  return spectrum;
}

/** The first `count` bins of that transform. Where they are few, sums for those alone replace the last passes. */
export function lowBinsOfReal(samples: Float64Array, count: number): ComplexArray {
  const n = samples.length;
  const radices = n > 0 && n % 2 === 0 ? radicesOf(n / 2).sort((a, b) => a - b) : [Infinity];
  if (4 * count > n || radices.at(-1)! > LARGEST_RADIX) return fftOfReal(samples).subarray(0, 2 * count);
  const signals = radices.reduce(
    (held, radix) => (count * held * radix <= SUMMED_SHARE * n ? held * radix : held),
    1,
  );
  const bins = doubles(2 * count);
  withScratch(() => joinSignals(bins, fftOfEach(samples, signals), 2 * signals, rootsOfUnity(n)));
  return bins;
}

/** `z` holds the transforms of every `gap`th sample, two to a complex signal. Each bin is a polynomial in its root. */
function joinSignals(bins: ComplexArray, z: ComplexArray, gap: number, roots: ComplexArray): void {
  for (let at = 0, row = 0; at < bins.length; at += 2, row = (row + gap) % z.length) {
    const mirror = row === 0 ? 0 : z.length - row;
    const cos = roots[at];
    const sin = roots[at + 1];
    let sumRe = 0;
    let sumIm = 0;
    for (let place = gap - 2; place >= 0; place -= 2) {
      const re = z[row + place];
      const im = z[row + place + 1];
      const mirrorRe = z[mirror + place];
      const mirrorIm = z[mirror + place + 1];
      const oddRe = sumRe * cos - sumIm * sin + im + mirrorIm;
      const oddIm = sumRe * sin + sumIm * cos + mirrorRe - re;
      sumRe = oddRe * cos - oddIm * sin + re + mirrorRe;
      sumIm = oddRe * sin + oddIm * cos + im - mirrorIm;
    }
    bins[at] = sumRe / 2;
    bins[at + 1] = sumIm / 2;
  }
}

function withNoImaginary(samples: Float64Array): ComplexArray {
  const signal = doubles(2 * samples.length).fill(0);
  for (let j = 0; j < samples.length; j++) signal[2 * j] = samples[j];
  return signal;
}

/** `z` is the transform of the even samples plus i times the odd ones. The symmetry of each tells them apart. */
function joinHalves(spectrum: ComplexArray, z: ComplexArray, roots: ComplexArray): void {
  const n = z.length;
  spectrum[0] = z[0] + z[1];
  spectrum[n] = z[0] - z[1];
  spectrum[1] = spectrum[n + 1] = 0;
  for (let at = 2, mirror = n - 2; at <= mirror; at += 2, mirror -= 2) {
    const re = z[at];
    const im = z[at + 1];
    const mirrorRe = z[mirror];
    const mirrorIm = z[mirror + 1];
    const cos = roots[at];
    const sin = roots[at + 1];
    const evenRe = 0.5 * (re + mirrorRe);
    const evenIm = 0.5 * (im - mirrorIm);
    const oddRe = 0.5 * (im + mirrorIm);
    const oddIm = 0.5 * (mirrorRe - re);
    const turnedRe = oddRe * cos - oddIm * sin;
    const turnedIm = oddRe * sin + oddIm * cos;
    spectrum[at] = spectrum[mirror + n] = evenRe + turnedRe;
    spectrum[mirror + n + 1] = -(spectrum[at + 1] = evenIm + turnedIm);
    spectrum[at + n] = spectrum[mirror] = evenRe - turnedRe;
    spectrum[mirror + 1] = -(spectrum[at + n + 1] = evenIm - turnedIm);
  }
}

/** The inverse of `fft`, 1/n included: the forward transform read backwards. */
export function inverseFft(
  spectrum: ComplexArray,
  n = spectrum.length / 2,
): [real: Float64Array, imaginary: Float64Array] {
  const [real, imaginary] = [doubles(n), doubles(n)];
  withScratch(() => readBackwards(fft(spectrum, n), real, imaginary));
  return [real, imaginary];
}

function readBackwards(z: ComplexArray, real: Float64Array, imaginary: Float64Array): void {
  const scale = 1 / real.length;
  for (let j = 0, at = 0; j < real.length; j++, at = z.length - 2 * j) {
    real[j] = z[at] * scale;
    imaginary[j] = z[at + 1] * scale;
  }
}

/** Gives each positive frequency of a real series' transform the share of its negative one. The Nyquist bin is both. */
export function makeAnalytic(transform: ComplexArray, length: number): void {
  const end = Math.min(transform.length, length + (length % 2));
  for (let at = 2; at < end; at++) transform[at] *= 2;
}
