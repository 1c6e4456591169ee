/** Two constants: the breaker index γ is fitted to the measured Hrms, and its scatter to the group height. */
import { InputError } from '../../errors';
import { interpolate } from '../../numeric/interpolate';
import { type Misfits, TRIAL_GAMMAS, TRIAL_SCATTERS } from './misfits';
import type { FittedConstants } from '../../beach/models/model';

/** Misfits closer than this differ by rounding alone. */
const TIE = 1e-9;

export interface Fits {
  overall: FittedConstants;
  /** What is left out in turn: a term, or where only one has gauges to predict, each of its gauges. */
  unit: 'term' | 'gauge';
  /** Fitted to all but term i, or all but gauge i of that one term. */
  leftOut: FittedConstants[];
}

/** From the misfits of each term's gauges. */
export function calibrate(terms: Misfits[][]): Fits {
  const gauges = terms.flat();
  if (gauges.length < 2) {
    throw new InputError(
      'Calibration needs at least two records to predict, because each is scored on a fit to the others.',
    );
  }
  const total = gauges.reduce((sum, gauge) => combine(sum, gauge, 1));
  const unit = terms.filter((term) => term.length > 0).length > 1 ? 'term' : 'gauge';
  const folds = unit === 'term' ? terms : gauges.map((gauge) => [gauge]);
  return {
    overall: bestConstants(total),
    unit,
    leftOut: folds.map((fold) =>
      bestConstants(fold.reduce((rest, gauge) => combine(rest, gauge, -1), total)),
    ),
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
