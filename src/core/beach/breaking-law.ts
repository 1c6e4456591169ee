import { InputError } from '../errors';
import {
  DALLY_CONSTANTS,
  type DecayConstants,
  requireDecayConstants,
  weggelCoefficients,
} from '../theory/breaking';
import { requirePlausible } from './limits';

/** When the waves of the wave-by-wave model break, decay and re-form. */
export interface BreakingLaw extends DecayConstants {
  /** A wave breaks when H passes γh. Null takes Weggel's index from its period and the local slope. */
  gamma: number | null;
  /** The standard deviation of ln γ from wave to wave. A wave's Γ moves with its γ. */
  scatter: number;
}

/** Weggel's index with Dally's constants, as in Veltcheva & Nakamura (2000). */
export const PAPERS_LAW: BreakingLaw = { gamma: null, scatter: 0, ...DALLY_CONSTANTS };

/** Γ/γ in the calibrated model. */
const STABLE_SHARE = 0.75;
export const MAX_SCATTER = 0.5;

/**
 * The wave-by-wave model's law for a fitted breaker index and its scatter, to give `predictOverProfile` as `law`.
 * It refuses nothing itself: the prediction refuses an impossible law.
 *
 * @example
 * calibratedLaw({ gamma: 0.6, scatter: 0.2 }).stableRatio; // => 0.45 (0.75·γ)
 */
export function calibratedLaw({
  gamma,
  scatter,
}: {
  gamma: number;
  scatter: number;
}): BreakingLaw & { gamma: number } {
  return { gamma, scatter, stableRatio: STABLE_SHARE * gamma, decay: DALLY_CONSTANTS.decay };
}

/** H/h at which one class of waves breaks and re-forms. With `isWeggel`, `breaking` multiplies Weggel's index. */
export interface Threshold {
  isWeggel: boolean;
  breaking: number;
  stable: number;
}

/** The medians of seven equally likely classes of a normal law, scaled to a variance of 1. */
const CLASS_SCORES = [-1.6076, -0.8685, -0.4017, 0, 0.4017, 0.8685, 1.6076];

/** Equally likely classes. Every wave is marched in each, so no random number enters the model. */
export function thresholdsOf({ gamma, stableRatio, scatter }: BreakingLaw): Threshold[] {
  return (scatter > 0 ? CLASS_SCORES : [0]).map((score) => {
    const factor = Math.exp(scatter * score);
    return { isWeggel: gamma === null, breaking: (gamma ?? 1) * factor, stable: stableRatio * factor };
  });
}

export function requireValidLaw(law: BreakingLaw): void {
  requirePlausible({ gamma: law.gamma, decay: law.decay, stableRatio: law.stableRatio });
  requireDecayConstants(law, law.gamma ?? weggelCoefficients(0).b);
  if (!(law.scatter >= 0 && law.scatter <= MAX_SCATTER)) {
    throw new InputError(`The scatter of γ must lie between 0 and ${MAX_SCATTER}, not ${law.scatter}.`);
  }
}
