/** Battjes & Janssen's (1978) energy balance for a random sea, without set-up. */
import { breakerHeight } from '../../theory/breaking';
import { type Balance, balanceEnergy } from '../energy-balance';
import { balanceAnswer, type Crossing, type CrossShoreModel, type ModelAnswer } from './model';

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

/** With α = 1. */
export function battjesJanssenBalance(gamma: number): Balance {
  return {
    breakerHeight: ({ k, kh }) => breakerHeight(gamma, k, kh),
    breaking(hRms, highest) {
      const fraction = breakingFraction(hRms / highest);
      return { fraction, loss: fraction * highest * highest };
    },
    ceiling: (highest) => highest,
    hasSetup: false,
  };
}

function predict(crossing: Crossing, gamma: number): ModelAnswer {
  const sea = { ...crossing.sea, hRms: crossing.orbitalHRms };
  return balanceAnswer(crossing, balanceEnergy(crossing.transect, sea, battjesJanssenBalance(gamma)), false);
}

export const battjesJanssen: CrossShoreModel<'battjesJanssen'> = {
  id: 'battjesJanssen',
  name: `Battjes–Janssen, γ = ${BATTJES_JANSSEN_GAMMA}`,
  height: 'orbital',
  predict: (crossing) => predict(crossing, BATTJES_JANSSEN_GAMMA),
};

export const battjesJanssenCalibrated: CrossShoreModel<'battjesJanssenCalibrated'> = {
  id: 'battjesJanssenCalibrated',
  name: 'Battjes–Janssen, calibrated',
  height: 'orbital',
  predict: (crossing) => crossing.fitted && predict(crossing, crossing.fitted.battjesJanssenGamma),
};
