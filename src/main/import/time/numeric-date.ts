/** A date that is written in numbers, beside a clock that has the time of day. */
import type { DateOrder, TimeFormat } from '@core/api/import/description';
import type { Table } from '../../formats/readers/table';
import { DAY, DAY_COUNTS } from '../../formats/readers/time-units';
import { statedOrigin } from './stated-origin';
import { datesAt, FULL_YEARS, type Head, isWhole, PART_NAMES, type TimeColumns } from './time-parts';

export const DATE_NAME = /(?<![a-z])(date(num|time)?|fecha)(?![a-z])|^(datum|day)$|yymmdd/i;

export const isYyyymmdd = (value: number): boolean =>
  /^(19|20)\d\d(0[1-9]|1[0-2])[0-3]\d$/.test(String(value));

/** Its columns, without the clock. Several readings are left where the order of day and month is open. */
export function numericDates(
  table: Table,
  clock: number,
  stem: (index: number) => string,
  head: Head,
  dateOrder?: DateOrder,
): TimeColumns[] {
  const numeric = [...table.columns.keys()].filter((index) => isWhole(head(index), 0, Infinity));
  const [year, month, day, yearday] = (['year', 'month', 'day', 'yearday'] as const).map((part) =>
    numeric.find((index) => PART_NAMES[part].test(stem(index))),
  );
  if (year !== undefined && month !== undefined && day !== undefined)
    return [{ columns: [year, month, day], format: 'parts' }];
  if (year !== undefined && yearday !== undefined) return [{ columns: [year, yearday], format: 'yearday' }];
  for (const index of numeric) {
    const format = dayFormat(table, index, head(index), DATE_NAME.test(stem(index)), index === clock - 1);
    if (format) return [{ columns: [index], format }];
  }
  return datesAt(clock - 3, head, FULL_YEARS, dateOrder).map((columns) => ({ columns, format: 'parts' }));
}

/** A count of days needs a name, since an instrument's serial number may be as large. */
function dayFormat(
  table: Table,
  column: number,
  values: number[],
  isNamed: boolean,
  isBeforeClock: boolean,
): TimeFormat | null {
  if (statedOrigin(table, column, false)?.[0] === DAY) return 'date';
  if ((isNamed || isBeforeClock) && values.every(isYyyymmdd)) return 'digits';
  const counts = isNamed ? (['datenum', 'excel'] as const) : [];
  return counts.find((format) => isWhole(values, DAY_COUNTS[format][0], DAY_COUNTS[format][1])) ?? null;
}
