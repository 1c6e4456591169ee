import { MIN_SAMPLES } from '@core/record/quality/thresholds';

/** A column of time may fall in this share of its steps where it has a name, and in the second where it has none. */
const [MOST_FALLS, MOST_NAMELESS_FALLS] = [0.1, 0.02];
/** The middle steps of a time, between these shares of them all, differ by no more than rounding explains. */
const MIDDLE_SHARES = [0.2, 0.8];
const ROUNDED_RATIO = 2.1;
/** No sample of a sea is as large as this, and every date as a number is. */
const SMALLEST_DATE = 20_000;

export const stepsOf = (values: number[]): number[] =>
  values.slice(1).map((value, index) => value - values[index]);

const fallsOf = (steps: number[]): number => steps.filter((step) => step < 0).length;

export function mostlyRises(values: number[]): boolean {
  const steps = stepsOf(values);
  return fallsOf(steps) <= MOST_FALLS * steps.length && steps.some((step) => step > 0);
}

/** No sea rises for thousands of samples at one pace. Stamps may repeat, or be rounded. */
export function risesEvenly(values: number[]): boolean {
  const steps = stepsOf(values);
  if (fallsOf(steps) > MOST_NAMELESS_FALLS * steps.length) return false;
  const rises = steps.filter((step) => step > 0).sort((a, b) => a - b);
  if (rises.length < 3) return false;
  const [low, high] = MIDDLE_SHARES.map((share) => rises[Math.floor(share * rises.length)]);
  // The time of points that take turns stands still for a few rows, and never falls.
  const isStair =
    fallsOf(steps) === 0 && rises.length >= MIN_SAMPLES && rises.length > steps.length / (MIN_SAMPLES - 1);
  return (
    high <= ROUNDED_RATIO * low &&
    (rises.length > steps.length / 2 || isStair || Math.abs(values[0]) > SMALLEST_DATE)
  );
}
