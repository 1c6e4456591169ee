import { DEFAULT_PAPER } from '@core/campaign/figures/definition';
import { BYTE_ORDER_MARK } from '@core/text/csv';
import { download } from '../host/download';
import { remembered } from '../state/remembered.svelte';
import type { Sheet } from './paper/sheet';
import { POINTS_PER_MM, pointsPerPixel } from './paper/stack';
import { svgToPng } from './paper/to-png';
import type { ChartSpec } from './spec';
import { chartToCsv } from './to-csv';
import { chartToSvg, FIGURE_WIDTH, sheetToSvg, svgFile } from './to-svg';

export interface Export {
  label: string;
  hint?: string;
  run(): unknown;
}

/** mm and pt of a single chart's PDF and SVG. */
export const exportWidth = remembered('export.width', DEFAULT_PAPER.width);
export const exportFontSize = remembered('export.fontSize', DEFAULT_PAPER.fontSize);

/** px that a narrow chart may need for its legend and footnote. */
const LOWEST_CHART = 240;

function print(spec: ChartSpec, height: number): void {
  const figure = document.createElement('figure');
  const caption = document.createElement('figcaption');
  caption.textContent = `${spec.title}. ${spec.caption ?? ''}`;
  figure.append(chartToSvg(spec, FIGURE_WIDTH, height), caption);
  const sheet = Object.assign(document.createElement('div'), { className: 'paper print-only' });
  sheet.append(figure);
  document.body.append(sheet);
  // `afterprint` does not always come, but every later print begins with a click.
  for (const type of ['afterprint', 'click'])
    window.addEventListener(type, () => sheet.remove(), { once: true, capture: true });
  window.print();
}

export function vectorExports(sheet: Sheet): Export[] {
  const hint = `${sheet.width} mm, ${sheet.fontSize} pt`;
  const toPdf = async (): Promise<Blob> => (await import('./paper/to-pdf')).sheetToPdf(sheet);
  return [
    { label: 'PDF', hint, run: async () => download(sheet.title, 'pdf', await toPdf()) },
    { label: 'SVG', hint, run: () => download(sheet.title, 'svg', svgFile(sheetToSvg(sheet))) },
  ];
}

export function pngExport(title: string, dpi: number, draw: () => SVGSVGElement): Export {
  return { label: `PNG, ${dpi} dpi`, run: async () => download(title, 'png', await svgToPng(draw(), dpi)) };
}

export function csvExport(title: string, write: () => string): Export {
  return {
    label: 'Data as CSV',
    run: () => download(title, 'csv', new Blob([BYTE_ORDER_MARK, write()], { type: 'text/csv' })),
  };
}

/** What every chart offers. `height` is in px. */
export function chartExports(spec: ChartSpec, height: number): Export[] {
  const size = { width: exportWidth.value, fontSize: exportFontSize.value };
  const sheet = {
    ...DEFAULT_PAPER,
    ...size,
    height: Math.round((Math.max(height, LOWEST_CHART) * pointsPerPixel(size)) / POINTS_PER_MM),
    title: spec.title,
    panels: [{ spec, weight: 1 }],
    warnings: [],
  };
  return [
    { label: 'Print…', run: () => print(spec, height) },
    ...vectorExports(sheet),
    pngExport(spec.title, 300, () => chartToSvg(spec, FIGURE_WIDTH, height)),
    csvExport(spec.title, () => chartToCsv(spec)),
  ];
}
