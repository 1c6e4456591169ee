import { extent } from '@core/numeric/statistics';
import { stepsOf } from '../gaps';
import type { Axis, ChartSpec, Heat, Range } from '../spec';

/** ms that a lone time covers. */
const LONE_CELL = 3_600_000;

/** Cells that meet halfway between their centres, which may come in any order. Equal centres share their cell side by side. */
export function cellsAround(centres: ArrayLike<number>): Range[] {
  const places = Map.groupBy(Array.from(centres).keys(), (i) => centres[i]);
  const sorted = [...places.keys()].sort((a, b) => a - b);
  const cells: Range[] = new Array(centres.length);
  sorted.forEach((centre, k) => {
    const [before, after] = [centre - sorted[k - 1], sorted[k + 1] - centre];
    const [from, to] = [centre - (before || after || 1) / 2, centre + (after || before || 1) / 2];
    const sharers = places.get(centre)!;
    const edge = (n: number): number => from + ((to - from) * n) / sharers.length;
    sharers.forEach((i, n) => (cells[i] = [edge(n), edge(n + 1)]));
  });
  return cells;
}

/** Each lasts until the next start, unless that is missing: it then lasts as long as its neighbours. Any order. */
export function timeCells(starts: ArrayLike<number>): Range[] {
  const sorted = [...new Set(Array.from(starts))].sort((a, b) => a - b);
  const lengths = new Map(stepsOf(sorted).map(({ step }, i) => [sorted[i], step || LONE_CELL]));
  return Array.from(starts, (start) => [start, start + lengths.get(start)!]);
}

/** The columns and the rows. Those of a category axis stand around 0, 1, 2, … */
export function cellsOf({ xCells, yCells, values }: Heat): { x: Range[]; y: Range[] } {
  const inOrder = (length: number): Range[] => Array.from({ length }, (_, i) => [i - 0.5, i + 0.5]);
  return { x: xCells ?? inOrder(values[0]?.length ?? 0), y: yCells ?? inOrder(values.length) };
}

/** The indices of the cell under a point, in the units of the axes. Null in a gap. */
export function cellAt(heat: Heat, x: number, y: number): { column: number; row: number } | null {
  const cells = cellsOf(heat);
  const column = cells.x.findIndex(([from, to]) => x >= from && x < to);
  const row = cells.y.findIndex(([from, to]) => y >= from && y < to);
  return column < 0 || row < 0 ? null : { column, row };
}

/** With axes that end where the cells do, unless they have limits of their own. */
export function fittedToCells(spec: ChartSpec): ChartSpec {
  const fitted = (axis: Axis, cells: Range[] = []): Axis => {
    const [min, max] = extent(cells.flat().filter((edge) => !axis.log || edge > 0));
    return min < max ? { grid: false, ...axis, min: axis.min ?? min, max: axis.max ?? max } : axis;
  };
  return { ...spec, x: fitted(spec.x, spec.heat?.xCells), y: fitted(spec.y, spec.heat?.yCells) };
}
