import { doubles } from '../../numeric/scratch';
import { extent } from '../../numeric/statistics';
import { subtractLine } from '../../numeric/trend';
import { blockMeans } from '../ends';
import type { Swings } from './level';
import { middleOf, nextBeyond, robustSigma, stepsOf } from './scale';
import type { Screen } from './screen';
import * as limits from './thresholds';

/** Blocks of half a wave, on each side of a place, that give its usual level. */
const REACH = 2 * limits.LIFT_REACH_WAVES;
/** Those on each side of a lift that show where it left from and where it returned. */
const FLANK = 6;
/** Levels are smoothed over four blocks, so a median needs only one in this many. */
const STRIDE = 3;

/** The level leaves its place for some waves and returns, by far more than this record's long waves move it. */
export function markLifts(screen: Screen, { sigma }: Swings, waveLength: number): void {
  const { values } = screen;
  const block = Math.ceil(waveLength / 2);
  if (!(values.length >= 2 * REACH * block)) return;
  const levels = levelsOf(blockMeans(values, block));
  const away = lessMedians(levels);
  const [lowest, highest] = extent(away);
  if (!(Math.max(-lowest, highest) > limits.LIFT_SIGMAS * sigma)) return;
  const spread = robustSigma(away);
  const limit = Math.max(limits.LIFT_SIGMAS * sigma, limits.LIFT_CHANGES * spread);

  for (let i = nextBeyond(away, limit, 0); i < away.length; i = nextBeyond(away, limit, i + 1)) {
    const sign = Math.sign(away[i]);
    const isAway = (at: number): boolean => sign * away[at] > limits.LIFT_EDGE_CHANGES * spread;
    let [first, last] = [i, i];
    while (isAway(first - 1)) first--;
    while (isAway(last + 1)) last++;
    i = last;
    const size = Math.max(...extent(away.subarray(first, last + 1)).map(Math.abs));
    // After a jump the flanks stand apart, and in a transient they swing the other way.
    const flanks = [
      ...levels.subarray(Math.max(0, first - FLANK), first),
      ...levels.subarray(last + 1, last + 1 + FLANK),
    ];
    const [low, high] = extent(flanks);
    if (Number.isNaN(away[first - 1] + away[last + 1]) || high - low > limits.LIFT_FLANK_SHARE * size)
      continue;
    // The long wave that is bound to a high group deepens with the group's energy.
    const [from, end] = [first * block, (last + 2) * block];
    const energy = (robustSigma(stepsOf(values.subarray(from, end))) / robustSigma(stepsOf(values))) ** 2;
    if (sign < 0 && size < limit * energy) screen.dips.push((from + end) >> 1);
    else screen.mark('lift', from, end - 1);
  }
}

/** The level between each block and the next, without the tide. */
function levelsOf(means: Float64Array): Float64Array {
  const levels = smoothed(means);
  const tide = middleOf(stepsOf(levels, REACH), STRIDE) / REACH || 0;
  subtractLine(levels, levels, 0, levels.length, 0, 0, tide);
  return levels;
}

/** A mean over one wave, taken three times. */
function smoothed(means: Float64Array): Float64Array {
  const levels = doubles(means.length).fill(NaN);
  for (let i = 1; i + 2 < means.length; i++) {
    levels[i] = (means[i - 1] + 3 * (means[i] + means[i + 1]) + means[i + 2]) / 8;
  }
  return levels;
}

/** Each level less the median around it. */
function lessMedians(levels: Float64Array): Float64Array {
  const count = levels.length;
  const away = doubles(count);
  for (let start = 0; start < count; start += REACH) {
    const from = Math.max(0, Math.min(count - 2 * REACH, start - REACH / 2));
    const usual = middleOf(levels.subarray(from, from + 2 * REACH), STRIDE);
    subtractLine(away, levels, start, Math.min(count, start + REACH), 0, usual, 0);
  }
  return away;
}
