import gammainc from '@stdlib/math-base-special-gammainc';
import gammaincinv from '@stdlib/math-base-special-gammaincinv';

export function chiSquareQuantile(probability: number, degreesOfFreedom: number): number {
  return 2 * gammaincinv(probability, degreesOfFreedom / 2);
}

/** The normal law's quantile at 0.975. */
const NORMAL_BOUND = 1.959963984540054;
/** From here on the series is right to 3 parts in 10⁸. The library is slower, and errs by 10⁻⁴ above 1,000. */
const SERIES_FROM = 200;

/** The quantiles at 0.025 and 0.975. */
export function chiSquareBounds(degreesOfFreedom: number): [lower: number, upper: number] {
  return degreesOfFreedom >= SERIES_FROM
    ? [quantileBySeries(-NORMAL_BOUND, degreesOfFreedom), quantileBySeries(NORMAL_BOUND, degreesOfFreedom)]
    : [chiSquareQuantile(0.025, degreesOfFreedom), chiSquareQuantile(0.975, degreesOfFreedom)];
}

/** The Cornish–Fisher expansion about the normal law's quantile `z`. */
function quantileBySeries(z: number, freedom: number): number {
  const sigma = Math.sqrt(2 * freedom);
  const z2 = z * z;
  return (
    freedom +
    sigma * z +
    (2 * (z2 - 1)) / 3 +
    (z * (z2 - 7)) / (9 * sigma) -
    (z2 * (6 * z2 + 14) - 32) / (405 * freedom) +
    (z * (z2 * (9 * z2 + 256) - 433)) / (4860 * freedom * sigma)
  );
}

/** The probability of a χ² value above `statistic`. */
export function chiSquareExceedance(statistic: number, degreesOfFreedom: number): number {
  return gammainc(statistic / 2, degreesOfFreedom / 2, true, true);
}
