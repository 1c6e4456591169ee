/** Robillard & Ochi's (1996) estimate of the sea near the shore from the significant height offshore. */
import { InputError } from '../errors';
import { requirePlausible } from './limits';

/** σ/D above which the surface is no longer Gaussian. */
export const GAUSSIAN_LIMIT = 0.06;
/** The depth of that limit over Hs, as the paper rounds it. */
const LIMIT_DEPTH_RATIO = 4.17;
/** Of eq. 5. */
const SEVERITY_POWER = -0.58;
/** σ/D from which eq. 4 holds. */
const FULLY_NONLINEAR = 0.12;
/** The paper's data: depths in m, the highest σ/D of its Table 1, and depths over the calm-water depth. */
const DATA_RANGE = { depth: 25, severity: 0.215, depthRatio: 2 };

export interface NearshorePoint {
  /** m */
  depth: number;
  /** m, the rms elevation. */
  sigma: number;
  sigmaOverDepth: number;
  gaussian: boolean;
  /** The Ochi–Ahn parameters, in 1/m, m and m. */
  a: number;
  muStar: number;
  sigmaStar: number;
  /** Why this point lies beyond the paper's data, or null. */
  outOfRange: string | null;
}

export interface NearshorePrediction {
  /** m: D0, shoreward of which the surface is not Gaussian. */
  limitDepth: number;
  points: NearshorePoint[];
  warnings: string[];
}

/**
 * Robillard and Ochi's (1996) rms elevation and Ochi–Ahn parameters near the shore, from the offshore Hs.
 * Lengths in m. `depths` include the `rise` of tide and surge above the calm-water level.
 *
 * @throws {InputError} for a height or depth that no sea has, or a depth that is dry in calm water.
 * @example
 * const { limitDepth, points } = predictNearshore(2, [20, 4]);
 * limitDepth; // => 8.34 (4.17·Hs)
 * points[0].sigma; // => 0.500 (Hs/4)
 * points.map((point) => point.gaussian); // => [true, false]
 */
export function predictNearshore(hs: number, depths: number[], rise = 0): NearshorePrediction {
  requirePlausible({ height: hs });
  const limitDepth = LIMIT_DEPTH_RATIO * hs;
  const points = depths.map((depth) => nearshorePoint(hs, depth, rise));
  const warnings = [...new Set(points.flatMap(({ outOfRange }) => outOfRange ?? []))];
  if (limitDepth > DATA_RANGE.depth) {
    warnings.unshift(
      `The limit depth (${limitDepth.toFixed(1)} m) lies beyond ${DATA_RANGE.depth} m, where the method's data end.`,
    );
  }
  return { limitDepth, points, warnings };
}

/** The offshore Hs (m) that gives this σ at this depth: eq. 5 backwards, for a gauge that is not offshore. */
export function offshoreHsFrom(sigma: number, depth: number): number {
  const severity = sigma / depth / GAUSSIAN_LIMIT;
  return severity <= 1 ? 4 * sigma : (depth * severity ** (-1 / SEVERITY_POWER)) / LIMIT_DEPTH_RATIO;
}

/** σ* and μ* (m) from σ (m) and aσ, by eqs. 2 and 3. */
export function parametersFrom(
  sigma: number,
  aSigma: number,
): { a: number; muStar: number; sigmaStar: number } {
  return {
    a: aSigma / sigma,
    muStar: aSigma > 0 ? -1.55 * aSigma ** 1.2 * sigma : 0,
    sigmaStar: sigma * Math.exp(aSigma * aSigma),
  };
}

function nearshorePoint(hs: number, depth: number, rise: number): NearshorePoint {
  requirePlausible({ depth });
  if (!(depth > rise)) {
    throw new InputError(
      `A depth of ${depth} m is dry in calm water when tide and surge add ${rise} m. The method needs a calm-water depth.`,
    );
  }
  const relativeDepth = depth / (LIMIT_DEPTH_RATIO * hs);
  const gaussian = relativeDepth >= 1;
  const severity = gaussian ? hs / 4 / depth : GAUSSIAN_LIMIT * relativeDepth ** SEVERITY_POWER;
  const depthRatio = depth / (depth - rise);
  // The paper gives the rise of aσ below σ/D = 0.12 only as a figure. A straight line stands in for it.
  const ramp = gaussian ? 0 : Math.min(1, (severity - GAUSSIAN_LIMIT) / (FULLY_NONLINEAR - GAUSSIAN_LIMIT));
  const sigma = severity * depth;
  return {
    depth,
    sigma,
    sigmaOverDepth: severity,
    gaussian,
    ...parametersFrom(sigma, ramp * (0.032 + 0.085 * depthRatio)),
    outOfRange: rangeFault(severity, gaussian ? 1 : depthRatio),
  };
}

function rangeFault(severity: number, depthRatio: number): string | null {
  if (severity > DATA_RANGE.severity) {
    return `Values with σ/D above ${DATA_RANGE.severity}, the highest in the paper's table, are extrapolated.`;
  }
  return depthRatio > DATA_RANGE.depthRatio
    ? `Where tide and surge more than double the calm-water depth, a is extrapolated.`
    : null;
}
