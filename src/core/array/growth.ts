/** How the incoming LFW grow on their way in, and how much of them the shore sends back. */
import { fitLine } from '../numeric/regression';
import { mean } from '../numeric/statistics';
import type { Separation } from '../record/long-waves/separation';
import { GRAVITY } from '../theory/dispersion';
import type { Unavailable } from '../unavailable';

/** A gauge with separated LFW. Lengths in m. */
export interface SeparatedGauge extends Pick<Separation, 'hm0In' | 'hm0Out' | 'periodIn'> {
  x: number;
  depth: number;
}

/** Hm0 = heightAtOneMetre·h^exponent, with both in m. */
export interface Growth {
  exponent: number;
  standardError: number;
  heightAtOneMetre: number;
  gaugeCount: number;
  /** (slope/ω)·√(g/h) over these gauges. Below about 0.1 the bound wave has time to grow (Battjes et al. 2004). */
  normalisedSlope: number;
}

export interface ShoreReflection {
  /** Of heights, at the innermost gauge. */
  coefficient: number;
  /** βH = (slope/ω)·√(g/H), with H the incoming Hrms there. */
  normalisedSlope: number;
  predicted: number;
}

/** The exponents of a free long wave, and of a bound one in shallow water. */
export const GROWTH_LIMITS = { free: -0.25, bound: -2.5 };
/** The deepest gauge must be this many times as deep as the shallowest. */
const MIN_DEPTH_RATIO = 1.3;

/** From the gauges seaward of the surf zone, in order. */
export function growthOver(gauges: SeparatedGauge[]): Growth | Unavailable {
  const depths = gauges.map(({ depth }) => depth);
  const fit = fitLine(
    depths.map(Math.log),
    gauges.map(({ hm0In }) => Math.log(hm0In)),
  );
  if (!fit || Math.max(...depths) < MIN_DEPTH_RATIO * Math.min(...depths)) {
    return {
      reason: `Growth needs incoming LFW at three gauges outside the surf zone, whose depths differ by a factor of ${MIN_DEPTH_RATIO}. Gauges that share one fit count once.`,
    };
  }
  const [first, last] = [gauges[0], gauges.at(-1)!];
  const slope = Math.abs(first.depth - last.depth) / (last.x - first.x);
  return {
    exponent: fit.slope,
    standardError: fit.scatter / Math.sqrt(fit.spreadX),
    heightAtOneMetre: Math.exp(fit.intercept),
    gaugeCount: fit.count,
    normalisedSlope: normalised(slope, mean(gauges.map(({ periodIn }) => periodIn)), mean(depths)),
  };
}

/** `shoreline` is its x in m. */
export function shoreReflectionAt(gauge: SeparatedGauge, shoreline: number): ShoreReflection {
  const normalisedSlope = normalised(
    gauge.depth / (shoreline - gauge.x),
    gauge.periodIn,
    gauge.hm0In / Math.SQRT2,
  );
  return {
    coefficient: gauge.hm0Out / gauge.hm0In,
    normalisedSlope,
    predicted: reflectionBySlope(normalisedSlope),
  };
}

/** R = 0.2π·βH², up to 1: on a gentler slope the long waves break (van Dongeren et al. 2007). */
export function reflectionBySlope(normalisedSlope: number): number {
  return Math.min(1, 0.2 * Math.PI * normalisedSlope ** 2);
}

function normalised(slope: number, period: number, length: number): number {
  return ((slope * period) / (2 * Math.PI)) * Math.sqrt(GRAVITY / length);
}
