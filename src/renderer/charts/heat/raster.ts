import type { Heat, Range } from '../spec';
import { channelsOf } from '../theme';
import type { ColorScale } from './colors';

/** The pixels that a cell covers, or the one that a narrower cell lies in. */
function pixelsOf([from, to]: Range, size: number): Range {
  if (from === to) return [0, 0];
  const [first, end] = [Math.max(0, Math.round(from)), Math.min(size, Math.round(to))];
  const middle = Math.min(size - 1, Math.max(0, Math.floor((from + to) / 2)));
  return first < end ? [first, end] : [middle, middle + 1];
}

/**
 * RGBA pixels of cells whose edges are given in pixels. Cells that share a pixel give their mean shade, or their
 * highest class, so that one bad record among thousands still shows.
 */
export function rasterize(
  { values, classes }: Heat,
  { shades, shadeOf }: ColorScale,
  edges: { x: Range[]; y: Range[] },
  width: number,
  height: number,
): Uint8ClampedArray<ArrayBuffer> {
  const totals = new Float32Array(width * height);
  const counts = new Uint32Array(width * height);
  const columns = edges.x.map((cell) => pixelsOf(cell, width));
  values.forEach((row, j) => {
    const [top, bottom] = pixelsOf(edges.y[j], height);
    for (let i = 0; i < row.length && top < bottom; i++) {
      const value = row[i];
      if (value === null || Number.isNaN(value)) continue;
      const shade = shadeOf(value);
      for (let y = top; y < bottom; y++) {
        for (let at = y * width + columns[i][0], end = y * width + columns[i][1]; at < end; at++) {
          totals[at] = classes ? Math.max(totals[at], shade) : totals[at] + shade;
          counts[at] = classes ? 1 : counts[at] + 1;
        }
      }
    }
  });
  const pixels = new Uint8ClampedArray(4 * width * height);
  const words = new Uint32Array(pixels.buffer);
  const palette = new Uint32Array(Uint8Array.from(shades.flatMap((hex) => [...channelsOf(hex), 255])).buffer);
  for (let at = 0; at < words.length; at++) {
    if (counts[at] > 0) words[at] = palette[Math.round(totals[at] / counts[at])];
  }
  return pixels;
}
