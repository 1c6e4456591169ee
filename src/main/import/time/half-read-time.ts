/** A date that was found without its time of day, or a time of day without its date. */
import type { Table } from '../../formats/readers/table';
import { DAY } from '../../formats/readers/time-units';
import { columnLabel } from '../columns/columns';
import { splitName } from '../columns/units';
import { makeClock } from './clock';
import { DATE_NAME } from './numeric-date';
import { isCalendar } from './time-columns';
import type { TimeColumns } from './time-parts';

/** What is missing and what to do, as sentences. `head` starts with the first rows of the time columns. */
export async function halfReadTime(
  table: Table,
  time: TimeColumns,
  head: number[][],
): Promise<string | undefined> {
  const read = `${table.name}: ${columnLabel(table, time.columns[0])}`;
  if (isCalendar(time.format)) {
    // With no zone, since midnight is that of the file's own clock.
    const clock = await makeClock(table, time);
    const isDayAlone = time.columns.length === 1 && head[0].every((_, row) => !(clock(head, row) % DAY));
    return isDayAlone
      ? `${read} has no time of day, so each term starts at midnight. If a column has it, name both (--time), and head that one with its unit, as in "Time (s)" or "Time (days)".`
      : undefined;
  }
  const date = table.columns.findIndex(
    (column, index) =>
      !time.columns.includes(index) &&
      (column.kind === 'date' || (column.kind === 'number' && DATE_NAME.test(splitName(column).stem))),
  );
  if (date < 0) return undefined;
  return `${read} is read without ${columnLabel(table, date)}, so the records have no date. Give the time of the first sample (--start).`;
}
