import { rayleigh } from '../heights/laws';
import { chanceOfAny, highestWave, meanOfHighest } from '../heights/model';
import { DEFAULT_DURATION, HEIGHT_LIMITS } from '../heights/limits';
import { InputError } from '../../errors';
import { limit, requireWithin } from '../../numeric/limits';
import { steepestHeight } from '../../theory/breaking';
import { GRAVITY } from '../../theory/dispersion';
import { REGULAR_WAVE_DEFAULTS } from '../../theory/regular-wave';

export interface SeaStateInput {
  /** m */
  hs: number;
  /** s: the mean zero-crossing period. */
  period: number;
  /** h */
  duration?: number;
  /** m: the height whose exceedance is wanted. */
  height?: number | null;
  /** s. Left out, that of a Pierson–Moskowitz spectrum with this mean period. */
  energyPeriod?: number | null;
}

export const SEA_STATE_LIMITS = {
  hs: limit('The significant height', 'm', 0.0001, 100),
  period: limit('The mean period', 's', 0.1, 1000),
  duration: HEIGHT_LIMITS.duration,
  height: limit('The height', 'm', 0, 1000),
  energyPeriod: limit('The energy period', 's', 0.1, 1000),
};

/** SI. */
export interface SeaState {
  count: number;
  hRms: number;
  hMean: number;
  h110: number;
  h1100: number;
  hMaxMode: number;
  hMaxMedian: number;
  hMaxMean: number;
  /** Of one wave, and of at least one in the duration. Null without a height. */
  exceedance: number | null;
  encounter: number | null;
  energyPeriod: number;
  /** J/m² */
  energy: number;
  /** W for each m of crest, in deep water. */
  power: number;
  warnings: string[];
}

/** Te/Tp and Tm02/Tp of the Pierson–Moskowitz spectrum: Γ(5/4)/1.25^¼ and (1.25π)^−¼. */
export const DEVELOPED_PERIODS = { te: 0.9064025 / 1.25 ** 0.25, tm02: (1.25 * Math.PI) ** -0.25 };

/**
 * Rayleigh's law with exceedance exp(−2(H/Hs)²) (WMO 1998, §1.3.6), and the energy and power of the sea.
 *
 * @throws {InputError} for a value that no sea has, or a duration that holds fewer than 2 waves.
 * @example
 * const sea = seaState({ hs: 4, period: 10.8, duration: 3, height: 4 });
 * sea.count; // => 1000
 * sea.hMaxMode; // => 7.43 (Hs·√(ln N / 2))
 * sea.exceedance; // => 0.1353 (e⁻²)
 */
export function seaState(input: SeaStateInput): SeaState {
  requireWithin(SEA_STATE_LIMITS, input);
  const { hs, period, duration = DEFAULT_DURATION, height = null } = input;
  const count = (3600 * duration) / period;
  if (count < 2)
    throw new InputError(`${duration} h hold fewer than 2 waves of ${period} s. Give a longer duration.`);
  const law = rayleigh(hs / Math.SQRT2);
  const highest = highestWave(law, count);
  const energyPeriod = input.energyPeriod ?? (period * DEVELOPED_PERIODS.te) / DEVELOPED_PERIODS.tm02;
  const energy = (REGULAR_WAVE_DEFAULTS.density * GRAVITY * hs * hs) / 16;
  const isTooSteep = hs > steepestHeight(period, Infinity);
  return {
    count,
    hRms: law.scale,
    hMean: meanOfHighest(law, 1),
    h110: meanOfHighest(law, 0.1),
    h1100: meanOfHighest(law, 0.01),
    hMaxMode: highest.mode,
    hMaxMedian: highest.median,
    hMaxMean: highest.mean,
    ...(height === null ? { exceedance: null, encounter: null } : exceedanceChances(hs, count, height)),
    energyPeriod,
    energy,
    power: (energy * GRAVITY * energyPeriod) / (4 * Math.PI),
    warnings: isTooSteep ? ['Waves of this height and period are steeper than 1/7, and would break.'] : [],
  };
}

/** That one wave exceeds a height (m), and that at least one of `count` does. */
export function exceedanceChances(
  hs: number,
  count: number,
  height: number,
): { exceedance: number; encounter: number } {
  const exceedance = rayleigh(hs / Math.SQRT2).exceedance(height);
  return { exceedance, encounter: chanceOfAny(exceedance, count) };
}
