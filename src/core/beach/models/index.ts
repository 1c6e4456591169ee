import { isAvailable } from '../../unavailable';
import { battjesJanssen, battjesJanssenCalibrated } from './battjes-janssen';
import { battjesStive } from './battjes-stive';
import { closedForm } from './closed-form';
import { calibrated, papers } from './dally';
import type { Crossing, Predicted } from './model';
import { recommended } from './recommended';
import { ruessink } from './ruessink';

/** The cross-shore models. Tables, charts and scores follow this list and its order. */
export const MODELS = [
  recommended,
  ruessink,
  battjesStive,
  calibrated,
  papers,
  battjesJanssenCalibrated,
  battjesJanssen,
  closedForm,
];

export type ModelId = (typeof MODELS)[number]['id'];
export type ByModel<Value> = Partial<Record<ModelId, Value>>;

export const MODEL_NAMES = Object.fromEntries(MODELS.map(({ id, name }) => [id, name])) as Record<
  ModelId,
  string
>;

/** At one place. A model that was asked has a value or a reason. */
export interface PlacePrediction {
  models: ByModel<Predicted>;
  reasons: ByModel<string>;
}

export function runModels(crossing: Crossing): { places: PlacePrediction[]; warnings: string[] } {
  const places = crossing.indices.map((): PlacePrediction => ({ models: {}, reasons: {} }));
  const warnings = MODELS.flatMap(({ id, predict }) => {
    const answer = predict(crossing);
    answer?.points.forEach((point, place) => {
      if (isAvailable(point)) places[place].models[id] = point;
      else places[place].reasons[id] = point.reason;
    });
    return answer?.warnings ?? [];
  });
  return { places, warnings: [...new Set(warnings)] };
}
