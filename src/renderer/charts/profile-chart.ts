import { bedLevelOf, type RecordRow, waterLevelOf } from '@core/campaign/rows';
import type { Campaign, Term } from '@core/campaign/types';
import { levelWarnings } from '@core/campaign/water-levels';
import { interpolate } from '@core/numeric/interpolate';
import { extent } from '@core/numeric/statistics';
import { formatLength } from '@core/text/format';
import { beachSeries, crossShoreAxis } from './cross-shore';
import type { Axis, ChartSpec, Guide, Series } from './spec';

export function hasPlacedGauges({ gauges, profile }: Campaign): boolean {
  return gauges.some((gauge) => gauge.x !== null && bedLevelOf(gauge, profile) !== null);
}

/** It holds what `series` show along `x`, with room above the beach for the names of gauges and zones. */
export function levelAxis(series: Series[], x: Axis, waterLevels: number[]): Axis {
  const levels = series.flatMap((each) => {
    const y = Array.from(each.y ?? [], (z) => z ?? NaN);
    const atStart = each.style === 'area' ? interpolate(each.x, y, x.min!) : null;
    return [atStart ?? NaN, ...y.filter((_, i) => each.x[i] >= x.min! && each.x[i] <= x.max!)];
  });
  const [bottom, top] = extent([...levels.filter(Number.isFinite), ...waterLevels]);
  const span = top - bottom || 1;
  const limits = bottom <= top ? { min: bottom - 0.12 * span, max: top + 0.3 * span } : {};
  return { label: 'Level z', unit: 'm', ...limits };
}

export function profileChart(
  campaign: Campaign,
  term: Term,
  termRows: RecordRow[],
  guides: Guide[],
): ChartSpec {
  const waterLevel = waterLevelOf(term, termRows, campaign.profile);
  const series = beachSeries(campaign, waterLevel);
  const x = crossShoreAxis(campaign);
  const waterLevels = [waterLevel, ...campaign.terms.map((each) => each.waterLevel)].filter(
    (level) => level !== null,
  );
  const caption = [
    `Water level ${formatLength(waterLevel)} m.`,
    ...levelWarnings(termRows, campaign.profile),
  ];
  return {
    title: `Profile and gauges, ${term.label}`,
    caption: waterLevel === null ? undefined : caption.join(' '),
    x,
    y: levelAxis(series, x, waterLevels),
    series,
    guides,
  };
}
