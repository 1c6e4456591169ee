/** Loaded when it is first needed: the libraries and the font are large. */
import { InputError } from '@core/errors';
import fontUrl from '@expo-google-fonts/arimo/400Regular/Arimo_400Regular.ttf?url';
import { jsPDF } from 'jspdf';
import { svg2pdf } from 'svg2pdf.js';
import { sheetToSvg } from '../to-svg';
import type { Sheet } from './sheet';
import { POINTS_PER_MM } from './stack';

/** It has Arial's widths, and Latin, Greek and Cyrillic letters. */
const FAMILY = 'Arimo';

const font = new Uint8Array(await (await fetch(fontUrl)).arrayBuffer());
// The page measures the text, so it needs the font too.
document.fonts.add(await new FontFace(FAMILY, font).load());

/** One page of the sheet's size, with the glyphs that it uses embedded. */
export async function sheetToPdf(sheet: Sheet): Promise<Blob> {
  const svg = sheetToSvg(sheet);
  svg.setAttribute('font-family', FAMILY);
  const [width, height] = [sheet.width * POINTS_PER_MM, sheet.height * POINTS_PER_MM];
  const pdf = new jsPDF({
    unit: 'pt',
    format: [width, height],
    orientation: width > height ? 'landscape' : 'portrait',
    compress: true,
    putOnlyUsedFonts: true,
  });
  pdf.addFileToVFS('Arimo.ttf', Array.from(font, (byte) => String.fromCharCode(byte)).join(''));
  pdf.addFont('Arimo.ttf', FAMILY, 'normal');
  pdf.setFont(FAMILY);
  requireGlyphs(svg, pdf.getFont().metadata);
  pdf.setProperties({ title: sheet.title, creator: 'Surfbeat' });
  await svg2pdf(svg, pdf, { width, height });
  return pdf.output('blob');
}

/** jsPDF would cut a text short at such a character. */
function requireGlyphs(svg: SVGSVGElement, metadata: { characterToGlyph(code: number): number }): void {
  const characters = new Set([...svg.querySelectorAll('text')].flatMap((text) => [...text.textContent]));
  const missing = [...characters].filter((each) => !metadata.characterToGlyph(each.codePointAt(0)!));
  if (missing.length > 0)
    throw new InputError(
      `The PDF’s font has no ${missing.join(' ')}. Export SVG or PNG, or change that text.`,
    );
}
