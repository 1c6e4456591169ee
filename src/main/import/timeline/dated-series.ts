/** A slow series in a file of its own, such as air pressure or the tide. */
import type { SeriesFile, Source } from '@core/api/import/description';
import { LIMITS } from '@core/api/import/limits';
import { InputError } from '@core/errors';
import type { Grid } from '@core/numeric/resample';
import { lowerBound } from '@core/numeric/interpolate';
import { openTable } from '../../formats/readers';
import { Question } from '../../formats/readers/question';
import { type Column, readColumns, type ReadHooks, type Table } from '../../formats/readers/table';
import { numericColumns } from '../columns/choose-columns';
import { findColumn, listColumns } from '../columns/columns';
import { blankMissing } from '../columns/missing';
import { makeClock } from '../time/clock';
import { findTime, isCalendar } from '../time/time-columns';

export interface Point {
  /** s since 1970 */
  time: number;
  value: number;
}

export interface SeriesKind {
  /** For messages. */
  what: string;
  option: keyof Source;
  looksLike(column: Column): boolean;
  /** s: how far a point serves beyond the series, and the longest gap to bridge. */
  reach: number;
  longestGap: number;
}

/** Its points in order of time. The time zone of the samples serves for a file that is given none and names none. */
export async function readDatedSeries(
  kind: SeriesKind,
  options: SeriesFile & { file: string },
  samplesZone: string | undefined,
  warn: ReadHooks['warn'],
): Promise<{ table: Table; column: number; points: Point[] }> {
  const table = await openTable(options.file, options, warn);
  const { time, counters } = await findTime(table, { ...table.defaults, ...options });
  if (!time || !isCalendar(time.format)) {
    throw new InputError(
      `${table.name} has no dates, so its ${kind.what} cannot be matched with the samples.`,
    );
  }
  const column =
    options.column === undefined
      ? onlyColumn(table, kind, numericColumns(table, [...counters, ...time.columns]))
      : findColumn(table, options.column, kind.option);
  const columns = await readColumns(table, [...time.columns, column], LIMITS.seriesRows + 1, warn);
  const values = Float64Array.from(columns.at(-1)!);
  if (values.length > LIMITS.seriesRows) {
    throw new InputError(
      `${table.name}: a series of ${kind.what} may have ${LIMITS.seriesRows} rows at most.`,
    );
  }
  blankMissing(values);
  const clock = await makeClock(table, time, options.timeZone ?? table.defaults.timeZone ?? samplesZone);
  const points = Array.from(values, (value, row) => ({ time: clock(columns, row), value }))
    .filter((point) => Number.isFinite(point.time + point.value))
    .sort((a, b) => a.time - b.time);
  if (points.length === 0) throw new InputError(`${table.name} holds no ${kind.what}.`);
  return { table, column, points };
}

function onlyColumn(table: Table, { what, option, looksLike }: SeriesKind, numeric: number[]): number {
  const named = numeric.filter((index) => looksLike(table.columns[index]));
  const found = [named, numeric].find((candidates) => candidates.length === 1);
  if (found) return found[0];
  throw new Question(
    `${table.name}: say which column holds the ${what}: ${listColumns(table, numeric)}.`,
    option,
  );
}

/** The series at evenly spaced times, and NaN where it has nothing near. */
export function sampler({ reach, longestGap }: SeriesKind, points: Point[]): (grid: Grid) => Float64Array {
  const [times, values] = [points.map(({ time }) => time), points.map(({ value }) => value)];
  return ({ start, rate, count }) => {
    const result = new Float64Array(count).fill(NaN);
    let next = lowerBound(times, start);
    for (let i = 0; i < count; i++) {
      const time = start + i / rate;
      while (next < times.length && times[next] < time) next++;
      const before = next > 0 ? time - times[next - 1] : Infinity;
      const after = next < times.length ? times[next] - time : Infinity;
      if (before + after <= longestGap) {
        result[i] = values[next - 1] + ((values[next] - values[next - 1]) * before) / (before + after);
      } else if (Math.min(before, after) <= reach) result[i] = values[before < after ? next - 1 : next];
    }
    return result;
  };
}
