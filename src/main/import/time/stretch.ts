import { InputError } from '@core/errors';
import { LIMITS } from '@core/api/import/limits';
import type { Segment } from '../../formats/readers/segment';
import { type ReadHooks, stopIfCancelled } from '../../formats/readers/table';
import { isSameRate } from './sampling';

/** What places a file's samples: dates, time since some start, numbered bursts, or only their order. */
export type TimingKind = 'dates' | 'elapsed' | 'bursts' | 'order';

/** Consecutive rows of a file that are evenly spaced in time. */
export interface Stretch {
  firstRow: number;
  rows: number;
  /** s, of its first row. */
  start: number;
  /** Hz */
  rate: number;
  /** How often the clock had been set back before it. */
  era: number;
  /** It starts a burst, however short the pause before it. */
  isBurst?: boolean;
}

/** s. An instrument that stamps its blocks in whole seconds may seem to step back by this much. */
const STAMP_SLACK = 1.5;

/** Segments that continue each other make one stretch. Those without a start all do. */
export async function stretchesOf(
  name: string,
  segments: AsyncIterable<Segment>,
  hooks: ReadHooks,
): Promise<Stretch[]> {
  const stretches: Stretch[] = [];
  let firstRow = 0;
  for await (const { start, rate, channels, progress } of segments) {
    stopIfCancelled(hooks.signal);
    const rows = channels[0].samples.length;
    const last = stretches.at(-1);
    const end = last ? last.start + last.rows / last.rate : (start ?? 0);
    const pause = (start ?? end) - end;
    if (last && isSameRate(rate, last.rate) && Math.abs(pause) * rate < 0.5) last.rows += rows;
    else if (rows > 0) {
      const era = (last?.era ?? 0) + Number(pause < -STAMP_SLACK);
      if (last && era > last.era)
        hooks.warn(`${name}: the clock runs backwards, and a new term starts each time.`);
      requireFewBreaks(name, stretches.push({ firstRow, rows, start: start ?? end, rate, era }));
    }
    firstRow += rows;
    hooks.progress(progress);
  }
  if (stretches.length === 0) throw new InputError(`${name} holds no samples.`);
  return stretches;
}

export function requireFewBreaks(where: string, count: number): void {
  if (count <= LIMITS.timeBreaks) return;
  throw new InputError(`${where}: its times have more than ${LIMITS.timeBreaks} breaks.`);
}
