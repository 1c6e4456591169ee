/** What Chart.js does not draw itself: guides, bars on a linear axis and error bars. */
import type { Chart } from 'chart.js';
import type { Dataset } from './datasets';
import { strokeSegments, withinPlot } from './drawing';
import type { Guide, Series } from './spec';
import { DASHES, resolveColor, type Theme, translucent } from './theme';

const CAP = 3;

export function drawGuides(chart: Chart, guides: Guide[], theme: Theme): void {
  const { left, right, top, bottom, width, height } = chart.chartArea;
  withinPlot(chart, (context) => {
    context.lineWidth = 1;
    for (const guide of guides) {
      const color = resolveColor(guide.color ?? 'muted', theme);
      const [from, to] = guidePixels(chart, guide);
      if (guide.to === undefined) {
        context.setLineDash(DASHES[guide.dash ?? 'dashed']);
        strokeSegments(context, color, [
          guide.axis === 'x' ? [from, top, from, bottom] : [left, from, right, from],
        ]);
      } else {
        context.fillStyle = translucent(color, 0.14);
        const size = Math.max(1.5, to - from);
        if (guide.axis === 'x') context.fillRect(from, top, size, height);
        else context.fillRect(left, from, width, size);
      }
    }
  });
}

export function guidePixels(chart: Chart, { axis, at, to = at }: Guide): number[] {
  return [at, to].map((value) => chart.scales[axis].getPixelForValue(value)).sort((a, b) => a - b);
}

/** Bars touch their neighbours, as in a histogram; over categories they stand apart. */
export function drawBars(
  chart: Chart,
  { series, data, backgroundColor, borderColor }: Dataset,
  apart: boolean,
): void {
  const { x, y } = chart.scales;
  const step = apart ? 0.7 : series.x.length > 1 ? series.x[1] - series.x[0] : 1;
  const base = y.type === 'logarithmic' ? y.bottom : y.getPixelForValue(0);
  withinPlot(chart, (context) => {
    context.beginPath();
    for (const point of data.filter((each) => Number.isFinite(each.y) && each.y !== 0)) {
      const [from, to] = [x.getPixelForValue(point.x - step / 2), x.getPixelForValue(point.x + step / 2)];
      context.rect(from, base, to - from, y.getPixelForValue(point.y) - base);
    }
    context.fillStyle = backgroundColor as string;
    context.fill();
    context.strokeStyle = borderColor as string;
    context.lineWidth = 0.75;
    context.stroke();
  });
}

export function drawErrorBars(chart: Chart, series: Series, theme: Theme): void {
  withinPlot(chart, (context) => {
    context.lineWidth = 1;
    for (let i = 0; i < series.x.length; i++) {
      const [low, high] = [series.low?.[i] ?? null, series.high?.[i] ?? null];
      if (low === null || high === null) continue;
      const x = chart.scales.x.getPixelForValue(series.x[i]);
      const [from, to] = [low, high].map((value) => chart.scales.y.getPixelForValue(value));
      strokeSegments(context, resolveColor(series.pointColors?.[i] ?? series.color, theme), [
        [x, from, x, to],
        [x - CAP, from, x + CAP, from],
        [x - CAP, to, x + CAP, to],
      ]);
    }
  });
}
