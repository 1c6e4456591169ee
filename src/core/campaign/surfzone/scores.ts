import { mean, rootMeanSquare } from '../../numeric/statistics';
import { countOf, formatNumber } from '../../text/format';
import { MODELS, type ModelId } from '../../beach/models';
import type { CrossShoreModel } from '../../beach/models/model';
import type { GaugePrediction } from './predict-term';

/** Of predicted/observed − 1. */
export interface Score {
  bias: number;
  rmsError: number;
  count: number;
}

export const SCORED_HEIGHTS = ['hRms', 'h13', 'groupHeight'] as const;
export type ScoredHeight = (typeof SCORED_HEIGHTS)[number];
export type ModelScores = { model: ModelId } & Record<ScoredHeight, Score | null>;

/** Over the pairs that have both values. Null when there is none. */
export function scoreOf(
  pairs: [predicted: number | null | undefined, observed: number | null][],
): Score | null {
  const errors = pairs.flatMap(([predicted, observed]) =>
    typeof predicted === 'number' && observed ? [predicted / observed - 1] : [],
  );
  return errors.length > 0
    ? { bias: mean(errors), rmsError: rootMeanSquare(errors), count: errors.length }
    : null;
}

/** What a model's height is set against: like with like. */
export function measuredFor(
  { height: kind }: CrossShoreModel,
  { observed }: GaugePrediction,
  height: ScoredHeight,
): number | null {
  return height === 'hRms' && kind === 'spectral' ? observed.spectralHRms : observed[height];
}

/**
 * All on the same records: those that every profile model predicts. The closed form can refuse whole terms, so it
 * is left unscored rather than take those from the others.
 */
export function scoreModels(points: GaugePrediction[]): { scores: ModelScores[]; warnings: string[] } {
  const answering = MODELS.filter(({ id }) => points.some(({ models }) => models[id]));
  const deciding = answering.filter(({ id }) => id !== 'closedForm');
  const common = points.filter(({ models }) => deciding.every(({ id }) => models[id]));
  const scored = answering.filter(({ id }) => common.length > 0 && common.every(({ models }) => models[id]));
  const scores = scored.map((model) => {
    const score = (height: ScoredHeight): Score | null =>
      scoreOf(common.map((point) => [point.models[model.id]![height], measuredFor(model, point, height)]));
    return { model: model.id, hRms: score('hRms'), h13: score('h13'), groupHeight: score('groupHeight') };
  });

  const warnings = answering
    .filter((model) => common.length > 0 && !scored.includes(model))
    .map(({ name }) => `${name} is not scored, because it predicts fewer records than the other models.`);
  const lacking = points.filter((point) => !common.includes(point));
  if (lacking.length > 0) {
    const reasons = new Set(
      lacking.flatMap(({ reasons }) => deciding.flatMap(({ id }) => reasons[id] ?? [])),
    );
    warnings.unshift(
      `All models are scored on the same ${common.length} of ${countOf(points.length, 'record')}. At the others some model has no value. ${[...reasons].join(' ')}`,
    );
  }
  const standsLast = ({ model }: ModelScores): number => Number(LAST_IN_JSON.includes(model));
  return { scores: scores.toSorted((a, b) => standsLast(a) - standsLast(b)), warnings };
}

/** Scripts may read the other models' scores by their place. */
const LAST_IN_JSON: ModelId[] = ['recommended', 'ruessink', 'battjesStive'];

/** For people: the recommended model first. */
export function inModelOrder(scores: ModelScores[]): ModelScores[] {
  return MODELS.flatMap(({ id }) => scores.filter(({ model }) => model === id));
}

/** "9.0 %", or when `signed` "+9.0 %". */
export function percent(share: number, signed = false): string {
  return `${signed && share >= 0 ? '+' : ''}${formatNumber(100 * share, 1)} %`;
}
