/** Veltcheva & Nakamura's (2000, §4.3) chain on a plane beach: Shuto's shoaling, Weggel's index, Dally's closed form. */
import { InputError } from '../errors';
import { findRoot } from '../numeric/roots';
import { DALLY_CONSTANTS, type DecayConstants, requireDecayConstants, weggelIndex } from '../theory/breaking';
import { deepWaterLength } from '../theory/dispersion';
import { shoalingCoefficient, shutoHeight } from '../theory/shoaling';
import {
  type DallyDistribution,
  dallyDistribution,
  type HeightSummary,
  leastStartDepth,
  type PlanarStart,
} from '../distributions/heights/dally-distribution';
import { type Bed, depthAt, firstRiseTo } from './bed';
import { requirePlausible } from './limits';

/** Lengths in m. */
export interface PlanarSea {
  slope: number;
  hRms: number;
  /** Where Hrms holds. Without it, in deep water. */
  startDepth?: number | null;
  /** s. With it, Shuto's laws carry the sea to the edge of the surf zone; without, the closed form starts at once. */
  period?: number | null;
  /** Without it, Weggel's index. */
  gamma?: number | null;
  constants?: DecayConstants;
}

export interface PlanarChain {
  /** Where the closed form takes over, and with what. */
  start: PlanarStart;
  distributionAt(depth: number): DallyDistribution;
  warnings: string[];
}

export interface PlanarPrediction {
  gamma: number;
  /** m: the depth at which the closed form takes over, and Hrms there. */
  closedFormDepth: number;
  closedFormHRms: number;
  points: ({ depth: number } & HeightSummary)[];
  warnings: string[];
}

/** The surf zone begins where this share of a Rayleigh sea would break. */
const INCIPIENT_BREAKING = 0.001;

const SLOPE_RANGE = [1 / 200, 1 / 5];
/** The median wave breaks at this share of that depth. */
const MEDIAN_BREAK = 0.4;
/** Green's law may overstate linear shoaling by this factor before it is worth a warning. */
const GREEN_TOLERANCE = 1.1;
/** Hs/h beyond which set-up and run-up matter more than the still-water depth. */
const SWASH_RATIO = 1.5;

/**
 * The wave heights at these depths (m) on a plane beach, by Dally's closed form. Outside its range it gives `warnings`.
 *
 * @throws {InputError} for a sea or slope that cannot exist, a start inside the surf zone, or neither a start depth
 * nor a period.
 * @example
 * // Seaward of the breakers, the heights follow Green's law.
 * const { points } = predictPlanar({ slope: 0.02, hRms: 0.5, startDepth: 10, gamma: 0.78 }, [5]);
 * points[0].hRms; // => 0.595 (0.5·(10/5)^¼)
 */
export function predictPlanar(sea: PlanarSea, depths: number[]): PlanarPrediction {
  const { start, distributionAt, warnings } = planarChain(sea);
  for (const depth of depths) requirePlausible({ depth });
  const points = depths.map((depth) => ({ depth, ...distributionAt(depth).summary() }));
  if (points.some(({ depth, h13 }) => h13 > SWASH_RATIO * depth)) {
    warnings.push(
      `Where Hs exceeds ${SWASH_RATIO} times the depth, the model is out of range: it has no set-up or run-up.`,
    );
  }
  return {
    gamma: start.gamma,
    closedFormDepth: start.startDepth,
    closedFormHRms: start.hRms,
    points,
    warnings,
  };
}

export function planarChain(sea: PlanarSea): PlanarChain {
  const { slope, hRms, period = null, constants = DALLY_CONSTANTS } = sea;
  const fromDepth = sea.startDepth ?? Infinity;
  const warnings = slopeWarnings(slope);
  requirePlausible({
    height: hRms,
    period,
    startDepth: sea.startDepth,
    gamma: sea.gamma,
    decay: constants.decay,
    stableRatio: constants.stableRatio,
  });

  if (period === null) {
    if (fromDepth === Infinity)
      throw new InputError('Give a start depth, or a period to start from deep water.');
    const gamma = sea.gamma ?? weggelIndex(slope, 0);
    if (gamma !== sea.gamma) {
      warnings.push(`Without a period or γ, Weggel's index for long waves is used: γ = ${gamma.toFixed(3)}.`);
    }
    const start = { slope, startDepth: fromDepth, hRms, gamma, constants };
    return { start, distributionAt: (depth) => dallyDistribution(start, depth), warnings };
  }

  const gamma = sea.gamma ?? weggelIndex(slope, deepSteepness(hRms, period, fromDepth));
  requireDecayConstants(constants, gamma);
  const startAt = (depth: number): PlanarStart => {
    return { slope, startDepth: depth, hRms: shutoHeight(hRms, period, depth, fromDepth), gamma, constants };
  };
  const margin = (depth: number): number =>
    depth - leastStartDepth(startAt(depth).hRms, gamma, INCIPIENT_BREAKING);
  const start = startAt(
    margin(fromDepth) <= 0 ? fromDepth : findRoot(margin, 1e-3 * hRms, Math.min(fromDepth, 1e6 * hRms)),
  );
  // A start inside the surf zone is refused whichever depths are asked for.
  dallyDistribution(start, start.startDepth);
  const green =
    MEDIAN_BREAK ** -0.25 / shoalingCoefficient(period, MEDIAN_BREAK * start.startDepth, start.startDepth);
  if (green > GREEN_TOLERANCE) {
    warnings.push(
      'The waves begin to break before the water is shallow for them, so the closed form overstates their shoaling by over 10 %.',
    );
  }
  const distributionAt = (depth: number): DallyDistribution =>
    dallyDistribution(depth > start.startDepth ? startAt(depth) : start, depth);
  return { start, distributionAt, warnings };
}

/** H0/L0 of a wave that is `height` high at `depth`. Refuses one that could not stand. */
export function deepSteepness(height: number, period: number, depth = Infinity): number {
  const steepness = shutoHeight(height, period, Infinity, depth) / deepWaterLength(period);
  if (steepness > 1 / 7) {
    throw new InputError(
      `Waves of ${Number(height.toFixed(3))} m and ${Number(period.toFixed(2))} s are steeper than 1/7, and cannot exist.`,
    );
  }
  return steepness;
}

/** Refuses what is no beach slope, and warns of one outside the models' range. */
export function slopeWarnings(slope: number): string[] {
  if (slope > 1) throw new InputError(`The slope is rise over run, such as 0.02 for 1:50, not ${slope}.`);
  requirePlausible({ slope });
  const [gentlest, steepest] = SLOPE_RANGE;
  return slope < gentlest || slope > steepest
    ? [`A slope of 1:${Number((1 / slope).toPrecision(3))} is outside the range of the model, 1:200 to 1:5.`]
    : [];
}

/** The highest waves begin to break at this many Hs of depth. */
const SURF_ZONE_DEPTH = 2.5;

/** Of the plane that stands for a profile: the mean from where waves of this Hs (m) begin to break, to the shoreline. */
export function surfZoneSlope(bed: Bed, start: number, hs: number): number | null {
  const depth = SURF_ZONE_DEPTH * hs;
  const from = Math.max(start, bed.profile.x[0]);
  const outer = (depthAt(bed, from) ?? Infinity) <= depth ? from : firstRiseTo(bed, depth, from);
  const shoreline = outer === null ? null : firstRiseTo(bed, 0, outer);
  return outer === null || shoreline === null ? null : depthAt(bed, outer)! / (shoreline - outer);
}
