import { doubles } from '../../numeric/scratch';
import { extent, square, valueAtRank, withoutNaN } from '../../numeric/statistics';
import { flag, lengthOf, type QualityFlag, type Range, rangesWhere, samplesIn } from './flag';
import { middleOf } from './scale';
import * as limits from './thresholds';

/**
 * The still water before, after and between the runs of a flume, each with the ramp that leads to the waves.
 * `values` are in m, with nothing blanked but what is missing. `waveLength` is in samples.
 */
export function stillWaterIn(values: Float64Array, waveLength: number, rate: number): Range[] {
  const length = Math.ceil(limits.STILL_BLOCK_WAVES * waveLength);
  const count = Math.floor(values.length / length);
  if (!(count >= limits.RUN_BLOCKS)) return [];
  const { levels, sigmas } = blockSpreads(values, length);
  const present = withoutNaN(sigmas.slice());
  const high = valueAtRank(present, Math.floor((1 - limits.RUN_SHARE) * present.length));
  if (!(extent(present)[0] < limits.STILL_RATIO * high)) return [];
  const usual = middleOf(present.filter((sigma) => sigma > limits.STILL_RATIO * high));
  const isLoud = (block: number): boolean => sigmas[block] > limits.RUN_RATIO * usual;
  // One loud block is a spike or a splash.
  const isRun = (block: number): boolean => isLoud(block) && (isLoud(block - 1) || isLoud(block + 1));
  const quiet = rangesWhere(count, (block) => !isRun(block));
  if (count - samplesIn(quiet) < limits.RUN_BLOCKS) return [];
  const runLevel = middleOf(levels.filter((_, block) => isRun(block)));
  const isFlume = rate >= limits.FLUME_LOGGER_RATE;

  return quiet
    .filter(([first, last]) => {
      const isEnd = first === 0 || last === count - 1;
      if (!isEnd && !isFlume) return false;
      if (lengthOf([first, last]) < (isEnd ? limits.STILL_END_BLOCKS : limits.STILL_PAUSE_BLOCKS))
        return false;
      const sigma = middleOf(sigmas.subarray(first, last + 1));
      const level = middleOf(levels.subarray(first, last + 1));
      // A sensor that is stuck, or that reads another level, has a fault.
      const isStuck = !isFlume && sigma < limits.STUCK_RATIO * usual;
      return (
        sigma < limits.STILL_RATIO * usual &&
        Math.abs(level - runLevel) < limits.STILL_LEVEL_SIGMAS * usual &&
        !isStuck
      );
    })
    .map(([first, last]) => [
      first === 0 ? 0 : Math.round((first - 0.5) * length),
      last === count - 1 ? values.length - 1 : Math.round((last + 1.5) * length) - 1,
    ]);
}

/** The sea is never still for part of a burst, so on a slow logger the sensor is in doubt. */
export function stillWaterFlags(still: Range[], rate: number): QualityFlag[] {
  if (still.length === 0) return [];
  const message = `The water is still for ${Math.round(samplesIn(still) / rate)} s, so only the run of waves is analysed.`;
  return rate >= limits.FLUME_LOGGER_RATE
    ? [flag('still-water', 'good', message, still)]
    : [
        flag(
          'still-water',
          'suspect',
          `${message} In the field, that is a sensor which stopped feeling the waves.`,
          still,
        ),
      ];
}

/** The mean and σ of each whole block, passing over NaN. */
function blockSpreads(values: Float64Array, length: number): { levels: Float64Array; sigmas: Float64Array } {
  const count = Math.floor(values.length / length);
  const levels = doubles(count);
  const sigmas = doubles(count);
  for (let block = 0, i = 0; block < count; block++) {
    let sum = 0;
    let squares = 0;
    let present = 0;
    for (const end = i + length; i < end; i++) {
      const value = values[i];
      if (Number.isNaN(value)) continue;
      sum += value;
      squares += value * value;
      present++;
    }
    levels[block] = sum / present;
    sigmas[block] = Math.sqrt(Math.max(0, squares / present - square(levels[block])));
  }
  return { levels, sigmas };
}
