import { countOf } from '../../text/format';
import { deepWaterLength } from '../../theory/dispersion';
import { flag, type QualityFlag } from './flag';
import * as limits from './thresholds';

/** Between recurring transients, a short stretch is too little to tell the sea from the smaller of them. */
export function waveCountFlags(count: number, transients: number): QualityFlag[] {
  if (count >= limits.NOTED_WAVE_COUNT) return [];
  const holds = `The record holds only about ${countOf(count, 'wave')}`;
  if (transients >= limits.RECURRING_TRANSIENTS) {
    return [
      flag(
        'few-waves',
        'rejected',
        `${holds} between its transients, too few to tell them from the smaller ones.`,
      ),
    ];
  }
  if (count < limits.REJECTED_WAVE_COUNT) return [flag('few-waves', 'rejected', `${holds}.`)];
  return count < limits.SUSPECT_WAVE_COUNT
    ? [flag('few-waves', 'suspect', `${holds}, so its statistics are uncertain.`)]
    : [flag('few-waves', 'good', `${holds}.`)];
}

/** `sigma` in m, and the mean `period` in s. */
export function rangeFlags(sigma: number, period: number): QualityFlag[] {
  const height = `an Hm0 of ${+(4 * sigma).toPrecision(2)} m`;
  if (4 * sigma > limits.HIGHEST_HM0) {
    return [flag('range', 'rejected', `No sea has ${height}. Check the unit, and whether this is pressure.`)];
  }
  if (4 * sigma <= limits.HIGHEST_STEEPNESS * deepWaterLength(period)) return [];
  const message = `Waves of ${+period.toPrecision(2)} s cannot reach ${height}. Check the unit and the sampling rate.`;
  return [flag('steepness', 'suspect', message)];
}

/** A dead sensor gives samples that owe nothing to each other. Even coarsely sampled waves do, at one lag or the next. */
export function noiseFlags(waves: Float64Array, count: number): QualityFlag[] {
  if (waves.length > limits.NOISE_WAVE_SAMPLES * count) return [];
  const covariance = (lag: number): number => {
    let sum = 0;
    for (let i = lag; i < waves.length; i++) sum += waves[i] * waves[i - lag] || 0;
    return Math.abs(sum);
  };
  if (Math.max(covariance(1), covariance(2)) >= limits.NOISE_CORRELATION * covariance(0)) return [];
  const message = 'The samples look like noise, not waves: the sensor is dead, or too slow for this sea.';
  return [flag('noise', 'suspect', message)];
}
