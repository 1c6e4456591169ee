import type { Profile } from '../profile';
import { InputError } from '../../errors';
import { interpolate } from '../../numeric/interpolate';
import { requireWithin } from '../../numeric/limits';
import { linspace, rootMeanSquare } from '../../numeric/statistics';
import { countOf } from '../../text/format';
import { DALLY_CONSTANTS } from '../../theory/breaking';
import { bedPath, type BedPath, planePath } from './bed-path';
import { describeJoint } from '../../record/joint/describe';
import type { Population } from '../../distributions/joint/population';
import { shoalAlong } from './shoal-population';
import { BEACH_LIMITS, type JointTransformation, placeOf, slopeWarnings } from './transform';

/** Where a gauge's waves start, and where they are wanted. Lengths in m. */
export type Beach =
  | { kind: 'plane'; slope: number; startDepth: number; depth: number | null }
  | { kind: 'profile'; profile: Profile; waterLevel: number; startX: number; x: number };

/** More waves are thinned evenly to this many, which bounds the time. */
const MAX_WAVES = 2000;
/** A curve ends where the depth has fallen to this share of the start's. */
const LAST_DEPTH = 0.05;
const PLANE_POINTS = 36;
const PROFILE_POINTS = 160;
/** A profile is scanned at this many points to place those. */
const SCAN_POINTS = 8000;

/** The measured waves of one gauge, carried shoreward one by one. */
export function transformGaugeWaves(measured: Population, beach: Beach): JointTransformation {
  const stride = Math.ceil(measured.heights.length / MAX_WAVES);
  const thin = (values: Float64Array): Float64Array => values.filter((_, i) => i % stride === 0);
  const waves = { heights: thin(measured.heights), periods: thin(measured.periods) };
  const { path, target } = beach.kind === 'plane' ? upPlane(beach) : overProfile(beach);
  const places = shoalAlong(waves, path);
  const curve = path.corners.map((corner, i) => {
    const { x, depth } = path.nodes[corner];
    return placeOf(places[i], depth, beach.kind === 'plane' ? null : x);
  });

  const warnings = beach.kind === 'plane' ? slopeWarnings(beach.slope) : [];
  if (Math.SQRT2 * rootMeanSquare(waves.heights) > DALLY_CONSTANTS.stableRatio * curve[0].depth) {
    warnings.push(
      'The starting gauge may stand in the surf zone. Its waves count as unbroken until they reach Weggel’s limit, so the model keeps them too high.',
    );
  }
  if (stride > 1)
    warnings.push(`One wave in ${stride} is followed: ${countOf(waves.heights.length, 'wave')} in all.`);
  const local = target === null ? null : { ...describeJoint(places[target]), ...curve[target] };
  return { start: describeJoint(waves), local, curve, warnings };
}

/** `target` counts the path's corners. */
type Route = { path: BedPath; target: number | null };

function upPlane({ slope, startDepth, depth }: Extract<Beach, { kind: 'plane' }>): Route {
  requireWithin(BEACH_LIMITS, { slope, depth });
  if (depth !== null && depth > startDepth) {
    throw new InputError(
      `A depth of ${depth.toFixed(2)} m lies seaward of the start (${startDepth.toFixed(2)} m). The model runs shoreward only.`,
    );
  }
  const spaced = linspace(0, 1, PLANE_POINTS).map((part) => startDepth * LAST_DEPTH ** part);
  const depths = [...new Set([...spaced, depth ?? startDepth])].sort((a, b) => b - a);
  return { path: planePath(slope, depths), target: depth === null ? null : depths.indexOf(depth) };
}

function overProfile({
  profile,
  waterLevel,
  startX,
  x: targetX,
}: Extract<Beach, { kind: 'profile' }>): Route {
  if (targetX < startX)
    throw new InputError('The gauge lies seaward of the start. The model runs shoreward only.');
  const depthAt = (x: number): number => waterLevel - (interpolate(profile.x, profile.z, x) ?? Infinity);
  const least = LAST_DEPTH * depthAt(startX);
  const shore = profile.x.find((x) => x > startX && depthAt(x) <= least) ?? profile.x.at(-1)!;
  const positions = [
    ...new Set([...spacedByDepth(startX, shore, (x) => Math.max(least, depthAt(x))), targetX]),
  ].sort((a, b) => a - b);
  const dry = positions.findIndex((x) => !(depthAt(x) > Math.max(0, least)));
  const wet = dry < 0 ? positions : positions.slice(0, dry);
  if (!wet.includes(targetX) || targetX > shore) {
    throw new InputError(
      'The profile is dry, or ends, before the gauge. Check the water level, or use a plane slope.',
    );
  }
  return { path: bedPath(wet.map((x) => ({ x, depth: depthAt(x) }))), target: wet.indexOf(targetX) };
}

/** Positions whose spacing is proportional to the depth, so that a long shelf leaves enough for the bars. */
function spacedByDepth(from: number, to: number, depthAt: (x: number) => number): number[] {
  const scan = linspace(from, to, SCAN_POINTS);
  const step = scan.reduce((sum, x) => sum + 1 / depthAt(x), 0) / PROFILE_POINTS;
  let travelled = 0;
  const inner = scan.filter(
    (x) => Math.floor(travelled / step) < Math.floor((travelled += 1 / depthAt(x)) / step),
  );
  return [from, ...inner];
}
