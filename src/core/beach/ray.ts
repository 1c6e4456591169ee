import { GRAVITY, groupSpeedRatio, waveNumber } from '../theory/dispersion';
import { radians } from '../theory/shoaling';
import type { Transect } from './transect';

/** Waves of one period (s), at an angle (degrees from the shore normal) where the water has this depth (m). */
export interface WaveAtStart {
  period: number;
  angle: number;
  depth: number;
}

/** A linear wave at one depth, over straight and parallel contours. */
export interface LinearWave {
  /** rad/m */
  k: number;
  kh: number;
  /** m/s */
  phaseSpeed: number;
  /** cos θ */
  cosine: number;
  /** m/s: Cg·cos θ. Without breaking, H² times it stays constant. */
  speed: number;
  /** Sxx over the energy: n·(1 + cos²θ) − ½. */
  stress: number;
}

/** Ray theory gives endless heights where a ray runs along the shore, so it ends at this angle. */
export const MAX_RAY_ANGLE = 85;
/** m²/s, of water at 20 °C. */
const VISCOSITY = 1e-6;

/** The wave at any depth (m). Null in water so deep that refraction has turned it back. */
export function linearWave(start: WaveAtStart): (depth: number) => LinearWave | null {
  const { period, angle } = start;
  const alongshore = waveNumber(1 / period, start.depth) * Math.sin(radians(Math.abs(angle)));
  const steepest = Math.sin(radians(MAX_RAY_ANGLE));
  return (depth) => {
    const k = waveNumber(1 / period, depth);
    const sine = alongshore / k;
    if (depth !== start.depth && sine > steepest) return null;
    const cosine = Math.sqrt(1 - sine * sine);
    const phaseSpeed = (2 * Math.PI) / period / k;
    const n = groupSpeedRatio(k * depth);
    return {
      k,
      kh: k * depth,
      phaseSpeed,
      cosine,
      speed: phaseSpeed * n * cosine,
      stress: n * (1 + cosine * cosine) - 0.5,
    };
  };
}

/** The wave at each point of a transect, as far as it gets. `angle` is in degrees, at the first point. */
export function traceRay({ depth }: Transect, period: number, angle: number): LinearWave[] {
  const waveAt = linearWave({ period, angle, depth: depth[0] });
  const ray = [];
  for (const each of depth) {
    const wave = waveAt(each);
    if (!wave) break;
    ray.push(wave);
  }
  return ray;
}

/** 1/s: the share of its energy that a wave loses to a laminar boundary layer on the bed. It matters in flumes. */
export function viscousDamping(period: number, kh: number): number {
  const frequency = (2 * Math.PI) / period;
  return (Math.sqrt((VISCOSITY * frequency) / 2) * (frequency / Math.sinh(kh)) ** 2) / GRAVITY;
}
