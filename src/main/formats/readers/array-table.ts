import { InputError } from '@core/errors';
import { setImmediate } from 'node:timers/promises';
import { LIMITS } from '@core/api/import/limits';
import { type Column, PREVIEW_ROWS, readColumns, type Table } from './table';
import { formatDate } from './text/dates';

/** Values in one block, over all its columns. */
const BLOCK_VALUES = 2 ** 18;
const FIRST_BLOCK_ROWS = 8192;

/** One pass over a binary file. */
export interface RowAccess {
  read(columns: number[], from: number, count: number): Float64Array[];
  close(): void;
}

/** A table over a binary format that knows its length. */
export async function arrayTable(
  about: Pick<Table, 'name' | 'format' | 'columns'> & Partial<Table>,
  length: number,
  openRows: () => Promise<RowAccess>,
): Promise<Table> {
  const { name, columns } = about;
  if (length === 0 || columns.length === 0) throw new InputError(`${name} holds no samples.`);
  if (columns.length > LIMITS.columns) {
    throw new InputError(`${name} has ${columns.length} series, and the limit is ${LIMITS.columns}.`);
  }
  const table: Table = {
    defaults: {},
    firstRows: [],
    ...about,
    async *blocks(chosen) {
      const access = await openRows();
      try {
        // The first block is small, because a preview wants no more.
        for (let from = 0, count = 0; from < length; from += count) {
          count = Math.min(
            length - from,
            from === 0 ? FIRST_BLOCK_ROWS : Math.ceil(BLOCK_VALUES / chosen.length),
          );
          const first = from;
          const place = (row: number): string => `sample ${first + row + 1}`;
          const values = access.read(chosen, from, count);
          yield await setImmediate({ length: count, values, place, progress: (from + count) / length });
        }
      } finally {
        access.close();
      }
    },
  };
  const head = await readColumns(table, [...columns.keys()], PREVIEW_ROWS);
  table.firstRows = head[0].map((_, row) =>
    columns.map((column, index) => cellText(column, head[index][row])),
  );
  return table;
}

function cellText({ kind }: Column, value: number): string {
  if (kind === 'date') return formatDate(value);
  return String(+value.toPrecision(Math.abs(value) > 1e4 ? 13 : 7));
}

/** Loads once, and again only if memory was wanted in between. Many files then need not be held at once. */
export function keptWhileRoom<Value extends object>(load: () => Promise<Value>): () => Promise<Value> {
  let kept: WeakRef<Value> | undefined;
  return async () => {
    const value = kept?.deref() ?? (await load());
    kept = new WeakRef(value);
    return value;
  };
}
