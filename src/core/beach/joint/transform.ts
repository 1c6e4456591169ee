import { weggelWarnings } from '../../theory/breaking';
import { limit, requireWithin } from '../../numeric/limits';
import { linspace, mean } from '../../numeric/statistics';
import {
  type DeepSea,
  type DeepWaves,
  deepWaterWaves,
  sigmaForCorrelation,
} from '../../distributions/joint/deep-water';
import { describeJoint, type JointDistribution } from '../../record/joint/describe';
import { correlationOf } from '../../distributions/joint/population';
import { type ShoaledWaves, shoalFromDeepWater } from './shoal-population';

export const BEACH_LIMITS = {
  slope: limit('The bed slope', '', 0.001, 0.5),
  relativeDepth: limit('The relative depth d/Hm', '', 0.05, 10_000),
  depth: limit('The depth', 'm', 0.005, 11_000),
};
export const DEFAULT_SLOPE = 0.05;

/** The modelled waves at one place on their way. Lengths in m. */
export interface ModelledPlace {
  /** Null on a plane slope. */
  x: number | null;
  depth: number;
  correlation: number | null;
  hMean: number;
  brokenFraction: number;
}

export interface JointTransformation {
  start: JointDistribution;
  /** Null when no depth was asked for. */
  local: (JointDistribution & ModelledPlace) | null;
  /** From the sea to the shore. */
  curve: ModelledPlace[];
  warnings: string[];
}

/** With `correlation`, σ′η is the one that gives that r(H,T) in deep water. */
export type DeepSeaChoice = DeepSea & { correlation?: number | null };

/** Of the curve, in d/Hm. */
const CURVE_DEPTHS = linspace(Math.log(20), Math.log(0.25), 36).map(Math.exp);

/** Below this σ′η, nearly all waves have one of a handful of heights. */
const FEW_LEVELS = 2;
/** Of a target r(H,T). */
const NOTABLE_MISS = 0.01;

let last: { key: string; sigma: number; waves: DeepWaves } | null = null;

/** The last sea is kept: a change of slope or depth starts from the same waves. */
function wavesOf({ correlation = null, ...sea }: DeepSeaChoice): { sigma: number; waves: DeepWaves } {
  const key = JSON.stringify([sea, correlation]);
  if (last?.key !== key) {
    const sigma = correlation === null ? sea.sigma : sigmaForCorrelation(sea, correlation);
    const waves = deepWaterWaves({ ...sea, sigma });
    if (correlation !== null && Math.abs(correlationOf(waves)! - correlation) > NOTABLE_MISS) {
      waves.warnings.push(
        `With these filters r(H,T) is too unsteady to be set to ${correlation}. This is the nearest found.`,
      );
    }
    last = { key, sigma, waves };
  }
  return last;
}

/** The model's waves in deep water and up a plane slope. Their deep-water mean height is 1 m, so depths are d/Hm. */
export function transformDeepSea(
  sea: DeepSeaChoice,
  slope = DEFAULT_SLOPE,
  relativeDepth: number | null = null,
): JointTransformation & { sigma: number } {
  requireWithin(BEACH_LIMITS, { slope, relativeDepth });
  const { sigma, waves } = wavesOf(sea);
  const describeAt = (depth: number): JointTransformation['local'] => {
    const [[here], [smoothed]] = [waves, waves.smoothed].map((each) =>
      shoalFromDeepWater(each, slope, [depth]),
    );
    return { ...describeJoint(here, { smoothed }), ...placeOf(here, depth) };
  };
  const local = relativeDepth === null ? null : describeAt(relativeDepth);
  const warnings = [...waves.warnings, ...weggelWarnings(slope)];
  if (local && local.brokenFraction > 0.5 && sigma < FEW_LEVELS) {
    warnings.push(
      'Most waves have broken here, and so low a σ′η gives them only a few heights, so r(H,T) reads high.',
    );
  }
  return {
    sigma,
    start: describeJoint(waves, waves),
    local,
    curve: shoalFromDeepWater(waves, slope, CURVE_DEPTHS).map((place, i) => placeOf(place, CURVE_DEPTHS[i])),
    warnings,
  };
}

export function placeOf(waves: ShoaledWaves, depth: number, x: number | null = null): ModelledPlace {
  const { heights, brokenFraction } = waves;
  return { x, depth, correlation: correlationOf(waves), hMean: mean(heights), brokenFraction };
}
