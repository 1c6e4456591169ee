import type { ChartDataset } from 'chart.js';
import { visibleIndices } from './decimate';
import { stepsOf } from './gaps';
import type { ChartSpec, Color, Range, Series, Values } from './spec';
import { isSqueezed } from './squeeze';
import { dashFor, DASHES, markerFor, resolveColor, type Theme, translucent } from './theme';

export interface Point {
  x: number;
  y: number;
  /** In its series. */
  index: number;
}

/** A Chart.js dataset that knows the series it draws. Bars are drawn by the overlay plugin. */
export type Dataset = ChartDataset<'line', Point[]> & { series: Series };

/** `width` is in device pixels. */
export function datasetsOf(series: Series, { x, heat }: ChartSpec, theme: Theme, width: number): Dataset[] {
  const color = resolveColor(series.color, theme);
  const range: Range = [x.min ?? -Infinity, x.max ?? Infinity];
  const steps = x.time && !series.dense ? stepsOf(series.x) : [];
  const points = (values: Values = []): Point[] => {
    const indices = series.dense
      ? visibleIndices(series.x, values, range, width)
      : Array.from(values, (_, i) => i);
    return indices.flatMap((index) => {
      const point = { x: series.x[index], y: (values[index] ?? NaN) + (series.offset ?? 0), index };
      if (steps[index]?.isGap) return [point, { ...point, y: NaN }];
      if (!isSqueezed(x) || series.style === 'marks' || series.style === 'bars') return point;
      // A straight line bends where the scale changes.
      const share = (x.squeeze.below - point.x) / (series.x[index + 1] - point.x);
      const rise = (values[index + 1] ?? NaN) - (values[index] ?? NaN);
      return share > 0 && share < 1
        ? [point, { x: x.squeeze.below, y: point.y + share * rise, index }]
        : point;
    });
  };
  const line: Omit<Dataset, 'data'> = {
    series,
    label: series.label,
    borderColor: color,
    backgroundColor: translucent(color, series.style === 'bars' ? 0.35 : 0.22),
    borderWidth: series.size ?? (series.dense ? 1 : 1.75),
    borderDash: DASHES[series.dash ?? dashFor(series.color, theme)],
    borderJoinStyle: 'round',
    pointRadius: 0,
    pointHoverRadius: 0,
    pointHitRadius: 4,
    pointStyle: series.style === 'line' ? 'line' : 'rect',
  };

  switch (series.style) {
    case 'line': {
      const drawn = { ...line, data: points(series.y) };
      if (!heat) return [drawn];
      // No one colour stands out from every cell, so the line gets an edge.
      return [
        {
          ...drawn,
          borderDash: [],
          borderColor: theme.background,
          borderWidth: Number(line.borderWidth) + 2,
        },
        drawn,
      ];
    }
    case 'area':
      return [{ ...line, data: points(series.y), fill: 'start', backgroundColor: translucent(color, 0.3) }];
    case 'bars':
      return [{ ...line, data: points(series.y), showLine: false, borderWidth: 1 }];
    case 'band':
      return [
        { ...line, data: points(series.low), borderWidth: 0 },
        // Datasets are reversed for drawing, so the lower edge ends up after this one.
        { ...line, data: points(series.high), borderWidth: 0, fill: '+1' },
      ];
    case 'marks': {
      const data = points(series.y);
      const perPoint = <Option>(option: (color: Color, isSuspect?: boolean) => Option): Option | Option[] =>
        series.pointColors || series.suspect
          ? data.map(({ index }) =>
              option(series.pointColors?.[index] ?? series.color, series.suspect?.[index]),
            )
          : option(series.color);
      const radius = series.size ?? (series.low ? 3.5 : 4.5);
      // The line ends at the edge of the plot, and a mark on that edge stays whole.
      const joining = { ...line, data, borderWidth: 1, borderDash: DASHES[series.dash ?? 'dotted'], clip: 0 };
      return [
        ...(series.joined ? [{ ...joining, series: { ...series, low: undefined } }] : []),
        {
          ...line,
          data,
          showLine: false,
          clip: radius + 2,
          pointRadius: perPoint((_, isSuspect) => (isSuspect ? Math.max(radius, 2.5) : radius)),
          pointHoverRadius: radius + 1.5,
          pointBorderWidth: 1.25,
          pointStyle: perPoint((each) => series.marker ?? markerFor(each)),
          pointBorderColor: perPoint((each) => resolveColor(each, theme)),
          pointBackgroundColor: perPoint((each, isSuspect) =>
            isSuspect ? theme.background : series.hollow ? 'rgba(0,0,0,0)' : resolveColor(each, theme),
          ),
        },
      ];
    }
  }
}
