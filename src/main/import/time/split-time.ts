import type { DateOrder } from '@core/api/import/description';
import { LIMITS } from '@core/api/import/limits';
import { MINUTES_AND_SECONDS, parseDate } from '@core/text/parse-time';
import { readColumns, type Table } from '../../formats/readers/table';
import { DAY } from '../../formats/readers/time-units';
import { isYyyymmdd, numericDates } from './numeric-date';
import { mostlyRises, stepsOf } from './rising';
import { type Head, PART_NAMES, type TimeColumns } from './time-parts';

/** From second 59 to the next minute, hhmmss leaps by this much more than a step. */
const MINUTE_LEAP = 40;
/** A minute at the highest rate. */
const MINUTE_ROWS = 61 * LIMITS.highestRate;

const isHhmmss = (value: number): boolean =>
  value >= 0 && value < 240_000 && value % 100 < 60 && value % 10_000 < 6000;

/** Those of these rising columns that write the time of day as hhmmss, which shows when a minute ends. */
export async function findDigitClocks(table: Table, columns: number[], head: Head): Promise<number[]> {
  const clocks: number[] = [];
  for (const column of columns.filter((index) => head(index).length > 1 && head(index).every(isHhmmss))) {
    let values = head(column);
    const covered = values.at(-1)! - values[0];
    const wanted = Math.ceil((61 / covered) * values.length);
    if (covered > 0 && covered < 61 && wanted <= MINUTE_ROWS)
      [values] = await readColumns(table, [column], wanted);
    const leaps = stepsOf(values).filter((step) => step > MINUTE_LEAP).length;
    if (leaps > 0 && leaps < values.length / 2 && values.filter(Number.isFinite).every(isHhmmss))
      clocks.push(column);
  }
  return clocks;
}

/** Blanks part AM or PM from the time before it. */
export function isHalfDay({ columns, firstRows }: Table, column: number): boolean {
  return columns[column - 1]?.kind === 'clock' && /^[ap]\.?m\.?$/i.test(firstRows[0]?.[column] ?? '');
}

/** 12:30 is read as hours and minutes, unless its heading says otherwise. */
export function isMinutesAndSeconds({ columns, firstRows }: Table, column: number): boolean {
  const { name, unit = '' } = columns[column];
  const isSaid = /(?<![:a-z])(mm?|min):s/i.test(`${name} ${unit}`);
  return isSaid && firstRows.every((row) => /^\d+:\d\d$/.test(row[column]));
}

/** Such a clock tells no time of day, and cannot join a date. */
function lacksHours(table: Table, column: number): boolean {
  return (
    isMinutesAndSeconds(table, column) ||
    table.firstRows.every((row) => MINUTES_AND_SECONDS.test(row[column]))
  );
}

/** Whether a column of dates has times of day too. Spreadsheets give a day alone the time 00:00. */
export function hasTimeOfDay({ firstRows }: Table, column: number): boolean {
  return firstRows.some(
    (row) => (parseDate(row[column], 'dmy') ?? parseDate(row[column], 'mdy') ?? 0) % DAY !== 0,
  );
}

/** Columns of dates or clock times, with those that complete them. Several readings are left where the order of the date is open. */
export function findStamps(
  table: Table,
  stem: (index: number) => string,
  head: Head,
  dateOrder?: DateOrder,
): TimeColumns[] {
  const { columns } = table;
  const [date, clock] = (['date', 'clock'] as const).map((kind) => columns.findIndex((c) => c.kind === kind));
  if (date < 0 && clock < 0) return [];
  const isNumber = (index: number): boolean => columns[index].kind === 'number';
  const named = (name: RegExp): number =>
    columns.findIndex((_, index) => isNumber(index) && name.test(stem(index)));
  const [hour, minute, second] = [PART_NAMES.hour, PART_NAMES.minute, PART_NAMES.second].map(named);
  const isWhole = date >= 0 && hasTimeOfDay(table, date);
  let ofDay = [clock];
  // A time in another zone belongs to another day for some hours.
  if (isWhole && columns[clock]?.zoned) ofDay = [];
  else if (clock < 0 && hour >= 0 && minute >= 0) ofDay = [hour, minute, second];
  else if (clock < 0 && !isWhole && hour >= 0 && head(hour).every((value) => value <= 24)) ofDay = [hour];
  const half = isHalfDay(table, clock + 1) ? clock + 1 : -1;
  const rest = [...ofDay, named(PART_NAMES.fraction), half].filter((index) => index >= 0);
  const undated: TimeColumns[] = [{ columns: rest, format: 'clock' }];
  if (ofDay[0] === clock && clock >= 0 && lacksHours(table, clock)) return undated;
  if (date >= 0) return [{ columns: [date, ...rest], format: 'date' }];
  const days = numericDates(table, clock, stem, head, dateOrder);
  return days.length > 0 ? days.map((day) => ({ ...day, columns: [...day.columns, ...rest] })) : undated;
}

/** A date as YYYYMMDD, and beside it the time of day as hhmmss. */
export function findDigits({ columns }: Table, head: Head): TimeColumns | null {
  const fits = (index: number, test: (value: number) => boolean): boolean =>
    head(index).length > 0 && head(index).every(test);
  const date = columns.findIndex(
    (_, index) => fits(index, isYyyymmdd) && fits(index + 1, isHhmmss) && mostlyRises(head(index + 1)),
  );
  return date < 0 ? null : { columns: [date, date + 1], format: 'digits' };
}
