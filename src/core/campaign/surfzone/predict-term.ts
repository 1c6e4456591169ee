/** Every model over the profile of one term, started from the seaward gauge's own waves. */

import { calibratedLaw, PAPERS_LAW } from '../../beach/breaking-law';
import { closedFormTerm } from './closed-form-term';
import type { ByModel, FittedConstants, Predicted } from '../../beach/models';
import { battjesJanssenAt, curvePoints, refractionWarnings } from '../../beach/profile-models';
import { type Observation, type TermSetup, toGauges } from './term-setup';
import { type Transect, transectOf } from '../../beach/transect';
import { WaveTrain } from '../../beach/wave-by-wave';
import type { WaveList } from '../../distributions/wave-list';

export interface GaugePrediction extends Observation {
  /** A model that gives nothing here is left out. */
  models: ByModel<Predicted>;
  /** Why the profile models give nothing here, or null. */
  reason: string | null;
}

export interface TermPrediction {
  points: GaugePrediction[];
  warnings: string[];
}

/** The models as lines from the input gauge to the shore. */
export interface TermCurves {
  inputGauge: string;
  /** m */
  x: number[];
  models: ByModel<(Predicted | null)[]>;
}

export function predictTerm(
  setup: TermSetup,
  waves: WaveList,
  fitted: FittedConstants | null,
): TermPrediction {
  const { transect, reached, indices } = toGauges(setup);
  const { models, warnings } = runModels(setup, waves, fitted, transect, indices);
  const closedForm = closedFormTerm(setup.plane);
  const points = setup.targets.map((target): GaugePrediction => {
    const index = reached.indexOf(target);
    const found = Object.entries(models).map(([id, values]) => [id, values[index]] as const);
    const onPlane = closedForm.points.find(({ recordId }) => recordId === target.recordId);
    const entries = [...found, ['closedForm', onPlane] as const].flatMap(([id, value]) => {
      if (!value) return [];
      const { hRms, h13, groupHeight, brokenFraction } = value;
      return [[id, { hRms, h13, groupHeight, brokenFraction }]];
    });
    const reason = index < 0 ? 'The profile ends, or runs dry, before this gauge.' : null;
    return { ...target, models: Object.fromEntries(entries), reason };
  });
  const ofClosedForm = closedForm.warnings.map((warning) => `For the closed form only. ${warning}`);
  return { points, warnings: [...setup.warnings, ...warnings, ...ofClosedForm] };
}

export function termCurves(setup: TermSetup, waves: WaveList, fitted: FittedConstants | null): TermCurves {
  const stops = setup.targets.map(({ x }) => x);
  const transect = transectOf(setup, setup.input.x, stops);
  const indices = curvePoints(transect, stops);
  const { models } = runModels(setup, waves, fitted, transect, indices);
  return { inputGauge: setup.input.gauge, x: indices.map((i) => transect.x[i]), models };
}

function runModels(
  { sea }: TermSetup,
  waves: WaveList,
  fitted: FittedConstants | null,
  transect: Transect,
  indices: number[],
): { models: TermCurves['models']; warnings: string[] } {
  const train = new WaveTrain(transect, waves, sea.angle, PAPERS_LAW.decay);
  const models: TermCurves['models'] = {
    papers: train.summaries(PAPERS_LAW, indices),
    battjesJanssen: battjesJanssenAt(transect, sea, indices),
  };
  if (fitted) {
    models.calibrated = train.summaries(calibratedLaw(fitted), indices);
    models.battjesJanssenCalibrated = battjesJanssenAt(transect, sea, indices, fitted.battjesJanssenGamma);
  }
  return { models, warnings: refractionWarnings(train) };
}
