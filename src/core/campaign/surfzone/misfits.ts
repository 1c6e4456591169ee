/** How far one term's predictions are from its gauges, for every trial value of the constants. */
import { interpolate } from '../../numeric/interpolate';
import { linspace, mean, rootMeanSquare } from '../../numeric/statistics';
import { balanceEnergy } from '../../beach/energy-balance';
import { battjesJanssenBalance } from '../../beach/models/battjes-janssen';
import { calibratedLaw, MAX_SCATTER, PAPERS_LAW, thresholdsOf } from '../../beach/breaking-law';
import { type TermSetup, toGauges } from './term-setup';
import { WaveTrain } from '../../beach/wave-by-wave';
import type { WaveList } from '../../distributions/wave-list';

export const TRIAL_GAMMAS = linspace(0.2, 1.2, 41);
export const TRIAL_SCATTERS = linspace(0, MAX_SCATTER, 11);

/** Each value is (predicted/observed − 1)² at a gauge, or its sum over several. A row runs over TRIAL_GAMMAS. */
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

/** For each gauge that the waves reach, from the sea to the shore. */
export function termMisfits(setup: TermSetup, waves: WaveList): Misfits[] {
  const { transect, reached, indices } = toGauges(setup);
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
      return { hRms: squares.map(Math.sqrt), groupHeight: deviations };
    }),
  );

  const sea = { ...setup.sea, hRms: setup.input.observed.hRms };
  const baselines = TRIAL_GAMMAS.map((gamma) => balanceEnergy(transect, sea, battjesJanssenBalance(gamma)));
  return reached.map(({ observed }, gauge) => {
    const misfit = (predicted: number, measured: number | null): number =>
      measured ? (predicted / measured - 1) ** 2 : 0;
    const ofTrials = (height: 'hRms' | 'groupHeight'): number[][] =>
      trials.map((row) => row.map((trial) => misfit(trial[height][gauge], observed[height])));
    return {
      hRms: ofTrials('hRms'),
      groupHeight: ofTrials('groupHeight'),
      battjesJanssen: baselines.map((along) => misfit(along[indices[gauge]]?.hRms ?? 0, observed.hRms)),
    };
  });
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
