/** The long wave that the groups force, by second-order theory for a long-crested sea on a flat bed. */
import { type ComplexArray, fft, fftOfReal, inverseFft } from '../../numeric/fft';
import { doubles } from '../../numeric/scratch';
import { linspace } from '../../numeric/statistics';
import { GRAVITY, waveNumber } from '../../theory/dispersion';
import { firstBinFrom } from '../bands';

/** Hz. Short waves from `split` to `top` force LFW from `floor` to `split`. */
export interface ForcingBands {
  floor: number;
  split: number;
  top: number;
}

/** The coefficient is exact at this many difference frequencies and linear between them, which keeps it within 0.5 %. */
const EXACT_DIFFERENCES = 9;

/** A free short wave: ω in rad/s, k in rad/m, and k²/cosh²(kh). */
interface Component {
  omega: number;
  k: number;
  atBed: number;
}

function componentAt(frequency: number, depth: number): Component {
  const k = waveNumber(frequency, depth);
  const omega = 2 * Math.PI * frequency;
  return { omega, k, atBed: k * k - ((omega * omega) / GRAVITY) ** 2 };
}

function coefficientOf(lower: Component, upper: Component, depth: number): number {
  const [omega, w] = [lower.omega, -upper.omega];
  const [s, k3, product] = [omega + w, upper.k - lower.k, omega * w];
  const c = s * ((product / GRAVITY) ** 2 + lower.k * upper.k) - (omega * upper.atBed + w * lower.atBed) / 2;
  return (
    (GRAVITY * lower.k * upper.k) / (2 * product) +
    (omega * omega + w * w + product) / (2 * GRAVITY) +
    (GRAVITY * s * c) / ((GRAVITY * k3 * Math.tanh(k3 * depth) - s * s) * product)
  );
}

/**
 * Hasselmann's (1962) D in 1/m: waves of amplitudes a₁ and a₂, at frequencies f₁ < f₂ in Hz, force one of
 * amplitude D·a₁·a₂ at f₂ − f₁. It is negative, so the water stands low under high waves.
 */
export function differenceCoefficient(lower: number, upper: number, depth: number): number {
  return coefficientOf(componentAt(lower, depth), componentAt(upper, depth), depth);
}

/** The bound wave (m) at each sample of a series of short waves. */
export function boundWave(
  short: Float64Array,
  rate: number,
  depth: number,
  bands: ForcingBands,
): Float64Array {
  const { length } = short;
  const binOf = (frequency: number): number =>
    Math.max(1, Math.min(Math.ceil(length / 2), firstBinFrom(frequency, length, rate)));
  const [lowest, first, end] = [bands.floor, bands.split, bands.top].map(binOf);
  const spectrum = doubles(2 * length).fill(0);
  if (first <= lowest || end <= first) return inverseFft(spectrum)[0];

  const lines = fftOfReal(short).subarray(2 * first, 2 * end);
  const components = Array.from({ length: end }, (_, i) => componentAt(((first + i) * rate) / length, depth));
  const nodes = [...new Set(linspace(lowest, first - 1, EXACT_DIFFERENCES).map(Math.round))];
  const sumPairs = pairSummer(lines, first);
  nodes.forEach((node, n) => {
    const sums = sumPairs((i) => coefficientOf(components[i], components[i + node], depth));
    const [before = node - 1, after = node + 1] = [nodes[n - 1], nodes[n + 1]];
    for (let k = before + 1; k < after; k++) {
      const share = k < node ? (k - before) / (node - before) : (after - k) / (after - node);
      // A line's amplitude is 2X/N, and the inverse transform divides by N.
      spectrum[2 * k] += (4 * share * sums[2 * k]) / length;
      spectrum[2 * k + 1] += (4 * share * sums[2 * k + 1]) / length;
    }
  });
  return inverseFft(spectrum)[0];
}

/** Gives Σᵢ weight(i)·X[i + k]·X*[i] for each k below `reach`, as a correlation by Fourier transforms. */
function pairSummer(lines: ComplexArray, reach: number): (weight: (i: number) => number) => ComplexArray {
  const count = lines.length / 2;
  const size = 2 ** Math.ceil(Math.log2(count + reach));
  const padded = doubles(2 * size).fill(0);
  padded.set(lines);
  const plain = fft(padded);
  return (weight) => {
    for (let i = 0; i < count; i++) {
      const factor = weight(i) / size;
      padded[2 * i] = factor * lines[2 * i];
      padded[2 * i + 1] = factor * lines[2 * i + 1];
    }
    // The inverse transform of P·W* is the conjugate of the forward transform of P*·W.
    const product = fft(padded);
    for (let at = 0; at < 2 * size; at += 2) {
      const [re, im] = [product[at], product[at + 1]];
      product[at] = plain[at] * re + plain[at + 1] * im;
      product[at + 1] = plain[at] * im - plain[at + 1] * re;
    }
    const sums = fft(product);
    for (let k = 0; k < reach; k++) sums[2 * k + 1] *= -1;
    return sums;
  };
}
