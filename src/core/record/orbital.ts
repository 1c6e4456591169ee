import { angleOf } from '../numeric/angle';
import { doubles, indices } from '../numeric/scratch';
import type { Band } from './bands';
import { halfWavesOf } from './half-waves';
import { cutWaves, type Waves } from './waves';

const TURN = 2 * Math.PI;

type Analytic = Pick<Band, 'values' | 'hilbert'>;

/** The turns to add where a phase between −π and π steps by `change`. */
const turnsIn = (change: number): number => +(change < -Math.PI) - +(change > Math.PI);

/** arg z, made continuous (rad). */
export function unwrappedPhase({ values, hilbert }: Analytic): Float64Array {
  const phase = doubles(values.length);
  let previous = 0;
  let turns = 0;
  for (let i = 0; i < values.length; i++) {
    const wrapped = angleOf(values[i], hilbert[i]);
    turns += turnsIn(wrapped - previous);
    phase[i] = wrapped + TURN * turns;
    previous = wrapped;
  }
  return phase;
}

/** ω0/2π (Hz), from the least-squares slope of that phase (Veltcheva & Nakamura 2000, eq. 5). */
export function carrierFrequency(band: Analytic, rate: number): number {
  const n = band.values.length;
  return (((12 * phaseMoment(band)) / (n * (n * n - 1))) * rate) / TURN;
}

/** Σ phase·(samples from the middle) */
function phaseMoment({ values, hilbert }: Analytic): number {
  const middle = (values.length - 1) / 2;
  let previous = 0;
  let turns = 0;
  let moment = 0;
  for (let i = 0; i < values.length; i++) {
    const wrapped = angleOf(values[i], hilbert[i]);
    turns += turnsIn(wrapped - previous);
    moment += (i - middle) * (wrapped + TURN * turns);
    previous = wrapped;
  }
  return moment;
}

/**
 * The orbital criterion (Giménez et al. 1994): a wave ends where the phase first passes π/2 + 2πn,
 * so a ripple that loops back does not count. Each cut is one of the zero down-crossings.
 */
export function orbitalWaves(
  { values, hilbert }: Analytic,
  rate: number,
  refineExtremes = false,
  halves = halfWavesOf(values),
): Waves {
  return cutWaves(values, rate, halves, orbitalCuts(values, hilbert, halves.lasts), refineExtremes);
}

/** The phase is π/2 where z crosses the upper imaginary axis, so those crossings are counted and no angle is needed. */
function orbitalCuts(values: Float64Array, hilbert: Float64Array, lasts: Int32Array): Int32Array {
  const cuts = indices(lasts.length);
  let count = 0;
  let turnsBehind = 0;
  for (let half = 0; half < lasts.length; half++) {
    const i = lasts[half];
    const isAnticlockwise = values[i] * hilbert[i + 1] >= hilbert[i] * values[i + 1];
    if (values[i + 1] < 0 !== isAnticlockwise) continue;
    if (!isAnticlockwise) turnsBehind++;
    else if (turnsBehind > 0) turnsBehind--;
    else cuts[count++] = half;
  }
  return cuts.subarray(0, count);
}
