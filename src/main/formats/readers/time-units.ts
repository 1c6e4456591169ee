import { parseDate } from '@core/text/parse-time';

/** s */
export const DAY = 86_400;

/** Seconds in one of each, with its spellings. */
const TIME_UNITS: [RegExp, number][] = [
  [/^(ns|nanosec(ond)?s?)$/, 1e-9],
  [/^([uµ]s|microsec(ond)?s?)$/, 1e-6],
  [/^(ms|msecs?|millis|millisec(ond)?s?)$/, 1e-3],
  [/^(cs|centisec(ond)?s?)$/, 0.01],
  [/^(s|sec(ond)?s?)$/, 1],
  [/^min(ut(e|en|er|i|o)?)?s?\.?$/, 60],
  [/^(h|hrs?|hours?)$/, 3600],
  [/^(d|days?)$/, DAY],
];

export function secondsPer(unit: string): number | undefined {
  const spelling = unit.trim().toLowerCase();
  return TIME_UNITS.find(([pattern]) => pattern.test(spelling))?.[1];
}

export const SINCE = /^\s*(\w+)\s+since\s+(.+?)\s*$/i;
/** Before 1583 the standard calendar is Julian, and a date there would shift every time by days. */
const GREGORIAN_YEAR = 1583;

/** Of "days since 1950-01-01": seconds in one unit, and the origin in s since 1970. Null where either is not clear. */
export function sinceScale(units: string): [number, number] | null {
  const [, unit = '', reference = ''] = SINCE.exec(units) ?? [];
  const seconds = secondsPer(unit);
  const stamp = reference
    // New Year's Day is the same in any order: "1/1/2000", "Jan 1, 2000", "2000".
    .replace(/^(?:0?1[-/. ](?:0?1|jan[a-z]*)[-/. ]|jan[a-z]* 0?1,? )?(\d{4})(?=$| \d\d?:| UTC)/i, '$1-01-01')
    // UDUNITS lets the minutes out, and the sign of a zone: "1990-1-1 0 0:00".
    .replace(/^([\d-]+) ?(Z|UTC)$/i, '$1')
    .replace(/^([\d-]+[ T]\d\d?)$/, '$1:00')
    .replace(/(:[\d.]+) (\d\d?:\d\d)$/, '$1 +$2');
  const origin = parseInt(stamp) >= GREGORIAN_YEAR ? parseDate(stamp, 'ymd') : null;
  return seconds && origin !== null ? [seconds, origin] : null;
}

/** The years 1950 to 2100 as MATLAB and Excel count their days. */
export const DAY_COUNTS = { datenum: [712_000, 767_000], excel: [18_000, 73_000] } as const;

/** Excel's dates are as large as some hours in seconds, so for those the step must be that of no sample. */
export function isDayCount(value: number, step: number): boolean {
  const within = ([low, high]: readonly number[]): boolean => value >= low && value < high;
  return within(DAY_COUNTS.datenum) || (within(DAY_COUNTS.excel) && !Number.isInteger(1000 * step));
}
