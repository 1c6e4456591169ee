/** An x axis with two scales, so that gauges far offshore leave room for the surf zone. */
import { type Chart, LinearScale } from 'chart.js';
import { strokeSegments } from './drawing';
import type { Axis, Squeeze } from './spec';
import { linearTicks } from './ticks';

/** Whether the change of scale is in view. */
export function isSqueezed(axis: Axis): axis is Axis & { squeeze: Squeeze } {
  const { squeeze, min, max, log } = axis;
  return !!squeeze && !log && min! < squeeze.below && squeeze.below < max!;
}

/** A value on the even scale that is drawn. */
export function squeezed(value: number, { below, factor }: Squeeze): number {
  return value < below ? below + (value - below) / factor : value;
}

export function unsqueezed(value: number, { below, factor }: Squeeze): number {
  return squeezed(value, { below, factor: 1 / factor });
}

export class SqueezedScale extends LinearScale {
  static override id = 'squeezed';

  private get squeeze(): Squeeze {
    return (this.options as unknown as { squeeze: Squeeze }).squeeze;
  }

  override getPixelForValue(value: number): number {
    const [from, at] = [squeezed(this.min, this.squeeze), squeezed(value, this.squeeze)];
    return this.getPixelForDecimal((at - from) / (this.max - from));
  }

  override getValueForPixel(pixel: number): number {
    const from = squeezed(this.min, this.squeeze);
    return unsqueezed(from + this.getDecimalForPixel(pixel) * (this.max - from), this.squeeze);
  }
}

/** Round values on both scales, with no more than `most` steps in all. */
export function squeezedTicks(min: number, max: number, squeeze: Squeeze, most: number): number[] {
  const spacing = (max - squeezed(min, squeeze)) / most;
  const shorewardSteps = (max - squeeze.below) / spacing;
  const shoreward = shorewardSteps < 1 ? [] : linearTicks(squeeze.below, max, shorewardSteps);
  const seaward = linearTicks(min, squeeze.below, 1.2 * (most - shorewardSteps));
  const isClear = (x: number, next: number): boolean =>
    squeezed(next, squeeze) - squeezed(x, squeeze) > 0.8 * spacing;
  return seaward.reduceRight((kept, x) => (isClear(x, kept[0] ?? Infinity) ? [x, ...kept] : kept), shoreward);
}

/** Two slashes across the axis. */
export function drawScaleChange({ ctx, scales, chartArea }: Chart, { below }: Squeeze, color: string): void {
  const [x, y] = [scales.x.getPixelForValue(below), chartArea.bottom];
  ctx.save();
  ctx.lineWidth = 1;
  strokeSegments(ctx, color, [
    [x - 9, y + 4, x - 5, y - 5],
    [x - 6, y + 4, x - 2, y - 5],
  ]);
  ctx.restore();
}
