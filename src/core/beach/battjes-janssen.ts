/** Battjes & Janssen's (1978) energy balance for a random sea, without set-up. */
import { traceRay } from './ray';
import type { Transect } from './transect';

/** The customary default. */
const BATTJES_JANSSEN_GAMMA = 0.73;

/** Qb from (1 − Qb)/ln Qb = −(Hrms/Hmax)². */
export function breakingFraction(heightRatio: number): number {
  if (heightRatio >= 1) return 1;
  if (heightRatio < 0.15) return 0;
  // Newton on u = −ln Qb, from above the root, where 1 − e^−u − b²u is concave and falling.
  const square = heightRatio * heightRatio;
  let u = Math.min(1 / square, 2 * (1 / square - 1));
  for (let step = 0; step < 5; step++) {
    const q = Math.exp(-u);
    if (q >= square) break;
    u -= (1 - q - square * u) / (q - square);
  }
  return Math.exp(-u);
}

/** The sea at the first point: Hrms in m, the peak period in s, and degrees from the shore normal. */
export interface PeakSea {
  hRms: number;
  peakPeriod: number;
  angle: number;
}

/** Gives, for any γ, Hrms (m) and Qb at each point that the sea reaches. */
export function battjesJanssen(
  transect: Transect,
  { hRms, peakPeriod, angle }: PeakSea,
): (gamma?: number) => { hRms: number[]; brokenFraction: number[] } {
  const { x, depth } = transect;
  const { waveNumber, speed, reach } = traceRay(transect, peakPeriod, angle);
  return (gamma = BATTJES_JANSSEN_GAMMA) => {
    const highestAt = (i: number): number =>
      (0.88 / waveNumber[i]) * Math.tanh((gamma * waveNumber[i] * depth[i]) / 0.88);
    let highest = highestAt(0);
    const found = { hRms: [hRms], brokenFraction: [breakingFraction(hRms / highest)] };
    for (let i = 1; i < reach; i++) {
      // With α = 1, d(Hrms²·Cg·cos θ)/dx = −2·Qb·Hmax²/Tp. Heun's method takes each step.
      const perLoss = (2 * (x[i] - x[i - 1])) / peakPeriod;
      const flux = found.hRms[i - 1] ** 2 * speed[i - 1];
      const heightAfter = (loss: number): number => Math.sqrt(Math.max(0, flux - perLoss * loss) / speed[i]);
      const before = found.brokenFraction[i - 1] * highest * highest;
      highest = highestAt(i);
      const after = breakingFraction(heightAfter(before) / highest) * highest * highest;
      const height = Math.min(highest, heightAfter((before + after) / 2));
      found.hRms.push(height);
      found.brokenFraction.push(breakingFraction(height / highest));
    }
    return found;
  };
}
