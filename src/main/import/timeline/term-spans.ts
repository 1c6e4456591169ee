import { InputError } from '@core/errors';
import { LIMITS } from '@core/api/import/limits';

/** From `start` up to but not including `end`, in s. */
export interface Span {
  start: number;
  end: number;
}

/** s. A pause this long ends a burst. A shorter one is a gap inside a record. */
export const BURST_GAP = 30;
/** s. Where gauges start and stop at different times, a shorter overhang makes no term. */
const SHORTEST_OVERHANG = 300;
/** Bursts of one schedule differ in length by less than this share. */
const LIKE_LENGTHS = 0.02;

const lengthOf = ({ start, end }: Span): number => end - start;

function merge<Own extends Span>(spans: Own[], joins: (before: Span, after: Own) => boolean): Span[] {
  const merged: Span[] = [];
  for (const span of spans) {
    const last = merged.at(-1);
    if (last && joins(last, span)) last.end = Math.max(last.end, span.end);
    else merged.push({ start: span.start, end: span.end });
  }
  return merged;
}

/** What lies between long pauses. */
export function findBursts(stretches: (Span & { isBurst?: boolean })[]): Span[] {
  return merge(stretches, (before, after) => !after.isBurst && after.start - before.end < BURST_GAP);
}

/** Whether the pauses belong to a schedule, as opposed to being dropouts in a continuous series. */
function isScheduled(bursts: Span[], termLength?: number): boolean {
  if (bursts.length < 2) return false;
  const lengths = bursts.map(lengthOf);
  const usual = lengths.toSorted((a, b) => a - b)[lengths.length >> 1];
  const isUsual = (length = 0): boolean => Math.abs(length / usual - 1) < LIKE_LENGTHS;
  const pause = bursts[1].start - bursts[0].end;
  if (bursts.length === 2) return pause >= usual || (isUsual(termLength) && isUsual(lengths[0]));
  const count = lengths.filter(isUsual).length;
  return count >= 2 && count >= lengths.length / 2;
}

/**
 * The common terms of gauges, from the bursts of each. With a term length, continuous series are cut on one
 * grid that starts when the last gauge does. Otherwise a term ends wherever a gauge starts or stops.
 */
export function planTerms(gauges: Span[][], termLength?: number): Span[] {
  const scheduled = gauges.map((bursts) => isScheduled(bursts, termLength));
  if (termLength && !scheduled.includes(true)) {
    const origin = Math.max(...gauges.map((bursts) => bursts[0].start));
    const all = gauges.flat().sort((a, b) => a.start - b.start);
    const cells = all.map(({ start, end }) => ({
      start: origin + termLength * Math.floor((start - origin) / termLength + 1e-9),
      end,
    }));
    return cut(
      merge(cells, (before, after) => after.start < before.end),
      termLength,
      true,
    );
  }
  // One gauge's dropout must not split the terms of the others.
  const isDropout = (before: Span, after: Span): boolean =>
    after.start - before.end < Math.max(lengthOf(before), lengthOf(after));
  const spans =
    gauges.length === 1
      ? gauges[0]
      : overlay(gauges.flatMap((bursts, index) => (scheduled[index] ? bursts : merge(bursts, isDropout))));
  return termLength ? cut(spans, termLength, false) : spans;
}

function overlay(bursts: Span[]): Span[] {
  const edges = [...new Set(bursts.flatMap(({ start, end }) => [start, end]))].sort((a, b) => a - b);
  const waiting = bursts.toSorted((a, b) => b.start - a.start);
  let running: Span[] = [];
  return edges.slice(1).flatMap((end, index) => {
    const start = edges[index];
    while (waiting.length > 0 && waiting.at(-1)!.start <= start) running.push(waiting.pop()!);
    running = running.filter((burst) => burst.end > start);
    if (running.length === 0) return [];
    const shortest = Math.min(...running.map(lengthOf));
    return end - start >= Math.min(SHORTEST_OVERHANG, shortest / 2) ? [{ start, end }] : [];
  });
}

function cut(spans: Span[], length: number, keepGrid: boolean): Span[] {
  const counts = spans.map((span) => Math.ceil(lengthOf(span) / length - 1e-9));
  requireTermCount(counts.reduce((total, count) => total + count, 0));
  return spans.flatMap(({ start, end }, index) =>
    Array.from({ length: counts[index] }, (_, term) => ({
      start: start + term * length,
      end: Math.min(start + (term + 1) * length, keepGrid ? Infinity : end),
    })),
  );
}

export function requireTermCount(count: number): void {
  if (count <= LIMITS.terms) return;
  throw new InputError(
    `An import may make ${LIMITS.terms} terms at most. Choose longer terms or fewer files.`,
  );
}
