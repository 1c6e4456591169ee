import type { DateOrder, ReadOptions, Source, TimeFormat, TimeOptions } from '@core/api/import/description';
import { MIN_SAMPLES } from '@core/record/quality/thresholds';
import { Question } from '../../formats/readers/question';
import { readColumns, type Table } from '../../formats/readers/table';
import { columnLabel, findColumn } from '../columns/columns';
import { wordsOf } from '../columns/roles';
import { type BurstCounters, findCounters } from './bursts';
import { DATE_NAME } from './numeric-date';
import { mostlyRises, risesEvenly, stepsOf } from './rising';
import { refuseRivalTimes } from './rival-times';
import { findDigitClocks, findDigits, findStamps, hasTimeOfDay } from './split-time';
import {
  type Head,
  hourlyParts,
  isPartsFormat,
  LAYOUTS,
  partsByName,
  partsByValue,
  type TimeColumns,
} from './time-parts';
import { statedOrigin } from './stated-origin';
import { unreadTime } from './unread-time';
import { DAY_COUNTS, secondsPer } from '../../formats/readers/time-units';
import { splitName } from '../columns/units';

export interface TimeGuess {
  time: TimeColumns | null;
  /** Columns that count rows or tell the time in some other way, and so are no gauges. */
  counters: number[];
  bursts: BurstCounters | null;
}

/** Several waves, even at the rate of a flume. */
const HEAD_ROWS = 4000;
const TIME_NAME =
  /^(t|tt|t_?(sec|burst|start)|sec(ond)?s?|millis|ms|zeit|temps|tijd|tiempo|tempo)$|time|date|epoch|posix|elapsed|stamp|^datum$/i;
/** A unit as one word of a name: TimeMin, time_minutes_elapsed. "Time of day" counts no days. */
const UNIT_IN_NAME = /^(min.*|hours|hrs|ms|msec.*|milli.*)$/;
const COUNTER_NAME =
  /^(i|n|no|nr|#|id|idx|index|row|rec(ord)?|samples?|scan|count(er)?|burst|ensemble)([ _.]?(no|nr|number|#))?$/i;
const ELAPSED_FORMATS = ['milliseconds', 'seconds', 'minutes', 'hours', 'days'] as const;
/** The size of each count from 1980 to 2100. */
const EPOCH_SIZES: [TimeFormat, number, number][] = [
  ['epoch-ns', 3.2e17, 4.1e18],
  ['epoch-us', 3.2e14, 4.1e15],
  ['digits', 1.95e13, 2.1e13],
  ['epoch-ms', 3.2e11, 4.1e12],
  ['epoch', 3.2e8, 4.1e9],
];
/** A column with no unit is in seconds where its step lies between these, and in days where it is shorter. */
const [SHORTEST_STEP, LONGEST_STEP] = [0.001, 2];
/** Days. MATLAB's dates are too large for anything else, so they may step by as much as this. */
const LONGEST_DATENUM_STEP = 0.05;

/** The user's time columns, or those that names, kinds and values point to. */
export async function findTime(
  table: Table,
  options: TimeOptions & ReadOptions & Pick<Source, 'burstColumn' | 'columns'>,
): Promise<TimeGuess> {
  const { columns } = table;
  const candidates = [...columns.keys()].filter((index) => columns[index].kind === 'number');
  const read = candidates.length > 0 ? await readColumns(table, candidates, HEAD_ROWS) : [];
  const finite = withoutPadding(read).map((values) => values.filter(Number.isFinite));
  const head = (index: number): number[] => finite[candidates.indexOf(index)] ?? [];
  const stem = (index: number): string => splitName(columns[index]).stem;

  const rising = candidates.filter((index) => risesEvenly(head(index)));
  const isStill = (index: number): boolean =>
    options.burstColumn !== undefined && new Set(head(index)).size === 1;
  const named = candidates.filter(
    (index) => TIME_NAME.test(stem(index)) && (mostlyRises(head(index)) || isStill(index)),
  );
  const [split, otherReading] = statedTimes(table, candidates, stem, head, options.dateOrder);
  const asked = options.columns?.map((choice) => findColumn(table, choice, 'columns')) ?? [];
  const free = candidates.filter((index) => ![...named, ...(split?.columns ?? []), ...asked].includes(index));
  const bursts = findCounters(table, options, new Map(free.map((index) => [index, head(index)])));
  const counters = [
    ...[bursts?.burst ?? [], bursts?.sample ?? []].flat(),
    ...rising,
    ...named,
    ...(split?.columns ?? []),
    ...candidates.filter((index) => [COUNTER_NAME, DATE_NAME].some((name) => name.test(stem(index)))),
  ];
  if (options.time === 'none') return { time: null, counters, bursts };

  const clocks = await findDigitClocks(table, [...new Set([...named, ...rising])], head);
  const formatOf = (index: number): TimeFormat | null =>
    options.timeFormat ??
    (clocks.includes(index) ? 'hhmmss' : guessFormat(table, index, head(index), named.includes(index)));
  if (options.time) {
    const chosen = [...new Set(options.time.map((choice) => findColumn(table, choice, 'time')))];
    const isParts = chosen.length >= LAYOUTS.parts.required && columns[chosen[0]].kind === 'number';
    const known = String(chosen) === String(split?.columns) ? split.format : undefined;
    const format = options.timeFormat ?? known ?? (isParts ? 'parts' : formatOf(chosen[0]));
    if (format && (format === known || !isPartsFormat(format) || chosen.length >= LAYOUTS[format].required)) {
      return { time: { columns: chosen, format }, counters, bursts };
    }
    throw new Question(
      `${table.name}: it is not clear how ${columnLabel(table, chosen[0])} tells the time. Give the time format.`,
      'timeFormat',
    );
  }
  if (otherReading) {
    const date = split.columns
      .slice(0, 3)
      .toSorted((a, b) => a - b)
      .map((index) => head(index)[0]);
    throw new Question(
      `${table.name}: the order of year, month and day in "${date.join(' ')}" is not clear. Give the date order.`,
      'dateOrder',
    );
  }
  await refuseRivalTimes(table, rising, counters, formatOf);
  const isDayAlone =
    split?.format === 'date' && split.columns.length === 1 && !hasTimeOfDay(table, split.columns[0]);
  const unread = isDayAlone && unreadTime(table);
  if (unread) throw new Question(unread, 'time');
  if (split) return { time: split, counters, bursts };
  const found = [...named, ...rising.filter((index) => !COUNTER_NAME.test(stem(index)))].flatMap((index) => {
    const format = formatOf(index);
    return format && !isPartsFormat(format) ? [{ columns: [index], format }] : [];
  });
  return { time: found.find(({ format }) => isCalendar(format)) ?? found[0] ?? null, counters, bursts };
}

/** By the surest way that finds any. There are several where the order of the date is open. */
function statedTimes(
  table: Table,
  candidates: number[],
  stem: (index: number) => string,
  head: Head,
  dateOrder?: DateOrder,
): TimeColumns[] {
  const digits = findDigits(table, head);
  const stamps = digits ? [digits] : findStamps(table, stem, head, dateOrder);
  if (stamps.length > 0) return stamps;
  const named = partsByName(candidates, stem, head) ?? hourlyParts(candidates, head);
  return named ? [named] : partsByValue(candidates, head, dateOrder);
}

/** Whether a format gives dates, as opposed to time since some start. */
export function isCalendar(format: TimeFormat): boolean {
  return !['clock', 'hms', 'hhmmss', ...ELAPSED_FORMATS].includes(format);
}

/** A count from a stated origin is a date. A remark above the data overrules only a guess at another origin. */
function guessFormat(table: Table, index: number, values: number[], isNamed: boolean): TimeFormat | null {
  const format = formatOfValues(table, index, values, isNamed);
  const [, origin] = statedOrigin(table, index, format !== null && isCalendar(format)) ?? [];
  const isEpoch = origin === 0 && format?.startsWith('epoch');
  return origin === undefined || isEpoch || table.columns[index].kind !== 'number' ? format : 'date';
}

/** Null where the values could mean several things, such as a count of rows or seconds at 1 Hz. */
function formatOfValues(table: Table, index: number, values: number[], isNamed: boolean): TimeFormat | null {
  const column = table.columns[index];
  if (column.kind !== 'number') return column.kind === 'text' ? null : column.kind;
  const { stem, unit } = splitName(column);
  const word = unit ?? wordsOf(stem).find((own) => UNIT_IN_NAME.test(own)) ?? stem;
  const stated = ELAPSED_FORMATS.find((format) => secondsPer(format) === secondsPer(word));
  const rises = stepsOf(values).filter((step) => step > 0);
  const step = rises.sort((a, b) => a - b)[rises.length >> 1];
  const within = (low: number, high: number): boolean => values[0] >= low && values[0] < high;
  const [epoch] = EPOCH_SIZES.find(([, low, high]) => within(low, high)) ?? [];
  if (epoch && !(epoch === 'epoch' && stated === 'milliseconds')) return epoch;
  // One time for each burst, or for the only one in the head.
  const isOfBursts = isNamed && rises.length <= values.length / MIN_SAMPLES;
  const mayBeDays = stated ? stated === 'days' : step < SHORTEST_STEP || /date/i.test(stem);
  if (
    within(...DAY_COUNTS.datenum) &&
    (mayBeDays || (!stated && (step < LONGEST_DATENUM_STEP || isOfBursts)))
  )
    return 'datenum';
  if (
    within(...DAY_COUNTS.excel) &&
    (mayBeDays || (!stated && isOfBursts && step < 1 && !Number.isInteger(1000 * step)))
  )
    return 'excel';
  if (stated) return stated;
  if (unit) return null;
  const isCount = values.every(Number.isInteger) && !isNamed;
  return step >= SHORTEST_STEP && step <= LONGEST_STEP && !isCount ? 'seconds' : null;
}

/** Without the rows of zeros that pad some files to a fixed length. */
function withoutPadding(columns: number[][]): number[][] {
  const end = 1 + (columns[0]?.findLastIndex((_, row) => columns.some((values) => values[row] !== 0)) ?? 0);
  return columns.map((values) => values.slice(0, end));
}
