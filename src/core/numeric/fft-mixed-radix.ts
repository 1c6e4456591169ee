import FFT from 'fft.js';
import { passFor, spread } from './fft-passes';
import { byLength } from './by-length';
import { doubles, withScratch } from './scratch';

/**
 * Writes the forward transform of `input` to `output`: distinct arrays of interleaved complex numbers. An input that
 * is shorter than the output goes on with zeros.
 */
export type FftPlan = (output: Float64Array, input: Float64Array) => void;

/** fft.js takes only powers of two. Any other length takes a pass for each factor, as `passOf` gives it. */
export function mixedRadixPlan(length: number, passOf = passFor): FftPlan {
  if (length === 1) return (output, input) => output.fill(0).set(input);
  if ((length & (length - 1)) === 0) {
    const engine = new FFT(length);
    return (output, input) => withScratch(() => engine.transform(output, padded(input, output.length)));
  }
  const radices = radicesOf(length);
  const passes = radices.map((radix) => passOf(radix));
  const roots = rootsOfUnity(length);

  return (output, input) =>
    withScratch(() => {
      const spare = doubles(2 * length);
      // The passes alternate between two arrays, such that the last lands in `output`.
      const targetOf = (pass: number): Float64Array => ((radices.length - pass) % 2 === 1 ? output : spare);
      let [pass, gap, from] = [0, 2, input];
      // A short input leaves the first passes only zeros to add, while it fits into one of their sequences.
      while (pass < radices.length && input.length * gap * radices[pass] <= 4 * length)
        gap *= radices[pass++];
      if (input.length < output.length) spread((from = targetOf(pass - 1)), input, roots, gap);
      for (; pass < radices.length; gap *= radices[pass++]) {
        passes[pass](targetOf(pass), from, roots, gap, radices[pass]);
        from = targetOf(pass);
      }
    });
}

function padded(values: Float64Array, length: number): Float64Array {
  if (values.length === length) return values;
  const longer = doubles(length).fill(0, values.length);
  longer.set(values);
  return longer;
}

/** Fours, and then the primes in ascending order. */
export function radicesOf(length: number): number[] {
  const radices: number[] = [];
  let rest = length;
  for (; rest % 4 === 0; rest /= 4) radices.push(4);
  for (let prime = 2; prime * prime <= rest; prime++) {
    for (; rest % prime === 0; rest /= prime) radices.push(prime);
  }
  return rest === 1 ? radices : [...radices, rest];
}

/** exp(−2πij/n) for each j, interleaved. */
export const rootsOfUnity = byLength((length): Float64Array => {
  const roots = new Float64Array(2 * length);
  for (let j = 0; j < length; j++) {
    roots[2 * j] = Math.cos((2 * Math.PI * j) / length);
    roots[2 * j + 1] = -Math.sin((2 * Math.PI * j) / length);
  }
  return roots;
});
