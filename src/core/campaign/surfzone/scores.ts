import { mean, rootMeanSquare } from '../../numeric/statistics';
import { formatNumber } from '../../text/format';
import { MODEL_IDS, type ModelId } from '../../beach/models';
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

/** For each model that predicted anything. */
export function scoreModels(points: GaugePrediction[]): ModelScores[] {
  return MODEL_IDS.map((model) => {
    const score = (height: ScoredHeight): Score | null =>
      scoreOf(points.map(({ models, observed }) => [models[model]?.[height], observed[height]]));
    return { model, hRms: score('hRms'), h13: score('h13'), groupHeight: score('groupHeight') };
  }).filter(({ hRms }) => hRms !== null);
}

/** "9.0 %", or when `signed` "+9.0 %". */
export function percent(share: number, signed = false): string {
  return `${signed && share >= 0 ? '+' : ''}${formatNumber(100 * share, 1)} %`;
}
