import { type ComplexArray, fftOfReal, lowBinsOfReal, makeAnalytic } from '../numeric/fft';
import { doubles } from '../numeric/scratch';
import { extent, rootMeanSquare } from '../numeric/statistics';
import type { FourierBand } from './bands';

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

type Transformed = Pick<FourierBand, 'values' | 'spectrum' | 'sigma'>;

/** A stretch counts for lags of up to this share of its length. */
const LONGEST_LAG = 1 / 4;

/**
 * The normalised cross-correlation of the group envelope and the LFW, out to ±`maxLag` (s).
 * Each comes as the pieces of a record's stretches, and is circular within a piece.
 */
export function bandCorrelation(
  groups: Transformed[],
  lfw: Transformed[],
  rate: number,
  maxLag: number,
): LagCorrelation {
  const reachOf = ({ values: { length } }: Transformed): number =>
    Math.floor(Math.min(maxLag * rate, LONGEST_LAG * length));
  const reach = Math.max(...groups.map(reachOf));
  const [products, groupPowers, lfwPowers] = [0, 1, 2].map(() => doubles(2 * reach + 1).fill(0));
  const sums = { products, groupPowers, lfwPowers };
  groups.forEach((piece, i) => {
    const { length } = piece.values;
    const folded = foldedProducts(piece.spectrum, lfw[i].spectrum, length);
    addPiece(sums, lowBinsOfReal(folded, reachOf(piece) + 1), length, piece.sigma, lfw[i].sigma);
  });
  return normalised(sums, rate);
}

/** By lag, with zero lag in the middle. */
type Sums = Record<'products' | 'groupPowers' | 'lfwPowers', Float64Array>;

/** `bins` reach as far as the piece counts. Those at negative shifts are their conjugates. */
function addPiece(
  sums: Sums,
  bins: ComplexArray,
  length: number,
  groupSigma: number,
  lfwSigma: number,
): void {
  const { products, groupPowers, lfwPowers } = sums;
  const middle = products.length >> 1;
  const reach = (bins.length >> 1) - 1;
  for (let shift = -reach; shift <= reach; shift++) {
    const at = 2 * Math.abs(shift);
    products[middle + shift] += (shift < 0 ? bins[at] + bins[at + 1] : bins[at] - bins[at + 1]) / length;
    groupPowers[middle + shift] += length * groupSigma * groupSigma;
    lfwPowers[middle + shift] += length * lfwSigma * lfwSigma;
  }
}

function normalised({ products, groupPowers, lfwPowers }: Sums, rate: number): LagCorrelation {
  const middle = products.length >> 1;
  const lags = new Array<number>(products.length);
  const correlations = new Array<number>(products.length);
  for (let i = 0; i < products.length; i++) {
    lags[i] = (i - middle) / rate;
    correlations[i] = products[i] / Math.sqrt(groupPowers[i] * lfwPowers[i]) || 0;
  }
  return { lags, correlations };
}

/** The same for the pieces of any two series of zero mean. */
export function lagCorrelation(
  first: Float64Array[],
  second: Float64Array[],
  rate: number,
  maxLag: number,
): LagCorrelation {
  const transformed = (values: Float64Array): Transformed => {
    const spectrum = fftOfReal(values);
    makeAnalytic(spectrum, values.length);
    return { values, spectrum, sigma: rootMeanSquare(values) };
  };
  return bandCorrelation(first.map(transformed), second.map(transformed), rate, maxLag);
}

/** In its transform, Re − Im at each shift is n·Σ first[j]·second[j + shift]: the Hartley transform is its own inverse. */
function foldedProducts(first: ComplexArray, second: ComplexArray, length: number): Float64Array {
  const end = Math.min(length, first.length, second.length);
  const folded = doubles(length).fill(0);
  for (let k = 1; 2 * k < end; k++) {
    // Each analytic spectrum is twice its real signal's.
    const re = (first[2 * k] * second[2 * k] + first[2 * k + 1] * second[2 * k + 1]) / 4;
    const im = (first[2 * k] * second[2 * k + 1] - first[2 * k + 1] * second[2 * k]) / 4;
    folded[k] = re - im;
    folded[length - k] = re + im;
  }
  return folded;
}

export function couplingOf({ lags, correlations }: LagCorrelation): Coupling {
  const lowest = correlations.indexOf(extent(correlations)[0]);
  return {
    zeroLag: correlations[(lags.length - 1) / 2],
    minimum: correlations[lowest],
    minimumLag: lags[lowest],
  };
}
