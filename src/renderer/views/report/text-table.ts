import { extent } from '@core/numeric/statistics';

/** A table as the report prints it. */
export interface TextTable {
  caption?: string;
  header: string[];
  rows: string[][];
  /** The columns from this one on hold numbers. */
  firstNumber?: number;
}

/** Enough for any value that was typed, and short for one that was worked out. */
export const plain = (value: number): string => String(Number(value.toPrecision(6))).replace('-', '−');

/** "2", "2 or 4", or "0.03 to 0.05". A dash for none. */
export function valuesText(values: number[], text = plain): string {
  if (values.length === 0) return '–';
  const count = new Set(values.map((value) => text(value))).size;
  const [lowest, highest] = extent(values).map((value) => text(value));
  return count === 1 ? lowest : `${lowest} ${count === 2 ? 'or' : 'to'} ${highest}`;
}

/** Without the columns that hold nothing but `blank`. */
export function withoutEmptyColumns(table: TextTable, blank = '–'): TextTable {
  const { header, rows, firstNumber = Infinity } = table;
  const kept = [...header.keys()].filter((column) => rows.some((cells) => cells[column] !== blank));
  return {
    ...table,
    header: kept.map((column) => header[column]),
    rows: rows.map((cells) => kept.map((column) => cells[column])),
    firstNumber: kept.filter((column) => column < firstNumber).length,
  };
}
