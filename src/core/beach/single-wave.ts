import { findRoot } from '../numeric/roots';
import { brokenRatio, weggelIndex } from '../theory/breaking';
import { shoalingCoefficient, shutoHeight, shutoNumber } from '../theory/shoaling';
import { requirePlausible } from './limits';
import { deepSteepness, slopeWarnings } from './planar';

/** Lengths in m. */
export interface SingleWavePrediction {
  gamma: number;
  breakDepth: number;
  breakHeight: number;
  points: { depth: number; height: number; linearHeight: number; ursell: number; broken: boolean }[];
  warnings: string[];
}

/** One regular wave from deep water to the shore of a plane beach: Shuto's laws, Weggel's index, Dally's decay. */
export function predictSingleWave(
  { deepHeight, period, slope }: { deepHeight: number; period: number; slope: number },
  depths: number[],
): SingleWavePrediction {
  requirePlausible({ height: deepHeight, period });
  const warnings = slopeWarnings(slope);
  const gamma = weggelIndex(slope, deepSteepness(deepHeight, period));
  const unbroken = (depth: number): number => shutoHeight(deepHeight, period, depth);
  const breakDepth = findRoot((depth) => gamma * depth - unbroken(depth), 0.1 * deepHeight, 1e6 * deepHeight);
  const points = depths.map((depth) => {
    requirePlausible({ depth });
    const broken = depth < breakDepth;
    const height = broken ? depth * brokenRatio(depth, breakDepth, slope, gamma) : unbroken(depth);
    const linearHeight = deepHeight * shoalingCoefficient(period, depth);
    return { depth, height, linearHeight, ursell: shutoNumber(height, period, depth), broken };
  });
  return { gamma, breakDepth, breakHeight: gamma * breakDepth, points, warnings };
}
