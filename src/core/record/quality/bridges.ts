import { detrend } from '../../numeric/trend';
import { burgModel, interpolationWeights } from '../prediction';
import type { Range } from './flag';

const ORDER = 16;
/** The model takes samples this many to a wave, and this many for each of its terms. */
const SAMPLES_PER_WAVE = 8;
const SAMPLES_PER_TERM = 4;
/** The model is fitted again to what it has bridged. */
const ROUNDS = 2;
const SOLVER_STEPS = 24;

/**
 * A straight line across a short fault misses the wave's curve, and the water that it leaves out reads as LFW. This bends
 * each line, in place, to what the stretch's autoregressive model finds likeliest (Janssen et al. 1986).
 * `waveLength` is in samples. A line within about two waves of an end stays straight.
 */
export function bendBridges(stretch: Float64Array, bridges: Range[], waveLength: number): void {
  const stride = Math.floor(waveLength / SAMPLES_PER_WAVE) || 1;
  const order = Math.min(ORDER, Math.floor(stretch.length / stride / SAMPLES_PER_TERM));
  const reach = order * stride;
  const unknown = bridges
    .filter(([first, last]) => first >= reach && last + reach < stretch.length)
    .flatMap(([first, last]) => Array.from({ length: last - first + 1 }, (_, i) => first + i));
  if (unknown.length === 0 || order < 2) return;

  const residuals = detrend(stretch);
  for (let round = 0; round < ROUNDS; round++) {
    const weights = interpolationWeights(
      burgModel(
        residuals.filter((_, i) => i % stride === 0),
        order,
      ),
    );
    const missOf = (values: Float64Array): number[] =>
      unknown.map((at) => {
        let miss = values[at];
        for (let k = 1; k <= order; k++)
          miss += weights[k] * (values[at - k * stride] + values[at + k * stride]);
        return miss;
      });
    // Conjugate gradients, until no unknown sample misses what its neighbours predict.
    const rest = missOf(residuals).map((miss) => -miss);
    const direction = new Float64Array(stretch.length);
    let lastSize = Infinity;
    for (let step = 0; step < SOLVER_STEPS; step++) {
      const size = rest.reduce((sum, miss) => sum + miss * miss, 0);
      unknown.forEach((at, i) => (direction[at] = rest[i] + (size / lastSize) * direction[at]));
      const effect = missOf(direction);
      const length = size / unknown.reduce((sum, at, i) => sum + direction[at] * effect[i], 0);
      if (!(length > 0 && length < Infinity)) break;
      unknown.forEach((at, i) => {
        residuals[at] += length * direction[at];
        stretch[at] += length * direction[at];
        rest[i] -= length * effect[i];
      });
      lastSize = size;
    }
  }
}
