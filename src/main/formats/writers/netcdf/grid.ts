import type { Cell } from '@core/text/table';
import type { About, ExportColumn } from '../export-table';
import {
  attributesOf,
  characters,
  FILL_VALUE,
  fileAttributes,
  storedValue,
  textLayout,
  variableName,
} from './cf';
import { type Header, type Values, type Variable, writeClassic } from './classic';

/** A column's cells over its dimensions, in row-major order. */
export interface Field {
  column: ExportColumn;
  dimensions: string[];
  cells: Cell[];
  /** It labels the other fields that have its dimensions. */
  isCoordinate?: boolean;
}

/** Named dimensions and the fields over them. */
export interface ExportGrid {
  about: About;
  dimensions: Record<string, number>;
  fields: Field[];
  /** A field too large to hold, which comes in order, one run along its last dimension at a time. */
  streamed?: Omit<Field, 'cells'> & { runs: AsyncIterable<ArrayLike<number | null>> };
}

export async function writeNetcdfGrid(path: string, grid: ExportGrid): Promise<void> {
  const { about, fields, streamed } = grid;
  const dimensions = { ...grid.dimensions };
  const isOwnDimension = ({ column }: Pick<Field, 'column'>): boolean => column.id in grid.dimensions;
  const labels = fields.filter((field) => field.isCoordinate && !isOwnDimension(field));

  const variableOf = (field: Omit<Field, 'cells'>): Variable => {
    const own = labels.filter((label) => label.dimensions.every((name) => field.dimensions.includes(name)));
    const coordinates = own.map(({ column }) => variableName(column)).join(' ');
    return {
      name: variableName(field.column),
      type: 'double',
      dimensions: field.dimensions,
      attributes: {
        ...attributesOf(field.column, isOwnDimension(field)),
        ...(coordinates && !field.isCoordinate && { coordinates }),
      },
    };
  };
  const held = fields.map((field): { variable: Variable; values: () => Values } => {
    const { column, cells } = field;
    if (column.type !== 'text') {
      const values = (): Values => Float64Array.from(cells, (cell) => storedValue(cell, column));
      return { variable: variableOf(field), values };
    }
    const [name, texts] = [variableName(column), cells.map((cell) => String(cell ?? ''))];
    const { width, attributes } = textLayout(texts, column.description);
    dimensions[`${name}_length`] = width;
    return {
      variable: { name, type: 'char', dimensions: [...field.dimensions, `${name}_length`], attributes },
      values: () => characters(texts, width),
    };
  });

  const large = streamed && variableOf(streamed);
  const variables = [...held.map(({ variable }) => variable), ...(large ? [large] : [])];
  const header: Header = { dimensions, attributes: fileAttributes(about), variables };
  await writeClassic(path, header, async (put) => {
    for (const { variable, values } of held) await put(variable, values());
    if (!large) return;
    const length = dimensions[large.dimensions.at(-1)!];
    let first = 0;
    for await (const run of streamed.runs) {
      await put(
        large,
        Float64Array.from({ length }, (_, i) => run[i] ?? FILL_VALUE),
        first,
      );
      first += length;
    }
  });
}
