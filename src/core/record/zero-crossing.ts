import { indices } from '../numeric/scratch';
import { type HalfWaves, halfWavesOf } from './half-waves';
import type { AnalysisSettings } from './settings';
import { cutWaves, type Waves } from './waves';

/**
 * Waves between zero crossings of a zero-mean series, with crossing times interpolated linearly.
 * `known` is what `halfWavesOf(values)` gave, where that is at hand.
 */
export function zeroCrossingWaves(
  values: Float64Array,
  rate: number,
  { crossing, refineExtremes }: Pick<AnalysisSettings, 'crossing' | 'refineExtremes'>,
  known?: HalfWaves,
): Waves {
  const sign = crossing === 'down' ? 1 : -1;
  const halves = known && sign === 1 ? known : halfWavesOf(values, sign);
  return cutWaves(
    values,
    rate,
    halves,
    everySecond(+(sign * values[0] < 0), halves.lasts.length),
    refineExtremes,
  );
}

function everySecond(first: number, end: number): Int32Array {
  const chosen = indices((end - first + 1) >> 1);
  for (let i = 0; i < chosen.length; i++) chosen[i] = first + 2 * i;
  return chosen;
}
