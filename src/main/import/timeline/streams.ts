import { InputError } from '@core/errors';
import { createHash } from 'node:crypto';
import { type ReadHooks, stopIfCancelled } from '../../formats/readers/table';
import { parseStart } from '../time/clock';
import { isSameRate } from '../time/sampling';
import type { Stretch } from '../time/stretch';
import { isDated, type SourcePlan } from './plan';
import type { Span } from './term-spans';

/** A stretch of one of a stream's files. */
export interface FileStretch extends Span, Pick<Stretch, 'firstRow' | 'rows' | 'isBurst'> {
  plan: SourcePlan;
}

/** The same gauges through time, from one file or many. Its stretches are in order and do not overlap. */
export interface Stream {
  rate: number;
  stretches: FileStretch[];
  /** It has dates and its clock has not been set back, so it can be joined and aligned with others. */
  isTrusted: boolean;
}

/** Places a file in time: one stream, and another each time its clock is set back or its rate is changed. */
export async function streamsOf(plan: SourcePlan, hooks: ReadHooks): Promise<Stream[]> {
  const { start, timeZone } = plan.source;
  const given = start === undefined ? null : await parseStart(start, timeZone);
  const all = await plan.stretches(hooks);
  const shift = given === null ? 0 : given - all[0].start;
  return [...Map.groupBy(all, ({ era, rate }) => `${era} ${rate}`).values()].map((own) => {
    const [{ era, rate }] = own;
    let end = -Infinity;
    const stretches = own.map(({ firstRow, rows, start: stamp, isBurst }) => {
      const from = Math.max(end, stamp + shift);
      end = from + rows / rate;
      return { plan, firstRow, rows, start: from, end, isBurst };
    });
    return { rate, stretches, isTrusted: isDated(plan) && era === 0 };
  });
}

export const planOf = (stream: Stream): SourcePlan => stream.stretches[0].plan;
export const startOf = (stream: Stream): number => stream.stretches[0].start;
export const endOf = (stream: Stream): number => stream.stretches.at(-1)!.end;

/** Two files hold the same gauge at the same time, and neither is a copy of the other. */
export class OverlapError extends InputError {}

/** Joins the dated files of each set of gauges, in order of time. */
export async function joinStreams(streams: Stream[], hooks: ReadHooks): Promise<Stream[]> {
  const joined: Stream[] = [];
  const latest = new Map<string, { whole: Stream; last: Stream }>();
  for (const stream of streams.toSorted((a, b) => startOf(a) - startOf(b))) {
    const { channels, name } = planOf(stream);
    const key = JSON.stringify(channels.map(({ gauge, role, unit, recipe }) => [gauge, role, unit, recipe]));
    const { whole, last } = latest.get(key) ?? {};
    const overlap = whole ? Math.min(endOf(whole), endOf(stream)) - startOf(stream) : 0;
    if (last && overlap > (endOf(stream) - startOf(stream)) / 2 && planOf(last) !== planOf(stream)) {
      const other = planOf(last).name;
      if ((await digestOf(last, hooks)) !== (await digestOf(stream, hooks))) {
        throw new OverlapError(
          `${other} and ${name} both hold gauge ${channels[0].gauge} at the same time. Name the gauges apart, or leave one file out.`,
        );
      }
      hooks.warn(`${name} is a copy of ${other}, and is left out.`);
    } else if (whole && last && isSameRate(whole.rate, stream.rate)) {
      if (overlap * stream.rate > 0.5) {
        hooks.warn(
          `${name} overlaps ${planOf(last).name} by ${+overlap.toFixed(1)} s, which is taken once, from the earlier file.`,
        );
      }
      append(whole, stream.stretches);
      latest.set(key, { whole, last: stream });
    } else {
      joined.push({ ...stream, stretches: [...stream.stretches] });
      latest.set(key, { whole: joined.at(-1)!, last: stream });
    }
  }
  return joined;
}

/** Of the times and of every sample of every channel, so that only a true copy has the same. */
async function digestOf(stream: Stream, hooks: ReadHooks): Promise<string> {
  const plan = planOf(stream);
  const hashes = plan.channels.map(() => createHash('sha1'));
  for await (const { channels } of plan.segments(hooks)) {
    stopIfCancelled(hooks.signal);
    channels.forEach(({ samples }, index) => hashes[index].update(samples));
  }
  const times = stream.stretches.map(({ start, rows }) => [Math.round(start * stream.rate), rows]);
  return JSON.stringify([times, hashes.map((hash) => hash.digest('hex'))]);
}

function append(whole: Stream, stretches: FileStretch[]): void {
  for (const stretch of stretches) {
    const repeated = Math.max(0, Math.round((endOf(whole) - stretch.start) * whole.rate));
    const rows = stretch.rows - repeated;
    if (rows <= 0) continue;
    const start = Math.max(endOf(whole), stretch.start);
    whole.stretches.push({
      ...stretch,
      firstRow: stretch.firstRow + repeated,
      rows,
      start,
      end: start + rows / whole.rate,
    });
  }
}
