/** The height of low-frequency waves in the surf zone from the wave groups offshore (Veltcheva & Nakamura 2000, §4.4). */

import { fitLine, type LineFit, predictFromLine } from '../numeric/regression';
import { extent } from '../numeric/statistics';
import { HAZAKI_TERMS } from './hazaki';
import { requirePlausible } from './limits';

/** Offshore, in m and s. */
export interface Groups {
  groupHeight: number;
  groupPeriod: number;
}

export type LfwObservation = Groups & { lfwHeight: number };

const product = ({ groupHeight, groupPeriod }: Groups): number => groupHeight * groupPeriod;

/** The paper proposes the product. Its rivals stand beside it because, in its own table, Tgr alone fits as well. */
export const PREDICTORS = {
  product: { name: 'Hgr·Tgr, straight line', symbol: 'Hgr·Tgr', unit: 'm·s', of: product },
  power: { name: 'Hgr·Tgr, power law', symbol: 'Hgr·Tgr', unit: 'm·s', of: product },
  height: { name: 'Hgr alone', symbol: 'Hgr', unit: 'm', of: ({ groupHeight }: Groups) => groupHeight },
  period: { name: 'Tgr alone', symbol: 'Tgr', unit: 's', of: ({ groupPeriod }: Groups) => groupPeriod },
};
export type PredictorId = keyof typeof PREDICTORS;

export interface LfwFit {
  predictor: PredictorId;
  /** Of the logarithms, for the power law. */
  line: LineFit;
  /** Of the predictor, in the data. */
  range: [number, number];
}

/** Below this, R² and a prediction interval say next to nothing. */
export const MIN_LFW_TERMS = 5;

/** One fit for each predictor that varies. None with fewer than MIN_LFW_TERMS observations. */
export function fitLfw(observations: LfwObservation[]): LfwFit[] {
  if (observations.length < MIN_LFW_TERMS) return [];
  return (Object.keys(PREDICTORS) as PredictorId[]).flatMap((predictor) => {
    const x = observations.map(PREDICTORS[predictor].of);
    const y = observations.map(({ lfwHeight }) => lfwHeight);
    const line = predictor === 'power' ? fitLine(x.map(Math.log), y.map(Math.log)) : fitLine(x, y);
    return line ? [{ predictor, line, range: extent(x) }] : [];
  });
}

export const hazakiFits = (): LfwFit[] => fitLfw(HAZAKI_TERMS);

/** m, with its 95 % prediction interval. No value is below 0. */
export interface LfwPrediction {
  lfwHeight: number;
  low: number;
  high: number;
  /** The predictor lies outside the data that were fitted. */
  extrapolated: boolean;
}

/** At a value of the fit's own predictor. */
export function lfwAt({ predictor, line, range }: LfwFit, x: number): LfwPrediction {
  const isPower = predictor === 'power';
  const { value, low, high } = predictFromLine(line, isPower ? Math.log(x) : x);
  const height = (y: number): number => (isPower ? Math.exp(y) : Math.max(0, y));
  return {
    lfwHeight: height(value),
    low: height(low),
    high: height(high),
    extrapolated: x < range[0] || x > range[1],
  };
}

export function predictLfw(fit: LfwFit, groups: Groups): LfwPrediction {
  requirePlausible({ groupHeight: groups.groupHeight, groupPeriod: groups.groupPeriod });
  return lfwAt(fit, PREDICTORS[fit.predictor].of(groups));
}

/** The right-hand side, as in "0.1626 + 0.005628·Hgr·Tgr". */
export function lfwFormula({ predictor, line: { intercept, slope } }: LfwFit): string {
  const { symbol } = PREDICTORS[predictor];
  const figures = (value: number): string => value.toPrecision(4).replace(/^-/, '−');
  return predictor === 'power'
    ? `${figures(Math.exp(intercept))}·(${symbol})^${figures(slope)}`
    : `${figures(intercept)} ${slope < 0 ? '−' : '+'} ${figures(Math.abs(slope))}·${symbol}`;
}
