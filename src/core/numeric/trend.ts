import { doubles } from './scratch';
import { mean } from './statistics';

/** Least-squares slope of evenly spaced values, per sample. */
export function trendSlope(values: Float64Array, centre = mean(values)): number {
  const n = values.length;
  const middle = (n - 1) / 2;
  const weight = 12 / (n * (n * n - 1));
  let slope = 0;
  for (let i = 0; i < n; i++) slope += weight * (i - middle) * (values[i] - centre);
  return slope;
}

/** The values minus their least-squares line. */
export function detrend(values: Float64Array): Float64Array {
  const middle = (values.length - 1) / 2;
  const centre = mean(values);
  const slope = trendSlope(values, centre);
  const residuals = doubles(values.length);
  for (let i = 0; i < values.length; i++) residuals[i] = values[i] - centre - slope * (i - middle);
  return residuals;
}
