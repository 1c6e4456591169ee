import { extent, median } from '../../numeric/statistics';
import { blockMeans } from '../ends';
import type { Swings } from './level';
import { robustSigma, stepsOf } from './scale';
import type { Screen } from './screen';
import * as limits from './thresholds';

/** The level leaves its place for some waves and returns, by far more than this record's long waves move it. */
export function markLifts(screen: Screen, { sigma }: Swings, waveLength: number): void {
  const block = Math.ceil(waveLength / 2);
  if (!(screen.values.length >= 4 * limits.LIFT_REACH_WAVES * block)) return;
  const means = blockMeans(screen.values, block);
  // A mean over one wave, taken twice.
  const smooth = means.map((mean, i) => (means[i - 1] + 2 * mean + means[i + 1]) / 4);
  const levels = smooth.map((level, i) => (level + smooth[i + 1]) / 2);
  const reach = 2 * limits.LIFT_REACH_WAVES;
  const tide = median(levels.map((level, i) => level - levels[i - reach])) / reach || 0;
  const level = levels.map((value, i) => value - tide * i);
  const stride = reach / 4;
  const usual = Array.from({ length: Math.ceil(level.length / stride) }, (_, i) => {
    const from = Math.max(0, Math.min(level.length - 2 * reach, (i + 0.5) * stride - reach));
    return median(level.subarray(from, from + 2 * reach));
  });
  const away = level.map((value, i) => Math.abs(value - usual[Math.floor(i / stride)]));
  const spread = robustSigma(away);
  const limit = Math.max(limits.LIFT_SIGMAS * sigma, limits.LIFT_CHANGES * spread);
  for (let i = 0; i < away.length; i++) {
    if (!(away[i] > limit)) continue;
    let [first, last] = [i, i];
    while (away[first - 1] > limits.LIFT_EDGE_CHANGES * spread) first--;
    while (away[last + 1] > limits.LIFT_EDGE_CHANGES * spread) last++;
    i = last;
    // Beside a jump or a trim, the level has only the other side's value.
    const isReturn = away[first - 1] >= 0 && away[last + 1] >= 0 && last - first < reach;
    const [from, end] = [first * block, (last + 2) * block];
    // The long wave that is bound to a high group deepens with the group's energy.
    const energy =
      (robustSigma(stepsOf(screen.values.subarray(from, end))) / robustSigma(stepsOf(screen.values))) ** 2;
    const isBound = extent(away.subarray(first, last + 1))[1] < limit * energy;
    if (isReturn && !isBound) screen.mark('lift', from, end - 1);
  }
}
