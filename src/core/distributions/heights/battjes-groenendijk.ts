import gammainc from '@stdlib/math-base-special-gammainc';
import { requirePositive } from '../../errors';
import { findRoot } from '../../numeric/roots';
import { weibull } from './laws';
import type { HeightModel } from './model';

const [LOWER_EXPONENT, UPPER_EXPONENT] = [2, 3.6];

/** The plane slopes of the flume tests behind the law. */
export const BATTJES_SLOPES = [1 / 250, 1 / 20];

/**
 * Battjes & Groenendijk (2000): two Weibull laws that meet at Htr = (0.35 + 5.8·slope)·h, scaled so that
 * Hrms = (2.69 + 3.24·σ/h)·σ. σ = √m0 and the depth are in m.
 *
 * @throws {InputError} for a σ or depth that is not above 0.
 * @example
 * battjesGroenendijk(0.5, 3, 0.01).scale; // => 1.615 (Hrms)
 * // In deep water it is Rayleigh's law.
 * const deep = battjesGroenendijk(0.5, 100, 0.01);
 * meanOfHighest(deep, 1 / 3) / deep.scale; // => 1.416
 */
export function battjesGroenendijk(sigma: number, depth: number, slope: number): HeightModel {
  requirePositive('√m0', sigma);
  requirePositive('The depth', depth);
  const transition = (0.35 + 5.8 * Math.max(0, slope)) * depth;
  const hRms = (2.69 + (3.24 * sigma) / depth) * sigma;
  const upperScale = (lowerScale: number): number =>
    transition * (lowerScale / transition) ** (LOWER_EXPONENT / UPPER_EXPONENT);
  const meanSquare = (lowerScale: number): number => {
    const x = (transition / lowerScale) ** LOWER_EXPONENT;
    return (
      lowerScale ** 2 * gammainc(x, 1 + 2 / LOWER_EXPONENT, false, false) +
      upperScale(lowerScale) ** 2 * gammainc(x, 1 + 2 / UPPER_EXPONENT, false, true)
    );
  };
  let top = 2 * hRms;
  while (meanSquare(top) < hRms ** 2) top *= 2;
  const lowerScale = findRoot((scale) => meanSquare(scale) - hRms ** 2, hRms / 2, top);
  const [lower, upper] = [
    weibull(lowerScale, LOWER_EXPONENT),
    weibull(upperScale(lowerScale), UPPER_EXPONENT),
  ];
  return {
    id: 'battjesGroenendijk',
    scale: hRms,
    exceedance: (height) => (height < transition ? lower : upper).exceedance(height),
    density: (height) => (height < transition ? lower : upper).density(height),
  };
}
