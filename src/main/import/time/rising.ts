export const stepsOf = (values: number[]): number[] =>
  values.slice(1).map((value, index) => value - values[index]);

export function mostlyRises(values: number[]): boolean {
  const steps = stepsOf(values);
  return steps.filter((step) => step < 0).length <= steps.length / 10 && steps.some((step) => step > 0);
}

/** No sea rises for thousands of samples at one pace. Stamps may repeat, or be rounded. */
export function risesEvenly(values: number[]): boolean {
  const steps = stepsOf(values);
  if (steps.filter((step) => step < 0).length > steps.length / 50) return false;
  const rises = steps.filter((step) => step > 0).sort((a, b) => a - b);
  if (rises.length < 3) return false;
  const [low, high] = [0.2, 0.8].map((share) => rises[Math.floor(share * rises.length)]);
  return high <= 2.1 * low && (rises.length > steps.length / 2 || Math.abs(values[0]) > 20_000);
}
