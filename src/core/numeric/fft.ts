import { bluesteinPlan } from './fft-bluestein';
import { type FftPlan, mixedRadixPlan, rootsOfUnity } from './fft-mixed-radix';
import { doubles, withScratch } from './scratch';

/** Complex numbers, interleaved: re₀, im₀, re₁, im₁, … */
export type ComplexArray = Float64Array;

const KEPT_LENGTHS = 8;

/** Remembers what `make` gave for the lengths last used. */
function byLength<Value>(make: (length: number) => Value): (length: number) => Value {
  const kept = new Map<number, Value>();
  return (length) => {
    const value = kept.get(length) ?? make(length);
    kept.delete(length);
    kept.set(length, value);
    if (kept.size > KEPT_LENGTHS) kept.delete(kept.keys().next().value!);
    return value;
  };
}

const planFor = byLength((length): FftPlan => mixedRadixPlan(length) ?? bluesteinPlan(length));
const rootsFor = byLength(rootsOfUnity);

/**
 * X[k] = Σ x[j]·exp(−2πijk/n), at the signal's own length: nothing is padded. Where only the first `count` values
 * differ from zero, saying so saves time.
 */
export function fft(signal: ComplexArray, count = signal.length / 2): ComplexArray {
  const spectrum = doubles(signal.length);
  if (signal.length > 0) planFor(signal.length / 2)(spectrum, signal, count);
  return spectrum;
}

/** All n bins of a real signal's transform. An even n takes a complex transform of half the length. */
export function fftOfReal(samples: Float64Array): ComplexArray {
  const n = samples.length;
  if (n % 2 === 1) return fft(withNoImaginary(samples));
  const spectrum = doubles(2 * n);
  if (n > 0) withScratch(() => joinHalves(spectrum, fft(samples), rootsFor(n)));
  return spectrum;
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
    const evenRe = 0.5 * (z[at] + z[mirror]);
    const evenIm = 0.5 * (z[at + 1] - z[mirror + 1]);
    const oddRe = 0.5 * (z[at + 1] + z[mirror + 1]);
    const oddIm = 0.5 * (z[mirror] - z[at]);
    const turnedRe = oddRe * roots[at] - oddIm * roots[at + 1];
    const turnedIm = oddRe * roots[at + 1] + oddIm * roots[at];
    spectrum[at] = spectrum[mirror + n] = evenRe + turnedRe;
    spectrum[mirror + n + 1] = -(spectrum[at + 1] = evenIm + turnedIm);
    spectrum[at + n] = spectrum[mirror] = evenRe - turnedRe;
    spectrum[mirror + 1] = -(spectrum[at + n + 1] = evenIm - turnedIm);
  }
}

/** The inverse of `fft`, 1/n included: the forward transform read backwards. */
export function inverseFft(
  spectrum: ComplexArray,
  count = spectrum.length / 2,
): [real: Float64Array, imaginary: Float64Array] {
  const [real, imaginary] = [doubles(spectrum.length / 2), doubles(spectrum.length / 2)];
  withScratch(() => readBackwards(fft(spectrum, count), real, imaginary));
  return [real, imaginary];
}

function readBackwards(z: ComplexArray, real: Float64Array, imaginary: Float64Array): void {
  const scale = 1 / real.length;
  for (let j = 0; j < real.length; j++) {
    const at = j === 0 ? 0 : z.length - 2 * j;
    real[j] = z[at] * scale;
    imaginary[j] = z[at + 1] * scale;
  }
}
