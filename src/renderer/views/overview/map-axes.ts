import type { Campaign, Gauge } from '@core/campaign/types';
import { extent } from '@core/numeric/statistics';
import { cellsAround, timeCells } from '../../charts/heat/cells';
import type { Axis, Range } from '../../charts/spec';
import { termAxis, termPositions } from '../../charts/term-axis';
import { plainNumber } from '../../charts/ticks';
import type { Zoom } from '../../charts/zoom';

/** An axis of a heat map. Without `cells` it has categories. */
export interface MapAxis {
  axis: Axis;
  cells?: Range[];
}

/** px that a gauge's name needs, and that a heat map's x axis takes. */
const [NAME_HEIGHT, AXIS_HEIGHT] = [12, 70];
/** Fewer terms read better by name. */
export const MIN_TERMS_IN_TIME = 4;
const ZOOM_FROM_TERMS = 16;

/** The terms in time, with gaps where there are none, or else in their order. */
export function termColumns(campaign: Campaign): MapAxis {
  const { axis, positions } = termPositions(campaign);
  const isInTime =
    axis.time && positions.length >= MIN_TERMS_IN_TIME && new Set(positions).size === positions.length;
  if (!isInTime) return { axis: termAxis(campaign) };
  return { axis: { label: 'Time', unit: '', time: true }, cells: timeCells(positions) };
}

/** The gauges, seaward at the top. They stand at their x, unless one lacks it or their names would run together. */
export function gaugeRows(all: Gauge[]): MapAxis & { gauges: Gauge[] } {
  const gauges = all.toSorted((a, b) => (a.x ?? Infinity) - (b.x ?? Infinity) || 0);
  const names = gauges.map(({ name, x }) =>
    x === null ? name : `${name}, ${plainNumber(Number(x.toFixed(2)))} m`,
  );
  const axis = { label: 'Gauge', unit: '', reverse: true };
  if (gauges.length > 1 && gauges.every(({ x }) => x !== null)) {
    const cells = cellsAround(gauges.map(({ x }) => x!));
    const height = cells.at(-1)![1] - cells[0][0];
    const gaps = gauges.slice(1).map(({ x }, i) => x! - gauges[i].x!);
    if ((Math.min(...gaps) / height) * (mapHeight(gauges.length) - AXIS_HEIGHT) >= NAME_HEIGHT) {
      const ticks = gauges.map(({ x }, i) => ({ value: x!, label: names[i] }));
      return { gauges, cells, axis: { ...axis, label: 'Gauge, to scale in x', ticks } };
    }
  }
  return { gauges, axis: { ...axis, categories: names } };
}

/** px of a heat map with a row for each of these gauges. */
export function mapHeight(gaugeCount: number): number {
  return Math.min(420, AXIS_HEIGHT + 26 * Math.max(6, gaugeCount));
}

/** For the axis of `termColumns`. Undefined where every term has its label already. */
export function termZoom(campaign: Campaign): Zoom | undefined {
  const count = campaign.terms.length;
  if (count < ZOOM_FROM_TERMS) return undefined;
  const bounds = extent(termColumns(campaign).cells?.flat() ?? [-0.5, count - 0.5]);
  return { bounds, minSpan: (3 * (bounds[1] - bounds[0])) / count };
}
