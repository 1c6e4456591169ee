/** Ochi & Ahn's (1994) density of surface elevation, as Robillard & Ochi (1996, eq. 1) use it. */
import { requirePositive } from '../../errors';
import { normalDensity } from '../../numeric/normal';
import { findRoot } from '../../numeric/roots';

/** a in 1/m, and μ* and σ* in m. With a = 0 the density is Gaussian. */
export interface OchiAhn {
  a: number;
  muStar: number;
  sigmaStar: number;
}

/** The paper's γ above and below the mean. It prints the first as 12.8, with which the density is none. */
const [CREST_GAMMA, TROUGH_GAMMA] = [1.28, 3];
/** The cumulant equations have no solution beyond this skewness, where aσ* = 1/2. */
export const MAX_SKEWNESS = 2 * Math.SQRT2;

/**
 * Ochi and Ahn's (1994) parameters from a record's σ (m) and skewness, by the three cumulant equations.
 * Null for a skewness beyond ±2√2, where they have no solution.
 *
 * @throws {InputError} for a σ that is not above 0.
 * @example
 * fitOchiAhn(1, 0.715).a; // => 0.117
 * fitOchiAhn(1, 3); // => null
 */
export function fitOchiAhn(sigma: number, skewness: number): OchiAhn | null {
  requirePositive('σ', sigma);
  if (!(Math.abs(skewness) < MAX_SKEWNESS)) return null;
  // With s = aσ*, κ2 = σ*²(1 − 2s²) and κ3 = 2sσ*³(3 − 8s²).
  const excess = (s: number): number =>
    (2 * s * (3 - 8 * s * s)) / (1 - 2 * s * s) ** 1.5 - Math.abs(skewness);
  const s = Math.sign(skewness) * findRoot(excess, 0, 0.5);
  const sigmaStar = sigma / Math.sqrt(1 - 2 * s * s);
  return { a: s / sigmaStar, muStar: 0 - (2 * s * sigmaStar) / (1 + Math.sqrt(1 - 4 * s * s)), sigmaStar };
}

/** γa at an elevation. The density was made for sharp crests, so a negative a gives its mirror image. */
const rateAt = (a: number, elevation: number): number =>
  a * (a * elevation >= 0 ? CREST_GAMMA : TROUGH_GAMMA);

/** The standard normal value that has the same probability below it as this elevation (m). */
export function ochiAhnScore({ a, muStar, sigmaStar }: OchiAhn, elevation: number): number {
  const rate = rateAt(a, elevation);
  return ((rate === 0 ? elevation : -Math.expm1(-rate * elevation) / rate) - muStar) / sigmaStar;
}

/**
 * The probability density (1/m) of an elevation (m), for the parameters of `fitOchiAhn`. It refuses nothing.
 *
 * @example
 * // With no skewness it is Gaussian.
 * ochiAhnDensity(fitOchiAhn(1, 0), 0); // => 0.3989 (1/√(2π))
 */
export function ochiAhnDensity(parameters: OchiAhn, elevation: number): number {
  const normal = normalDensity(ochiAhnScore(parameters, elevation));
  return normal && (normal * Math.exp(-rateAt(parameters.a, elevation) * elevation)) / parameters.sigmaStar;
}

export function gaussian(sigma: number): OchiAhn {
  return { a: 0, muStar: 0, sigmaStar: sigma };
}
