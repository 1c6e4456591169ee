import type { TimeFormat } from '@core/api/import/description';
import { dayStart, hasZone, parseTypedTime } from '@core/text/parse-time';
import { Question } from '../../formats/readers/question';
import type { Table } from '../../formats/readers/table';
import { formatDate } from '../../formats/readers/text/dates';
import { isHalfDay, isMinutesAndSeconds } from './split-time';
import { statedOrigin } from './stated-origin';
import { isPartsFormat, LAYOUTS, PART_NAMES, type TimeColumns } from './time-parts';
import { DAY, secondsPer } from '../../formats/readers/time-units';
import { splitName } from '../columns/units';

const HOUR = 3600;
/** "Hours" may have passed since the stamp beside them. */
const HOUR_OF_DAY = /^(hour|hr|hh)$/i;

/** The unit of each count, and its value at the start of 1970. An elapsed time is named after its unit. */
const COUNTS: Partial<Record<TimeFormat, [unit: string, origin: number]>> = {
  date: ['s', 0],
  epoch: ['s', 0],
  'epoch-ms': ['ms', 0],
  'epoch-us': ['us', 0],
  'epoch-ns': ['ns', 0],
  datenum: ['d', 719_529],
  excel: ['d', 25_569],
};

/** The time of a row in s, from blocks whose first arrays are the time columns. Rows must come in order. */
export type Clock = (values: ArrayLike<number>[], row: number) => number;

/** Whether the time zone bears on these columns. */
export function isLocalTime(table: Table, { columns, format }: TimeColumns): boolean {
  const formats = ['date', 'parts', 'yearday', 'yearday-hhmm', 'digits', 'datenum', 'excel'];
  return formats.includes(format) && !columns.some((index) => table.columns[index].zoned);
}

export async function makeClock(table: Table, time: TimeColumns, timeZone?: string): Promise<Clock> {
  const { columns, format } = time;
  if (columns.length > 1 && isHalfDay(table, columns.at(-1)!)) return halfDayClock(table, time, timeZone);
  const toUtc = await zoneConverter(isLocalTime(table, time) ? timeZone : undefined);
  const clockPlace = columns.findIndex((index) => table.columns[index].kind === 'clock');
  const factors = columns.map((index, place) => {
    if (place === clockPlace) return 1;
    const isPart = isPartsFormat(format) && (clockPlace < 0 || place < clockPlace);
    const part = isPart ? LAYOUTS[format].parts[place] : undefined;
    if (part) return secondsPer(part) ?? 0;
    const { stem, unit } = splitName(table.columns[index]);
    const named = (['hour', 'minute'] as const).find((name) => PART_NAMES[name].test(stem));
    return secondsPer(unit ?? stem) ?? secondsPer(named ?? 'second')!;
  });
  const added = (values: ArrayLike<number>[], row: number, from: number): number => {
    let sum = 0;
    for (let place = from; place < factors.length; place++) sum += factors[place] * values[place][row];
    return sum;
  };
  if (format === 'parts') {
    return (values, row) =>
      toUtc((dayStart(values[0][row], values[1][row], values[2][row]) ?? NaN) + added(values, row, 3));
  }
  if (format === 'yearday' || format === 'yearday-hhmm') {
    return (values, row) => {
      const day = (dayStart(values[0][row], 1, 1) ?? NaN) + DAY * (values[1][row] - 1);
      const hhmm = format === 'yearday' ? 0 : secondsOfDigits(100 * values[2][row]);
      // A day with a fraction has the time of day already.
      return toUtc((columns.length > 2 ? DAY * Math.floor(day / DAY) : day) + hhmm + added(values, row, 2));
    };
  }
  if (format === 'digits') {
    return (values, row) => {
      const stamp = values[0][row];
      if (stamp >= 1e8 || columns.length === 1) return toUtc(fromDigits(stamp) + added(values, row, 1));
      const ofDay = clockPlace === 1 ? values[1][row] : secondsOfDigits(values[1][row]);
      return toUtc(fromDigits(stamp * 1e6) + ofDay + added(values, row, 2));
    };
  }
  if (format === 'clock' || format === 'hms' || format === 'hhmmss') {
    const scale = format === 'hms' ? HOUR : isMinutesAndSeconds(table, columns[0]) ? 1 / 60 : 1;
    let passed = 0;
    let previous = 0;
    return (values, row) => {
      const first = format === 'hhmmss' ? secondsOfDigits(values[0][row]) : values[0][row];
      const seconds = scale * first + added(values, row, 1);
      if (previous - seconds > DAY / 2) passed += DAY;
      // Excel writes only minutes and seconds, which start again each hour.
      else if (previous < HOUR && previous - seconds > HOUR - 30) passed += HOUR;
      if (!Number.isNaN(seconds)) previous = seconds;
      return seconds + passed;
    };
  }
  const [unit, origin] = COUNTS[format] ?? [format, 0];
  const stated =
    format === 'date' && table.columns[columns[0]].kind === 'number' && statedOrigin(table, columns[0], true);
  const [scale, since] = stated || [secondsPer(unit)!, 0];
  // A stamp that has its own time of day is not added to a second column of it.
  const hasClockColumn = columns
    .slice(1)
    .some(
      (index) =>
        table.columns[index].kind === 'clock' || HOUR_OF_DAY.test(splitName(table.columns[index]).stem),
    );
  return (values, row) => {
    const seconds = (values[0][row] - origin) * scale + since;
    return toUtc((hasClockColumn ? DAY * Math.floor(seconds / DAY) : seconds) + added(values, row, 1));
  };
}

/** The last column says AM or PM. Text is read as a number that stands for it, which the first row explains. */
async function halfDayClock(table: Table, time: TimeColumns, timeZone?: string): Promise<Clock> {
  const columns = time.columns.slice(0, -1);
  const clock = await makeClock(table, { ...time, columns }, timeZone);
  const place = columns.findIndex((index) => table.columns[index].kind === 'clock');
  const startsAfterNoon = /^p/i.test(table.firstRows[0][time.columns.at(-1)!]);
  let firstHalf: number | undefined;
  return (values, row) => {
    const half = values[columns.length][row];
    firstHalf ??= half;
    const noon = (half === firstHalf) === startsAfterNoon ? DAY / 2 : 0;
    const cells = columns.map((_, at) => [
      at === place ? (values[at][row] % (DAY / 2)) + noon : values[at][row],
    ]);
    return clock(cells, 0);
  };
}

/** From the number YYYYMMDDhhmmss.s */
function fromDigits(stamp: number): number {
  const pair = (place: number): number => Math.floor(stamp / 100 ** place) % 100;
  const day = dayStart(Math.floor(stamp / 1e10), pair(4), pair(3)) ?? NaN;
  return day + secondsOfDigits(stamp % 1e6);
}

/** From the number hhmmss.s */
function secondsOfDigits(time: number): number {
  return 3600 * Math.floor(time / 1e4) + 60 * (Math.floor(time / 100) % 100) + (time % 100);
}

/** From wall-clock seconds to UTC. In the hour that autumn repeats, time is taken to run on. */
export async function zoneConverter(timeZone = 'UTC'): Promise<(wall: number) => number> {
  if (/^(utc|gmt|z)$/i.test(timeZone)) return (wall) => wall;
  const { DateTime, Info } = await import('luxon');
  const zone = Info.normalizeZone(
    timeZone.replace(/^(gmt)?(?=[+-])/i, 'UTC').replace(/(\d\d)(\d\d)$/, '$1:$2'),
  );
  if (!zone.isValid) {
    throw new Question(
      `"${timeZone}" is no time zone. Give a name such as Europe/Amsterdam or an offset such as +01:00.`,
      'timeZone',
    );
  }
  const QUARTER_HOUR = 900;
  let quarter = NaN;
  let offset = 0;
  let previous = -Infinity;
  return (wall) => {
    if (Number.isNaN(wall)) return wall;
    if (Math.floor(wall / QUARTER_HOUR) !== quarter) {
      quarter = Math.floor(wall / QUARTER_HOUR);
      const local = DateTime.fromSeconds(wall, { zone: 'utc' }).setZone(zone, { keepLocalTime: true });
      const offsets = local.getPossibleOffsets().map((moment) => 60 * moment.offset);
      offsets.sort((a, b) => b - a);
      offset = offsets.find((candidate) => wall - candidate >= previous - 60) ?? offsets[0];
    }
    return (previous = wall - offset);
  };
}

/** A time that the user wrote, in s since 1970. */
export async function parseStart(text: string, timeZone?: string): Promise<number> {
  const typed = parseTypedTime(text);
  if (typed === null)
    throw new Question(`The start "${text}" is not a time such as 2024-03-05T10:00:00Z.`, 'start');
  return hasZone(text.trim()) ? typed / 1000 : (await zoneConverter(timeZone))(typed / 1000);
}

/** "2024-03-05 10:00" in UTC, with seconds where there are any. */
export function timeLabel(seconds: number): string {
  return formatDate(Math.floor(seconds + 0.05)).replace(/:00$/, '');
}
