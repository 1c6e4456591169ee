import { InputError, requirePositive } from '../errors';
import { GRAVITY, waveNumber } from './dispersion';

/** The constants of Dally, Dean & Dalrymple's (1985) decay law. */
export interface DecayConstants {
  /** K */
  decay: number;
  /** Γ: a broken wave re-forms when H/h falls to this. */
  stableRatio: number;
}

/** As recommended where set-up is neglected (Veltcheva & Nakamura 2000, eq. 17). */
export const DALLY_CONSTANTS: DecayConstants = { decay: 0.15, stableRatio: 0.4 };

/** Refuses constants that make no sense with the breaker index γ. */
export function requireDecayConstants({ decay, stableRatio }: DecayConstants, gamma: number): void {
  requirePositive('The breaker index γ', gamma);
  requirePositive('The decay coefficient K', decay);
  requirePositive('The stable ratio Γ', stableRatio);
  if (gamma < stableRatio) {
    throw new InputError(
      `The breaker index γ (${Number(gamma.toFixed(3))}) is below the stable ratio Γ (${stableRatio}), so a broken wave would gain energy. Raise γ or lower Γ.`,
    );
  }
}

/** m. Miche's (1944) highest wave, H/L = tanh(kh)/7. The depth may be infinite. */
export function steepestHeight(period: number, depth: number): number {
  const k = waveNumber(1 / period, depth);
  return (2 * Math.PI * Math.tanh(k * depth)) / (7 * k);
}

/** Miche's limit on kH in deep water, as Battjes & Janssen (1978) round it. */
const STEEPEST_KH = 0.88;

/** m: γh in shallow water, and Miche's limit in deep (Battjes & Janssen 1978). k is in rad/m. */
export function breakerHeight(gamma: number, k: number, kh: number): number {
  return (STEEPEST_KH / k) * Math.tanh((gamma * kh) / STEEPEST_KH);
}

/** Weggel's flume tests reach this slope. */
const WEGGEL_STEEPEST = 0.2;

/** For the steepest bed slope on which Weggel's index is used. */
export function weggelWarnings(slope: number): string[] {
  return slope > WEGGEL_STEEPEST
    ? [
        `Weggel's breaking limit was fitted on slopes up to ${WEGGEL_STEEPEST}, and is used here on a steeper bed.`,
      ]
    : [];
}

/** Weggel's (1972) a(m) and b(m). A bed that falls shoreward counts as flat, where b = 0.78. */
export function weggelCoefficients(slope: number): { a: number; b: number } {
  const m = Math.max(0, slope);
  return { a: 43.8 * (1 - Math.exp(-19 * m)), b: 1.56 / (1 + Math.exp(-19.5 * m)) };
}

/** γ = Hb/h from the deep-water steepness H0/L0 (Veltcheva & Nakamura 2000, eq. 12). */
export function weggelIndex(slope: number, deepSteepness: number): number {
  const { a, b } = weggelCoefficients(slope);
  return b - 0.0827 * a * deepSteepness ** 0.8;
}

/** The highest unbroken wave (m) of a period (s) at a depth (m): Hb = b·h/(1 + a·h/(gT²)). */
export function weggelHeight(slope: number, period: number, depth: number): number {
  return weggelLimit(weggelCoefficients(slope), period, depth);
}

/** `weggelHeight` for many waves on one slope. */
export function weggelLimit({ a, b }: { a: number; b: number }, period: number, depth: number): number {
  return (b * depth) / (1 + (a * depth) / (GRAVITY * period * period));
}

/**
 * The share of a broken wave's excess energy flux that is left after `distance` (m) at `depth`:
 * Dally's dF/dx = −(K/h)(F − F_stable), solved with h and F_stable held.
 */
export function decayFactor(distance: number, depth: number, decay: number): number {
  return Math.exp((-decay * distance) / depth);
}

/** A broken wave's energy, or flux, once only the share `kept` of its excess over the stable value is left. */
export function decayed(energy: number, stable: number, kept: number): number {
  return energy > stable ? stable + kept * (energy - stable) : energy;
}

/**
 * One step of a broken wave: `height` is its height at the new `depth` had it lost nothing on the way.
 * It re-forms once it is no higher than Γh. Steps should be short beside h/K.
 */
export function decayStep(
  height: number,
  depth: number,
  distance: number,
  { decay, stableRatio }: DecayConstants = DALLY_CONSTANTS,
): { height: number; broken: boolean } {
  const stable = stableRatio * depth;
  const energy = decayed(height * height, stable * stable, decayFactor(distance, depth, decay));
  return { height: Math.sqrt(energy), broken: height > stable };
}

/**
 * H/h at `depth` of a wave that broke with H/h = γ at `breakDepth` on a plane slope: the exact solution of the
 * decay law in shallow water. Written so that it stays finite at K/m = 5/2.
 */
export function brokenRatio(
  depth: number,
  breakDepth: number,
  slope: number,
  gamma: number,
  constants: DecayConstants = DALLY_CONSTANTS,
): number {
  const { power, gain } = planeDecay(slope, gamma, constants);
  const logRatio = Math.log(breakDepth / depth);
  const travel = power === 0 ? logRatio : Math.expm1(power * logRatio) / power;
  return Math.sqrt(gamma * gamma + gain * travel);
}

/**
 * On a plane slope (H/h)² = γ² + gain·((hb/h)^power − 1)/power. The gain is Dally's (γ² + α)(5/2 − K/m):
 * negative on gentle slopes, where H/h falls after breaking, and positive on steep ones.
 */
export function planeDecay(
  slope: number,
  gamma: number,
  { decay, stableRatio }: DecayConstants,
): { power: number; gain: number } {
  const power = 2.5 - decay / slope;
  return { power, gain: gamma * gamma * power + (decay / slope) * stableRatio * stableRatio };
}
