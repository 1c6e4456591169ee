import { type ComplexArray, fftOfReal } from '../numeric/fft';
import { doubles } from '../numeric/scratch';
import { rootMeanSquare } from '../numeric/statistics';

/** At a positive lag (s) the LFW follow the groups. */
export interface LagCorrelation {
  lags: number[];
  correlations: number[];
}

export interface Coupling {
  zeroLag: number;
  /** The most negative correlation, and its lag in s. A bound long wave puts it near zero lag. */
  minimum: number;
  minimumLag: number;
}

/** A stretch counts for lags of up to this share of its length. */
const LONGEST_LAG = 1 / 4;

/**
 * The normalised cross-correlation of the group envelope and the LFW, out to ±`maxLag` (s).
 * Each comes as the pieces of a record's stretches, and is circular within a piece.
 */
export function lagCorrelation(
  groups: Float64Array[],
  lfw: Float64Array[],
  rate: number,
  maxLag: number,
): LagCorrelation {
  const reachOf = ({ length }: Float64Array): number =>
    Math.floor(Math.min(maxLag * rate, LONGEST_LAG * length));
  const reach = Math.max(...groups.map(reachOf));
  const [products, groupPowers, lfwPowers] = [0, 1, 2].map(() => doubles(2 * reach + 1).fill(0));
  groups.forEach((piece, i) => {
    const { length } = piece;
    const sums = circularProducts(piece, lfw[i]);
    const [groupPower, lfwPower] = [piece, lfw[i]].map((values) => length * rootMeanSquare(values) ** 2);
    for (let own = reachOf(piece), shift = -own; shift <= own; shift++) {
      const at = 2 * ((shift + length) % length);
      products[reach + shift] += (sums[at] - sums[at + 1]) / length;
      groupPowers[reach + shift] += groupPower;
      lfwPowers[reach + shift] += lfwPower;
    }
  });
  const lags: number[] = [];
  const correlations: number[] = [];
  for (let i = 0; i < products.length; i++) {
    lags.push((i - reach) / rate);
    correlations.push(products[i] / Math.sqrt(groupPowers[i] * lfwPowers[i]) || 0);
  }
  return { lags, correlations };
}

/** Re − Im at each shift is n·Σ first[j]·second[j + shift]: the Hartley transform is real and its own inverse. */
function circularProducts(first: Float64Array, second: Float64Array): ComplexArray {
  const { length } = first;
  const [a, b] = [fftOfReal(first), fftOfReal(second)];
  const folded = doubles(length);
  for (let k = 0; k < length; k++) {
    const re = a[2 * k] * b[2 * k] + a[2 * k + 1] * b[2 * k + 1];
    const im = a[2 * k] * b[2 * k + 1] - a[2 * k + 1] * b[2 * k];
    folded[k] = re - im;
  }
  return fftOfReal(folded);
}

export function couplingOf({ lags, correlations }: LagCorrelation): Coupling {
  const lowest = correlations.reduce((best, value, i) => (value < correlations[best] ? i : best), 0);
  return {
    zeroLag: correlations[(lags.length - 1) / 2],
    minimum: correlations[lowest],
    minimumLag: lags[lowest],
  };
}
