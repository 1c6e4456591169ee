import type { Chart, LegendOptions } from 'chart.js';
import { drawPoint } from 'chart.js/helpers';
import { strokeSegments } from './drawing';
import type { ChartSpec, Series } from './spec';
import { dashFor, DASHES, markerFor, resolveColor, type Theme, translucent } from './theme';

/** px */
const KEY_WIDTH = { line: 22, other: 10 };
const CLEAR = 'rgba(0,0,0,0)';

/** One for each label. A lone series needs no legend. */
export function legendSeries({ series }: ChartSpec): Series[] {
  const shown = series.filter(({ hideInLegend }) => !hideInLegend);
  const entries = shown.filter(({ label }, i) => shown.findIndex((other) => other.label === label) === i);
  return entries.length > 1 ? entries : [];
}

function keyWidth(entries: Series[]): number {
  return entries.some(({ style }) => style === 'line') ? KEY_WIDTH.line : KEY_WIDTH.other;
}

/** Chart.js lays out the labels, but would stretch markers to a line's length, so its keys are left blank. */
export function legendOptions(entries: Series[], theme: Theme): object {
  const labels: Partial<LegendOptions<'line'>['labels']> = {
    boxWidth: keyWidth(entries),
    padding: 9,
    generateLabels: () =>
      entries.map(({ label }) => ({
        text: label,
        fontColor: theme.named.ink,
        fillStyle: CLEAR,
        lineWidth: 0,
      })),
  };
  return { display: entries.length > 0, onClick: null, labels };
}

export function drawLegendKeys({ ctx, legend }: Chart, entries: Series[], theme: Theme): void {
  const boxes = (legend as unknown as { legendHitBoxes: Record<'left' | 'top' | 'height', number>[] })
    .legendHitBoxes;
  const width = keyWidth(entries);
  entries.forEach((series, i) => {
    const { left, top, height } = boxes[i];
    const y = top + height / 2;
    const color = resolveColor(series.pointColors ? 'ink' : series.color, theme);
    ctx.save();
    ctx.strokeStyle = color;
    if (series.style === 'line') {
      ctx.lineWidth = Math.max(1.5, series.size ?? 0);
      ctx.setLineDash(DASHES[series.dash ?? dashFor(series.color, theme)]);
      strokeSegments(ctx, color, [[left, y, left + width, y]]);
    } else if (series.style === 'marks') {
      ctx.fillStyle = series.hollow ? theme.background : color;
      ctx.lineWidth = 1.25;
      const pointStyle = series.marker ?? markerFor(series.color);
      drawPoint(ctx, { pointStyle, radius: 4, borderWidth: 1.25 }, left + width - 4, y);
    } else {
      ctx.fillStyle = translucent(color, 0.3);
      ctx.fillRect(left, y - 4, width, 8);
    }
    ctx.restore();
  });
}
