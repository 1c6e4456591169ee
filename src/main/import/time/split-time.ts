import type { Table } from '../../formats/readers/table';
import { mostlyRises } from './rising';
import { PART_NAMES, type TimeColumns } from './time-parts';

/** Columns of dates or clock times, with those that complete them. */
export function findStamps({ columns }: Table, stem: (index: number) => string): TimeColumns | null {
  const [date, clock] = (['date', 'clock'] as const).map((kind) => columns.findIndex((c) => c.kind === kind));
  if (date < 0 && clock < 0) return null;
  const isNumber = (index: number): boolean => columns[index].kind === 'number';
  const named = (name: RegExp): number =>
    columns.findIndex((_, index) => isNumber(index) && name.test(stem(index)));
  const [hour, minute, second] = [PART_NAMES.hour, PART_NAMES.minute, PART_NAMES.second].map(named);
  const ofDay = clock < 0 && hour >= 0 && minute >= 0 ? [hour, minute, second] : [clock];
  return {
    columns: [date, ...ofDay, named(PART_NAMES.fraction)].filter((index) => index >= 0),
    format: date >= 0 ? 'date' : 'clock',
  };
}

/** A date as YYYYMMDD, and beside it the time of day as hhmmss or as a clock. */
export function findDigits({ columns }: Table, head: (index: number) => number[]): TimeColumns | null {
  const fits = (index: number, test: (value: number) => boolean): boolean =>
    head(index).length > 0 && head(index).every(test);
  const date = columns.findIndex(
    (_, index) =>
      fits(index, (value) => /^(19|20)\d\d(0[1-9]|1[0-2])[0-3]\d$/.test(String(value))) &&
      (columns[index + 1]?.kind === 'clock' ||
        (fits(
          index + 1,
          (value) => value >= 0 && value < 240_000 && value % 100 < 60 && value % 10_000 < 6000,
        ) &&
          mostlyRises(head(index + 1)))),
  );
  return date < 0 ? null : { columns: [date, date + 1], format: 'digits' };
}
