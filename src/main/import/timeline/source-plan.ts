import type { Source } from '@core/api/import/description';
import { MIN_SAMPLES } from '@core/record/quality/thresholds';
import { openTable } from '../../formats/readers';
import { Question } from '../../formats/readers/question';
import { readColumns, type ReadHooks, stopIfCancelled, type Table } from '../../formats/readers/table';
import { airColumnScale } from './air-pressure';
import { type Channel, findChannels, statedUnit } from '../columns/channels';
import { makeClock } from '../time/clock';
import { columnLabel, findColumn } from '../columns/columns';
import { findSampling, RATE_TOLERANCE, type Sampling, simplestRate } from '../time/sampling';
import { refuseStackedGauges, witnessColumn } from '../time/shared-stamps';
import { findTime, isCalendar } from '../time/time-columns';
import type { TimeColumns } from '../time/time-parts';
import { secondsPer, splitName } from '../columns/units';
import { refuseWrappedSamples } from '../columns/wrapped-samples';

/** A file with every choice about it settled, from its head alone. */
export interface SourcePlan {
  /** The user's choices over the format's own. */
  source: Source;
  table: Table;
  channels: Channel[];
  timing: (TimeColumns & { sampling: Sampling; witness: number }) | null;
  /** Hz. For a file with times, the whole file gives the final figure. */
  rate: number;
  flagColumn: number | null;
  /** `scale` gives Pa. */
  airColumn: { column: number; scale: number } | null;
}

const RATE_ROWS = 8000;

export function withDefaults(given: Source, table: Table): Source {
  const chosen = Object.entries(given).filter(([, value]) => value !== undefined);
  return { ...table.defaults, ...(Object.fromEntries(chosen) as Source) };
}

/** The columns that are no gauges: time, counts, flags and air pressure. */
export async function findRoles(
  table: Table,
  source: Source,
): Promise<{ time: TimeColumns | null; flag: number | null; air: number | null; taken: number[] }> {
  const { flagColumn, airPressure, columns = [] } = source;
  const flag = flagColumn === undefined ? null : findColumn(table, flagColumn, 'flagColumn');
  const airChoice = typeof airPressure === 'object' && !airPressure.file ? airPressure.column : undefined;
  const air = airChoice === undefined ? null : findColumn(table, airChoice, 'airPressure');
  const { time, counters } = await findTime(table, source);
  const clash = columns
    .map((choice) => findColumn(table, choice, 'columns'))
    .find((c) => time?.columns.includes(c));
  if (clash !== undefined) {
    throw new Question(
      `${table.name}: ${columnLabel(table, clash)} holds the time. Columns count from 1, the time included.`,
      'columns',
    );
  }
  const taken = [...(time?.columns ?? []), ...counters, flag, air].filter((column) => column !== null);
  return { time, flag, air, taken };
}

async function timingOf(
  table: Table,
  source: Source,
  time: TimeColumns,
  channels: Channel[],
): Promise<SourcePlan['timing']> {
  const witness = await witnessColumn(
    table,
    channels.map(({ column }) => column),
  );
  const head = await readColumns(table, [...time.columns, witness], RATE_ROWS);
  const clock = await makeClock(table, time, source.timeZone);
  const stamps = head[0].map((_, row) => clock(head, row));
  const sampling = findSampling(table.name, stamps, head.at(-1)!);
  if (sampling.isCoarse) refuseStackedGauges(table);
  return { ...time, sampling, witness };
}

export const roughRate = ({ interval }: Sampling): number => simplestRate(1 / interval, RATE_TOLERANCE / 10);

export async function planSource(
  given: Source,
  warn: ReadHooks['warn'],
  opened?: Table,
): Promise<SourcePlan> {
  const table = opened ?? (await openTable(given.file, given, warn));
  const source = withDefaults(given, table);
  const { time, flag, air, taken } = await findRoles(table, source);
  const channels = findChannels(table, source, taken, warn);
  if (!source.columns && !source.gauges)
    await refuseWrappedSamples(
      table,
      channels.map(({ column }) => column),
    );
  const timing = time && (await timingOf(table, source, time, channels));
  const measured = timing && roughRate(timing.sampling);
  const rate = source.rate ?? measured;
  if (!rate) throw new Question(`${table.name} does not tell its sampling rate. Give it in Hz.`, 'rate');
  if (measured && Math.abs(rate / measured - 1) > RATE_TOLERANCE) {
    throw new Question(
      `${table.name}: its times give ${measured} Hz, not ${rate} Hz. Leave the rate out, or set the time column to "none".`,
      'time',
    );
  }
  if (source.burst && source.burst * rate < MIN_SAMPLES) {
    throw new Question(
      `${table.name}: terms of ${source.burst} s are too short to analyse. Give a length in s.`,
      'burst',
    );
  }
  if (timing?.sampling.isCoarse && !source.rate) {
    warn(`${table.name}: several rows share each time stamp. Counting them gives ${rate} Hz.`);
  }
  if (timing?.format === 'seconds' && rate <= 1 && !source.rate && !source.timeFormat) {
    const [column] = timing.columns;
    const { stem, unit = stem } = splitName(table.columns[column]);
    if (!secondsPer(unit)) {
      warn(
        `${table.name}: ${columnLabel(table, column)} has no unit and is read as seconds, which gives only ${rate} Hz. If it counts samples or milliseconds, give the time format or "none" with a rate.`,
      );
    }
  }
  const airColumn = air === null ? null : { column: air, scale: airScale(table, source, air, channels) };
  return { source, table, channels, timing, rate, flagColumn: flag, airColumn };
}

/** A column with no unit of its own is in that of the samples beside it. */
function airScale(table: Table, { airPressure, unit }: Source, column: number, channels: Channel[]): number {
  const given = typeof airPressure === 'object' ? airPressure.unit : undefined;
  const [own, beside] = [splitName(table.columns[column]).unit, statedUnit(table, channels[0].column)];
  return airColumnScale(table, column, given ?? own ?? unit ?? beside);
}

/** Looks at the head of every file, so that a wrong choice is refused before any long read. */
export async function planSources(sources: Source[], hooks: ReadHooks): Promise<SourcePlan[]> {
  const plans: SourcePlan[] = [];
  for (const source of sources) {
    stopIfCancelled(hooks.signal);
    plans.push(await planSource(source, hooks.warn));
  }
  return plans;
}

export function isDated({ timing, source }: SourcePlan): boolean {
  return source.start !== undefined || (timing !== null && isCalendar(timing.format));
}
