import { withUnit } from '@core/campaign/quantities';
import { extent, linspace } from '@core/numeric/statistics';
import { formatNumber } from '@core/text/format';
import type { Chart } from 'chart.js';
import { interpolateViridis } from 'd3-scale-chromatic';
import { drawTitle } from './axis-titles';
import { drawText, setFont, withinPlot } from './drawing';
import type { Heat } from './spec';
import { isDark, resolveColor, type Theme } from './theme';

/** px at the right of the plot, for the key. */
export const HEAT_KEY_WIDTH = 96;
const KEY_STEPS = 48;

export function heatText({ classes, digits }: Heat, value: number | null): string {
  return (value !== null && classes?.[value].label) || formatNumber(value, digits);
}

/** Viridis rises steadily in lightness, so it reads in grey and with any colour vision. */
export function drawHeat(chart: Chart, heat: Heat, theme: Theme): void {
  const [lowest, highest] = extent(heat.values.flat().filter((value) => value !== null));
  const colorOf = (value: number): string =>
    heat.classes
      ? resolveColor(heat.classes[value].color, theme)
      : interpolateViridis(highest > lowest ? (value - lowest) / (highest - lowest) : 0.5);
  const { x, y } = chart.scales;
  const [width, height] = [x, y].map((scale) =>
    Math.abs(scale.getPixelForValue(1) - scale.getPixelForValue(0)),
  );
  const gap = Math.min(width, height) > 8 ? 1 : -0.5;

  withinPlot(chart, (context) => {
    setFont(context);
    const widest = heat.classes ? 'rejected' : heatText(heat, -Math.max(-lowest, highest));
    const hasRoom = height > 14 && width > context.measureText(widest).width;
    heat.values.forEach((cells, row) =>
      cells.forEach((value, column) => {
        const [centreX, centreY] = [x.getPixelForValue(column), y.getPixelForValue(row)];
        const fill = value === null ? theme.background : colorOf(value);
        context.fillStyle = fill;
        context.fillRect(
          centreX - (width - gap) / 2,
          centreY - (height - gap) / 2,
          width - gap,
          height - gap,
        );
        if (hasRoom)
          drawText(
            context,
            heatText(heat, value),
            centreX,
            centreY,
            isDark(fill) ? '#fff' : '#000',
            'center',
          );
      }),
    );
  });
  if (lowest <= highest) drawKey(chart, heat, [lowest, highest], colorOf, theme);
}

function drawKey(
  { ctx, chartArea: { right, top, height } }: Chart,
  heat: Heat,
  [lowest, highest]: [number, number],
  colorOf: (value: number) => string,
  theme: Theme,
): void {
  const left = right + 12;
  ctx.save();
  setFont(ctx);
  if (heat.classes) {
    heat.classes.forEach(({ label }, i) => {
      ctx.fillStyle = colorOf(i);
      ctx.fillRect(left, top + 20 * i, 13, 13);
      drawText(ctx, label, left + 18, top + 20 * i + 7, theme.named.ink, 'left');
    });
  } else {
    linspace(highest, lowest, KEY_STEPS).forEach((value, i) => {
      ctx.fillStyle = colorOf(value);
      ctx.fillRect(left, top + (i * height) / KEY_STEPS, 12, height / KEY_STEPS + 0.5);
    });
    linspace(highest, lowest, 5).forEach((value, i) =>
      drawText(ctx, heatText(heat, value), left + 17, top + (i * height) / 4, theme.named.muted, 'left'),
    );
    ctx.translate(right + HEAT_KEY_WIDTH - 12, top + height / 2);
    ctx.rotate(-Math.PI / 2);
    drawTitle(ctx, withUnit(heat.label, heat.unit), height, theme.named.ink);
  }
  ctx.restore();
}
