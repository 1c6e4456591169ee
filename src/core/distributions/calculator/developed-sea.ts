import { limit, requireWithin } from '../../numeric/limits';
import { deepWaterLength, GRAVITY } from '../../theory/dispersion';
import { PHILLIPS_CONSTANT } from '../../theory/model-spectra';
import { DEVELOPED_PERIODS, seaState } from './sea-state';

export const WIND_LIMITS = { wind: limit('The wind speed', 'm/s', 1, 60) };

/** SI. */
export interface DevelopedSea {
  /** At 19.5 m. */
  shipWind: number;
  hm0: number;
  peakFrequency: number;
  tp: number;
  tm02: number;
  te: number;
  peakLength: number;
  /** W for each m of crest. */
  power: number;
  warnings: string[];
}

/** U19.5/U10, as implied by Hm0 = 0.0246·U10² (WMO 1998, eq. 1.30). */
const SHIP_WIND_RATIO = 1.074;
/** m/s: the strongest wind in Pierson and Moskowitz's records was 40 knots. */
const STRONGEST_OBSERVED = 20.6;

/**
 * The Pierson–Moskowitz sea of a wind (m/s at 10 m) with unlimited fetch and duration (WMO 1998, eqs. 1.28–1.31).
 *
 * @throws {InputError} for a wind outside 1 to 60 m/s.
 * @example
 * developedSea(10).hm0; // => 2.5 (0.0246·U²)
 */
export function developedSea(wind: number): DevelopedSea {
  requireWithin(WIND_LIMITS, { wind });
  const shipWind = SHIP_WIND_RATIO * wind;
  const peakFrequency = (0.877 * GRAVITY) / (2 * Math.PI * shipWind);
  const hm0 = (4 * GRAVITY * Math.sqrt(PHILLIPS_CONSTANT / 5)) / (2 * Math.PI * peakFrequency) ** 2;
  const tp = 1 / peakFrequency;
  const tm02 = DEVELOPED_PERIODS.tm02 * tp;
  const { energyPeriod: te, power } = seaState({ hs: hm0, period: tm02 });
  const warnings =
    shipWind > STRONGEST_OBSERVED
      ? ['So strong a wind seldom lasts long enough to develop the sea fully: this is an upper bound.']
      : [];
  return { shipWind, hm0, peakFrequency, tp, tm02, te, peakLength: deepWaterLength(tp), power, warnings };
}
