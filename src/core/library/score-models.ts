import { type BenchmarkCase, scoredPoints } from '../beach/benchmark/case';
import { type CaseHeights, scoreHeights, trialOf } from '../beach/benchmark/score-heights';

/**
 * Each cross-shore model's rms relative error in Hrms on one measured case, with no calibration. Points shallower than
 * half the input Hrms are not scored. Null for a case with no point to score.
 *
 * @throws {InputError} as `predictOverProfile` does.
 * @example
 * // An invented measurement of twice the shoaled height, so the model is 50 % low.
 * const shoaled = Math.sqrt(groupSpeed(10, 10) / groupSpeed(10, 8));
 * const { errors } = scoreModels({
 *   name: 'Synthetic',
 *   site: 'None',
 *   waterLevel: 0,
 *   profile: { x: [0, 600], z: [-10, 2] },
 *   input: { x: 0, hRms: 1, tp: 10, angle: 0 },
 *   observed: [{ x: 100, hRms: 2 * shoaled }],
 * });
 * errors.recommended; // => 0.50
 */
export function scoreModels(each: BenchmarkCase): CaseHeights | null {
  return scoredPoints(each, 'hRms').length > 0 ? scoreHeights(trialOf(each)) : null;
}
