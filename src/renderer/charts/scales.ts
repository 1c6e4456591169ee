import { withUnit } from '@core/campaign/quantities';
import { formatTime } from '@core/text/format';
import type { Scale, ScaleOptions } from 'chart.js';
import { utcTicks } from 'd3-time';
import type { Axis } from './spec';
import type { Theme } from './theme';
import { logTicks, numberLabels, plainNumber, timeLabels } from './ticks';

/** px. Equal on all charts, so that stacked ones line up. */
const Y_AXIS_WIDTH = 62;
const LONGEST_TICK_LABEL = 22;
/** px between ticks, at the least. */
const TICK_SPACING = { x: 44, y: 20, time: 90 };

export function axisTitle({ label, unit, time }: Axis): string {
  return withUnit(label, time ? 'UTC' : unit);
}

/** A value as a tooltip shows it. */
export function describeValue(axis: Axis, value: number): string {
  if (axis.time) return formatTime(value);
  return (
    axis.categories?.[value] ?? `${plainNumber(value, Math.abs(value) < 1000 ? 4 : 6)} ${axis.unit}`.trim()
  );
}

function tickValues(axis: Axis, side: 'x' | 'y', { min, max, maxWidth, maxHeight, ticks }: Scale): number[] {
  const isInside = (value: number): boolean => value >= min && value <= max;
  const length = side === 'x' ? maxWidth : maxHeight;
  if (axis.ticks) return axis.ticks.map(({ value }) => value).filter(isInside);
  if (axis.categories) return [...axis.categories.keys()].filter(isInside);
  if (axis.time)
    return utcTicks(new Date(min), new Date(max), Math.max(2, length / TICK_SPACING.time)).map(Number);
  if (axis.log && min > 0) return logTicks(min, max, length / TICK_SPACING[side]);
  return ticks.map(({ value }) => value);
}

function tickLabels(axis: Axis, values: number[]): (string | string[])[] {
  if (!axis.ticks && !axis.categories) return axis.time ? timeLabels(values) : numberLabels(values, axis.log);
  return values.map((value) => {
    const name = axis.ticks?.find((tick) => tick.value === value)?.label ?? axis.categories![value];
    return name.length > LONGEST_TICK_LABEL ? `${name.slice(0, LONGEST_TICK_LABEL - 1)}…` : name;
  });
}

export function scaleOf(
  axis: Axis,
  side: 'x' | 'y',
  theme: Theme,
  reach: number[],
): ScaleOptions<'linear' | 'logarithmic'> {
  const { muted } = theme.named;
  let labels: (string | string[])[] = [];
  return {
    type: axis.log ? 'logarithmic' : 'linear',
    min: axis.min ?? (axis.categories && -0.5),
    max: axis.max ?? (axis.categories && axis.categories.length - 0.5),
    suggestedMin: reach.length > 0 ? reach[0] : undefined,
    suggestedMax: reach.length > 0 ? reach[1] : undefined,
    beginAtZero: axis.fromZero,
    grace: side === 'y' && !axis.log ? '4%' : 0,
    reverse: axis.reverse,
    // Only keeps the space: drawAxisTitles writes it, with subscripts.
    title: { display: true, text: ' ', padding: 2 },
    border: { color: muted },
    grid: {
      color: theme.grid,
      tickColor: muted,
      tickLength: 5,
      drawOnChartArea: axis.grid ?? !axis.categories,
    },
    ticks: {
      color: muted,
      maxRotation: 0,
      autoSkipPadding: side === 'x' ? 14 : 2,
      includeBounds: false,
      maxTicksLimit:
        axis.categories || axis.ticks || axis.log || axis.time ? undefined : side === 'x' ? 11 : 8,
      callback: (_: number, index: number) => labels[index],
    },
    afterBuildTicks(scale: Scale) {
      const values = tickValues(axis, side, scale);
      scale.ticks = values.map((value) => ({ value }));
      labels = tickLabels(axis, values);
    },
    afterFit: (scale: Scale) => void (side === 'y' && (scale.width = Math.max(scale.width, Y_AXIS_WIDTH))),
  } as ScaleOptions<'linear' | 'logarithmic'>;
}
