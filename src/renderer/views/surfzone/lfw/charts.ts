import { mixedBandsNote } from '@core/campaign/mixed-bands';
import type { RecordRow } from '@core/campaign/rows';
import { lfwTerms } from '@core/campaign/term-summaries';
import type { SeaStage } from '@core/beach/sea-stages';
import { linspace } from '@core/numeric/statistics';
import { HAZAKI_TERMS } from '@core/beach/hazaki';
import {
  fitLfw,
  type Groups,
  hazakiFits,
  lfwAt,
  type LfwFit,
  lfwFormula,
  type LfwObservation,
  PREDICTORS,
} from '@core/beach/lfw-relation';
import type { ChartSpec, Series } from '../../../charts/spec';
import type { StagedTerm } from '../analysis.svelte';
import { marks, stageMarks } from '../chart-parts';

/** Observations with their fits. */
export interface LfwData {
  name: 'This campaign' | 'Hazaki';
  observations: (LfwObservation & { name: string; stage: SeaStage | null })[];
  fits: LfwFit[];
  /** Says that the terms' LFW bands differ. */
  bandsNote?: string | null;
}

export const HAZAKI: LfwData = {
  name: 'Hazaki',
  observations: HAZAKI_TERMS.map((each) => ({ ...each, name: each.term })),
  fits: hazakiFits(),
};

export function campaignLfw(summaries: StagedTerm[], rows: RecordRow[]): LfwData & { remarks: string[] } {
  const { terms, remarks } = lfwTerms(summaries);
  const bandsNote = mixedBandsNote(rows.filter((row) => terms.some(({ term }) => term.id === row.term.id)));
  const observations = terms.map((each) => ({ ...each, name: each.term.label }));
  return { name: 'This campaign', observations, fits: fitLfw(terms), bandsNote, remarks };
}

/** A chart for each predictor, after Veltcheva & Nakamura (2000, Figure 11). Without own fits, of Hazaki's. */
export function lfwCharts(own: LfwData, typed: Groups | null = null): ChartSpec[] {
  const shown = own.fits.length > 0 ? own : HAZAKI;
  return shown.fits.map((fit) => {
    const { name, symbol, unit, of } = PREDICTORS[fit.predictor];
    const pointsOf = ({ observations }: LfwData): Parameters<typeof stageMarks>[0] =>
      observations.map((each) => ({ x: of(each), y: each.lfwHeight, name: each.name, stage: each.stage }));
    const beside: Series[] =
      shown === own
        ? [
            {
              ...fitSeries(HAZAKI.fits.find(({ predictor }) => predictor === fit.predictor)!)[1],
              label: 'Hazaki',
              hideInLegend: false,
              color: 'muted',
              dash: 'dashed',
            },
          ]
        : marks('Campaign', pointsOf(own), { color: 'ink', hollow: true, size: 5.5 });
    const source = shown === HAZAKI ? ' Data: Veltcheva & Nakamura (2000).' : '';
    return {
      title: shown === HAZAKI ? `Hazaki: LFW height from ${name}` : `LFW height from ${name}`,
      caption: `HLFW = ${lfwFormula(fit)}, R² = ${fit.line.rSquared.toFixed(3)}. Shaded: 95 % prediction interval.${source}${own.bandsNote ? ` ${own.bandsNote}` : ''}`,
      x: { label: `Offshore ${symbol}`, unit },
      y: { label: 'Surf-zone HLFW', unit: 'm', fromZero: true },
      series: [...fitSeries(fit), ...beside, ...stageMarks(pointsOf(shown))],
      guides: typed ? [{ axis: 'x', at: of(typed), dash: 'dotted', label: 'Typed in' }] : [],
      synthetic: own.observations.length > 0 ? undefined : false,
    };
  });
}

function fitSeries(fit: LfwFit): [band: Series, line: Series] {
  const x = linspace(...fit.range, 40);
  const values = x.map((value) => lfwAt(fit, value));
  const [low, high] = [values.map((each) => each.low), values.map((each) => each.high)];
  return [
    { label: '95 % prediction interval', style: 'band', color: 'faint', x, low, high, hideInLegend: true },
    {
      label: 'Fit',
      style: 'line',
      color: 'ink',
      x,
      y: values.map(({ lfwHeight }) => lfwHeight),
      hideInLegend: true,
    },
  ];
}
