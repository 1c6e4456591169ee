import { InputError } from '@core/errors';
import type { Cell } from '@core/text/table';
import { type FileHandle, open, rm } from 'node:fs/promises';
import { partialPathFor } from '../../../write-atomically';
import type { ExportColumn, ExportTable, Writer } from '../export-table';
import { attributesOf, characters, fileAttributes, storedValue, textLayout, variableName } from './cf';
import { type Variable, writeClassic } from './classic';

/** The rows as they wait on disk: batch after batch, and in each column after column, as doubles. */
interface Spooled {
  batchLengths: number[];
  /** By column. A text's cell is its index here. */
  texts: string[][];
}

/** One variable a column, along one dimension, labelled by gauge, term and time. */
export const writeNetcdfTable: Writer = async (path, table) => {
  // The header must give the number of rows and the width of each text, so the rows wait in a file.
  const spoolPath = partialPathFor(path);
  const spool = await open(spoolPath, 'w+');
  try {
    return await assemble(path, table, spool, await spoolRows(table, spool));
  } finally {
    await spool.close();
    await rm(spoolPath, { force: true });
  }
};

async function spoolRows({ columns, batches }: ExportTable, spool: FileHandle): Promise<Spooled> {
  const batchLengths: number[] = [];
  const indices = columns.map(() => new Map<Cell, number>());
  for await (const batch of batches) {
    const values = new Float64Array(batch.length * columns.length);
    columns.forEach((column, at) => {
      const known = indices[at];
      batch.forEach((row, line) => {
        const cell = row[at];
        if (column.type === 'text' && !known.has(cell)) known.set(cell, known.size);
        values[at * batch.length + line] =
          column.type === 'text' ? known.get(cell)! : storedValue(cell, column);
      });
    });
    await spool.appendFile(new Uint8Array(values.buffer));
    batchLengths.push(batch.length);
  }
  return { batchLengths, texts: indices.map((known) => [...known.keys()].map((cell) => String(cell ?? ''))) };
}

/** The results have always called the term's start `time`. */
const nameOf = (column: ExportColumn): string => (column.id === 'start' ? 'time' : variableName(column));

async function assemble(
  path: string,
  { about, columns }: ExportTable,
  spool: FileHandle,
  { batchLengths, texts }: Spooled,
): Promise<number> {
  const count = batchLengths.reduce((sum, length) => sum + length, 0);
  if (count === 0) throw new InputError('The chosen records have no rows to export.');
  const along = about.content === 'results' ? 'record' : 'row';
  const dimensions: Record<string, number> = { [along]: count };
  const variables = columns.map((column, at): Variable => {
    const name = nameOf(column);
    if (column.type === 'text') {
      const { width, attributes } = textLayout(texts[at], column.description);
      dimensions[`${name}_length`] = width;
      return { name, type: 'char', dimensions: [along, `${name}_length`], attributes };
    }
    const attributes = {
      ...attributesOf(column),
      ...(name !== 'time' && { coordinates: 'gauge term time' }),
    };
    return { name, type: 'double', dimensions: [along], attributes };
  });

  await writeClassic(path, { dimensions, attributes: fileAttributes(about), variables }, async (put) => {
    let [first, position] = [0, 0];
    for (const length of batchLengths) {
      const batch = new Float64Array(length * columns.length);
      await spool.read(batch, 0, batch.byteLength, position);
      for (const [at, variable] of variables.entries()) {
        const values = batch.subarray(at * length, (at + 1) * length);
        if (variable.type === 'double') await put(variable, values, first);
        else {
          const width = dimensions[variable.dimensions[1]];
          const cells = Array.from(values, (index) => texts[at][index]);
          await put(variable, characters(cells, width), first * width);
        }
      }
      first += length;
      position += batch.byteLength;
    }
  });
  return count;
}
