import type { CampaignPrediction } from '@core/api/surfzone';
import { quantity } from '@core/campaign/quantities';
import { isUsable, type RecordRow } from '@core/campaign/rows';
import type { Campaign, Term } from '@core/campaign/types';
import { type FittedConstants, MODEL_IDS, MODEL_NAMES, type ModelId } from '@core/beach/models';
import type { TermCurves } from '@core/campaign/surfzone/predict-term';
import { percent, type ScoredHeight } from '@core/campaign/surfzone/scores';
import { crossShoreAxis, gaugeMarks } from '../../../charts/cross-shore';
import type { ChartSpec, Series } from '../../../charts/spec';
import { agreementChart, marks, markSize } from '../chart-parts';

export const HEIGHTS = {
  hRms: quantity('orbital.hRms'),
  h13: quantity('orbital.h13'),
  groupHeight: quantity('groups.hMean'),
};

const MODEL_LOOKS: Record<ModelId, Pick<Series, 'color' | 'dash' | 'marker' | 'hollow'>> = {
  calibrated: { color: 'ink', dash: 'solid', marker: 'circle' },
  papers: { color: 1, dash: 'dashed', marker: 'rect', hollow: true },
  battjesJanssenCalibrated: { color: 2, dash: 'dotted', marker: 'rectRot', hollow: true },
  battjesJanssen: { color: 0, dash: 'dashDot', marker: 'triangle', hollow: true },
  closedForm: { color: 3, marker: 'crossRot', hollow: true },
};

/** What a term is predicted with. One that took no part in the fit gets the fit to all terms. */
export function fittedFor({ calibration }: CampaignPrediction, term: Term): FittedConstants | null {
  return calibration && (calibration.terms.find(({ termId }) => termId === term.id) ?? calibration).fitted;
}

export function termChart(
  campaign: Campaign,
  term: Term,
  termRows: RecordRow[],
  curves: TermCurves,
  height: ScoredHeight,
): ChartSpec {
  const { name, symbol, unit, value, standardError } = HEIGHTS[height];
  const lines = MODEL_IDS.flatMap((model): Series[] => {
    const y = curves.models[model]?.map((point) => point?.[height] ?? null) ?? [];
    const { color, dash } = MODEL_LOOKS[model];
    return y.some((each) => each !== null)
      ? [{ label: MODEL_NAMES[model], style: 'line', x: curves.x, y, color, dash }]
      : [];
  });
  const angle =
    term.waveAngle === null ? 'without refraction' : `at ${Math.abs(term.waveAngle)}° to the shore normal`;
  const fit = curves.models.calibrated ? ' The calibrated models are fitted to the other terms only.' : '';
  return {
    title: `${name}, measured and modelled, ${term.label}`,
    caption: `Started from the waves at ${curves.inputGauge}, ${angle}.${fit}`,
    x: crossShoreAxis(campaign),
    y: { label: symbol, unit, fromZero: true },
    series: [
      ...lines,
      {
        ...gaugeMarks(campaign, 'Measured', termRows.filter(isUsable), value, standardError),
        hideInLegend: true,
      },
    ],
  };
}

/** The models that a chart has room for. */
const COMPARED: ModelId[] = ['papers', 'battjesJanssen', 'calibrated'];

export function campaignChart({ points, scores }: CampaignPrediction, height: ScoredHeight): ChartSpec {
  const { symbol, unit } = HEIGHTS[height];
  const series = COMPARED.flatMap((model) =>
    marks(
      MODEL_NAMES[model],
      points.flatMap(({ gauge, term, observed, models }) => {
        const [x, y] = [observed[height], models[model]?.[height] ?? null];
        return x === null || y === null ? [] : [{ x, y, name: `${gauge}, ${term}` }];
      }),
      { ...MODEL_LOOKS[model], dash: 'solid', size: markSize(points.length) },
    ),
  );
  const errors = scores.flatMap(({ model, [height]: score }) =>
    score && COMPARED.includes(model) ? [`${MODEL_NAMES[model]}: ${percent(score.rmsError)}.`] : [],
  );
  return {
    title: `Modelled against measured ${symbol}, all terms`,
    caption: `Rms errors. ${errors.join(' ')}`,
    ...agreementChart(symbol, unit, series),
  };
}
