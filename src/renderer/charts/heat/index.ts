import { formatNumber } from '@core/text/format';
import type { Chart, Scale } from 'chart.js';
import { drawText, setFont, withinPlot } from '../drawing';
import type { Heat, Range } from '../spec';
import { isDark, type Theme } from '../theme';
import { cellsOf } from './cells';
import { type ColorScale, colorScale } from './colors';
import { drawKey } from './key';
import { rasterize } from './raster';

/** More cells than this are drawn as one image, also in a vector file. */
const MOST_SHAPES = 3000;
/** Pixels of that image to a px of a vector file: 600 dpi at 8 pt. */
const VECTOR_PIXEL_RATIO = 5.6;

type Edges = { x: Range[]; y: Range[] };

/** A tooltip redraws the chart at each move of the pointer, so its colours and image are kept. */
const kept = new WeakMap<
  Chart,
  { heat: Heat; view: string; colors: ColorScale; image?: HTMLCanvasElement }
>();

export function heatText({ classes, digits }: Heat, value: number | null): string {
  return (value !== null && classes?.[value].label) || formatNumber(value, digits);
}

export function drawHeat(chart: Chart, heat: Heat, theme: Theme): void {
  const { x, y } = chart.scales;
  const { left, top, width, height } = chart.chartArea;
  const ratio =
    chart.canvas instanceof HTMLCanvasElement ? chart.currentDevicePixelRatio : VECTOR_PIXEL_RATIO;
  const view = [x.min, x.max, y.min, y.max, x.type, y.type, width, height, ratio, theme.axis].join();
  if (kept.get(chart)?.heat !== heat || kept.get(chart)!.view !== view)
    kept.set(chart, { heat, view, colors: colorScale(heat, theme) });
  const drawn = kept.get(chart)!;
  const cells = cellsOf(heat);
  const edgesAt = (zoom: number): Edges => ({
    x: pixelEdges(cells.x, x, left, zoom),
    y: pixelEdges(cells.y, y, top, zoom),
  });

  withinPlot(chart, (context) => {
    context.translate(left, top);
    if (cells.x.length * cells.y.length <= MOST_SHAPES)
      return drawCells(context, heat, drawn.colors, edgesAt(1));
    drawn.image ??= imageOf(heat, drawn.colors, edgesAt(ratio), width * ratio, height * ratio);
    context.imageSmoothingEnabled = false;
    context.drawImage(drawn.image, 0, 0, width, height);
  });
  const [lowest, highest] = drawn.colors.range;
  if (lowest <= highest) drawKey(chart, heat, drawn.colors, theme);
}

function pixelEdges(cells: Range[], scale: Scale, origin: number, zoom: number): Range[] {
  const pixelOf = (edge: number): number =>
    zoom * (scale.getPixelForValue(Math.min(scale.max, Math.max(scale.min, edge))) - origin);
  return cells.map(([from, to]) =>
    to <= scale.min || from >= scale.max ? [0, 0] : ([from, to].map(pixelOf).sort((a, b) => a - b) as Range),
  );
}

function imageOf(
  heat: Heat,
  colors: ColorScale,
  edges: Edges,
  across: number,
  down: number,
): HTMLCanvasElement {
  const [width, height] = [across, down].map((size) => Math.max(1, Math.round(size)));
  const image = Object.assign(document.createElement('canvas'), { width, height });
  const pixels = rasterize(heat, colors, edges, width, height);
  image.getContext('2d')!.putImageData(new ImageData(pixels, width, height), 0, 0);
  return image;
}

/** A table of categories has lines between its cells, and their values where all of them fit. */
function drawCells(
  context: CanvasRenderingContext2D,
  heat: Heat,
  { range: [lowest, highest], shades, shadeOf }: ColorScale,
  edges: Edges,
): void {
  setFont(context);
  const [width, height] = [edges.x, edges.y].map((cells) =>
    Math.min(...cells.map(([from, to]) => to - from || Infinity)),
  );
  const isTable = !heat.xCells || !heat.yCells;
  const inset = isTable && Math.min(width, height) > 8 ? 0.5 : -0.25;
  const widest = heat.classes ? 'rejected' : heatText(heat, -Math.max(-lowest, highest));
  const hasRoom = isTable && height > 14 && width > context.measureText(widest).width;
  edges.y.forEach(([top, bottom], row) =>
    edges.x.forEach(([left, right], column) => {
      const value = heat.values[row][column];
      if (value === null || Number.isNaN(value) || left === right || top === bottom) return;
      const fill = (context.fillStyle = shades[Math.round(shadeOf(value))]);
      context.fillRect(left + inset, top + inset, right - left - 2 * inset, bottom - top - 2 * inset);
      const ink = isDark(fill) ? '#fff' : '#000';
      if (hasRoom)
        drawText(context, heatText(heat, value), (left + right) / 2, (top + bottom) / 2, ink, 'center');
    }),
  );
}
