/** A slow series in a file of its own, such as air pressure or the tide. */
import type { SeriesFile } from '@core/api/import/description';
import { LIMITS } from '@core/api/import/limits';
import { InputError } from '@core/errors';
import { withoutUndefined } from '@core/fields';
import type { Grid } from '@core/numeric/resample';
import { lowerBound } from '@core/numeric/interpolate';
import { median } from '@core/numeric/statistics';
import { openTable } from '../../formats/readers';
import { Question } from '../../formats/readers/question';
import { type Column, readColumns, type ReadHooks, type Table } from '../../formats/readers/table';
import { numericColumns } from '../columns/choose-columns';
import { columnLabel, findColumn, listColumns } from '../columns/columns';
import { blankMissing, guessedCode } from '../columns/missing';
import { makeClock, timeLabel } from '../time/clock';
import { warnOfNamedZone } from '../time/named-zone';
import { stepsOf } from '../time/rising';
import { COARSEST_STAMP } from '../time/sampling';
import { findTime, isCalendar } from '../time/time-columns';
import { unreadTime } from '../time/unread-time';
import { isDated, type SourcePlan } from './plan';

export interface Point {
  /** s since 1970 */
  time: number;
  value: number;
}

export interface SeriesKind {
  /** For messages. */
  what: string;
  option: 'airPressure' | 'tide';
  looksLike(column: Column): boolean;
  /** s: how far a point serves beyond the series, and the longest gap to bridge. */
  reach: number;
  longestGap: number;
}

/** `samplesZone` serves for a file that is given no time zone and names none. */
export type SeriesChoice = SeriesFile & { file: string; samplesZone?: string };

/** The series of each file that names one of this kind. Files that name the same share it. */
export async function readSeriesFiles<Series>(
  plans: SourcePlan[],
  { option, what }: SeriesKind,
  read: (choice: SeriesChoice) => Promise<Series>,
): Promise<Map<SourcePlan, Series>> {
  const byChoice = new Map<string, Series>();
  const byPlan = new Map<SourcePlan, Series>();
  for (const plan of plans) {
    const { [option]: series, timeZone, dateOrder } = plan.source;
    if (typeof series !== 'object' || !series.file) continue;
    if (!isDated(plan))
      throw new Question(
        `${plan.name} has no dates to match with the ${what}. Give its start time.`,
        'start',
      );
    const choice = { dateOrder, ...withoutUndefined(series), file: series.file, samplesZone: timeZone };
    const key = JSON.stringify(choice);
    if (!byChoice.has(key)) byChoice.set(key, await read(choice));
    byPlan.set(plan, byChoice.get(key)!);
  }
  return byPlan;
}

/** Its points in order of time. */
export async function readDatedSeries(
  kind: SeriesKind,
  options: SeriesChoice,
  warn: ReadHooks['warn'],
): Promise<{ table: Table; column: number; points: Point[] }> {
  const table = await openTable(options.file, options, warn);
  const { time, counters } = await findTime(table, { ...table.defaults, ...options, burstColumn: 'none' });
  if (!time || !isCalendar(time.format)) {
    throw new InputError(
      (!time && unreadTime(table)) ||
        `${table.name} has no dates, so its ${kind.what} cannot be matched with the samples.`,
    );
  }
  const column =
    options.column === undefined
      ? onlyColumn(table, kind, time.columns, counters)
      : findColumn(table, options.column, kind.option);
  if (time.columns.includes(column)) {
    throw new InputError(
      `${table.name}: ${columnLabel(table, column)} holds the time, not the ${kind.what}. Columns count from 1, the time included.`,
    );
  }
  const columns = await readColumns(table, [...time.columns, column], LIMITS.seriesRows + 1, warn);
  const values = Float64Array.from(columns.at(-1)!);
  if (values.length > LIMITS.seriesRows) {
    throw new InputError(
      `${table.name}: a series of ${kind.what} may have ${LIMITS.seriesRows} rows at most.`,
    );
  }
  for (const code of blankMissing(values, table.missing)) warn(guessedCode(table.name, code));
  const timeZone = options.timeZone ?? table.defaults.timeZone ?? options.samplesZone;
  if (!timeZone) warnOfNamedZone(table, time, '--time-zone, or "timeZone" of that series', warn);
  const clock = await makeClock(table, time, timeZone);
  const points = Array.from(values, (value, row) => ({ time: clock(columns, row), value }))
    .filter((point) => Number.isFinite(point.time + point.value))
    .sort((a, b) => a.time - b.time);
  if (points.length === 0) throw new InputError(`${table.name} holds no ${kind.what}.`);
  checkSharedTimes(table.name, points, warn);
  return { table, column, points };
}

/** Stations, sensors or datums that take turns would be mixed, and so would the hours of a day. */
function checkSharedTimes(name: string, points: Point[], warn: ReadHooks['warn']): void {
  const clashes = points.filter(
    ({ time, value }, i) => time === points[i - 1]?.time && value !== points[i - 1].value,
  );
  const steps = stepsOf(points.map(({ time }) => time)).filter((step) => step > 0);
  if (2 * clashes.length <= steps.length) return;
  const found = `${name} has several values at one time, first at ${timeLabel(clashes[0].time)}.`;
  const remedy = 'Keep the rows of one station, sensor and datum';
  if (median(steps) <= COARSEST_STAMP) warn(`${found} ${remedy}, if it holds more.`);
  else throw new InputError(`${found} ${remedy}, and write the time of day like 13:00.`);
}

/** A level that only rises looks like a counter, so a name goes first. */
function onlyColumn(
  table: Table,
  { what, option, looksLike }: SeriesKind,
  times: number[],
  counters: number[],
): number {
  const numeric = numericColumns(table, times);
  const named = numeric.filter((index) => looksLike(table.columns[index]));
  const found = (
    named.length > 0 ? [named] : [numeric, numeric.filter((index) => !counters.includes(index))]
  ).find((candidates) => candidates.length === 1);
  if (found) return found[0];
  const flag = option === 'tide' ? '--tide-column' : '--air-column';
  throw new InputError(
    `${table.name}: say which column holds the ${what}: ${listColumns(table, numeric)}. (${flag}, or "column" of that series in a campaign description)`,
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
