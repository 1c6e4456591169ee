/** How far one term's predictions are from its gauges, for every trial value of the constants. */
import { interpolate } from '../../numeric/interpolate';
import { linspace, mean, rootMeanSquare } from '../../numeric/statistics';
import { battjesJanssen } from '../../beach/battjes-janssen';
import { calibratedLaw, MAX_SCATTER, PAPERS_LAW, thresholdsOf } from '../../beach/breaking-law';
import { type TermSetup, toGauges } from './term-setup';
import { WaveTrain } from '../../beach/wave-by-wave';
import type { WaveList } from '../../distributions/wave-list';

export const TRIAL_GAMMAS = linspace(0.2, 1.2, 41);
export const TRIAL_SCATTERS = linspace(0, MAX_SCATTER, 11);

/** Each value is Σ(predicted/observed − 1)² over the gauges. A row runs over TRIAL_GAMMAS. */
export interface Misfits {
  /** Wave by wave: a row for each of TRIAL_SCATTERS. */
  hRms: number[][];
  groupHeight: number[][];
  /** Of Hrms. */
  battjesJanssen: number[];
}

/** A sea with scatter is a mixture of seas without, so only these ln γ are marched, and the rest interpolated. */
const MARCHED = linspace(Math.log(0.08), Math.log(2.8), 72);
/** Trials march this many classes of waves in place of all. */
const TRIAL_WAVES = 80;

export function termMisfits(setup: TermSetup, waves: WaveList): Misfits {
  const { transect, reached, indices } = toGauges(setup);
  const misfit = (height: 'hRms' | 'groupHeight', predicted: number[]): number =>
    reached.reduce(
      (sum, { observed }, i) => sum + (observed[height] ? (predicted[i] / observed[height] - 1) ** 2 : 0),
      0,
    );

  const train = new WaveTrain(transect, condense(waves), setup.sea.angle, PAPERS_LAW.decay);
  const marched = MARCHED.map((logGamma) =>
    train.moments(thresholdsOf(calibratedLaw({ gamma: Math.exp(logGamma), scatter: 0 }))[0], indices),
  );
  const [means, meanSquares] = (['mean', 'meanSquare'] as const).map((moment) =>
    reached.map((_, gauge) => marched.map((moments) => moments[gauge][moment])),
  );
  const trials = TRIAL_SCATTERS.map((scatter) =>
    TRIAL_GAMMAS.map((gamma) => {
      const classes = thresholdsOf(calibratedLaw({ gamma, scatter })).map(({ breaking }) =>
        Math.log(breaking),
      );
      const mixture = (values: number[]): number =>
        mean(classes.map((logGamma) => interpolate(MARCHED, values, logGamma)!));
      const squares = meanSquares.map(mixture);
      const deviations = means.map((values, gauge) =>
        Math.sqrt(Math.max(0, squares[gauge] - mixture(values) ** 2)),
      );
      return { hRms: misfit('hRms', squares.map(Math.sqrt)), groupHeight: misfit('groupHeight', deviations) };
    }),
  );

  const baseline = battjesJanssen(transect, setup.sea);
  return {
    hRms: trials.map((row) => row.map(({ hRms }) => hRms)),
    groupHeight: trials.map((row) => row.map(({ groupHeight }) => groupHeight)),
    battjesJanssen: TRIAL_GAMMAS.map((gamma) => {
      const { hRms } = baseline(gamma);
      return misfit(
        'hRms',
        indices.map((i) => hRms[i] ?? 0),
      );
    }),
  };
}

/** Classes of equal count by height, each with its rms height and its energy-weighted period. */
function condense({ heights, periods }: WaveList): WaveList {
  if (heights.length <= TRIAL_WAVES) return { heights, periods };
  const order = [...heights.keys()].sort((a, b) => heights[a] - heights[b]);
  // Each wave is repeated, so that the classes are equal whatever the count.
  const classes = Array.from({ length: TRIAL_WAVES }, (_, index) =>
    order.map((_, i) => order[Math.floor((index * order.length + i) / TRIAL_WAVES)]),
  );
  const rms = Float64Array.from(classes, (members) => rootMeanSquare(members.map((i) => heights[i])));
  return {
    heights: rms,
    periods: Float64Array.from(classes, (members, index) =>
      mean(members.map((i) => periods[i] * (heights[i] / rms[index]) ** 2)),
    ),
  };
}
