import { median } from '@core/numeric/statistics';

/** A step this many times the usual one is a gap, as one missing burst makes. */
const GAP_FACTOR = 1.75;
/** Steps on each side that tell what is usual, so that a change of schedule is no gap. */
const NEIGHBOURS = 5;

/** For each of the ascending times: the step to the next, or the usual step where a gap or the end follows. */
export function stepsOf(times: ArrayLike<number>): { step: number; isGap: boolean }[] {
  const steps = Array.from({ length: times.length - 1 }, (_, i) => times[i + 1] - times[i]);
  return Array.from(times, (_, i) => {
    const sides = [steps.slice(Math.max(0, i - NEIGHBOURS), i), steps.slice(i + 1, i + 1 + NEIGHBOURS)];
    const usual = sides.filter((side) => side.length > 0).map(median);
    if (usual.length === 0) return { step: steps[i] ?? 0, isGap: false };
    const isGap = steps[i] > GAP_FACTOR * Math.max(...usual);
    return { step: isGap || i === steps.length ? Math.min(...usual) : steps[i], isGap };
  });
}
