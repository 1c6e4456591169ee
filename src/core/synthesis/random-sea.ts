import { inverseFft } from '../numeric/fft';
import { type Random, seededRandom } from '../numeric/random';
import type { Sea } from './sea';
import { type LineSet, spectralLines } from './spectral-lines';

/** Endless records of elevation (m) with fixed amplitudes and random phases, two a transform (Long 1991, eqs. 59–63). */
export function* randomRecords(
  sets: LineSet[],
  samples: number,
  random: Random,
): Generator<Float64Array, never> {
  for (;;) {
    const transform = new Float64Array(2 * samples);
    for (const { first, stride, variances } of sets) {
      for (let i = 0; i < variances.length; i++) {
        const size = samples * Math.sqrt(variances[i] / 2);
        const [phaseX, phaseY] = [2 * Math.PI * random.uniform(), 2 * Math.PI * random.uniform()];
        const [reX, imX] = [size * Math.cos(phaseX), size * Math.sin(phaseX)];
        const [reY, imY] = [size * Math.cos(phaseY), size * Math.sin(phaseY)];
        const bin = first + i * stride;
        transform[2 * bin] += reX - imY;
        transform[2 * bin + 1] += imX + reY;
        transform[2 * (samples - bin)] += reX + imY;
        transform[2 * (samples - bin) + 1] += reY - imX;
      }
    }
    yield* inverseFft(transform);
  }
}

/**
 * The elevation (m) of a synthetic sea: fixed amplitudes with random phases. It is the first run of that sea's ensemble.
 *
 * @throws {InputError} for a value beyond its limits, no component, or a TMA spectrum without a depth.
 * @example
 * const components = [{ form: 'jonswap', peakPeriod: 10, hm0: 2 }];
 * const samples = synthesizeSea({ components, samples: 4096, rate: 2, seed: 1 });
 * 4 * Math.sqrt(samples.reduce((sum, eta) => sum + eta ** 2, 0) / samples.length); // => 2.000
 */
export function synthesizeSea(sea: Sea): Float64Array {
  return randomRecords(spectralLines(sea), sea.samples, seededRandom(sea.seed)).next().value;
}
