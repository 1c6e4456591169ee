import { extent } from '@core/numeric/statistics';
import type { ChartSpec, Series } from './spec';

/** Of a log axis, beyond its outermost marks. */
const LOG_MARGIN = 0.03;

function endsOf({ style, x, low = [], high = [] }: Series, side: 'x' | 'y'): (number | null)[] {
  if (side === 'y') return style === 'marks' ? [...Array.from(low), ...Array.from(high)] : [];
  const last = x.length - 1;
  return style === 'bars' && last > 0 ? [1.5 * x[0] - x[1] / 2, 1.5 * x[last] - x[last - 1] / 2] : [];
}

/** How far an axis must reach for what Chart.js does not know of: bars, error bars, and the size of marks. */
export function reachOf(spec: ChartSpec, side: 'x' | 'y'): number[] {
  const { log } = spec[side];
  const values = spec.series
    .flatMap((series) => [
      ...endsOf(series, side),
      ...(log && series.style === 'marks' ? Array.from(series[side] ?? []) : []),
    ])
    .filter((value): value is number => value !== null && value > (log ? 0 : -Infinity));
  if (values.length === 0) return [];
  const [first, last] = extent(values);
  const margin = log ? (last / first) ** LOG_MARGIN : 1;
  return [first / margin, last * margin];
}
