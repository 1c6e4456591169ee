/** The text around a plot: legend, axis titles, stamp and footnote. Chart.js only keeps the room for it. */
import type { Chart } from 'chart.js';
import { HEAT_KEY_WIDTH } from './heat/key';
import { drawLegend, layOutLegend, type LegendItem } from './legend';
import { drawRichText, drawTitle, LINE_HEIGHT, textWidth, wrapText } from './rich-text';
import { axisTitle, Y_AXIS_WIDTH } from './scales';
import type { Axis, ChartSpec } from './spec';
import { isSqueezed } from './squeeze';
import type { Theme } from './theme';
import { plainNumber } from './ticks';

/** px. The place of a plot in a stack. With it, a long title wraps instead of shrinking. */
export interface Frame {
  left: number;
  right: number;
  plotHeight: number;
}

export interface Margins {
  legend: LegendItem[];
  xTitle: string[];
  yTitle: string[];
  footnote: string[];
  isFramed: boolean;
  /** px, at the least. */
  yAxisWidth: number;
  padding: Record<'top' | 'right' | 'bottom' | 'left', number>;
}

/** px that an upright title may reach past each end of its plot. */
const OVERHANG = 8;
/** px between a panel's x title and the legend of the next, which it must not seem to belong to. */
const PANEL_GAP = 8;

export function stampsOf({ synthetic, stale }: Pick<ChartSpec, 'synthetic' | 'stale'>): string[] {
  return [...(synthetic ? ['Synthetic data'] : []), ...(stale ? ['Stale results'] : [])];
}

export function marginsOf(spec: ChartSpec, width: number, frame?: Frame): Margins {
  const left = frame?.left ?? Y_AXIS_WIDTH;
  const right = Math.max(frame?.right ?? 16, spec.heat ? HEAT_KEY_WIDTH : 0);
  const lines = (axis: Axis, room: number): string[] => {
    const squeezed = isSqueezed(axis) ? `, compressed below ${plainNumber(axis.squeeze.below)}` : '';
    const title = axis.title ?? axisTitle(axis) + squeezed;
    return axis.isBare ? [] : frame ? wrapText(title, room) : [title];
  };
  const legend = layOutLegend(spec, width - left - 2);
  const footnote = wrapText(spec.footnote ?? '', width - 4);
  const top = legend.length > 0 ? legend.at(-1)!.y + LINE_HEIGHT / 2 + 2 : 8;
  // Only the last panel of a stack has a footnote, be it empty.
  const gap = frame && !spec.x.isBare && spec.footnote === undefined ? PANEL_GAP : 0;
  return {
    legend,
    xTitle: lines(spec.x, width - Math.abs(left - right)),
    yTitle: lines(spec.y, (frame?.plotHeight ?? 0) + 2 * OVERHANG),
    footnote,
    isFramed: frame !== undefined,
    yAxisWidth: left,
    padding: { top, right, bottom: footnote.length * LINE_HEIGHT + gap, left: 0 },
  };
}

export function drawMargins(chart: Chart, spec: ChartSpec, margins: Margins, theme: Theme): void {
  const { ctx, scales, chartArea, width, height } = chart;
  const { ink, muted } = theme.named;
  const { legend, xTitle, yTitle, footnote } = margins;
  const [x, y] = [chartArea.left + chartArea.width / 2, chartArea.top + chartArea.height / 2];
  // A square plot may have been moved to the right of where its legend fits.
  const legendEnd = Math.max(0, ...legend.map((item) => item.x + textWidth(item.text)));
  drawLegend(ctx, legend, Math.min(chartArea.left, width - legendEnd - 2), theme);
  const below = scales.x.bottom - 9 - (xTitle.length - 1) * LINE_HEIGHT;
  drawTitle(ctx, xTitle, { x, y: below, room: 2 * Math.min(x, width - x) }, ink);
  const room = margins.isFramed ? Infinity : 2 * Math.min(y, height - y) - 4;
  drawTitle(ctx, yTitle, { x: scales.y.left + 8, y, isUpright: true, room }, ink);
  footnote.forEach((line, i) =>
    drawRichText(ctx, line, 2, height - (footnote.length - i - 0.5) * LINE_HEIGHT, muted),
  );

  // Up the right-hand margin, where no title or tick can meet it, or else under the colour bar.
  const stamp = stampsOf(spec).join(', ');
  if (spec.heat) drawRichText(ctx, stamp, width - 4 - textWidth(stamp), height - 8, muted);
  else {
    const place = { x: chartArea.right + 9, y: chartArea.top + textWidth(stamp) / 2, isUpright: true };
    drawTitle(ctx, [stamp], place, muted);
  }
}
