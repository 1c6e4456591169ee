import { radians } from '@core/theory/shoaling';

/** In the order of their codes in both of Nortek's binary formats. */
export const AXES = ['enu', 'xyz', 'beam'] as const;
export type Axes = (typeof AXES)[number];

/** Degrees, as the compass and the tilt sensor give them. */
export interface Attitude {
  heading: number;
  pitch: number;
  roll: number;
  /** The z axis points down: a profiler that looks down, or a Vector whose probe points up. */
  isDown: boolean;
}

/** The rows that give x, y and z from the beams. A head with four beams has two rows for z. */
export type BeamMatrix = number[][];

/** The weight of each measured component in u, and in v. */
export type Weights = [u: number[], v: number[]];

export interface Rotation {
  /** To east and north. */
  toCompass: Weights;
  /** To the instrument's own x and y, seen from above, for when its attitude is not to be trusted. */
  toOwnAxes: Weights;
  /** Degrees from the vertical. */
  tilt: number;
}

/** Degrees. The tilt sensor of all but the Signature reads no further. */
export const STEEPEST_TILT = 30;

/** It gives NaN, where the way that the instrument lay is not known. */
export const UNKNOWN_ROTATION: Rotation = { toCompass: [[NaN], [NaN]], toOwnAxes: [[NaN], [NaN]], tilt: 0 };

/** Roll about x, then pitch, then the heading of x clockwise from north, as in Nortek's own Transform.m. */
export function rotationOf(axes: Axes | undefined, matrix: BeamMatrix | null, attitude: Attitude): Rotation {
  if (!axes || (axes === 'beam' && !matrix)) return UNKNOWN_ROTATION;
  const [heading, pitch, roll] = [attitude.heading, attitude.pitch, attitude.roll].map(radians);
  const tilt = (Math.acos(Math.abs(Math.cos(pitch) * Math.cos(roll))) * 180) / Math.PI;
  const measured = ([a, b, c]: number[]): number[] => {
    if (axes !== 'beam') return [a, b, c];
    const [x, y, z, secondZ = z] = matrix!;
    return x.map((_, beam) => a * x[beam] + b * y[beam] + (c * (z[beam] + secondZ[beam])) / 2);
  };
  const flip = attitude.isDown ? -1 : 1;
  // An instrument on its side cannot tell up from down.
  const ownFlip = axes === 'enu' || tilt > STEEPEST_TILT ? 1 : flip;
  const toOwnAxes: Weights = [measured([1, 0, 0]), measured([0, ownFlip, 0])];
  if (axes === 'enu') return { toCompass: toOwnAxes, toOwnAxes, tilt };
  const [sinRoll, cosRoll] = [flip * Math.sin(roll), flip * Math.cos(roll)];
  const ahead = [Math.cos(pitch), -Math.sin(pitch) * sinRoll, -Math.sin(pitch) * cosRoll];
  const left = [0, cosRoll, -sinRoll];
  const east = ahead.map((value, i) => Math.sin(heading) * value - Math.cos(heading) * left[i]);
  const north = ahead.map((value, i) => Math.cos(heading) * value + Math.sin(heading) * left[i]);
  return { toCompass: [measured(east), measured(north)], toOwnAxes, tilt };
}

export function weighted(weights: number[], components: number[]): number {
  let sum = 0;
  for (let i = 0; i < weights.length; i++) sum += weights[i] * components[i];
  return sum;
}
