import { InputError } from '@core/errors';
import type { ReadHooks } from '../../formats/readers/table';
import { makeClock, parseStart } from '../time/clock';
import { RowCursor } from './row-cursor';
import { RATE_TOLERANCE } from '../time/sampling';
import { isDated, type SourcePlan } from './source-plan';
import { type Survey, surveyTimes } from '../time/survey';
import type { Span } from './windows';

/** Consecutive rows of one file, placed in time. */
export interface Piece extends Span {
  plan: SourcePlan;
  firstRow: number;
  rows: number;
}

/** The same gauges through time, from one file or many. Its pieces are in order and do not overlap. */
export interface Stream {
  rate: number;
  pieces: Piece[];
  /** It has dates and its clock has not been set back, so it can be joined and aligned with others. */
  isTrusted: boolean;
  checksum: number;
}

/** Places a file in time: one stream, and another each time its clock is set back. */
export async function streamsOf(plan: SourcePlan, hooks: ReadHooks): Promise<Stream[]> {
  const { source, table, timing } = plan;
  const start = source.start === undefined ? null : await parseStart(source.start, source.timeZone);
  let survey: Survey;
  if (timing) {
    const clock = await makeClock(table, timing, source.timeZone);
    survey = await surveyTimes(table, [...timing.columns, timing.witness], clock, timing.sampling, hooks);
  } else {
    const cursor = new RowCursor(plan, hooks);
    const rows = await cursor.copy(0, Infinity, [], 0).finally(() => cursor.close());
    survey = { runs: [{ firstRow: 0, rows, start: 0, last: 0, era: 0 }], rate: plan.rate, checksum: NaN };
  }
  const rate = source.rate ?? survey.rate;
  const shift = start === null ? 0 : start - survey.runs[0].start;
  return [...Map.groupBy(survey.runs, (run) => run.era)].map(([era, runs]) => {
    let end = -Infinity;
    const pieces = runs.map(({ firstRow, rows, start: stamp }) => {
      const from = Math.max(end, stamp + shift);
      end = from + rows / rate;
      return { plan, firstRow, rows, start: from, end };
    });
    return { rate, pieces, isTrusted: isDated(plan) && era === 0, checksum: survey.checksum };
  });
}

export const planOf = (stream: Stream): SourcePlan => stream.pieces[0].plan;
const startOf = (stream: Stream): number => stream.pieces[0].start;
const endOf = (stream: Stream): number => stream.pieces.at(-1)!.end;

/** Two files hold the same gauge at the same time, and neither is a copy of the other. */
export class OverlapError extends InputError {}

/** Joins the dated files of each set of gauges, in order of time. */
export function joinStreams(streams: Stream[], warn: ReadHooks['warn']): Stream[] {
  const joined: Stream[] = [];
  const latest = new Map<string, { whole: Stream; last: Stream }>();
  for (const stream of streams.toSorted((a, b) => startOf(a) - startOf(b))) {
    const { channels, flagColumn, airColumn, table } = planOf(stream);
    const key = JSON.stringify([
      channels.map(({ column, ...rest }) => rest),
      flagColumn === null,
      airColumn?.scale,
    ]);
    const { whole, last } = latest.get(key) ?? {};
    const overlap = whole ? Math.min(endOf(whole), endOf(stream)) - startOf(stream) : 0;
    if (last && overlap > (endOf(stream) - startOf(stream)) / 2) {
      const other = planOf(last).table.name;
      if (last.checksum !== stream.checksum) {
        throw new OverlapError(
          `${other} and ${table.name} both hold gauge ${channels[0].gauge} at the same time. Name the gauges apart, or leave one file out.`,
        );
      }
      warn(`${table.name} is a copy of ${other}, and is left out.`);
    } else if (whole && last && Math.abs(whole.rate / stream.rate - 1) < RATE_TOLERANCE / 10) {
      if (overlap * stream.rate > 0.5) {
        warn(
          `${table.name} overlaps ${planOf(last).table.name} by ${+overlap.toFixed(1)} s, which is taken once.`,
        );
      }
      append(whole, stream.pieces);
      latest.set(key, { whole, last: stream });
    } else {
      joined.push({ ...stream, pieces: [...stream.pieces] });
      latest.set(key, { whole: joined.at(-1)!, last: stream });
    }
  }
  return joined;
}

function append(whole: Stream, pieces: Piece[]): void {
  for (const piece of pieces) {
    const repeated = Math.max(0, Math.round((endOf(whole) - piece.start) * whole.rate));
    const rows = piece.rows - repeated;
    if (rows <= 0) continue;
    const start = Math.max(endOf(whole), piece.start);
    whole.pieces.push({
      ...piece,
      firstRow: piece.firstRow + repeated,
      rows,
      start,
      end: start + rows / whole.rate,
    });
  }
}
