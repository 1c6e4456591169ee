import type { WaveList } from '../../distributions/wave-list';
import type { Unavailable } from '../../unavailable';
import type { BreakingLaw } from '../breaking-law';
import type { BalancePoint, PeakSea } from '../energy-balance';
import type { PlanarSea } from '../planar';
import type { Path } from '../transect';

/** Of the two calibrated models. */
export interface FittedConstants {
  gamma: number;
  /** The standard deviation of ln γ from wave to wave. */
  scatter: number;
  battjesJanssenGamma: number;
}

/** All that a model may start from. `indices` ascend, and end with −1 for each place beyond the transect. */
export interface Crossing extends Path {
  /** With the spectral Hrms, √(8·m0). */
  sea: PeakSea;
  /** The same sea wave by wave, and their Hrms (m). */
  waves: WaveList;
  orbitalHRms: number;
  /** Of the papers' wave-by-wave model. */
  law: BreakingLaw;
  fitted: FittedConstants | null;
  /** The plane that stands for the profile, and the depth (m) at each place, where it is known. */
  plane: { sea: PlanarSea; depths: (number | null)[] } | Unavailable | null;
}

/** Lengths in m. An energy balance knows no single waves, and so gives Hrms alone. */
export interface Predicted {
  hRms: number;
  h13: number | null;
  groupHeight: number | null;
  brokenFraction: number;
  hMean?: number;
  /** The mean level, above that at the start. */
  setup?: number;
  /** Holds about 90 % of the Hrms that are measured on other beaches. */
  band?: { low: number; high: number };
  /** Why this place lies beyond the model's data, or null. */
  outOfRange?: string | null;
}

export interface ModelAnswer {
  /** At each of the crossing's places. */
  points: (Predicted | Unavailable)[];
  warnings: string[];
}

export interface CrossShoreModel<Id extends string = string> {
  id: Id;
  name: string;
  /** Which Hrms it starts from, gives and is scored against. */
  height: 'spectral' | 'orbital';
  /** Null where it was not asked for, as a calibrated model without constants. */
  predict(crossing: Crossing): ModelAnswer | null;
}

export const NOT_REACHED = { reason: 'The profile ends, or runs dry, before this gauge.' };
const TURNED_BACK = { reason: 'Refraction turns the waves back before this place.' };

/** From values that may end before the places do. */
export function atPlaces(
  { indices }: Path,
  valueAt: (index: number, place: number) => Predicted | undefined,
): ModelAnswer['points'] {
  return indices.map((index, place) => (index < 0 ? NOT_REACHED : (valueAt(index, place) ?? TURNED_BACK)));
}

export function balanceAnswer(path: Path, along: BalancePoint[], hasSetup: boolean): ModelAnswer {
  const points = atPlaces(path, (index) => {
    if (index >= along.length) return undefined;
    const { hRms, brokenFraction, setup } = along[index];
    return { hRms, h13: null, groupHeight: null, brokenFraction, ...(hasSetup && { setup }) };
  });
  return { points, warnings: [] };
}
