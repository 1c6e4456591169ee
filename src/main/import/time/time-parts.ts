/** Times that are written as several columns of numbers. */
import { DATE_ORDERS, type DateOrder, type TimeFormat } from '@core/api/import/description';
import { mostlyRises, stepsOf } from './rising';

export interface TimeColumns {
  columns: number[];
  format: TimeFormat;
}

/** The usual names of each part. */
export const PART_NAMES = {
  year: /^(year|yr|yy|yyyy)$/i,
  month: /^(month|mon?|mm)$/i,
  day: /^(day|dd|dy)$/i,
  yearday: /^(doy|[jy]day|(julian|year).?day|day.?of.?year)$/i,
  hour: /^(hours?|hr|hh)$/i,
  minute: /^(min(ute)?s?|mi|mn|mm)$/i,
  hhmm: /^(hhmm|hour.?minute)$/i,
  second: /^(sec(ond)?s?|ss|s)$/i,
  fraction: /^(ms|msec|millisec(ond)?s?|frac.*)$/i,
};
type Part = keyof typeof PART_NAMES;

/** The columns of each format in their order, of which the first `required` must be there. */
export const LAYOUTS = {
  parts: { parts: ['year', 'month', 'day', 'hour', 'minute', 'second'], required: 5 },
  'yearday-hhmm': { parts: ['year', 'yearday', 'hhmm', 'second'], required: 3 },
  yearday: { parts: ['year', 'yearday', 'hour', 'minute', 'second'], required: 2 },
  hms: { parts: ['hour', 'minute', 'second'], required: 3 },
} satisfies Partial<Record<TimeFormat, { parts: Part[]; required: number }>>;
export type PartsFormat = keyof typeof LAYOUTS;

export const isPartsFormat = (format: TimeFormat): format is PartsFormat => format in LAYOUTS;

/** Where the year, month and day stand among three columns. */
const DATE_PLACES: Record<DateOrder, number[]> = { ymd: [0, 1, 2], dmy: [2, 1, 0], mdy: [2, 0, 1] };

type Years = [first: number, last: number];
export const FULL_YEARS: Years = [1900, 2200];
const SHORT_YEARS: Years = [0, 99];

export type Head = (index: number) => number[];

export function partsByName(
  candidates: number[],
  stem: (index: number) => string,
  head: Head,
): TimeColumns | null {
  for (const [format, { parts, required }] of Object.entries(LAYOUTS)) {
    const columns: number[] = [];
    for (const part of [...parts, 'fraction'] as const) {
      const found = candidates.find(
        (index) => !columns.includes(index) && PART_NAMES[part].test(stem(index)),
      );
      if (found === undefined) break;
      columns.push(found);
    }
    if (columns.length < required) continue;
    // Whole days or hours leave the time to some other column.
    if (format === 'yearday' && columns.length < 4 && head(columns.at(-1)!).every(Number.isInteger)) continue;
    // Columns named like this can also repeat one time in three units.
    if (format === 'hms' && !isClock(head, columns)) continue;
    return { columns, format: format as PartsFormat };
  }
  return null;
}

/** From the values of neighbouring columns. Several readings are left where the order of the date is open. */
export function partsByValue(candidates: number[], head: Head, dateOrder?: DateOrder): TimeColumns[] {
  const upTo = (last: number, count: number): number[] =>
    Array.from({ length: count }, (_, place) => last - count + 1 + place);
  const hasClock = (second: number): boolean => isClock(head, upTo(second, 3));
  const hasSureClock = (second: number): boolean => hasClock(second) && ticks(upTo(second, 3).map(head));
  const isYearday = (year: number): boolean =>
    isWhole(head(year), ...FULL_YEARS) && isWhole(head(year + 1), 1, 366);
  const dated = (second: number, years: Years): TimeColumns[] =>
    datesAt(second - 5, head, years, dateOrder).map((date) => ({
      columns: [...date, ...upTo(second, 3)],
      format: 'parts',
    }));
  // From the surest layout to the least, because the end of one can look like the whole of another.
  const layouts: ((second: number) => TimeColumns[] | false)[] = [
    (second) => hasClock(second) && dated(second, FULL_YEARS),
    (second) =>
      hasClock(second) && isYearday(second - 4) && [{ columns: upTo(second, 5), format: 'yearday' }],
    (second) =>
      isYearday(second - 3) &&
      isHhmm(head(second - 1)) && [{ columns: upTo(second, 4), format: 'yearday-hhmm' }],
    (second) => hasSureClock(second) && dated(second, SHORT_YEARS),
    (second) => hasSureClock(second) && [{ columns: upTo(second, 3), format: 'hms' }],
  ];
  const seconds = candidates.filter((index) => isSecond(head(index))).reverse();
  const readings = layouts.flatMap((layout) => seconds.map((second) => layout(second) || []));
  return readings.find(({ length }) => length > 0) ?? [];
}

/** Year, month, day and an hour that changes with each row, as in a table of tides. */
export function hourlyParts(candidates: number[], head: Head): TimeColumns | null {
  const year = candidates.find(
    (index) =>
      datesAt(index, head, FULL_YEARS).some(([own]) => own === index) &&
      isWhole(head(index + 3), 0, 24) &&
      stepsOf(head(index + 3)).filter((step) => step === 1).length > head(index).length / 2,
  );
  // A column of minutes after them makes it another layout.
  if (year === undefined || (isWhole(head(year + 4), 0, 59) && new Set(head(year + 4)).size === 1))
    return null;
  return { columns: [year, year + 1, year + 2, year + 3], format: 'parts' };
}

/** The year, month and day columns in each order that fits, or in the user's if that does. */
export function datesAt(first: number, head: Head, years: Years, given?: DateOrder): number[][] {
  const columnsIn = (order: DateOrder): number[] => DATE_PLACES[order].map((place) => first + place);
  const orders = DATE_ORDERS.filter((order) => {
    const [year, month, day] = columnsIn(order).map(head);
    return isWhole(year, ...years) && isWhole(month, 1, 12) && isWhole(day, 1, 31);
  });
  return (given && orders.includes(given) ? [given] : orders).map(columnsIn);
}

export const isWhole = (values: number[], low: number, high: number): boolean =>
  values.length > 0 && values.every((value) => Number.isInteger(value) && value >= low && value <= high);

const isHhmm = (values: number[]): boolean =>
  isWhole(values, 0, 2400) && values.every((value) => value % 100 < 60);

/** Seconds fall only when they start again, and then far. A water level in their range falls a little, and often. */
const isSecond = (values: number[]): boolean =>
  values.length > 0 &&
  values.every((value) => value >= 0 && value <= 60) &&
  stepsOf(values).filter((step) => step < 0 && step > -10).length <= values.length / 10;

const isClock = (head: Head, [hour, minute, second]: number[]): boolean =>
  isWhole(head(hour), 0, 24) && isWhole(head(minute), 0, 59) && isSecond(head(second));

/** In a clock, the minutes and hours make up for the seconds each time that these start again. */
function ticks([hours, minutes, seconds]: number[][]): boolean {
  const times = seconds.map((second, row) => 3600 * hours[row] + 60 * minutes[row] + second);
  const falls = (values: number[]): number => stepsOf(values).filter((step) => step < 0).length;
  return mostlyRises(times) && 2 * falls(times) < falls(seconds);
}
