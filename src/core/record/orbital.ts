import { angleOf } from '../numeric/angle';
import { trendSlope } from '../numeric/trend';
import { doubles } from '../numeric/scratch';
import type { Band } from './bands';
import { crossingAfter, cutWaves, type Waves } from './waves';

const TURN = 2 * Math.PI;

/** arg z, made continuous (rad). */
export function unwrappedPhase({ values, hilbert }: Pick<Band, 'values' | 'hilbert'>): Float64Array {
  const phase = doubles(values.length);
  let previous = 0;
  let turns = 0;
  for (let i = 0; i < values.length; i++) {
    const wrapped = angleOf(values[i], hilbert[i]);
    if (wrapped - previous < -Math.PI) turns++;
    else if (wrapped - previous > Math.PI) turns--;
    phase[i] = wrapped + TURN * turns;
    previous = wrapped;
  }
  return phase;
}

/** ω0/2π (Hz), from the least-squares slope of the phase (Veltcheva & Nakamura 2000, eq. 5). */
export function carrierFrequency(phase: Float64Array, rate: number): number {
  return (trendSlope(phase) * rate) / TURN;
}

/**
 * The orbital criterion (Giménez et al. 1994): a wave ends where the phase first passes π/2 + 2πn,
 * so a ripple that loops back does not count. Each cut is one of the zero down-crossings.
 */
export function orbitalWaves(
  { values, hilbert }: Pick<Band, 'values' | 'hilbert'>,
  rate: number,
  refineExtremes = false,
): Waves {
  return cutWaves(values, rate, orbitalCuts(values, hilbert), refineExtremes);
}

/** The phase is π/2 where z crosses the upper imaginary axis, so those crossings are counted and no angle is needed. */
function orbitalCuts(values: Float64Array, hilbert: Float64Array): number[] {
  const cuts: number[] = [];
  let turnsBehind = 0;
  let isBelow = values[0] < 0;
  for (let i = 0; i + 1 < values.length; i++) {
    if (values[i + 1] < 0 === isBelow) continue;
    isBelow = !isBelow;
    const isAnticlockwise = values[i] * hilbert[i + 1] >= hilbert[i] * values[i + 1];
    if (isBelow !== isAnticlockwise) continue;
    if (!isAnticlockwise) turnsBehind++;
    else if (turnsBehind > 0) turnsBehind--;
    else cuts.push(crossingAfter(values, i));
  }
  return cuts;
}
