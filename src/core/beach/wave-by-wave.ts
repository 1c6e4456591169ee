/** Dally's (1992) wave-by-wave transformation: each wave shoals, refracts, breaks, decays and re-forms alone. */

import { mean, rootMeanSquare, standardDeviation } from '../numeric/statistics';
import type { WaveList } from '../distributions/wave-list';
import { decayed, decayFactor, weggelCoefficients, weggelLimit } from '../theory/breaking';
import { type BreakingLaw, type Threshold, thresholdsOf } from './breaking-law';
import type { HeightSummary } from '../distributions/heights/dally-distribution';
import { requirePlausible } from './limits';
import { type Ray, traceRay } from './ray';
import type { Transect } from './transect';

/** Periods within this share of each other follow one ray. It moves a height by at most 0.5 %. */
const PERIOD_STEP = 0.02;

/** A ray with what the march needs at each point, as fluxes H²·Cg·cos θ. */
interface WaveRay extends Ray {
  /** Of a wave as high as the water is deep. */
  depthFlux: Float64Array;
  /** Of the highest wave that Weggel allows. */
  weggelFlux: Float64Array;
  /** The share of a broken wave's excess that is left after the step to each point. */
  kept: Float64Array;
}

/** A sea on a transect, ready to be marched with any γ and Γ. */
export class WaveTrain {
  private readonly rays: WaveRay[];

  /** `angle` is in degrees from the shore normal at the start, and `decay` is Dally's K. */
  constructor(
    private readonly transect: Transect,
    private readonly sea: WaveList,
    angle: number,
    decay: number,
  ) {
    const coefficients = transect.slope.map(weggelCoefficients);
    const byClass = new Map<number, WaveRay>();
    this.rays = Array.from(sea.periods, (period) => {
      const periodClass = Math.round(Math.log(period / sea.periods[0]) / PERIOD_STEP);
      if (!byClass.has(periodClass)) {
        const classPeriod = sea.periods[0] * Math.exp(periodClass * PERIOD_STEP);
        byClass.set(periodClass, waveRayOf(transect, coefficients, classPeriod, angle, decay));
      }
      return byClass.get(periodClass)!;
    });
  }

  /** The share of the waves that refraction turns back. They count as waves of no height from there on. */
  get turnedBack(): number {
    return this.rays.filter(({ reach }) => reach < this.transect.x.length).length / this.rays.length;
  }

  /** The mean and the mean square of height at the transect points with these ascending indices. */
  moments(threshold: Threshold, points: number[]): { mean: number; meanSquare: number }[] {
    return this.march([threshold], points).heights.map((heights) => ({
      mean: mean(heights),
      meanSquare: rootMeanSquare(heights) ** 2,
    }));
  }

  summaries(law: BreakingLaw, points: number[]): HeightSummary[] {
    const { heights, brokenCounts } = this.march(thresholdsOf(law), points);
    return heights.map((values, point) => ({
      hMean: mean(values),
      hRms: rootMeanSquare(values),
      h13: mean(values.sort().subarray(-Math.max(1, Math.floor(values.length / 3)))),
      groupHeight: standardDeviation(values),
      brokenFraction: brokenCounts[point] / values.length,
    }));
  }

  /** Every wave once with every threshold. */
  private march(thresholds: Threshold[], points: number[]): Marched {
    const count = this.rays.length;
    const marched = {
      heights: points.map(() => new Float64Array(count * thresholds.length)),
      brokenCounts: new Uint32Array(points.length),
    };
    thresholds.forEach((threshold, pass) =>
      this.rays.forEach((ray, wave) =>
        marchWave(ray, this.sea.heights[wave], threshold, points, marched, pass * count + wave),
      ),
    );
    return marched;
  }
}

/** For each point: the height of each wave, and how many are broken. */
interface Marched {
  heights: Float64Array[];
  brokenCounts: Uint32Array;
}

function marchWave(
  { speed, depthFlux, weggelFlux, kept, reach }: WaveRay,
  height: number,
  { isWeggel, breaking, stable }: Threshold,
  points: number[],
  { heights, brokenCounts }: Marched,
  slot: number,
): void {
  const limit = isWeggel ? weggelFlux : depthFlux;
  const breakShare = breaking * breaking;
  const stableShare = stable * stable;
  let flux = height * height * speed[0];
  let broken = flux > breakShare * limit[0];
  let i = 0;
  for (let point = 0; point < points.length && points[point] < reach; point++) {
    while (i < points[point]) {
      i++;
      if (!broken && flux <= breakShare * limit[i]) continue;
      // A wave that breaks within a step decays over the rest of it only.
      const part = broken
        ? 1
        : Math.min(1, (flux / breakShare - limit[i]) / Math.abs(limit[i - 1] - limit[i]));
      const stableFlux = (stableShare * (depthFlux[i - 1] + depthFlux[i])) / 2;
      flux = decayed(flux, stableFlux, 1 - part * (1 - kept[i]));
      broken = flux > stableShare * depthFlux[i];
    }
    heights[point][slot] = Math.sqrt(flux / speed[i]);
    if (broken) brokenCounts[point]++;
  }
}

function waveRayOf(
  transect: Transect,
  coefficients: ReturnType<typeof weggelCoefficients>[],
  period: number,
  angle: number,
  decay: number,
): WaveRay {
  const { x, depth } = transect;
  const ray = traceRay(transect, period, angle);
  const [depthFlux, weggelFlux, kept] = [0, 1, 2].map(() => new Float64Array(ray.reach));
  for (let i = 0; i < ray.reach; i++) {
    depthFlux[i] = depth[i] * depth[i] * ray.speed[i];
    weggelFlux[i] = weggelLimit(coefficients[i], period, depth[i]) ** 2 * ray.speed[i];
    if (i === 0) continue;
    const alongRay = (2 * (x[i] - x[i - 1])) / (ray.cosine[i] + ray.cosine[i - 1]);
    kept[i] = decayFactor(alongRay, (depth[i] + depth[i - 1]) / 2, decay);
  }
  return { ...ray, depthFlux, weggelFlux, kept };
}

/** `count` waves of one period, at the middles of equally likely classes of Rayleigh's law. */
export function rayleighSea(hRms: number, period: number, count = 1000): WaveList {
  requirePlausible({ height: hRms, period });
  const heights = Float64Array.from(
    { length: count },
    (_, i) => hRms * Math.sqrt(-Math.log((i + 0.5) / count)),
  );
  return { heights, periods: heights.map(() => period) };
}
