import { groupSpeedRatio, waveNumber } from '../theory/dispersion';
import { radians } from '../theory/shoaling';
import type { Transect } from './transect';

/** Linear waves of one period along a transect, over straight and parallel contours. */
export interface Ray {
  /** rad/m */
  waveNumber: Float64Array;
  /** cos θ */
  cosine: Float64Array;
  /** m/s: Cg·cos θ. Without breaking, H² times it stays constant. */
  speed: Float64Array;
  /** The number of points reached: fewer than all when refraction turns the waves back in deeper water. */
  reach: number;
}

/** Ray theory gives endless heights where a ray runs along the shore, so it ends at this angle. */
export const MAX_RAY_ANGLE = 85;

/** `angle` is in degrees from the shore normal, at the first point. */
export function traceRay({ depth }: Transect, period: number, angle: number): Ray {
  const array = (): Float64Array => new Float64Array(depth.length);
  const ray: Ray = { waveNumber: array(), cosine: array(), speed: array(), reach: 0 };
  const alongshore = waveNumber(1 / period, depth[0]) * Math.sin(radians(Math.abs(angle)));
  const steepest = Math.sin(radians(MAX_RAY_ANGLE));
  for (let i = 0; i < depth.length; i++) {
    const k = waveNumber(1 / period, depth[i]);
    const sine = alongshore / k;
    if (i > 0 && sine > steepest) break;
    ray.waveNumber[i] = k;
    ray.cosine[i] = Math.sqrt(1 - sine * sine);
    ray.speed[i] = ((2 * Math.PI) / period / k) * groupSpeedRatio(k * depth[i]) * ray.cosine[i];
    ray.reach++;
  }
  return ray;
}
