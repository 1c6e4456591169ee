import { doubles } from '../numeric/scratch';

/**
 * Evenly spaced values minus a polynomial, fitted by least squares with weights that fade towards the ends. With
 * even weights, the part of a wave that stands at each end would tilt the fit.
 */
export function withoutSlowCurve(values: Float64Array, degree: number): Float64Array {
  const n = values.length;
  const residuals = doubles(n);
  residuals.set(values);
  // Each polynomial is orthogonal to those before it, and follows from the last two (Forsythe 1957).
  let [before, current] = [doubles(n).fill(0), doubles(n).fill(1)];
  let lastNorm = Infinity;
  for (let k = 0; k <= Math.min(degree, n - 1); k++) {
    let along = 0;
    let norm = 0;
    for (let i = 0; i < n; i++) {
      const x = (2 * i + 1 - n) / n;
      const weighted = (1 - x * x) * (1 - x * x) * current[i];
      along += weighted * residuals[i];
      norm += weighted * current[i];
    }
    const [share, back] = [along / norm, norm / lastNorm];
    for (let i = 0; i < n; i++) {
      residuals[i] -= share * current[i];
      before[i] = ((2 * i + 1 - n) / n) * current[i] - back * before[i];
    }
    [before, current, lastNorm] = [current, before, norm];
  }
  return residuals;
}
