import type { Source } from '@core/api/import/description';
import { MIN_SAMPLES } from '@core/record/quality/thresholds';
import { Question } from '../../formats/readers/question';
import { readColumns, type ReadHooks, type Table } from '../../formats/readers/table';
import { secondsPer } from '../../formats/readers/time-units';
import { columnLabel } from '../columns/columns';
import { blankMissing } from '../columns/missing';
import { splitName } from '../columns/units';
import { type BurstTiming, surveyBursts } from './bursts';
import { type Clock, makeClock, timeLabel } from './clock';
import { halfReadTime } from './half-read-time';
import { warnOfNamedZone } from './named-zone';
import { stepsOf } from './rising';
import { COARSEST_STAMP, findSampling, RATE_TOLERANCE, type Sampling, simplestRate } from './sampling';
import type { Stretch, TimingKind } from './stretch';
import { surveyTimes, witnessColumn } from './survey';
import { isCalendar, type TimeGuess } from './time-columns';
import type { TimeColumns } from './time-parts';
import { PaceWatch, resampleTable } from './uneven';
import { unreadTime } from './unread-time';

/** What places a table's rows in time. */
export interface TableTiming {
  kind: TimingKind;
  /** Hz */
  rate: number;
  /** Reads the whole file, and gives it or its resampled form. Null where the rows have only their order. */
  survey: ((hooks: ReadHooks) => Promise<{ table: Table; stretches: Stretch[] }>) | null;
}

const RATE_ROWS = 8000;
/** Hz. A nameless column that gives no more may as well count samples. */
const DOUBTFUL_RATE = 1;
/** s since 1970. A count that gives a later date has another origin than was guessed. */
const LATEST_GUESS = Date.UTC(2050, 0) / 1000;
/** A time without dimension, such as t/T or t·sqrt(g/h). */
const SCALED_TIME = /^(t|time) ?(\/ ?T|\*|.*(sqrt|√|\bg\/[hd]))/;

export async function findTiming(
  table: Table,
  source: Source,
  { time, bursts }: TimeGuess,
  gauges: number[],
  warn: ReadHooks['warn'],
): Promise<TableTiming> {
  const newClock = (): Promise<Clock> => makeClock(table, time!, source.timeZone);
  const inBursts = (kind: TimingKind, rate: number, sampling: Sampling | null = null): TableTiming => ({
    kind,
    rate,
    async survey(hooks) {
      const clock: BurstTiming['time'] = time && { columns: time.columns, clock: await newClock(), sampling };
      const timing = {
        burst: null,
        sample: null,
        ...bursts,
        time: clock,
        rate,
        interval: source.burstInterval,
      };
      const stretches = await surveyBursts(table, timing, hooks);
      if (kind === 'bursts' && source.start && stretches.length > 1) {
        throw new Question(
          `${table.name} does not tell when its bursts start. Give the s from one start to the next.`,
          'burstInterval',
        );
      }
      return { table, stretches };
    },
  });
  if (!time) {
    const unread = source.time !== 'none' && unreadTime(table);
    if (unread && !source.rate && !table.rate)
      throw new Question(`${unread} Or give the sampling rate in Hz.`, 'rate');
    if (unread) warn(`${unread} The rows are taken in their order, without dates.`);
    const rate = requireRate(table, source, warn);
    return bursts
      ? inBursts(source.burstInterval ? 'elapsed' : 'bursts', rate)
      : { kind: 'order', rate, survey: null };
  }

  if (!source.timeZone) warnOfNamedZone(table, time, '--time-zone', warn);
  const kind = isCalendar(time.format) ? 'dates' : 'elapsed';
  const columns = [...time.columns, await witnessColumn(table, gauges)];
  const head = await readColumns(table, columns, RATE_ROWS);
  const clock = await newClock();
  const stamps = head[0].map((_, row) => clock(head, row));
  if (!source.timeFormat && ['epoch', 'excel'].includes(time.format) && stamps[0] > LATEST_GUESS) {
    warn(
      `${table.name}: ${columnLabel(table, time.columns[0])} is read as ${timeLabel(stamps[0])}. If it counts from another origin, as LabVIEW does, head it like "seconds since 1904-01-01".`,
    );
  }
  const halfRead = !source.time && !source.start && (await halfReadTime(table, time, head));
  const isOfBursts = isTimeOfBursts(stamps, source, bursts !== null);
  if (halfRead && isOfBursts && !source.rate && !table.rate)
    throw new Question(`${halfRead} Or give the sampling rate in Hz.`, 'rate');
  if (halfRead) warn(halfRead);
  if (isOfBursts) return inBursts(kind, requireRate(table, source, warn));

  const sampling = findSampling(table.name, stamps, head.at(-1)!);
  const watch = new PaceWatch(sampling);
  for (const stamp of stamps) watch.add(stamp);
  const isUneven = sampling.isUneven || watch.isUneven;
  const measured = simplestRate(1 / sampling.interval, RATE_TOLERANCE / 10);
  // The rate in a file of variables is more exact than its times, where the two agree.
  const agrees = (rate = NaN): boolean => Math.abs(rate / measured - 1) <= RATE_TOLERANCE;
  const exact = source.rate ?? (table.siteValues && agrees(table.rate) && !isUneven ? table.rate : undefined);
  const rate = exact ?? measured;
  if (isUneven) warn(`${table.name}: the time step is uneven, so the samples are resampled.`);
  else if (!agrees(rate)) {
    throw new Question(
      `${table.name}: its times give ${measured} Hz, not ${rate} Hz. Leave the rate out, or set the time column to "none".`,
      'time',
    );
  } else if (table.rate && !agrees(table.rate) && !source.rate) {
    warn(
      `${table.name} states ${table.rate} Hz, but its times give ${measured} Hz, which is used. To go by the rate, set the time column to "none" (--time).`,
    );
  }
  if (!exact) warnOfGuesses(table, source, time, sampling, rate, warn);
  if (source.burstColumn && bursts && !isUneven) return inBursts(kind, rate, sampling);

  const blank = (samples: Float64Array): void => void blankMissing(samples, source.missing);
  return {
    kind,
    rate,
    async survey(hooks) {
      const found = isUneven ? null : await surveyTimes(table, columns, await newClock(), sampling, hooks);
      if (found) return { table, stretches: exact ? found.map((stretch) => ({ ...stretch, rate })) : found };
      return resampleTable(
        { table, columns: time.columns, newClock, interval: sampling.interval, blank },
        source.rate,
        hooks,
      );
    },
  };
}

/** All the rows of a burst carry its start. Where the head is one burst, only a counter shows it. */
function isTimeOfBursts(stamps: number[], { burstColumn }: Source, hasCounters: boolean): boolean {
  if (burstColumn === 'none') return false;
  const changes = stepsOf(stamps.filter(Number.isFinite)).filter((step) => step !== 0);
  if (changes.length === 0) return hasCounters;
  return (
    changes.length <= stamps.length / MIN_SAMPLES &&
    (burstColumn !== undefined || changes.every((step) => Math.abs(step) > COARSEST_STAMP))
  );
}

function warnOfGuesses(
  table: Table,
  source: Source,
  time: TimeColumns,
  sampling: Sampling,
  rate: number,
  warn: ReadHooks['warn'],
): void {
  if (sampling.isCoarse)
    warn(`${table.name}: several rows share each time stamp. Counting them gives ${rate} Hz.`);
  const { stem, unit = stem } = splitName(table.columns[time.columns[0]]);
  if (time.format !== 'seconds' || source.timeFormat || secondsPer(unit)) return;
  if (SCALED_TIME.test(stem)) {
    warn(
      `${table.name}: ${stem} is read as seconds. If it has no dimension, give "none" as the time (--time) with the rate in Hz.`,
    );
  } else if (rate <= DOUBTFUL_RATE) {
    warn(
      `${table.name}: ${columnLabel(table, time.columns[0])} has no unit and is read as seconds, which gives only ${rate} Hz. If it counts samples or milliseconds, give the time format (--time-format), or "none" as the time with a rate.`,
    );
  }
}

function requireRate(
  { name, rate: stated, rateDoubt }: Table,
  { rate = stated }: Source,
  warn: ReadHooks['warn'],
): number {
  if (!rate)
    throw new Question(
      `${name} does not tell its sampling rate${rateDoubt ? `: ${rateDoubt}` : ''}. Give it in Hz.`,
      'rate',
    );
  if (stated && Math.abs(rate / stated - 1) > RATE_TOLERANCE)
    warn(`${name} states ${stated} Hz, but is read at ${rate} Hz.`);
  return rate;
}
