import { extent } from '@core/numeric/statistics';
import {
  type BasePlatform,
  Chart,
  type ChartConfiguration,
  type ChartOptions,
  Filler,
  Legend,
  LinearScale,
  LineController,
  LineElement,
  LogarithmicScale,
  type Plugin,
  PointElement,
  Tooltip,
  type TooltipItem,
} from 'chart.js';
import { drawAxisTitles } from './axis-titles';
import { type Dataset, datasetsOf, type Point } from './datasets';
import { drawHeat } from './heat';
import { fittedToCells } from './heat/cells';
import { HEAT_KEY_WIDTH } from './heat/key';
import { drawLegendKeys, legendOptions, legendSeries } from './legend';
import { drawBars, drawErrorBars, drawGuides, drawLabels, drawStamp } from './overlays';
import { describeValue, scaleOf } from './scales';
import type { ChartSpec } from './spec';
import { FONT, type Theme } from './theme';

Chart.register(
  LineController,
  LineElement,
  PointElement,
  LinearScale,
  LogarithmicScale,
  Filler,
  Legend,
  Tooltip,
);
Object.assign(Chart.defaults.font, FONT);

export type SpecChart = Chart<'line', Point[]>;

export interface Drawing {
  spec: ChartSpec;
  theme: Theme;
  /** px */
  width: number;
  height: number;
  pixelRatio: number;
}

const drawings = new WeakMap<object, Drawing>();

/** Draws on a canvas, or with a `platform` that needs no DOM on a stand-in for one. */
export function createChart(
  target: HTMLCanvasElement | CanvasRenderingContext2D,
  drawing: Drawing,
  platform?: typeof BasePlatform,
): SpecChart {
  const canvas = 'canvas' in target ? target.canvas : target;
  [canvas.width, canvas.height] = [drawing.width, drawing.height];
  const remember: Plugin = { id: 'remember', install: (chart) => void drawings.set(chart, drawing) };
  const configuration = { type: 'line', ...configure(drawing), plugins: [remember, overlays], platform };
  const chart = new Chart(target, configuration as ChartConfiguration<'line', Point[]>);
  if (drawing.spec.square) makeSquare(chart);
  return chart;
}

export function redraw(chart: SpecChart, drawing: Drawing): void {
  drawings.set(chart, drawing);
  const { data, options } = configure(drawing);
  chart.data = data;
  chart.options = options!;
  const isResized = chart.width !== drawing.width || chart.height !== drawing.height;
  if (isResized || chart.currentDevicePixelRatio !== drawing.pixelRatio)
    chart.resize(drawing.width, drawing.height);
  else chart.update();
  if (drawing.spec.square) makeSquare(chart);
}

/** Pads the longer side of the plot. The first pass may wrap the legend, and the second takes that up. */
function makeSquare(chart: SpecChart): void {
  const padding = chart.config.options!.layout!.padding as Record<'left' | 'right' | 'bottom', number>;
  for (let pass = 0; pass < 2; pass++) {
    const excess = chart.chartArea.width - chart.chartArea.height;
    if (excess < 0) padding.bottom -= excess;
    else [padding.left, padding.right] = [padding.left + excess / 2, padding.right + excess / 2];
    chart.update();
  }
}

function configure({
  spec,
  theme,
  width,
  pixelRatio,
}: Drawing): Omit<ChartConfiguration<'line', Point[]>, 'type'> {
  const { x, y } = fittedToCells(spec);
  // Chart.js draws its first dataset on top.
  const datasets = spec.series
    .flatMap((series) => datasetsOf(series, spec, theme, width * pixelRatio))
    .reverse();
  const entries = legendSeries(spec);
  const errorEnds = spec.series.flatMap(({ style, low = [], high = [] }) =>
    style === 'marks' ? [...Array.from(low), ...Array.from(high)].filter((value) => value !== null) : [],
  );
  const barEnds = spec.series.flatMap(({ style, x }) =>
    style === 'bars' && x.length > 1
      ? [1.5 * x[0] - x[1] / 2, 1.5 * x[x.length - 1] - x[x.length - 2] / 2]
      : [],
  );
  const reach = (values: number[]): number[] => (values.length > 0 ? extent(values) : []);

  return {
    data: { datasets },
    options: {
      responsive: false,
      maintainAspectRatio: false,
      animation: false,
      devicePixelRatio: pixelRatio,
      interaction: { mode: 'nearest', intersect: true },
      layout: {
        padding: {
          top: entries.length > 0 ? 0 : 8,
          left: 0,
          bottom: 0,
          right: spec.heat ? HEAT_KEY_WIDTH : 16,
        },
        autoPadding: false,
      },
      scales: {
        x: scaleOf(x, 'x', theme, reach(barEnds)),
        y: scaleOf(y, 'y', theme, reach(errorEnds)),
      },
      plugins: {
        filler: { drawTime: 'beforeDatasetDraw' },
        legend: legendOptions(entries, theme),
        tooltip: {
          displayColors: false,
          filter: (_, index) => index === 0,
          callbacks: { title: () => '', label: (item) => tooltipLines(spec, item) },
        },
      },
    } as ChartOptions<'line'>,
  };
}

function tooltipLines(spec: ChartSpec, { dataset, raw }: TooltipItem<'line'>): string[] {
  const { series } = dataset as Dataset;
  const { x, y, index } = raw as Point;
  const name = [series.label, series.pointNames?.[index]].filter(Boolean).join(': ');
  return [name, `${describeValue(spec.y, y - (series.offset ?? 0))} at ${describeValue(spec.x, x)}`];
}

const overlays: Plugin = {
  id: 'overlays',
  beforeDraw(chart) {
    const { ctx, width, height } = chart;
    ctx.fillStyle = drawings.get(chart)!.theme.background;
    ctx.fillRect(0, 0, width, height);
  },
  beforeDatasetsDraw(chart) {
    const { spec, theme } = drawings.get(chart)!;
    if (spec.heat) drawHeat(chart, spec.heat, theme);
    drawGuides(chart, spec.guides ?? [], theme);
  },
  beforeDatasetDraw(chart, { index }) {
    const { spec, theme } = drawings.get(chart)!;
    const dataset = chart.data.datasets[index] as Dataset;
    if (dataset.series.style === 'bars') drawBars(chart, dataset, spec.x.categories !== undefined);
    if (dataset.series.style === 'marks' && dataset.series.low) drawErrorBars(chart, dataset.series, theme);
  },
  afterDatasetsDraw(chart) {
    const { spec, theme } = drawings.get(chart)!;
    drawLabels(chart, spec.series, spec.guides ?? [], theme);
    drawLegendKeys(chart, legendSeries(spec), theme);
    drawAxisTitles(chart, spec, theme.named.ink);
    const stamps = [spec.synthetic && 'Synthetic data', spec.stale && 'Stale results'].filter(Boolean);
    if (stamps.length > 0) drawStamp(chart, stamps.join(', '), theme, !spec.heat);
  },
};
