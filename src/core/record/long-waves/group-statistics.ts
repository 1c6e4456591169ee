/** Measures of grouping that other software gives, beside the envelope's group height and period. */
import { mean, square, standardDeviation, valueAtRank } from '../../numeric/statistics';
import type { Unavailable } from '../../unavailable';

export interface GroupStatistics {
  /** The mean number of waves in a row that are higher than the median (Goda 1970). 2 for independent heights. */
  runLength: number;
  /** The mean number of waves from the start of one such run to the start of the next. 4 for independent heights. */
  totalRunLength: number;
  /** Funke and Mansard's (1980): the standard deviation of the smoothed wave energy, over its mean. */
  groupinessFactor: number;
  /** Of each wave's height with the next one's. */
  heightCorrelation: number;
}

/** A stretch without faults: its short waves, and their zero-crossing heights in order. */
export interface WaveTrain {
  short: Float64Array;
  heights: number[];
}

const MIN_WAVES_FOR_RUNS = 20;
/** Heights that vary by less than this share of their mean belong to regular waves. */
const MIN_HEIGHT_VARIATION = 0.01;

/** No run, pair of waves or smoothing window reaches from one train into the next. `peakPeriod` is in s. */
export function groupStatistics(
  trains: WaveTrain[],
  rate: number,
  peakPeriod: number,
): GroupStatistics | Unavailable {
  const all = new Float64Array(([] as number[]).concat(...trains.map(({ heights }) => heights)));
  if (all.length < MIN_WAVES_FOR_RUNS) {
    return { reason: `Runs of high waves need at least ${MIN_WAVES_FOR_RUNS} waves.` };
  }
  const centre = mean(all);
  const variance = standardDeviation(all) ** 2;
  if (!(variance > (MIN_HEIGHT_VARIATION * centre) ** 2)) return { reason: 'The waves are regular.' };

  const median = valueAtRank(all, (all.length - 1) >> 1);
  const tally: Tally = { high: 0, runs: 0, pairs: 0, covariance: 0 };
  for (const { heights } of trains) addTrain(tally, heights, median, centre);
  const { high, runs, pairs, covariance } = tally;
  const groupinessFactor = energyVariation(trains, Math.max(1, Math.round(peakPeriod * rate)));
  if (runs === 0 || !Number.isFinite(groupinessFactor)) return { reason: 'The record holds no wave groups.' };
  return {
    runLength: high / runs,
    totalRunLength: all.length / runs,
    groupinessFactor,
    heightCorrelation: covariance / pairs / variance,
  };
}

/** The high waves and their runs; the pairs of neighbours, and the sum of their products about the mean. */
type Tally = Record<'high' | 'runs' | 'pairs' | 'covariance', number>;

function addTrain(tally: Tally, heights: number[], median: number, centre: number): void {
  let wasHigh = 0;
  let before = 0;
  for (let i = 0; i < heights.length; i++) {
    const isHigh = +(heights[i] > median);
    const excess = heights[i] - centre;
    tally.high += isHigh;
    tally.runs += isHigh & ~wasHigh;
    if (i > 0) tally.pairs++;
    tally.covariance += excess * before;
    wasHigh = isHigh;
    before = excess;
  }
}

/** Of η² under a triangular window that reaches `width` samples each way, which is two running sums in a row. */
function energyVariation(trains: WaveTrain[], width: number): number {
  const sums = { count: 0, energy: 0, squares: 0 };
  for (const { short } of trains) addEnergies(sums, short, width);
  return Math.sqrt(Math.max(0, (sums.count * sums.squares) / square(sums.energy) - 1));
}

/** Of the places where the window lies wholly in the train. */
function addEnergies(
  sums: Record<'count' | 'energy' | 'squares', number>,
  short: Float64Array,
  width: number,
): void {
  let newer = 0;
  let older = 0;
  let energy = 0;
  let total = 0;
  let squares = 0;
  for (let i = 0; i < short.length; i++) {
    const passing = i >= width ? square(short[i - width]) : 0;
    newer += square(short[i]) - passing;
    older += passing - (i >= 2 * width ? square(short[i - 2 * width]) : 0);
    energy += newer - older;
    if (i < 2 * width - 2) continue;
    total += energy;
    squares += energy * energy;
  }
  sums.count += Math.max(0, short.length - (2 * width - 2));
  sums.energy += total;
  sums.squares += squares;
}
