/** The adapter that guesses what a flat table holds, and gives it as segments. */
import type { Source } from '@core/api/import/description';
import { isSurface } from '@core/record/measurement/channel';
import { Question } from '../../formats/readers/question';
import { readColumns, type ReadHooks, type Table } from '../../formats/readers/table';
import { columnLabel, findColumn } from '../columns/columns';
import { blankMissing } from '../columns/missing';
import { findChannels, type SideColumns } from '../columns/table-channels';
import { refuseWrappedSamples } from '../columns/wrapped-samples';
import { type Stretch, stretchesOf } from '../time/stretch';
import { findTiming } from '../time/table-timing';
import { findTime, type TimeGuess } from '../time/time-columns';
import { type SourcePlan, withDefaults } from './plan';
import { tableSegments, withoutRowsBetween } from './table-segments';

/** The columns that are no gauges: time, counts, flags and air pressure. */
export async function findSideColumns(table: Table, source: Source): Promise<SideColumns & TimeGuess> {
  const { flagColumn, airPressure, columns = [] } = source;
  const flag = flagColumn === undefined ? null : findColumn(table, flagColumn, 'flagColumn');
  const airChoice = typeof airPressure === 'object' && !airPressure.file ? airPressure.column : undefined;
  const air = airChoice === undefined ? null : findColumn(table, airChoice, 'airPressure');
  const guess = await findTime(table, source);
  const { time, counters } = guess;
  const clash = columns
    .map((choice) => findColumn(table, choice, 'columns'))
    .find((column) => time?.columns.includes(column));
  if (clash !== undefined) {
    throw new Question(
      `${table.name}: ${columnLabel(table, clash)} holds the time. Columns count from 1, the time included.`,
      'columns',
    );
  }
  const taken = [...(time?.columns ?? []), ...counters, flag, air].filter((column) => column !== null);
  return { ...guess, flag, air, taken };
}

export async function planTable(table: Table, given: Source, warn: ReadHooks['warn']): Promise<SourcePlan> {
  const source = withDefaults(given, table);
  const sides = await findSideColumns(table, source);
  const channels = findChannels(table, source, sides, warn);
  const columns = channels.map(({ column }) => column);
  const gauges = (channels.some(isSurface) ? channels.filter(isSurface) : channels).map(
    ({ column }) => column,
  );
  if (!source.columns && !source.gauges) await refuseWrappedSamples(table, gauges);
  const { kind, rate, survey } = await findTiming(table, source, sides, gauges, warn);

  let surveyed: Promise<Stretch[]> | undefined;
  const plan: SourcePlan = {
    source,
    name: table.name,
    hasColumnNames: table.columns.some(({ name }) => name !== ''),
    companions: [],
    channels,
    instrument: table.instrument ?? null,
    rate,
    timing: kind,
    async stretches(hooks) {
      if (!survey) return stretchesOf(table.name, plan.segments(hooks), hooks);
      return withoutRowsBetween(await (surveyed ??= survey(hooks)));
    },
    async *segments(hooks) {
      yield* tableSegments(
        table,
        channels,
        survey ? await (surveyed ??= survey(hooks)) : { rate },
        hooks.warn,
      );
    },
    async head(count) {
      const distinct = [...new Set(columns)];
      const heads = await readColumns(table, distinct, count);
      return columns.map((column) => heads[distinct.indexOf(column)]);
    },
    blank: (samples) => blankMissing(samples, source.missing),
  };
  return plan;
}
