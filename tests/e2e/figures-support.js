import { csvParse } from 'd3-dsv';
import { inflateSync } from 'node:zlib';

/** The rows of each panel of a saved figure. */
export async function panelTables(app, name) {
  const text = String(await app.exportChart(name, 'Data as CSV')).slice(1);
  return text.split('\n\n').map((table) => csvParse(table));
}

/** The texts of a saved figure as it is shown. */
export const shownTexts = (page) => page.locator('figure[aria-busy=false] svg text').allTextContents();

/** The size, and each text with its height in points on paper, as a browser shows the file. */
export function readSvg(page, bytes) {
  return page.evaluate((source) => {
    const svg = new DOMParser().parseFromString(source, 'image/svg+xml').documentElement;
    document.body.append(svg);
    const sheet = svg.getBoundingClientRect();
    const texts = [...svg.querySelectorAll('text')].map((text) => {
      const { a, b } = text.getScreenCTM();
      const { left, right, top, bottom } = text.getBoundingClientRect();
      return {
        text: text.textContent,
        size: Number((0.75 * Math.hypot(a, b) * text.getAttribute('font-size')).toFixed(2)),
        isInside:
          left > sheet.left - 1 &&
          right < sheet.right + 1 &&
          top > sheet.top - 1 &&
          bottom < sheet.bottom + 1,
      };
    });
    svg.remove();
    const [width, height] = [sheet.width, sheet.height].map((px) => Number(((px * 25.4) / 96).toFixed(1)));
    return { width, height, texts, images: svg.querySelectorAll('image').length };
  }, String(bytes));
}

/** The same of a one-page PDF with one font, read through the font's own table of characters. */
export function readPdf(bytes) {
  const source = bytes.toString('latin1');
  const streams = [...source.matchAll(/>>\s*stream\n(.*?)\nendstream/gs)].map(([, packed]) =>
    inflateSync(Buffer.from(packed, 'latin1')).toString('latin1'),
  );
  const table = streams.find((stream) => stream.includes('beginbfchar'));
  const characters = new Map(
    [...table.matchAll(/<(\w{4})><(\w{4})>/g)].map(([, glyph, code]) => [
      glyph,
      String.fromCharCode(parseInt(code, 16)),
    ]),
  );
  const [texts, scales] = [[], [1]];
  let size;
  for (const line of streams[0].split('\n')) {
    const words = line.split(' ');
    const scale = Math.hypot(words[0], words[1]);
    if (line === 'q' || line === 'BT') scales.push(scales.at(-1));
    else if (line === 'Q' || line === 'ET') scales.pop();
    else if (/ (cm|Tm)$/.test(line)) scales.push(scales.pop() * scale);
    else if (line.endsWith(' Tf')) size = Number(words[1]);
    else if (line.endsWith(' Tj')) {
      const text = line
        .match(/\w{4}/g)
        .map((glyph) => characters.get(glyph))
        .join('');
      texts.push({ text, size: Number((size * scales.at(-1)).toFixed(2)) });
    }
  }
  const [width, height] = /MediaBox \[0 0 (\S+) (\S+)\]/
    .exec(source)
    .slice(1)
    .map((pt) => Number(((pt * 25.4) / 72).toFixed(1)));
  return {
    width,
    height,
    texts,
    images: source.split('/Subtype /Image').length - 1,
    fonts: source.split('/Type /FontDescriptor').length - 1,
    embeddedFonts: source.split('/FontFile2').length - 1,
  };
}
