/** The wave-by-wave and Battjes–Janssen models, read at chosen points of a transect. */
import type { Bed } from './bed';
import { InputError } from '../errors';
import { weggelHeight } from '../theory/breaking';
import { battjesJanssen, type PeakSea } from './battjes-janssen';
import { type BreakingLaw, PAPERS_LAW, requireValidLaw } from './breaking-law';
import { type HeightSummary, leastStartDepth } from '../distributions/heights/dally-distribution';
import type { Predicted } from './models';
import { deepSteepness } from './planar';
import { MAX_RAY_ANGLE } from './ray';
import { type Transect, transectOf } from './transect';
import { rayleighSea, WaveTrain } from './wave-by-wave';

/** A drawn line has a point at least this often along it, and after each such change of depth. */
const CURVE = { points: 200, depthChange: 0.05 };
/** The march can start with some waves broken, as a low γ needs, but not with more than this share. */
const MAX_BROKEN_AT_START = 0.2;

/** The indices of enough points to draw a smooth line, and of all those at `stops`. */
export function curvePoints({ x, depth }: Transect, stops: number[] = []): number[] {
  const spacing = (x.at(-1)! - x[0]) / CURVE.points;
  const kept = [0];
  for (let i = 1; i < x.length; i++) {
    const last = kept.at(-1)!;
    const isFar = x[i] - x[last] >= spacing || Math.abs(depth[i] / depth[last] - 1) >= CURVE.depthChange;
    if (isFar || i === x.length - 1 || stops.includes(x[i])) kept.push(i);
  }
  return kept;
}

/** Null at points that the sea does not reach. */
export function battjesJanssenAt(
  transect: Transect,
  sea: PeakSea,
  points: number[],
  gamma?: number,
): (Predicted | null)[] {
  const { hRms, brokenFraction } = battjesJanssen(transect, sea)(gamma);
  return points.map((i) =>
    i < hRms.length
      ? { hRms: hRms[i], h13: null, groupHeight: null, brokenFraction: brokenFraction[i] }
      : null,
  );
}

export function refractionWarnings({ turnedBack }: WaveTrain): string[] {
  return turnedBack > 0
    ? [
        'Refraction turns some waves back where the water is deeper than at the start. They count as no height beyond.',
      ]
    : [];
}

/** A Rayleigh sea of one period over a profile. Lengths in m. */
export interface ProfileSea extends Bed {
  /** The x at which Hrms and the angle hold. */
  start: number;
  hRms: number;
  /** s */
  period: number;
  /** Degrees from the shore normal. */
  angle?: number;
  law?: BreakingLaw;
}

export interface ProfilePrediction {
  points: ({ x: number; depth: number; battjesJanssen: number | null } & HeightSummary)[];
  warnings: string[];
}

/** At the positions `at`, or without them along the whole profile to the shore. */
export function predictOverProfile(sea: ProfileSea, at?: number[]): ProfilePrediction {
  const { start, hRms, period, angle = 0, law = PAPERS_LAW } = sea;
  const waves = rayleighSea(hRms, period);
  requireValidLaw(law);
  if (!(Math.abs(angle) < MAX_RAY_ANGLE)) {
    throw new InputError(
      `The wave angle must be within ${MAX_RAY_ANGLE}° of the shore normal, not ${angle}°.`,
    );
  }
  const transect = transectOf(sea, start, at);
  const [depth, slope] = [transect.depth[0], transect.slope[0]];
  deepSteepness(hRms, period, depth);
  const gamma = law.gamma ?? weggelHeight(slope, period, depth) / depth;
  if (depth < leastStartDepth(hRms, gamma, MAX_BROKEN_AT_START)) {
    throw new InputError(
      `The start lies inside the surf zone: at its depth of ${depth.toFixed(2)} m, more than ${100 * MAX_BROKEN_AT_START} % of the waves would already have broken. Start farther seaward.`,
    );
  }
  const indices = at?.map((x) => indexOfPosition(transect, x)) ?? curvePoints(transect);
  const ascending = indices.toSorted((a, b) => a - b);
  const train = new WaveTrain(transect, waves, angle, law.decay);
  const summaries = train.summaries(law, ascending);
  const baseline = battjesJanssenAt(transect, { hRms, peakPeriod: period, angle }, indices);
  return {
    points: indices.map((i, point) => ({
      x: transect.x[i],
      depth: transect.depth[i],
      ...summaries[ascending.indexOf(i)],
      battjesJanssen: baseline[point]?.hRms ?? null,
    })),
    warnings: refractionWarnings(train),
  };
}

function indexOfPosition({ x }: Transect, position: number): number {
  const index = x.indexOf(position);
  if (index >= 0) return index;
  throw new InputError(
    `x = ${position} m is not under water between the start (${x[0]} m) and the shore (${x.at(-1)!.toFixed(1)} m).`,
  );
}
