import { interpolate } from '../numeric/interpolate';
import type { Profile } from './profile';

/** A profile under still water. */
export interface Bed {
  profile: Profile;
  /** m, on the profile's datum. */
  waterLevel: number;
}

/** The still-water depth (m) at x: negative on the dry beach, and null off the profile. */
export function depthAt({ profile, waterLevel }: Bed, x: number): number | null {
  const level = interpolate(profile.x, profile.z, x);
  return level === null ? null : waterLevel - level;
}

export function isWetAt(bed: Bed, x: number): boolean {
  return (depthAt(bed, x) ?? 0) > 0;
}

/** The first x (m) shoreward of `from` at which the bed rises to `depth`: at 0, the shoreline. Null if it never does. */
export function firstRiseTo(
  { profile: { x, z }, waterLevel }: Bed,
  depth: number,
  from: number,
): number | null {
  const level = waterLevel - depth;
  for (let i = 1; i < x.length; i++) {
    if (x[i] < from || !(z[i - 1] < level && z[i] >= level)) continue;
    const crossing = x[i - 1] + ((x[i] - x[i - 1]) * (level - z[i - 1])) / (z[i] - z[i - 1]);
    // Rounding must not put it past the profile's end.
    if (crossing >= from) return Math.min(crossing, x[i]);
  }
  return null;
}
