import type { Profile } from './profile';
import { InputError } from '../errors';
import { interpolate, lowerBound } from '../numeric/interpolate';
import { requirePlausible } from './limits';

/** The points that a model steps through, from its start to the shore. Lengths in m. */
export interface Transect {
  x: number[];
  depth: number[];
  /** The mean rise of the bed over about one wavelength seaward of each point. */
  slope: number[];
}

/** A step is at most one depth long, and changes the depth by at most this share. */
const MAX_DEPTH_CHANGE = 0.02;
/** The march ends at this depth (m), or in a flume at this share of the start depth. */
const SHORE = { depth: 0.05, share: 0.02 };
/** A breaking wave is about this many depths long. */
const SLOPE_REACH = 10;
const MAX_POINTS = 50_000;

/** From `start` to the first dry point or the end of the profile, with a point at each of `stops` on the way. */
export function transectOf(
  profile: Profile,
  waterLevel: number,
  start: number,
  stops: number[] = [],
): Transect {
  const [first, last] = [profile.x[0], profile.x.at(-1)!];
  if (!(start >= first && start <= last)) {
    throw new InputError(
      `The start (x = ${start} m) lies outside the profile, which runs from ${first} to ${last} m.`,
    );
  }
  const depthAt = (x: number): number => waterLevel - interpolate(profile.x, profile.z, x)!;
  if (!(depthAt(start) > 0)) {
    throw new InputError(
      `The bed at the start (x = ${start} m) is dry at a water level of ${waterLevel} m. Check that the water level and the profile share one datum.`,
    );
  }
  const least = Math.min(SHORE.depth, SHORE.share * depthAt(start));
  const ahead = [...stops.filter((stop) => stop > start && stop < last), last].sort((a, b) => a - b);
  const x = [start];
  for (const stop of ahead) {
    for (let here = x.at(-1)!; here < stop && depthAt(here) > least; here = x.at(-1)!) {
      if (x.length === MAX_POINTS) {
        throw new InputError(
          'The profile is too long for its depth to step through. Check that x and z are in metres.',
        );
      }
      x.push(stepFrom(profile, waterLevel, here, stop));
    }
  }
  const slopeAt = (position: number): number => {
    const from = Math.max(first, position - SLOPE_REACH * depthAt(position));
    const to = from < position ? position : profile.x[1];
    return (depthAt(from) - depthAt(to)) / (to - from);
  };
  return { x, depth: x.map(depthAt), slope: x.map(slopeAt) };
}

/** Follows the profile's own points, so that no crest is stepped over. */
function stepFrom({ x, z }: Profile, waterLevel: number, here: number, stop: number): number {
  const bed = interpolate(x, z, here)!;
  const farthest = Math.min(stop, here + waterLevel - bed);
  const allowed = MAX_DEPTH_CHANGE * (waterLevel - bed);
  for (let i = lowerBound(x, here); i < x.length; i++) {
    if (Math.abs(z[i] - bed) > allowed) {
      const level = bed + Math.sign(z[i] - bed) * allowed;
      return Math.min(farthest, x[i - 1] + ((x[i] - x[i - 1]) * (level - z[i - 1])) / (z[i] - z[i - 1]));
    }
    if (x[i] >= farthest) break;
  }
  return farthest;
}

/** A plane beach that starts at x = 0, with still water at level 0. */
export function planeProfile(slope: number, startDepth: number): Profile {
  requirePlausible({ slope, startDepth });

  return { x: [0, startDepth / slope], z: [-startDepth, 0] };
}
