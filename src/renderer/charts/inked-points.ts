import type { Chart } from 'chart.js';
import type { Dataset } from './datasets';

interface Pixel {
  x: number;
  y: number;
}

/** px between the points that stand for a line. */
const STEP = 5;
/** A line or a cloud of more points leaves no clear place that is worth looking for. */
const MOST_POINTS = 2000;

/** Where the marks and lines of a chart are, in px. Traces are passed over: they are redrawn at each step of a zoom. */
export function inkedPoints(chart: Chart): Pixel[] {
  return (chart.data.datasets as Dataset[]).flatMap(({ series, showLine }, index) => {
    if (series.dense || (series.style !== 'marks' && series.style !== 'line')) return [];
    const points: Pixel[] = chart.getDatasetMeta(index).data;
    if (points.length > MOST_POINTS) return [];
    return showLine === false ? points : points.flatMap((point, i) => along(point, points[i + 1], chart));
  });
}

function along(from: Pixel, to: Pixel | undefined, { width }: Chart): Pixel[] {
  if (!to) return [from];
  // A zoomed line may run far outside the chart.
  const length = Math.min(Math.hypot(to.x - from.x, to.y - from.y), 2 * width);
  const count = Math.ceil(length / STEP) || 1;
  return Array.from({ length: count }, (_, i) => ({
    x: from.x + ((to.x - from.x) * i) / count,
    y: from.y + ((to.y - from.y) * i) / count,
  }));
}
