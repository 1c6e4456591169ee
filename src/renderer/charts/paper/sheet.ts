import type { Paper } from '@core/campaign/figures/definition';
import { extent } from '@core/numeric/statistics';
import { fittedToCells } from '../heat/cells';
import { legendSeries } from '../legend';
import { stampsOf } from '../margins';
import type { Axis, ChartSpec } from '../spec';

/** Charts stacked on paper. */
export interface Sheet extends Paper {
  title: string;
  /** Their plots share the height in proportion to `weight`. */
  panels: { spec: ChartSpec; weight: number }[];
  /** Written under the last panel. */
  warnings: string[];
}

/** Equal for axes that show the same thing. */
function axisKey({ label, unit, time, categories }: Axis): string {
  return JSON.stringify(time ? 'time' : [label, unit, categories]);
}

/** Neighbours with the same x axis, as lists of their indices. */
export function sharingAxes(specs: ChartSpec[]): number[][] {
  const groups: number[][] = [];
  specs.forEach(({ x, square }, i) => {
    const above = specs[i - 1];
    if (above && !above.square && !square && axisKey(above.x) === axisKey(x)) groups.at(-1)!.push(i);
    else groups.push([i]);
  });
  return groups;
}

/** One axis that reaches as far as any of them. */
export function commonAxis(specs: ChartSpec[], isLog: boolean | null): Axis {
  const { x } = specs.at(-1)!;
  if (specs.length === 1 || x.categories) return x;
  const log = isLog ?? specs.every((spec) => spec.x.log);
  const reaches = specs.map(fittedToCells).flatMap(({ x: { min, max, fromZero }, series }) => {
    const values = series.flatMap((each) => Array.from(each.x)).filter((value) => !log || value > 0);
    const [first, last] = extent(values);
    const margin = log ? 0 : 0.03 * (last - first);
    const start = fromZero && !log && first >= 0 ? 0 : first - margin;
    return [min === undefined || (log && min <= 0) ? start : min, max ?? last + margin];
  });
  const [min, max] = extent(reaches.filter(Number.isFinite));
  return min < max ? { ...x, log, min, max } : x;
}

/** The charts as they are drawn: a legend is not repeated, and the stamps stand once, at the foot. */
export function specsOnSheet({ panels, warnings, hasGrid, hasLegend }: Sheet): ChartSpec[] {
  const specs = panels.map(({ spec }) => spec);
  const keys = specs.map((spec) =>
    legendSeries(spec)
      .map(({ label, style, color, marker, dash }) => [label, style, color, marker, dash])
      .join(),
  );
  const stamps = [...new Set(specs.flatMap(stampsOf))].map((stamp) => `${stamp}.`);
  const gridOf = (axis: Axis): Axis => (hasGrid ? axis : { ...axis, grid: false });
  return specs.map((spec, i) => ({
    ...spec,
    x: gridOf(spec.x),
    y: gridOf(spec.y),
    hideLegend: !hasLegend || keys[i] === keys[i - 1],
    synthetic: false,
    stale: false,
    footnote: i === specs.length - 1 ? [...stamps, ...warnings].join(' ') : undefined,
  }));
}
