import { compareAverages, type ComparedAverages } from '../distributions/heights/averages';
import {
  forristall,
  modifiedRayleigh,
  rayleigh,
  shapeParameter,
  twoWave,
} from '../distributions/heights/laws';
import { type ModelCurves, modelCurves } from '../distributions/heights/model';
import { plottedRanks, rootMeanQuad, sampleAverages } from '../distributions/heights/sample';
import { InputError } from '../errors';
import { binCentres, densityHistogram } from '../numeric/histogram';
import { requireWithin, wholeLimit } from '../numeric/limits';
import { seededRandom } from '../numeric/random';
import { mean, rootMeanSquare, standardDeviation } from '../numeric/statistics';
import { spectralMoments, spectralWidths } from '../record/spectral';
import { MIN_WAVES } from '../record/waves';
import { zeroCrossingWaves } from '../record/zero-crossing';
import { countOf, formatWithError } from '../text/format';
import { randomRecords } from './random-sea';
import { breakingWarnings, type Sea } from './sea';
import { type LineSet, spectralLines, summedVariances } from './spectral-lines';

export const DEFAULT_RUNS = 20;
export const ENSEMBLE_LIMITS = { runs: wholeLimit('The number of runs', 1, 10_000) };
/** Of all runs together. */
const MAX_SAMPLES = 2 ** 26;
/** Of H/Hrms. */
const BIN_WIDTH = 0.1;

/** Over the runs. The deviation is null for a single run. */
export interface Spread {
  mean: number;
  deviation: number | null;
}

/** Heights are in m, except in `averages`, `models` and the curves, which are in each run's own Hrms. */
export interface Ensemble {
  runs: number;
  /** Up-crossing waves in each run. */
  count: number;
  hRms: Spread;
  hRmq: Spread;
  alpha: number | null;
  /** Of the target spectrum. */
  hm0: number;
  epsilon: number;
  nu: number;
  /** In each component. */
  lines: number[];
  averages: (number | null)[];
  models: (ModelCurves & ComparedAverages)[];
  density: { height: number; density: Spread }[];
  exceedance: { probability: number; height: Spread }[];
  warnings: string[];
}

/**
 * The wave heights of many synthetic runs of one sea, unfiltered and unrefined, as in Long (1991, §44–48).
 *
 * @throws {InputError} for a sea that `synthesizeSea` refuses, too many runs, or runs with too few waves.
 * @example
 * // A narrow band has Rayleigh's heights.
 * const components = [{ form: 'white', centre: 0.1, width: 0.1, hm0: 2 }];
 * const { hm0, hRms } = runEnsemble({ ...DEFAULT_SAMPLING, components }, 4);
 * hm0; // => 2.000
 * hRms.mean; // => 1.4 (Hm0/√2)
 */
export function runEnsemble(sea: Sea, runs = DEFAULT_RUNS): Ensemble {
  requireWithin(ENSEMBLE_LIMITS, { runs });
  const sets = spectralLines(sea);
  const heights = heightsOfRuns(sea, sets, runs);
  const count = heights[0].length;
  const hRms = spreadOf(heights.map(rootMeanSquare));
  const hRmq = spreadOf(heights.map(rootMeanQuad));
  for (const run of heights) {
    const scale = rootMeanSquare(run);
    run.sort().forEach((height, i) => (run[i] = height / scale));
  }
  const meanRun = heights[0].map((_, rank) => mean(heights.map((run) => run[rank])));
  const averages = sampleAverages(meanRun);

  const variances = summedVariances(sets, sea.samples);
  const moments = spectralMoments(variances.length - 1, sea.rate / sea.samples, (bin) => variances[bin]);
  const alpha = shapeParameter(hRms.mean, hRmq.mean);
  const laws = [
    rayleigh(1),
    ...(alpha === null ? [] : [modifiedRayleigh(1, alpha)]),
    twoWave(1),
    forristall(Math.sqrt(moments.m0) / hRms.mean),
  ];
  const bins = Math.floor(Math.max(...heights.map((run) => run[count - 1])) / BIN_WIDTH) + 1;
  const histograms = heights.map((run) => densityHistogram(run, BIN_WIDTH, bins));
  return {
    runs,
    count,
    hRms,
    hRmq,
    alpha,
    hm0: 4 * Math.sqrt(moments.m0),
    ...spectralWidths(moments),
    lines: sets.map((set) => set.variances.length),
    averages,
    models: laws.map((law) => ({ ...modelCurves(law, bins * BIN_WIDTH), ...compareAverages(averages, law) })),
    density: binCentres(BIN_WIDTH, bins).map((height, bin) => ({
      height,
      density: spreadOf(histograms.map((histogram) => histogram[bin])),
    })),
    exceedance: plottedRanks(count).map(({ rank, probability }) => ({
      probability,
      height: spreadOf(heights.map((run) => run[rank])),
    })),
    warnings: [...sets.flatMap(({ warning }) => warning ?? []), ...breakingWarnings(sea)],
  };
}

/** Every run is cut to the number of waves in the shortest. */
function heightsOfRuns({ samples, rate, seed }: Sea, sets: LineSet[], runs: number): Float64Array[] {
  if (runs * samples > MAX_SAMPLES) {
    throw new InputError(
      `${countOf(runs, 'run')} of ${countOf(samples, 'sample')} are too many. At this length the most is ${Math.floor(MAX_SAMPLES / samples)} runs.`,
    );
  }
  const records = randomRecords(sets, samples, seededRandom(seed));
  const heights = Array.from({ length: runs }, () =>
    Float64Array.from(
      zeroCrossingWaves(records.next().value, rate, { crossing: 'up', refineExtremes: false }).heights,
    ),
  );
  const count = Math.min(...heights.map((run) => run.length));
  if (count < MIN_WAVES) {
    throw new InputError(`A run holds fewer than ${MIN_WAVES} waves. Take more samples or a lower rate.`);
  }
  return heights.map((run) => run.subarray(0, count));
}

function spreadOf(values: number[]): Spread {
  const { length } = values;
  const deviation = length > 1 ? standardDeviation(values) * Math.sqrt(length / (length - 1)) : null;
  return { mean: mean(values), deviation };
}

/** "1.408 ± 0.002 m" */
export function describeSpread({ mean, deviation }: Spread): string {
  return `${formatWithError(mean, deviation, 3)} m`;
}
