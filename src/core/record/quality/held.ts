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
  const steps = stepsOf(values);
  const jitter = Math.max(limits.HELD_COUNTS * smallestStep(steps), limits.HELD_SIGMAS * sigma);
  if (!(jitter < limits.HELD_COARSEST_SIGMAS * sigma)) return;
  const shortest = Math.max(limits.HELD_SAMPLES, limits.HELD_WAVES * waveLength);

  const runs = runsBeforeLeaps(values, steps, jitter, shortest);
  if (runs.length === 0) return;
  // A clipped crest stays at the end of the range.
  const ends = extent(values);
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

/** The sensor's resolution. */
function smallestStep(steps: Float64Array): number {
  let smallest = Infinity;
  for (let i = 0; i < steps.length; i++) {
    const size = Math.abs(steps[i]);
    if (size < smallest && size > 0) smallest = size;
  }
  return smallest;
}

/** The runs of at least `shortest` samples that stay within `jitter` and end with a leap, the last first. */
function runsBeforeLeaps(
  values: Float64Array,
  steps: Float64Array,
  jitter: number,
  shortest: number,
): Range[] {
  const runs: Range[] = [];
  for (let last = steps.length - 1; last > 0; last--) {
    if (!(Math.abs(steps[last - 1]) <= jitter && Math.abs(steps[last]) > limits.HELD_EXIT_JITTERS * jitter))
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
    last = first;
  }
  return runs;
}
