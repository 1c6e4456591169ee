import type { Source } from '@core/api/import/description';
import { Question } from '../../formats/readers/question';
import { readColumns, type ReadHooks, type Table } from '../../formats/readers/table';
import { secondsPer } from '../../formats/readers/time-units';
import { columnLabel } from '../columns/columns';
import { splitName } from '../columns/units';
import { makeClock } from './clock';
import { findSampling, RATE_TOLERANCE, simplestRate } from './sampling';
import { refuseStackedGauges, witnessColumn } from './shared-stamps';
import type { Stretch } from './stretch';
import { surveyTimes } from './survey';
import { isCalendar, type TimeGuess } from './time-columns';

/** What places a table's rows in time. */
export interface TableTiming {
  kind: 'dates' | 'elapsed' | 'bursts' | 'order';
  /** Hz */
  rate: number;
  /** Reads the whole file. Null where the rows have only their order. */
  survey: ((hooks: ReadHooks) => Promise<Stretch[]>) | null;
}

const RATE_ROWS = 8000;
/** Hz. A nameless column that gives no more may as well count samples. */
const DOUBTFUL_RATE = 1;

export async function findTiming(
  table: Table,
  source: Source,
  { time }: TimeGuess,
  gauges: number[],
  warn: ReadHooks['warn'],
): Promise<TableTiming> {
  if (!time) return { kind: 'order', rate: requireRate(table, source), survey: null };
  const columns = [...time.columns, await witnessColumn(table, gauges)];
  const head = await readColumns(table, columns, RATE_ROWS);
  const clock = await makeClock(table, time, source.timeZone);
  const stamps = head[0].map((_, row) => clock(head, row));
  const sampling = findSampling(table.name, stamps, head.at(-1)!);
  if (sampling.isCoarse) refuseStackedGauges(table);

  const measured = simplestRate(1 / sampling.interval, RATE_TOLERANCE / 10);
  const rate = source.rate ?? measured;
  if (Math.abs(rate / measured - 1) > RATE_TOLERANCE) {
    throw new Question(
      `${table.name}: its times give ${measured} Hz, not ${rate} Hz. Leave the rate out, or set the time column to "none".`,
      'time',
    );
  }
  if (sampling.isCoarse && !source.rate) {
    warn(`${table.name}: several rows share each time stamp. Counting them gives ${rate} Hz.`);
  }
  const { stem, unit = stem } = splitName(table.columns[time.columns[0]]);
  const isAssumed = time.format === 'seconds' && !source.rate && !source.timeFormat && !secondsPer(unit);
  if (isAssumed && rate <= DOUBTFUL_RATE) {
    warn(
      `${table.name}: ${columnLabel(table, time.columns[0])} has no unit and is read as seconds, which gives only ${rate} Hz. If it counts samples or milliseconds, give the time format or "none" with a rate.`,
    );
  }
  return {
    kind: isCalendar(time.format) ? 'dates' : 'elapsed',
    rate,
    async survey(hooks) {
      const found = await surveyTimes(
        table,
        columns,
        await makeClock(table, time, source.timeZone),
        sampling,
        hooks,
      );
      return source.rate ? found.map((stretch) => ({ ...stretch, rate })) : found;
    },
  };
}

function requireRate(table: Table, { rate }: Source): number {
  if (rate) return rate;
  throw new Question(`${table.name} does not tell its sampling rate. Give it in Hz.`, 'rate');
}
