/** Two constants: the breaker index γ is fitted to the measured Hrms, and its scatter to the group height. */
import { InputError } from '../../errors';
import { interpolate } from '../../numeric/interpolate';
import { type Misfits, TRIAL_GAMMAS, TRIAL_SCATTERS } from './misfits';
import type { FittedConstants } from '../../beach/models';

/** Misfits closer than this differ by rounding alone. */
const TIE = 1e-9;

/** `overall` is fitted to all terms, and `leftOut[i]` to all but term i. */
export function calibrate(terms: Misfits[]): { overall: FittedConstants; leftOut: FittedConstants[] } {
  if (terms.filter(({ hRms }) => hRms[0].some((misfit) => misfit > 0)).length < 2) {
    throw new InputError(
      'Calibration needs at least two terms with a gauge to predict, because each term is scored on a fit to the others.',
    );
  }
  const total = terms.reduce((sum, term) => combine(sum, term, 1));
  return {
    overall: bestConstants(total),
    leftOut: terms.map((term) => bestConstants(combine(total, term, -1))),
  };
}

/** True for a γ that ran to an end of the trials, as it does when no wave breaks. */
export function isAtLimit(gamma: number): boolean {
  return gamma === TRIAL_GAMMAS[0] || gamma === TRIAL_GAMMAS.at(-1);
}

function combine(a: Misfits, b: Misfits, sign: 1 | -1): Misfits {
  const add = (first: number[], second: number[]): number[] =>
    first.map((value, i) => value + sign * second[i]);
  return {
    hRms: a.hRms.map((row, i) => add(row, b.hRms[i])),
    groupHeight: a.groupHeight.map((row, i) => add(row, b.groupHeight[i])),
    battjesJanssen: add(a.battjesJanssen, b.battjesJanssen),
  };
}

function bestConstants({ hRms, groupHeight, battjesJanssen }: Misfits): FittedConstants {
  const gammas = hRms.map(bestGamma);
  const misfits = gammas.map((gamma, i) => interpolate(TRIAL_GAMMAS, groupHeight[i], gamma)!);
  const least = Math.min(...misfits);
  const best = misfits.findIndex((misfit) => misfit <= least + TIE);
  return {
    gamma: gammas[best],
    scatter: TRIAL_SCATTERS[best],
    battjesJanssenGamma: bestGamma(battjesJanssen),
  };
}

/** The vertex of the parabola through the best trial and its neighbours. */
function bestGamma(misfits: number[]): number {
  const least = Math.min(...misfits);
  const best = misfits.findLastIndex((misfit) => misfit <= least + TIE);
  if (isAtLimit(TRIAL_GAMMAS[best])) return TRIAL_GAMMAS[best];
  const [before, after] = [misfits[best - 1] - least, misfits[best + 1] - least];
  return (
    TRIAL_GAMMAS[best] + ((TRIAL_GAMMAS[1] - TRIAL_GAMMAS[0]) * (before - after)) / (2 * (before + after))
  );
}
