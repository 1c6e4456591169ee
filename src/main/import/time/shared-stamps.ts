import { Question } from '../../formats/readers/question';
import { readColumns, type Table } from '../../formats/readers/table';
import { columnLabel } from '../columns/columns';

const HEAD_ROWS = 1000;
const GAUGE_NAME = /^(station|gauge|sensor|channel|probe|site|id)([ _.]?(id|no|nr|number|name))?$/i;

/**
 * The column whose values tell a repeated row or file from a new one under the same stamps.
 * A dead gauge would make them all look repeated.
 */
export async function witnessColumn(table: Table, columns: number[]): Promise<number> {
  const isAlive = new Set(table.firstRows.map((cells) => cells[columns[0]])).size > 2;
  if (isAlive || columns.length === 1) return columns[0];
  const changes = (await readColumns(table, columns, HEAD_ROWS)).map(
    (values) => values.filter((value, row) => Math.abs(value - values[row - 1]) > 0).length,
  );
  return columns[changes.indexOf(Math.max(...changes))];
}

/** Rows that share a stamp may be several gauges in turn, which must not be read as one faster gauge. */
export function refuseStackedGauges(table: Table): void {
  const { columns, firstRows } = table;
  const stacked = columns.findIndex(
    ({ name, kind }, column) =>
      (kind === 'text' ? /^\p{L}/u.test(firstRows[0][column] ?? '') : GAUGE_NAME.test(name)) &&
      firstRows.every((cells, row) => cells[column] !== firstRows[row - 1]?.[column]),
  );
  if (stacked < 0) return;
  throw new Question(
    `${table.name}: rows share their time stamps and differ in ${columnLabel(table, stacked)}, so they seem to hold several gauges in turn. Give each gauge a column or a file of its own.`,
    'time',
  );
}
