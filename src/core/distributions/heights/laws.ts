import gammainc from '@stdlib/math-base-special-gammainc';
import gammaln from '@stdlib/math-base-special-gammaln';
import type { HeightModel } from './model';

/** Heights that vary less than this α says are those of regular waves. */
const MAX_SHAPE = 1e4;

/** Exceedance exp(−(H/scale)^exponent). */
export function weibull(scale: number, exponent: number): Omit<HeightModel, 'id'> {
  const exceedance = (height: number): number => Math.exp(-((height / scale) ** exponent));
  return {
    scale,
    exceedance,
    density: (height) => (exponent / scale) * (height / scale) ** (exponent - 1) * exceedance(height),
  };
}

/**
 * Rayleigh's law of wave height: exceedance exp(−(H/Hrms)²). It is eq. 9 of Long (1991), whose eqs. 11 and 12 are
 * printed the wrong way round. It refuses nothing: Hrms must be above 0.
 *
 * @example
 * rayleigh(1).exceedance(2); // => 0.01832 (e⁻⁴)
 */
export function rayleigh(hRms: number): HeightModel {
  return { id: 'rayleigh', ...weibull(hRms, 2) };
}

/** α of the Modified Rayleigh law (Long 1991, eq. 14): 1 for Rayleigh's, and null for regular waves. */
export function shapeParameter(hRms: number, hRmq: number): number | null {
  const alpha = 1 / ((hRmq / hRms) ** 4 - 1);
  return alpha > 0 && alpha < MAX_SHAPE ? alpha : null;
}

/**
 * Long (1991), eq. 13: H² has a gamma distribution of shape α. With α = 1 it is Rayleigh's law.
 * It refuses nothing: Hrms and α must be above 0.
 *
 * @example
 * modifiedRayleigh(1, 2).exceedance(1); // => 0.4060 (3e⁻²)
 */
export function modifiedRayleigh(hRms: number, alpha: number): HeightModel {
  const logFactor = Math.LN2 + alpha * Math.log(alpha) - gammaln(alpha);
  return {
    id: 'modifiedRayleigh',
    scale: hRms,
    exceedance: (height) => gammainc(alpha * (height / hRms) ** 2, alpha, true, true),
    density(height) {
      const ratio = height / hRms;
      return Math.exp(logFactor + (2 * alpha - 1) * Math.log(ratio) - alpha * ratio * ratio) / hRms;
    },
  };
}

/** Two equal wave trains that beat together (Long 1991, eqs. 5 and 8). */
export function twoWave(hRms: number): HeightModel {
  const highest = Math.SQRT2 * hRms;
  return {
    id: 'twoWave',
    scale: hRms,
    exceedance: (height) => (height < highest ? (2 / Math.PI) * Math.acos(height / highest) : 0),
    density: (height) => (height < highest ? 2 / (Math.PI * Math.sqrt(highest ** 2 - height ** 2)) : 0),
  };
}

/**
 * Forristall (1978): exceedance exp(−(H/σ)^2.126/8.42), where σ = √m0. It refuses nothing: σ must be above 0.
 *
 * @example
 * forristall(1).exceedance(1); // => 0.8880 (e^(−1/8.42))
 */
export function forristall(sigma: number): HeightModel {
  const exponent = 2.126;
  return { id: 'forristall', ...weibull(sigma * 8.42 ** (1 / exponent), exponent) };
}
