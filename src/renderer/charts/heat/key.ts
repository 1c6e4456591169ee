import { withUnit } from '@core/campaign/quantities';
import type { Chart } from 'chart.js';
import { drawText, setFont, strokeSegments } from '../drawing';
import { drawTitle, LINE_HEIGHT, wrapText } from '../rich-text';
import type { Heat } from '../spec';
import type { Theme } from '../theme';
import { linearTicks, logTicks, numberLabels } from '../ticks';
import type { ColorScale } from './colors';

/** px at the right of the plot, for the key. */
export const HEAT_KEY_WIDTH = 96;
const BAR_WIDTH = 12;
const KEY_STEPS = 64;
/** px between ticks. */
const TICK_SPACING = 18;

export function drawKey(
  { ctx, chartArea: { right, top, bottom, height } }: Chart,
  heat: Heat,
  { range: [lowest, highest], shades, shadeOf }: ColorScale,
  theme: Theme,
): void {
  const left = right + 10;
  ctx.save();
  setFont(ctx);
  if (heat.classes) {
    heat.classes.forEach(({ label }, i) => {
      ctx.fillStyle = shades[i];
      ctx.fillRect(left, top + 20 * i, 13, 13);
      drawText(ctx, label, left + 18, top + 20 * i + 7, theme.named.ink, 'left');
    });
  } else {
    // Each step is painted down to the bottom, so that no seam shows between them.
    for (let i = 0; i < KEY_STEPS; i++) {
      ctx.fillStyle = shades[Math.round((1 - i / (KEY_STEPS - 1)) * (shades.length - 1))];
      ctx.fillRect(left, top + (i * height) / KEY_STEPS, BAR_WIDTH, height * (1 - i / KEY_STEPS));
    }
    const isLog = heat.scale === 'log';
    const count = Math.min(8, height / TICK_SPACING);
    const values = (isLog ? logTicks : linearTicks)(lowest, highest, count);
    ctx.lineWidth = 1;
    numberLabels(values, isLog).forEach((label, i) => {
      const y = bottom - (height * shadeOf(values[i])) / (shades.length - 1);
      strokeSegments(ctx, theme.axis, [[left + BAR_WIDTH, y, left + BAR_WIDTH + 3, y]]);
      drawText(ctx, label, left + BAR_WIDTH + 6, y, theme.axis, 'left');
    });
    const title = wrapText(withUnit(heat.label, heat.unit), height + 16);
    const x = right + HEAT_KEY_WIDTH - (title.length > 1 ? 8 + LINE_HEIGHT * (title.length - 1) : 20);
    drawTitle(ctx, title, { x, y: top + height / 2, isUpright: true }, theme.named.ink);
  }
  ctx.restore();
}
