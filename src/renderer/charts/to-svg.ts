import { BasicPlatform } from 'chart.js';
import { createChart, type Drawing } from './configure';
import type { Sheet } from './paper/sheet';
import { layOutStack, POINTS_PER_MM, pointsPerPixel } from './paper/stack';
import { SvgContext, svgElement } from './paper/svg-context';
import type { ChartSpec } from './spec';
import { FONT, LIGHT } from './theme';

/** px of a figure on paper: 18 cm, the text width of a page. */
export const FIGURE_WIDTH = 680;

/** The chart as vectors and text, on white. Sizes are in px. */
export function chartToSvg(spec: ChartSpec, width: number, height: number): SVGSVGElement {
  return svgOf(spec.title, [{ spec, theme: LIGHT, width, height, pixelRatio: 1 }], width, height, 1);
}

/** Its size is in mm, and its own units are points, so that a font size in the file is the printed one. */
export function sheetToSvg(sheet: Sheet): SVGSVGElement {
  const [width, height] = [sheet.width * POINTS_PER_MM, sheet.height * POINTS_PER_MM];
  const svg = svgOf(sheet.title, layOutStack(sheet), width, height, pointsPerPixel(sheet));
  svg.setAttribute('width', `${sheet.width}mm`);
  svg.setAttribute('height', `${sheet.height}mm`);
  return svg;
}

export function svgFile(svg: SVGSVGElement): Blob {
  return new Blob([new XMLSerializer().serializeToString(svg)], { type: 'image/svg+xml' });
}

function svgOf(
  title: string,
  drawings: Drawing[],
  width: number,
  height: number,
  scale: number,
): SVGSVGElement {
  const viewBox = `0 0 ${width} ${height}`;
  const svg = svgElement('svg', { width, height, viewBox, role: 'img', 'font-family': FONT.family });
  svg.append(svgElement('title', {}, title), svgElement('rect', { width, height, fill: '#fff' }));
  let top = 0;
  for (const drawing of drawings) {
    const recorder = new SvgContext({ width: drawing.width, height: drawing.height });
    const chart = createChart(recorder as unknown as CanvasRenderingContext2D, drawing, BasicPlatform);
    const panel = svgElement('g', { transform: `translate(0 ${top * scale})` });
    panel.append(...recorder.snapshot(scale));
    chart.destroy();
    svg.append(panel);
    top += drawing.height;
  }
  return svg;
}
