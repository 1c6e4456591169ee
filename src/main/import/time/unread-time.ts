/** A column that seems to tell the time, but in a way that is not read. */
import type { Table } from '../../formats/readers/table';
import { OPEN_FRACTION } from '../../formats/readers/text/clock-columns';
import { columnLabel } from '../columns/columns';

/** The first that fits gives the cause. */
const CAUSES: [RegExp, string][] = [
  [
    OPEN_FRACTION,
    'its last part may be milliseconds, hundredths, frames, or the seconds after a count of days',
  ],
  [/^\d\d?:\d\d ?- ?\d\d?:\d\d$/, 'it may be a span of time, or a time with its offset from UTC'],
  [/\d:\d\d(:[\d.,]+)? ?(?![AP]M)[A-Z]{3,4}$/, 'the name of a zone may stand for several offsets from UTC'],
  [/\d[-/.]\d+[ T]\d\d?[.,]\d\d$/, 'it may end in minutes, or in hundredths of an hour'],
  [
    /\d:\d\d|\d ?h ?\d\d|\d\d[-_]\d\d[-_]\d\d$|^\d+[-/. ]\p{L}{3,}\.?[-/. ]\d+/u,
    'it is written in no way that is known',
  ],
];

/** What is wrong and what to do, as sentences. */
export function unreadTime(table: Table): string | undefined {
  for (const [column, { kind }] of table.columns.entries()) {
    const cells = kind === 'text' ? table.firstRows.map((row) => row[column] ?? '') : [];
    for (const [pattern, cause] of CAUSES) {
      const cell = cells.find((own) => pattern.test(own));
      if (cell)
        return `${table.name}: "${cell.slice(0, 40)}" in ${columnLabel(table, column)} is not read as a time, since ${cause}. Write it like 13:00:00.050, 2024-03-15 13:00:00 or 13:00:00+02:00.`;
    }
  }
  return undefined;
}
