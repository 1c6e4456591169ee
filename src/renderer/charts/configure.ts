import {
  type BasePlatform,
  Chart,
  type ChartConfiguration,
  type ChartOptions,
  Filler,
  LinearScale,
  LineController,
  LineElement,
  LogarithmicScale,
  type Plugin,
  PointElement,
  Tooltip,
  type TooltipItem,
} from 'chart.js';
import { type Dataset, datasetsOf, type Point } from './datasets';
import { drawHeat } from './heat';
import { fittedToCells } from './heat/cells';
import { drawLabels } from './labels';
import { drawMargins, type Frame, type Margins, marginsOf } from './margins';
import { drawBars, drawErrorBars, drawGuides } from './overlays';
import { reachOf } from './reach';
import { describeValue, scaleOf } from './scales';
import type { ChartSpec } from './spec';
import { drawScaleChange, isSqueezed, SqueezedScale } from './squeeze';
import { FONT, type Theme } from './theme';

Chart.register(
  LineController,
  LineElement,
  PointElement,
  LinearScale,
  LogarithmicScale,
  SqueezedScale,
  Filler,
  Tooltip,
);
Object.assign(Chart.defaults.font, FONT);

/** Columns of a long line that are kept to a px, on paper. */
const PAPER_DETAIL = 4;
/** px of an x axis with its title, about. */
const X_AXIS_HEIGHT = 45;

export type SpecChart = Chart<'line', Point[]>;

export interface Drawing {
  spec: ChartSpec;
  theme: Theme;
  /** px */
  width: number;
  height: number;
  pixelRatio: number;
  frame?: Frame;
  /** Lays the chart out, and paints nothing. */
  isMeasuring?: boolean;
}

const drawings = new WeakMap<object, Drawing & { margins: Margins }>();
const withMargins = (drawing: Drawing): Drawing & { margins: Margins } => ({
  ...drawing,
  margins: marginsOf(drawing.spec, drawing.width, drawing.frame),
});

/** Draws on a canvas, or with a `platform` that needs no DOM on a stand-in for one. */
export function createChart(
  target: HTMLCanvasElement | CanvasRenderingContext2D,
  drawing: Drawing,
  platform?: typeof BasePlatform,
): SpecChart {
  const canvas = 'canvas' in target ? target.canvas : target;
  [canvas.width, canvas.height] = [drawing.width, drawing.height];
  const laidOut = withMargins(drawing);
  const remember: Plugin = { id: 'remember', install: (chart) => void drawings.set(chart, laidOut) };
  const configuration = { type: 'line', ...configure(laidOut), plugins: [remember, overlays], platform };
  // With segment options Chart.js strokes more slowly, but without the Path2D that a stand-in lacks.
  if (platform) for (const dataset of configuration.data.datasets) dataset.segment = {};
  const chart = new Chart(target, configuration as ChartConfiguration<'line', Point[]>);
  if (drawing.spec.square) makeSquare(chart);
  return chart;
}

export function redraw(chart: SpecChart, drawing: Drawing): void {
  drawings.set(chart, withMargins(drawing));
  const { data, options } = configure(drawings.get(chart)!);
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
  height,
  pixelRatio,
  frame,
  margins: { padding, xTitle, yTitle, yAxisWidth },
}: Drawing & { margins: Margins }): Omit<ChartConfiguration<'line', Point[]>, 'type'> {
  const { x, y } = fittedToCells(spec);
  // Chart.js draws its first dataset on top.
  const datasets = spec.series
    .flatMap((series) => datasetsOf(series, spec, theme, width * (frame ? PAPER_DETAIL : pixelRatio)))
    .reverse();

  return {
    data: { datasets },
    options: {
      responsive: false,
      maintainAspectRatio: false,
      animation: false,
      devicePixelRatio: pixelRatio,
      interaction: { mode: 'nearest', intersect: true },
      layout: { padding, autoPadding: false },
      scales: {
        x: scaleOf(x, 'x', theme, reachOf(spec, 'x'), {
          length: width - yAxisWidth - padding.right,
          width: 0,
          titleLines: xTitle.length,
        }),
        y: scaleOf(y, 'y', theme, reachOf(spec, 'y'), {
          length: frame?.plotHeight ?? height - padding.top - X_AXIS_HEIGHT,
          width: yAxisWidth,
          titleLines: yTitle.length,
        }),
      },
      plugins: {
        filler: { drawTime: 'beforeDatasetDraw' },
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
  beforeRender: (chart) => !drawings.get(chart)!.isMeasuring,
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
    const { spec, theme, margins } = drawings.get(chart)!;
    drawLabels(chart, spec.series, spec.guides ?? [], theme);
    drawMargins(chart, spec, margins, theme);
    if (isSqueezed(spec.x)) drawScaleChange(chart, spec.x.squeeze, theme.axis);
  },
};
