import { mean, median, standardDeviation } from '../../numeric/statistics';
import { detrend } from '../../numeric/trend';
import { GRAVITY } from '../../theory/dispersion';
import { laggedProduct } from '../prediction';
import { pressureResponse } from '../pressure';
import type { PressureSensor, RawRecord } from '../raw-record';
import { flag, type QualityFlag, samplesIn } from './flag';
import { robustSigma, stepsOf } from './scale';
import type { Screen } from './screen';
import * as limits from './thresholds';

/** A pressure sensor in air shows no head, or a little head with noise and no waves. */
export function markOutOfWater(screen: Screen): void {
  const { values: head, rate } = screen;
  const length = Math.max(limits.MIN_SAMPLES, Math.round(limits.DRY_SECONDS * rate));
  for (let start = 0; start + length <= head.length; start += length) {
    const block = head.subarray(start, start + 2 * length > head.length ? head.length : start + length);
    if (!(mean(block) < limits.DOUBTFUL_HEAD)) continue;
    const sigma = standardDeviation(block);
    if (
      sigma < limits.DRY_SIGMA &&
      robustSigma(stepsOf(block)) > limits.NOISE_STEP_RATIO * sigma &&
      !swingsBack(block)
    ) {
      screen.mark('out-of-water', start, start + block.length - 1);
    }
  }
  for (let i = 0; i < head.length; i++) if (head[i] < limits.DRY_HEAD) screen.mark('out-of-water', i, i);
}

function swingsBack(block: Float64Array): boolean {
  const residuals = detrend(block);
  const least =
    Math.min(limits.WAVE_CORRELATION, -limits.WAVE_CORRELATION_ERRORS / Math.sqrt(block.length)) *
    laggedProduct(residuals, 0);
  return [2, 3, 4].some((lag) => laggedProduct(residuals, lag) < least);
}

/**
 * A sensor above the tide is no fault to look into. `head` (m) is the water above it. Waves, or a head far from 0,
 * mean a wrong air pressure instead.
 */
export function dryFlag(head: Float64Array, screen: Screen): QualityFlag | null {
  if (!screen.found.has('out-of-water') && !screen.found.has('flat')) return null;
  const present = head.filter(Number.isFinite);
  if (samplesIn(screen.ranges(['out-of-water', 'flat'])) < limits.DRY_SHARE * present.length) return null;
  const level = median(present);
  const spread = robustSigma(present.map((value) => value - level));
  const isWaves =
    spread > limits.DRY_SIGMA &&
    robustSigma(stepsOf(present)) < limits.NOISE_STEP_RATIO * spread &&
    level < -limits.DRY_HEAD;
  if (Math.abs(level) > limits.DOUBTFUL_HEAD || isWaves) return null;
  return flag('dry', 'rejected', 'The sensor is dry.', [[0, head.length - 1]]);
}

/** `depth` (m) is the measured one, and `frequency` (Hz) that of the pressure's mean wave. */
export function pressureFlags(
  record: RawRecord,
  sensor: PressureSensor,
  depth: number,
  frequency: number,
): QualityFlag[] {
  const pascals = (depth - sensor.sensorHeight) * sensor.density * GRAVITY;
  const stated = record.depth ?? null;
  const isMismatch = stated !== null && Math.abs(depth - stated) > limits.DEPTH_MISMATCH;
  const gives = `The pressure gives a depth of ${depth.toFixed(1)} m`;
  const isUndeclared = sensor.airPressure === null && !record.airPressure;
  if (
    isUndeclared &&
    pascals > limits.LOWEST_SEA_LEVEL_AIR &&
    (stated === null || (isMismatch && depth > stated))
  ) {
    const isUnfelt = pressureResponse(frequency, depth, sensor.sensorHeight) < limits.UNFELT_RESPONSE;
    const remedy = 'Give the air pressure, or 0 if it is gauge pressure.';
    if (!isMismatch && !isUnfelt) {
      return [flag('absolute-pressure', 'suspect', `${gives}, so it may include the atmosphere. ${remedy}`)];
    }
    const evidence = isMismatch ? `not ${stated} m` : 'at which its waves would hardly be felt';
    return [
      flag('absolute-pressure', 'rejected', `${gives}, ${evidence}: it seems to be absolute. ${remedy}`),
    ];
  }
  if (isMismatch) {
    return [flag('depth', 'suspect', `${gives}, not ${stated} m. Check the unit and the air pressure.`)];
  }
  return [];
}
