import type { MeasuredQuantity, ReadOptions, Source } from '@core/api/import/description';
import { CancelledError } from '@core/errors';
import type { Instrument } from '@core/record/raw-record';

export interface ReadHooks {
  signal: AbortSignal;
  progress(fraction: number): void;
  warn(message: string): void;
}

/**
 * Every kind is read as a number. A `date` is in s since 1970 and a `clock` in s since midnight;
 * `text` is 0 where the cell is empty, and otherwise a number that stands for its text.
 */
export type ColumnKind = 'number' | 'date' | 'clock' | 'text';

export interface Column {
  /** Empty when the file names none. */
  name: string;
  kind: ColumnKind;
  /** As the file states it apart from the name. */
  unit?: string;
  /** What the format says it holds. Such a column joins the gauge that the format's own `columns` chooses. */
  role?: MeasuredQuantity;
  /** What the file says it holds, in words: CF's standard name. */
  meaning?: string;
  /** It grows the opposite way to its role: downward, or westward. */
  isReversed?: boolean;
  /** The index of the column that holds its quality flags. */
  flagColumn?: number;
  /** Its place among the series of one matrix or set of points, and their number. */
  station?: [index: number, count: number];
  /** The instrument that measured it, which then names the gauge. */
  instrument?: string;
  /** The dates or times of day carry their own time zone, and have been brought to UTC. */
  zoned?: boolean;
  /** For a column known to be absolute pressure: the air pressure (Pa) to assume when none is given. */
  atmosphere?: number;
}

/** Consecutive rows. The arrays may be longer than `length`, and are reused for the next block. */
export interface Block {
  length: number;
  /** One array for each column asked for. A missing value is NaN. */
  values: Float64Array[];
  /** Where a row stands in the file, such as "line 12". */
  place(row: number): string;
  /** How often so far a comment, heading or empty line has stood between two rows, and where first. */
  breaks?: { count: number; place: string };
  /** The share of the file that has been read. */
  progress: number;
}

/** What every reader gives. It holds no open file: each call of `blocks` reads from the top. */
export interface Table {
  /** The file's name, for messages. */
  name: string;
  format: string;
  columns: Column[];
  /** The first rows as text, for the preview. */
  firstRows: string[][];
  /** The choices that the format itself settles. The user's go over them. */
  defaults: Partial<Source>;
  instrument?: Instrument;
  /** The paths of other files that are read with it. */
  companions?: string[];
  /** The lines above the data. */
  header?: string[];
  /** More rows as text than the preview has, where the file is text. */
  cells?(count: number): string[][];
  /** Those that the header gives the whole file. */
  units?: string[];
  /** The codes that the header gives for a missing sample. */
  missing?: number[];
  /** Hz, as the file states it apart from any times. */
  rate?: number;
  /** Why a rate that the file states is not taken. */
  rateDoubt?: string;
  /** Single values and short lists beside the samples, among which the gauges' positions may be. */
  siteValues?: (Column & { values: number[] })[];
  /** Its series are the rows or columns of a matrix. */
  isMatrix?: boolean;
  /** The sheets of a workbook. */
  sheets?: string[];
  /** The variables that were passed over because they have another length. */
  otherVariables?: string[];
  blocks(columns: number[], warn: ReadHooks['warn']): AsyncIterable<Block>;
}

export interface InputFile {
  path: string;
  name: string;
  size: number;
  /** The first kilobyte. */
  head: Buffer;
}

export interface Reader {
  /** By content: file extensions are not trusted. */
  recognizes(file: InputFile): boolean;
  open(file: InputFile, options: ReadOptions, warn: ReadHooks['warn']): Promise<Table>;
}

export const PREVIEW_ROWS = 8;

/** Pa */
export const STANDARD_ATMOSPHERE = 101_325;
export const PASCALS_PER_DBAR = 10_000;

/** Degrees from north of a u that points east. */
export const EAST = 90;

export function stopIfCancelled(signal: AbortSignal): void {
  if (signal.aborted) throw new CancelledError();
}

/** Whole columns, up to `most` rows. */
export async function readColumns(
  table: Table,
  columns: number[],
  most: number,
  warn: ReadHooks['warn'] = () => {},
): Promise<number[][]> {
  const result = columns.map((): number[] => []);
  let rows = 0;
  for await (const block of table.blocks(columns, warn)) {
    const count = Math.min(block.length, most - rows);
    result.forEach((values, column) => {
      for (let row = 0; row < count; row++) values.push(block.values[column][row]);
    });
    rows += count;
    if (rows === most) break;
  }
  return result;
}

/** A file is read more than once, but its warnings are given once. */
export function once(warn: ReadHooks['warn']): ReadHooks['warn'] {
  const given = new Set<string>();
  return (message) => {
    if (!given.has(message)) warn(message);
    given.add(message);
  };
}
