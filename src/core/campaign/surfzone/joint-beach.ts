import { stationsOf, wetDepth } from '../stations';
import { isUsable, type RecordRow, type UsableRow, waterLevelOf } from '../rows';
import type { Profile } from '../../beach/profile';
import { InputError } from '../../errors';
import { meanSlope } from './site';
import { BEACH_LIMITS } from '../../beach/joint/transform';
import type { Beach } from '../../beach/joint/transform-gauge';

/** The chosen gauge's record; by default the most seaward, or without positions the deepest. */
export function startRowOf(termRows: RecordRow[], gaugeId: number | null): UsableRow {
  const usable = termRows.filter(isUsable).filter(({ result }) => result.zeroCrossing);
  const start =
    gaugeId === null
      ? (stationsOf(usable)[0]?.row ?? usable.sort((a, b) => (b.depth ?? 0) - (a.depth ?? 0))[0])
      : usable.find(({ gauge }) => gauge.id === gaugeId);
  if (!start) throw new InputError('The starting gauge has no usable record in this term.');
  return start;
}

/** The measured profile where it can be used and nothing else is asked for, and otherwise a plane. */
export function beachBetween(
  start: RecordRow,
  target: RecordRow,
  termRows: RecordRow[],
  profile: Profile | null,
  given: { slope: number | null; depth: number | null },
): Beach {
  const waterLevel = waterLevelOf(start.term, termRows, profile);
  const [startX, x] = [start.gauge.x, target.gauge.x];
  const wantsPlane = given.slope !== null || given.depth !== null;
  if (!wantsPlane && profile && waterLevel !== null && startX !== null && x !== null) {
    return { kind: 'profile', profile, waterLevel, startX, x };
  }
  const startDepth = wetDepth(start);
  if (startDepth === null)
    throw new InputError(`Gauge ${start.gauge.name} needs a water depth to start from.`);
  const slope = given.slope ?? meanSlope(target, termRows);
  if (slope === null || slope < BEACH_LIMITS.slope.min) {
    throw new InputError('The gauges give no bed slope that rises to the shore. Enter one.');
  }
  return { kind: 'plane', slope, startDepth, depth: given.depth ?? wetDepth(target) };
}
