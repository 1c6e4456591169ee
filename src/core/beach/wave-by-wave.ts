/** Dally's (1992) wave-by-wave transformation: each wave shoals, refracts, breaks, decays and re-forms alone. */

import { mean, rootMeanSquare, standardDeviation, valueAtRank } from '../numeric/statistics';
import type { WaveList } from '../distributions/wave-list';
import { decayed, decayFactor, weggelCoefficients, weggelLimit } from '../theory/breaking';
import { type BreakingLaw, type Threshold, thresholdsOf } from './breaking-law';
import type { HeightSummary } from '../distributions/heights/dally-distribution';
import { requirePlausible } from './limits';
import { type LinearWave, traceRay } from './ray';
import type { Transect } from './transect';

/** Periods within this share of each other follow one ray. It moves a height by at most 0.5 %. */
const PERIOD_STEP = 0.02;
/** In e-folds. Nothing is left by then, and more would overflow. */
const MAX_DAMPING = 100;

/** A ray with what the march needs at each point, as fluxes H²·Cg·cos θ. */
interface WaveRay {
  /** The number of points reached: fewer than all when refraction turns the waves back in deeper water. */
  reach: number;
  /** The flux of a wave 1 m high. It also grows with the damping so far, so that an unbroken wave keeps its flux. */
  speed: Float64Array;
  /** Of a wave as high as the water is deep, or as the model's own breaker height. */
  depthFlux: Float64Array;
  /** Of the highest wave that Weggel allows. */
  weggelFlux: Float64Array;
  /** The share of a broken wave's excess that is left after the step to each point. */
  kept: Float64Array;
}

/** What a model may add to Dally's. */
export interface Refinements {
  /** m: γ and Γ multiply this in place of the depth. */
  breakerHeight(wave: LinearWave): number;
  /** 1/s: the share of its energy that every wave loses. */
  damping(wave: LinearWave): number;
}

/** For each point: the height of each wave, and how many are broken. */
export interface Marched {
  heights: Float64Array[];
  brokenCounts: Uint32Array;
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
    refinements?: Refinements,
  ) {
    const coefficients = transect.slope.map(weggelCoefficients);
    const byClass = new Map<number, WaveRay>();
    this.rays = Array.from(sea.periods, (period) => {
      const periodClass = Math.round(Math.log(period / sea.periods[0]) / PERIOD_STEP);
      if (!byClass.has(periodClass)) {
        const classPeriod = sea.periods[0] * Math.exp(periodClass * PERIOD_STEP);
        byClass.set(periodClass, waveRayOf(transect, coefficients, classPeriod, angle, decay, refinements));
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
    return heights.map((values, point) => summaryOf(values, brokenCounts[point]));
  }

  /** Every wave once with every threshold: all the waves with the first, then all with the next. */
  march(thresholds: Threshold[], points: number[]): Marched {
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

export function summaryOf(heights: Float64Array, brokenCount: number): HeightSummary {
  return {
    hMean: mean(heights),
    hRms: rootMeanSquare(heights),
    h13: highestThird(heights),
    groupHeight: standardDeviation(heights),
    brokenFraction: brokenCount / heights.length,
  };
}

/** Its mean. The third holds at least one wave. */
function highestThird(heights: Float64Array): number {
  const count = Math.max(1, Math.floor(heights.length / 3));
  const least = valueAtRank(heights.slice(), heights.length - count);
  let excess = 0;
  for (let i = 0; i < heights.length; i++) excess += Math.max(0, heights[i] - least);
  return least + excess / count;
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
  refinements?: Refinements,
): WaveRay {
  const { x, depth } = transect;
  const ray = traceRay(transect, period, angle);
  const [speed, depthFlux, weggelFlux, kept] = [0, 1, 2, 3].map(() => new Float64Array(ray.length));
  let damped = 0;
  ray.forEach((wave, i) => {
    if (i > 0) {
      const [step, before] = [x[i] - x[i - 1], ray[i - 1]];
      kept[i] = decayFactor((2 * step) / (wave.cosine + before.cosine), (depth[i] + depth[i - 1]) / 2, decay);
      if (refinements)
        damped +=
          (step * (refinements.damping(wave) + refinements.damping(before))) / (wave.speed + before.speed);
    }
    speed[i] = wave.speed * Math.exp(Math.min(MAX_DAMPING, damped));
    depthFlux[i] = (refinements?.breakerHeight(wave) ?? depth[i]) ** 2 * speed[i];
    weggelFlux[i] = weggelLimit(coefficients[i], period, depth[i]) ** 2 * speed[i];
  });
  return { reach: ray.length, speed, depthFlux, weggelFlux, kept };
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
