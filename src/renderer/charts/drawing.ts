import type { Chart } from 'chart.js';
import { FONT } from './theme';

export type Context = CanvasRenderingContext2D;

/** Runs `draw` clipped to the plot area, and restores the context. */
export function withinPlot({ ctx, chartArea }: Chart, draw: (context: Context) => void): void {
  ctx.save();
  ctx.beginPath();
  ctx.rect(chartArea.left, chartArea.top, chartArea.width, chartArea.height);
  ctx.clip();
  draw(ctx);
  ctx.restore();
}

export function strokeSegments(
  context: Context,
  color: string,
  segments: [number, number, number, number][],
): void {
  context.strokeStyle = color;
  context.beginPath();
  for (const [x0, y0, x1, y1] of segments) {
    context.moveTo(x0, y0);
    context.lineTo(x1, y1);
  }
  context.stroke();
}

export function setFont(context: Context, size = FONT.size): void {
  context.font = `${size}px ${FONT.family}`;
}

/** Text centred vertically on y. */
export function drawText(
  context: Context,
  text: string,
  x: number,
  y: number,
  color: string,
  align: CanvasTextAlign,
): void {
  context.fillStyle = color;
  context.textAlign = align;
  context.textBaseline = 'middle';
  context.fillText(text, x, y);
}
