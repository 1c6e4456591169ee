import { rgb } from 'd3-color';
import { interpolateGreys, interpolateRdBu, interpolateViridis } from 'd3-scale-chromatic';
import type { Heat, Range } from '../spec';
import { resolveColor, type Theme } from '../theme';

const SHADES = 256;
/** A log scale reaches no further below its top, where there is only rounding noise. */
const LOG_DEPTH = 1e-5;

export interface ColorScale {
  range: Range;
  /** From the lowest value to the highest, as #rrggbb. */
  shades: string[];
  /** Where a value falls among the shades, not rounded. */
  shadeOf(value: number): number;
}

/** The values at the ends of the colour bar. With no values, the first is above the second. */
function colorRange({ values, scale, min, max }: Heat): Range {
  let [lowest, highest] = [Infinity, -Infinity];
  for (const row of values) {
    for (let i = 0; i < row.length; i++) {
      const value = row[i];
      if (value === null || !Number.isFinite(value) || (scale === 'log' && value <= 0)) continue;
      if (value < lowest) lowest = value;
      if (value > highest) highest = value;
    }
  }
  if (lowest > highest) return [lowest, highest];
  if (scale === 'diverging') {
    const reach = max ?? (Math.max(-lowest, highest) || 1);
    return [min ?? -reach, reach];
  }
  const top = max ?? highest;
  return [min ?? (scale === 'log' ? Math.max(lowest, top * LOG_DEPTH) : lowest), top];
}

/** Viridis rises steadily in lightness, so it reads in grey and with any colour vision. */
function rampOf({ scale }: Heat, { isGrey }: Theme): (share: number) => string {
  // The palest grey stays apart from the white of a gap.
  if (isGrey) return (share) => interpolateGreys(0.12 + 0.88 * share);
  return scale === 'diverging' ? (share) => interpolateRdBu(1 - share) : interpolateViridis;
}

export function colorScale(heat: Heat, theme: Theme): ColorScale {
  const range = colorRange(heat);
  if (heat.classes) {
    const shades = heat.classes.map(({ color }) => resolveColor(color, theme));
    return { range, shades, shadeOf: (value) => value };
  }
  const ramp = rampOf(heat, theme);
  const place = heat.scale === 'log' ? (value: number) => Math.log(Math.max(value, 0)) : Number;
  const [from, to] = range.map(place);
  return {
    range,
    shades: Array.from({ length: SHADES }, (_, i) => rgb(ramp(i / (SHADES - 1))).formatHex()),
    shadeOf: (value) =>
      (SHADES - 1) * (to > from ? Math.min(1, Math.max(0, (place(value) - from) / (to - from))) : 0.5),
  };
}
