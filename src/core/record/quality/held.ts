import { extent } from '../../numeric/statistics';
import { lengthOf, type Range } from './flag';
import type { Swings } from './level';
import { robustSigma, stepsOf } from './scale';
import type { Screen } from './screen';
import * as limits from './thresholds';

/**
 * A laser or radar that loses its echo holds the last value, give or take a count, and then leaps to where the surface
 * has got to. A flat trough ends with a leap too, at the front of a bore, so it is no evidence by itself.
 */
export function markHeldValues(screen: Screen, { waves, sigma }: Swings, waveLength: number): void {
  const { values } = screen;
  const jitter = limits.HELD_COUNTS * resolutionOf(values, (limits.HELD_SIGMAS * sigma) / limits.HELD_COUNTS);
  if (!(jitter < limits.HELD_COARSEST_SIGMAS * sigma)) return;
  const shortest = Math.max(limits.HELD_SAMPLES, limits.HELD_WAVES * waveLength);

  const runs = runsBeforeLeaps(values, jitter, shortest);
  if (runs.length === 0) return;
  // A clipped crest stays at the end of the range.
  const ends = extent(values);
  const steps = stepsOf(values);
  const usualStep = robustSigma(steps);
  const telling = runs.filter(
    ([, last]) => (waves[last] > 0 || steps[last] < 0) && !ends.includes(values[last - 1]),
  );
  const leaps = telling.map(([, last]) => Math.abs(steps[last]) / usualStep);
  const isHolding =
    telling.some(
      (run, i) =>
        leaps[i] > limits.HELD_CERTAIN_STEPS ||
        lengthOf(run) > limits.HELD_CERTAIN_WAVES * waveLength + limits.HELD_SAMPLES,
    ) || leaps.filter((leap) => leap > limits.HELD_LIKELY_STEPS).length >= limits.HELD_PLACES;
  // A logger that outruns its sensor repeats most values.
  if (!isHolding || steps.filter((step) => step === 0).length > steps.length / 2) return;
  // The first sample of a run is the last true one.
  for (const [first, last] of runs) screen.mark('flat', first + 1, last);
}

/** The smallest step that the sensor makes, or `finest` where that is larger. */
function resolutionOf(values: Float64Array, finest: number): number {
  let smallest = Infinity;
  for (let i = 1; i < values.length && smallest > finest; i++) {
    const size = Math.abs(values[i] - values[i - 1]);
    if (size < smallest && size > 0) smallest = size;
  }
  return Math.max(smallest, finest);
}

/** The runs of at least `shortest` samples that stay within `jitter` and end with a leap. */
function runsBeforeLeaps(values: Float64Array, jitter: number, shortest: number): Range[] {
  const runs: Range[] = [];
  // Each such run holds one of the steps that are tried.
  const stride = (Math.ceil(shortest) - 1) | 0 || values.length;
  const end = values.length - 1;
  for (let last = 0; last < end; last += stride) {
    if (!(Math.abs(values[last + 1] - values[last]) <= jitter)) continue;
    while (last < end && Math.abs(values[last + 1] - values[last]) <= jitter) last++;
    if (last === end || !(Math.abs(values[last + 1] - values[last]) > limits.HELD_EXIT_JITTERS * jitter))
      continue;
    let first = last;
    let lowest = values[last];
    let highest = lowest;
    for (; first > 0; first--) {
      lowest = Math.min(lowest, values[first - 1]);
      highest = Math.max(highest, values[first - 1]);
      if (!(highest - lowest <= jitter)) break;
    }
    if (last - first + 1 >= shortest) runs.push([first, last]);
  }
  return runs;
}
