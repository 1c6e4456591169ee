import type { Swings } from './level';
import { nextBeyond, rmsWithin, robustSigma, stepsOf } from './scale';
import type { Screen } from './screen';
import * as limits from './thresholds';

/**
 * A spike leaves the surface and comes straight back: a steep step in, and within a few samples a steep step out.
 * A breaking wave has a steep front but a gentle back, so it passes.
 */
export function markSpikes(screen: Screen, { waves, sigma }: Swings): void {
  const steps = stepsOf(screen.values);
  const usualStep = rmsWithin(steps, limits.STEP_CLIP_SIGMAS * robustSigma(steps)) || rmsWithin(steps);
  const least = limits.OUTLIER_STEPS * usualStep;

  const isFarOut = (sample: number): boolean => Math.abs(waves[sample]) > limits.OUTLIER_SIGMAS * sigma;

  /** `step` is the lesser of those that lead in and out. */
  const isSpike = (first: number, last: number, step: number, needed: number): boolean => {
    const isOutlier = isFarOut(first) && isFarOut(last);
    if (!(step > (isOutlier ? least : needed * usualStep))) return false;
    const around = steps.subarray(
      Math.max(0, first - limits.SPIKE_NEIGHBOURS),
      last + limits.SPIKE_NEIGHBOURS,
    );
    return step > (isOutlier ? limits.LOCAL_OUTLIER_STEPS : limits.LOCAL_SPIKE_STEPS) * robustSigma(around);
  };
  const isEnd = (step: number): boolean => !Number.isFinite(steps[step]);

  /** The samples of a spike that this step leads into or, at a start, out of. */
  const spikeAt = (step: number): [number, number] | null => {
    const size = Math.abs(steps[step]);
    for (let last = step + 1; last <= step + limits.SPIKE_WIDTH && !isEnd(last - 1); last++) {
      const back = -Math.sign(steps[step]) * steps[last];
      // A return of less than half the rise leaves the surface raised, as behind a bore.
      const returns = back > size / 2 || (isFarOut(last) && !isFarOut(last + 1));
      if (returns && isSpike(step + 1, last, Math.min(size, back), limits.SPIKE_STEPS)) {
        return [step + 1, last];
      }
    }
    const isFurtherOut = (sample: number, other: number): boolean =>
      Math.abs(waves[sample]) > Math.abs(waves[other]);
    for (let width = 1; width <= limits.SPIKE_WIDTH; width++) {
      const [first, last] = [step + 1 - width, step + width];
      if (
        isEnd(first - 1) &&
        isFurtherOut(step, step + 1) &&
        isSpike(step, step, size, limits.EDGE_SPIKE_STEPS)
      ) {
        return [first, step];
      }
      if (
        isEnd(last) &&
        isFurtherOut(step + 1, step) &&
        isSpike(step + 1, step + 1, size, limits.EDGE_SPIKE_STEPS)
      ) {
        return [step + 1, last];
      }
    }
    return null;
  };

  let sheer: number | undefined;
  /** A fast sensor that loses the surface stays away for many samples, so only its two sheer edges tell. */
  const wideSpikeAt = (step: number): [number, number] | null => {
    const size = Math.abs(steps[step]);
    if (!isSpike(step, step, size, limits.WIDE_SPIKE_STEPS)) return null;
    // A logger that outruns its sensor holds each value, and then only the steps that move are a measure.
    sheer ??= Math.max(
      limits.WIDE_SPIKE_STEPS * robustSigma(steps.filter((other) => other !== 0)),
      limits.WIDE_SPIKE_SIGMAS * sigma,
    );
    if (size <= sheer) return null;
    const end = step + limits.WIDE_SPIKE_SECONDS * screen.rate;
    for (let last = step + 1; last <= end && !isEnd(last); last++) {
      const back = -Math.sign(steps[step]) * steps[last];
      if (back > sheer && isSpike(last, last, back, limits.WIDE_SPIKE_STEPS)) return [step + 1, last];
    }
    return null;
  };

  for (
    let step = nextBeyond(steps, least, 0);
    step < steps.length;
    step = nextBeyond(steps, least, step + 1)
  ) {
    const spike = spikeAt(step) ?? wideSpikeAt(step);
    if (!spike) continue;
    screen.mark('spike', ...spike);
    // The step out of one spike is not the step into another, unless it overshoots the other way.
    step = Math.max(step, spike[1]);
    const overshoot = screen.values[step + 1] - screen.values[spike[0] - 1];
    const back = -Math.sign(overshoot) * steps[step + 1];
    if (isSpike(step + 1, step + 1, Math.min(Math.abs(overshoot), back), limits.SPIKE_STEPS)) {
      screen.mark('spike', ++step, step);
    }
  }
}
