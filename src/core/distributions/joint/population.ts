import { mean, standardDeviation } from '../../numeric/statistics';
import type { WaveList } from '../wave-list';

/** A spread below this share of the mean is rounding error. */
const NO_SPREAD = 1e-9;

/**
 * r(H,T), the correlation of heights with periods (Memos & Tzanis 2000, eq. 1). It refuses nothing, and is null
 * when all heights or all periods are the same.
 *
 * @example
 * correlationOf({ heights: Float64Array.of(1, 2, 3), periods: Float64Array.of(6, 10, 8) }); // => 0.500
 */
export function correlationOf({ heights, periods }: WaveList): number | null {
  const [hMean, tMean] = [mean(heights), mean(periods)];
  const [hSpread, tSpread] = [standardDeviation(heights), standardDeviation(periods)];
  if (!(hSpread > NO_SPREAD * hMean && tSpread > NO_SPREAD * tMean)) return null;
  let sum = 0;
  for (let i = 0; i < heights.length; i++) sum += (heights[i] - hMean) * (periods[i] - tMean);
  return sum / (heights.length * hSpread * tSpread);
}
