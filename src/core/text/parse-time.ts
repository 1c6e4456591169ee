/** The one grammar for dates and times, in files and as the user types them. */

export const DATE_ORDERS = ['dmy', 'mdy', 'ymd'] as const;
export type DateOrder = (typeof DATE_ORDERS)[number];

const MONTHS = ['jan', 'feb', 'mar', 'apr', 'may', 'jun', 'jul', 'aug', 'sep', 'oct', 'nov', 'dec'];
const CLOCK = /^(\d{1,4}):(\d{1,2})(?::(\d{1,2}(?:[.,]\d+)?))?(?: ?([ap])\.?m\.?)?$/i;
/** 13.00.00 and 13.00.00,5, as in Finland and Denmark. */
const DOTTED_CLOCK = /^([01]?\d|2[0-4])\.(\d\d)\.(\d\d(?:[.,]\d+)?(?: ?[ap]\.?m\.?)?)$/i;
/** 13:00:00:500. Only ms, µs and ns in full leave no doubt what the last part counts. */
const FRACTION_AFTER_COLON = /^(\d+:\d+:\d+):((?:\d{3}){1,3})(?!\d)/;
/** 12:30-13:00 is more likely a span than a time with its offset. */
const SPAN = /^\d+:\d\d ?-/;
/** Excel's way with fractions of a second: mm:ss.0 */
export const MINUTES_AND_SECONDS = /^\d\d?:\d\d[.,]\d+$/;
const DATE = /^(\d{1,4}|[a-z]{3,9})([-/. ])(\d{1,2}|[a-z]{3,9})(?:\2|, )(\d{1,4})(?:(?:T|_|,? +)(\d.*))?$/i;
const COMPACT_ISO = /^(\d{4})(\d\d)(\d\d)T(\d\d)(\d\d)(\d\d.*)$/;
const ZONE = / ?(?:Z|UTC|GMT|(?:UTC|GMT)?([+-])(\d\d?):?(\d\d)?)$/i;
/** Two-digit years below this are in the 2000s, as POSIX has it. */
const CENTURY_PIVOT = 69;

function matchDate(cell: string): RegExpExecArray | null {
  return DATE.exec(cell) ?? DATE.exec(cell.replace(COMPACT_ISO, '$1-$2-$3T$4:$5:$6'));
}

/** s since midnight, or null. Hours may pass 24, as they do in an elapsed time. A zone brings it to UTC, even below 0. */
export function parseClock(cell: string): number | null {
  if (MINUTES_AND_SECONDS.test(cell)) return parseTimeOfDay(`0:${cell}`);
  return parseTimeOfDay(cell) ?? (SPAN.test(cell) ? null : parseZonedTime(cell));
}

function parseZonedTime(text: string): number | null {
  const zone = ZONE.exec(text);
  const clock = parseTimeOfDay(zone ? text.slice(0, zone.index) : text);
  const offset = zone?.[1] ? Number(`${zone[1]}1`) * (3600 * +zone[2] + 60 * +(zone[3] ?? 0)) : 0;
  return clock === null ? null : clock - offset;
}

function parseTimeOfDay(cell: string): number | null {
  const match =
    CLOCK.exec(cell) ??
    CLOCK.exec(cell.replace(DOTTED_CLOCK, '$1:$2:$3').replace(FRACTION_AFTER_COLON, '$1.$2'));
  if (!match) return null;
  const [, hours, minutes, seconds = '0', half] = match;
  const second = Number(seconds.replace(',', '.'));
  if (+minutes > 59 || second >= 61 || (half && +hours > 12)) return null;
  const hour = half ? (+hours % 12) + (half.toLowerCase() === 'p' ? 12 : 0) : +hours;
  return 3600 * hour + 60 * +minutes + second;
}

/** s since 1970 at the start of a day, or null when the calendar has no such day. */
export function dayStart(year: number, month: number, day: number): number | null {
  const fullYear = year >= 100 ? year : year + (year < CENTURY_PIVOT ? 2000 : 1900);
  const date = new Date(Date.UTC(fullYear, month - 1, day));
  return date.getUTCMonth() === month - 1 && date.getUTCDate() === day ? date.getTime() / 1000 : null;
}

function dayOf([, first, , second, third]: RegExpExecArray, order: DateOrder): number | null {
  const named = (text: string): number => MONTHS.indexOf(text.slice(0, 3).toLowerCase()) + 1;
  if (Number.isNaN(+first)) return dayStart(+third, named(first), +second);
  const month = Number.isNaN(+second) ? named(second) : null;
  if (first.length === 4 || (order === 'ymd' && third.length < 4)) {
    return dayStart(+first, month ?? +second, +third);
  }
  if (month !== null || order === 'dmy') return dayStart(+third, month ?? +second, +first);
  return order === 'mdy' ? dayStart(+third, +first, +second) : null;
}

/** s since 1970, or null. A time without a zone is read as if it were UTC. */
export function parseDate(cell: string, order: DateOrder): number | null {
  const match = matchDate(cell);
  const day = match && dayOf(match, order);
  if (!match || day === null) return null;
  if (match[5] === undefined) return day;
  const clock = parseZonedTime(match[5]);
  return clock === null ? null : day + clock;
}

/** Of a date with its time, or of a time of day. */
export function hasZone(cell: string): boolean {
  return ZONE.test(parseClock(cell) === null ? (matchDate(cell)?.[5] ?? '') : cell);
}

/** ms since 1970 from "2024-03-01 18:00", in UTC unless it has an offset. Other orders are ambiguous: null. */
export function parseTypedTime(text: string): number | null {
  const time = /^\d{4}/.test(text.trim()) ? parseDate(text.trim(), 'ymd') : null;
  return time === null ? null : Math.round(1000 * time);
}
