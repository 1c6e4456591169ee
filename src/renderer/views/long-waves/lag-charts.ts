import type { LagMap } from '@core/array/lag-map';
import { arrayReport, gaugeNames } from '@core/campaign/analyses/array-report';
import { lagMapAnalysis } from '@core/campaign/analyses/long-wave-pictures';
import type { RecordRow } from '@core/campaign/rows';
import { interpolate } from '@core/numeric/interpolate';
import { extent, median } from '@core/numeric/statistics';
import { formatNumber } from '@core/text/format';
import { orThrow } from '@core/unavailable';
import { crossShoreAxis } from '../../charts/cross-shore';
import { cellsAround } from '../../charts/heat/cells';
import type { Axis, ChartSpec, Guide, Range, Series } from '../../charts/spec';
import { gaugeColor } from '../../charts/theme';
import { project } from '../../state/project.svelte';
import { selection } from '../../state/selection.svelte';
import { zoneGuides } from '../surfzone/zone-guides';
import { loadProduct } from './load-product';

export interface LagPicture {
  map: LagMap;
  /** By column. */
  rows: RecordRow[];
  doubted: RecordRow[];
  axis: Axis;
  guides: Guide[];
}

export async function loadLagPicture(): Promise<LagPicture> {
  const { term, termRows } = selection;
  const { campaign } = project;
  const report = orThrow(arrayReport(termRows, campaign));
  const { gaugeIds, ...map } = await loadProduct(
    lagMapAnalysis,
    term!.id,
    'The term has no array of gauges.',
  );
  return {
    map,
    rows: gaugeIds.map((id) => termRows.find(({ gauge }) => gauge.id === id)!),
    doubted: report.array.doubts.map(({ gauge }) => report.rows[gauge]),
    axis: crossShoreAxis(campaign),
    guides: zoneGuides(campaign, termRows).filter(({ to }) => to === undefined),
  };
}

/** The colours reach at least this many times the level of chance, so that noise stays pale. */
const LEAST_SCALE = 3;
const LAG_AXIS = { label: 'Lag of the LFW behind the groups', unit: 's' };

/** A gauge's column is no wider than twice the usual spacing, so that a lone one does not speak for the water around it. */
function columnsAt(positions: number[]): Range[] {
  const reach = median(positions.slice(1).map((x, i) => x - positions[i] || NaN)) || 1;
  return cellsAround(positions).map(([from, to], i) => [
    Math.max(from, positions[i] - reach),
    Math.min(to, positions[i] + reach),
  ]);
}

export function lagMapChart({ map, rows, doubted, axis, guides }: LagPicture): ChartSpec {
  const { lags, correlations, chanceLevel, paths } = map;
  const strongest = Math.max(
    LEAST_SCALE * chanceLevel,
    ...correlations.flat().map((each) => Math.abs(each ?? 0)),
  );
  const xCells = columnsAt(rows.map(({ gauge }) => gauge.x!));
  const path = (label: string, y: number[] | null, dash: Series['dash']): Series[] =>
    y ? [{ label, style: 'line', color: 'ink', x: paths.x, y, dash, size: 1.25 }] : [];
  const [min, max] = extent([...xCells.flat(), ...paths.x]);
  const remarks = [
    `The correlation of the short waves' envelope at ${rows[0].gauge.name} with the LFW at each gauge (Janssen et al. 2003). A bound wave is a blue trough along the group's path, and a reflected one follows the free wave's.`,
    `Chance gives up to ±${formatNumber(chanceLevel, 2)}, and short groups lose their shape over a long way.`,
    paths.freeWave ? '' : "The free wave's path needs a profile that reaches the shoreline.",
    doubted.length > 0 ? `The clocks of ${gaugeNames(doubted)} are in doubt, which shifts the columns.` : '',
  ];
  return {
    title: `Offshore groups and LFW over x and lag, ${rows[0].term.label}`,
    caption: remarks.filter(Boolean).join(' '),
    x: { ...axis, min, max },
    y: LAG_AXIS,
    heat: {
      label: 'Correlation',
      unit: '',
      digits: 2,
      scale: 'diverging',
      min: -strongest,
      max: strongest,
      values: lags.map((_, i) => correlations.map((column) => column[i])),
      xCells,
      yCells: cellsAround(lags),
    },
    series: [
      ...path('A group going in', paths.group, 'solid'),
      ...path('A free wave coming out', paths.freeWave, 'dashed'),
    ],
    guides,
  };
}

/** One column of the picture. Null for a gauge that is not in it. */
export function lagLineChart({ map, rows }: LagPicture, gaugeId: number | undefined): ChartSpec | null {
  const column = rows.findIndex(({ gauge }) => gauge.id === gaugeId);
  if (column < 0) return null;
  const { gauge } = rows[column];
  const arrival = (label: string, times: number[] | null, dash: Guide['dash']): Guide[] =>
    times ? [{ axis: 'x', at: interpolate(map.paths.x, times, gauge.x!)!, label, dash }] : [];
  return {
    title: `Groups at ${rows[0].gauge.name} and LFW at ${gauge.name}`,
    x: { ...LAG_AXIS, min: map.lags[0], max: map.lags.at(-1) },
    y: { label: 'Correlation', unit: '' },
    series: [
      {
        label: gauge.name,
        style: 'line',
        color: gaugeColor(gauge),
        x: map.lags,
        y: map.correlations[column],
        hideInLegend: true,
      },
    ],
    guides: [
      ...arrival('Group', map.paths.group, 'solid'),
      ...arrival('Free wave', map.paths.freeWave, 'dashed'),
    ],
  };
}
