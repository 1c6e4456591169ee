import { doubles } from './scratch';

/** The values minus their least-squares line. */
export function detrend(values: Float64Array): Float64Array {
  const n = values.length;
  const middle = (n - 1) / 2;
  const sums = new Float64Array(2);
  addMoments(sums, values, middle);
  const residuals = doubles(n);
  subtractLine(residuals, values, 0, n, middle, values[0] + sums[0] / n, (12 * sums[1]) / (n * (n * n - 1)));
  return residuals;
}

/** Σy and Σy·(i − middle), with y counted from the first value, so that a high level costs no precision. */
function addMoments(sums: Float64Array, values: Float64Array, middle: number): void {
  const first = values[0];
  let sum = 0;
  let moment = 0;
  for (let i = 0; i < values.length; i++) {
    const value = values[i] - first;
    sum += value;
    moment += value * (i - middle);
  }
  sums[0] += sum;
  sums[1] += moment;
}

/** From `first` to before `end`, the values less the line that has this `level` at the index `middle`. */
export function subtractLine(
  residuals: Float64Array,
  values: Float64Array,
  first: number,
  end: number,
  middle: number,
  level: number,
  slope: number,
): void {
  for (let i = first; i < end; i++) residuals[i] = values[i] - level - slope * (i - middle);
}
