import type { Axis, Range } from './spec';
import { squeezed, unsqueezed } from './squeeze';

export interface Zoom {
  /** All there is to see. */
  bounds: Range;
  /** The narrowest view. */
  minSpan: number;
}

/** A view of `span` that starts as near to `from` as the bounds allow. */
function fit(from: number, span: number, { bounds: [first, last] }: Zoom): Range {
  const start = Math.max(first, Math.min(from, last - span));
  return [start, Math.min(last, start + span)];
}

/** A factor below 1 zooms in. The value at `anchor`, a share of the width, stays in place. */
export function zoomed([from, to]: Range, factor: number, anchor: number, zoom: Zoom): Range {
  const span = Math.min(zoom.bounds[1] - zoom.bounds[0], Math.max(zoom.minSpan, (to - from) * factor));
  return fit(from + anchor * (to - from - span), span, zoom);
}

/** Moved by a share of its own width. */
export function panned([from, to]: Range, share: number, zoom: Zoom): Range {
  return fit(from + share * (to - from), to - from, zoom);
}

/** The view after a key press, or null for a key that does nothing. */
export function afterKey(key: string, range: Range, zoom: Zoom): Range | null {
  if (key === '+' || key === '=') return zoomed(range, 0.5, 0.5, zoom);
  if (key === '-') return zoomed(range, 2, 0.5, zoom);
  if (key === 'ArrowLeft') return panned(range, -0.25, zoom);
  if (key === 'ArrowRight') return panned(range, 0.25, zoom);
  return key === '0' || key === 'Home' ? zoom.bounds : null;
}

/** Makes a move on the axis as it is drawn, which on a log or squeezed one is not in its own units. */
export function moveAlong(
  { log, squeeze }: Axis,
  range: Range,
  zoom: Zoom,
  move: (range: Range, zoom: Zoom) => Range | null,
): Range | null {
  if (!log && !squeeze) return move(range, zoom);
  const drawn = (ends: Range): Range => ends.map((x) => (log ? Math.log(x) : squeezed(x, squeeze!))) as Range;
  const minSpan = log ? Math.log1p(zoom.minSpan / zoom.bounds[1]) : zoom.minSpan;
  const moved = move(drawn(range), { bounds: drawn(zoom.bounds), minSpan });
  return moved && (moved.map((x) => (log ? Math.exp(x) : unsqueezed(x, squeeze!))) as Range);
}
