/** Ruessink, Walstra & Southgate (2003): Baldock's dissipation, with a breaker index that grows with kh. */
import { breakerHeight } from '../../theory/breaking';
import { type Balance, balanceEnergy } from '../energy-balance';
import { balanceAnswer, type CrossShoreModel } from './model';

export const RUESSINK_BALANCE: Balance = {
  breakerHeight: ({ k, kh }) => breakerHeight(0.29 + 0.76 * kh, k, kh),
  breaking(hRms, highest) {
    const fraction = Math.exp(-((highest / hRms) ** 2));
    return { fraction, loss: fraction * (highest * highest + hRms * hRms) };
  },
  ceiling: (_, depth) => depth,
  hasSetup: true,
};

export const ruessink: CrossShoreModel<'ruessink'> = {
  id: 'ruessink',
  name: 'Ruessink et al. (2003)',
  height: 'spectral',
  predict: (crossing) =>
    balanceAnswer(crossing, balanceEnergy(crossing.transect, crossing.sea, RUESSINK_BALANCE), true),
};
