/** The file thread's side of a table's export. */
import type { ExportFormat } from '@core/api/export';
import { DETAIL_TABLES, recordDetailRows } from '@core/record/detail-tables';
import type { Cell } from '@core/text/table';
import { WRITERS } from '../formats/writers';
import type { TableHead } from '../formats/writers/export-table';
import type { RecordTask } from './record-tasks';

/** A record may have millions of rows, so they are made in the thread that writes them. */
export interface DetailPart extends RecordTask {
  content: keyof typeof DETAIL_TABLES;
  /** The cells before and after each row's own and its time. */
  identity: Cell[];
  bands: Cell[];
  /** Of the record, in ms since 1970. */
  start: number | null;
}

export type TablePart = Cell[][] | DetailPart;

/** Rows. The text of a whole record would not fit in one string. */
const BATCH_ROWS = 2000;

/** Gives the number of rows, and the places of the parts that had none. */
export async function writeParts(
  path: string,
  format: ExportFormat,
  head: TableHead,
  parts: AsyncIterable<TablePart>,
): Promise<{ rows: number; empty: number[] }> {
  const counts: number[] = [];
  async function* batches(): AsyncGenerator<Cell[][]> {
    for await (const part of parts) {
      const rows = Array.isArray(part) ? part : recordDetailRows(part.record, part.settings, part.content);
      counts.push(rows.length);
      for (let first = 0; first < rows.length; first += BATCH_ROWS) {
        const batch = rows.slice(first, first + BATCH_ROWS);
        yield Array.isArray(part) ? batch : completed(batch, part);
      }
    }
  }
  const rows = await (await WRITERS[format]())(path, { ...head, batches: batches() });
  return { rows, empty: counts.flatMap((count, place) => (count === 0 ? place : [])) };
}

function completed(rows: Cell[][], { content, identity, bands, start }: DetailPart): Cell[][] {
  const elapsed = DETAIL_TABLES[content].columns.findIndex(
    ({ id }) => id === 'startTime' || id === 'elapsed',
  );
  const timeOf = (cells: Cell[]): Cell => (start === null ? null : start + 1000 * Number(cells[elapsed]));
  return rows.map((cells) => [...identity, ...cells, timeOf(cells), ...bands]);
}
