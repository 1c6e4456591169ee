import FFT from 'fft.js';
import { passFor, spread } from './fft-passes';

/**
 * Writes the forward transform of `input` to `output`: distinct arrays of interleaved complex numbers. Only the first
 * `count` of the input may differ from zero.
 */
export type FftPlan = (output: Float64Array, input: Float64Array, count: number) => void;

/** Above this prime factor Bluestein's method is the faster. */
const LARGEST_RADIX = 61;

/** fft.js takes only powers of two. Any other length takes a pass for each factor. Null when a prime factor is too large. */
export function mixedRadixPlan(length: number): FftPlan | null {
  if (length === 1) return (output, input) => output.set(input);
  if ((length & (length - 1)) === 0) {
    const engine = new FFT(length);
    return (output, input) => engine.transform(output, input);
  }
  const radices = radicesOf(length);
  if (!radices) return null;
  const roots = rootsOfUnity(length);
  const spare = new Float64Array(2 * length);

  return (output, input, count) => {
    // The passes alternate between two arrays, such that the last lands in `output`.
    const targetOf = (pass: number): Float64Array => ((radices.length - pass) % 2 === 1 ? output : spare);
    let [pass, gap, from] = [0, 2, input];
    while (pass < radices.length && count * gap * radices[pass] <= 2 * length) gap *= radices[pass++];
    if (pass > 0) spread((from = targetOf(pass - 1)), input, roots, gap);
    for (; pass < radices.length; gap *= radices[pass++]) {
      passFor(radices[pass])(targetOf(pass), from, roots, gap, radices[pass]);
      from = targetOf(pass);
    }
  };
}

function radicesOf(length: number): number[] | null {
  const radices: number[] = [];
  let rest = length;
  for (; rest % 4 === 0; rest /= 4) radices.push(4);
  for (let prime = 2; prime <= LARGEST_RADIX; prime++) {
    for (; rest % prime === 0; rest /= prime) radices.push(prime);
  }
  return rest === 1 ? radices : null;
}

/** exp(−2πij/n) for each j, interleaved. */
export function rootsOfUnity(length: number): Float64Array {
  const roots = new Float64Array(2 * length);
  for (let j = 0; j < length; j++) {
    roots[2 * j] = Math.cos((2 * Math.PI * j) / length);
    roots[2 * j + 1] = -Math.sin((2 * Math.PI * j) / length);
  }
  return roots;
}
