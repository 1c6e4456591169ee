import { InputError } from '../../errors';
import { breakerHeight } from '../../theory/breaking';
import { GRAVITY } from '../../theory/dispersion';
import { linearWave, MAX_RAY_ANGLE, viscousDamping, type WaveAtStart } from '../ray';
import { ROLLER_SLOPE } from '../energy-balance';
import type { SurfbeatConstants } from './constants';

/** The short waves' linear properties by depth, which the model looks up in every cell at every step. */
export interface WaveTable {
  /** The row for a depth h (m) is the nearest to √h times this. */
  rowsPerRootDepth: number;
  /** m/s: Cg·cos θ and c·cos θ. */
  groupSpeed: Float64Array;
  rollerSpeed: Float64Array;
  /** Sxx/ρ for each m² of the waves' and of the roller's variance. */
  waveStress: Float64Array;
  rollerStress: Float64Array;
  /** 1/m²: (H/γh)² for each m² of variance. */
  breakingRatio: Float64Array;
  /** 1/s */
  viscousRate: Float64Array;
  rollerRate: Float64Array;
  /** 1/s²: the mean square of the orbital speed at the bed, for each m² of variance. */
  orbitalSquare: Float64Array;
}

export const TABLE_ROWS = 2048;

/** For depths up to `deepest` (m), of which the water is still up to `deepestStill`. */
export function waveTable(
  start: WaveAtStart,
  deepestStill: number,
  deepest: number,
  { gamma, gammaPerKh }: SurfbeatConstants,
): WaveTable {
  const waveAt = linearWave(start);
  const atLimit = waveAt(deepestStill);
  if (!atLimit) {
    throw new InputError(
      `Refraction turns the waves beyond ${MAX_RAY_ANGLE}° where the water is deeper than at the start. Start in deeper water, or give a smaller angle.`,
    );
  }
  const rowsPerRootDepth = (TABLE_ROWS - 1) / Math.sqrt(deepest);
  const rows = Array.from({ length: TABLE_ROWS }, (_, row) => {
    const depth = (Math.max(0.5, row) / rowsPerRootDepth) ** 2;
    return waveAt(depth) ?? atLimit;
  });
  const column = (of: (wave: (typeof rows)[number]) => number): Float64Array => Float64Array.from(rows, of);
  const frequency = (2 * Math.PI) / start.period;
  return {
    rowsPerRootDepth,
    groupSpeed: column(({ speed }) => speed),
    rollerSpeed: column(({ phaseSpeed, cosine }) => phaseSpeed * cosine),
    waveStress: column(({ stress }) => GRAVITY * stress),
    rollerStress: column(({ cosine }) => GRAVITY * cosine * cosine),
    breakingRatio: column(({ k, kh }) => 8 / breakerHeight(gamma + gammaPerKh * kh, k, kh) ** 2),
    viscousRate: column(({ kh }) => viscousDamping(start.period, kh)),
    rollerRate: column(({ phaseSpeed }) => (2 * GRAVITY * ROLLER_SLOPE) / phaseSpeed),
    orbitalSquare: column(({ kh }) => (frequency / Math.sinh(kh)) ** 2),
  };
}
