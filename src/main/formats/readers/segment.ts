import type { Source } from '@core/api/import/description';
import type { Channel } from '@core/record/measurement/channel';
import type { Recipe } from '@core/record/measurement/recipe';
import type { Instrument } from '@core/record/raw-record';
import type { InputFile, ReadHooks } from './table';

/** Evenly spaced samples of one instrument. One that begins where the last ended continues it. */
export interface Segment {
  /** s since 1970 of the first sample, by the instrument's clock. Null where the file has no dates. */
  start: number | null;
  /** Hz */
  rate: number;
  /** All of one length. The reader does not use the arrays again. */
  channels: Pick<Channel, 'role' | 'unit' | 'samples'>[];
  /** The share of the file that has been read. */
  progress: number;
}

/** A file whose format says what it holds, so that nothing is guessed. Each call of `segments` reads from the top. */
export interface InstrumentFile {
  /** The file's name, for messages. */
  name: string;
  format: string;
  instrument: Instrument;
  /** Of every segment, in their order. */
  channels: Pick<Channel, 'role' | 'unit'>[];
  /** The clock is known to keep UTC. */
  zoned?: boolean;
  /** Degrees clockwise from north, of the u channel's axis: 90 where u and v are east and north. */
  bearing?: number;
  /** For absolute pressure: the air pressure (Pa) to assume when none is given. */
  atmosphere?: number;
  /** The choices that the format itself settles. The user's go over them. */
  defaults: Partial<Source>;
  /** What the format says of its elevation or pressure. The user's choices go over it. */
  recipe?: Recipe;
  /** The paths of the files beside it that are read with it, such as its header. */
  companions?: string[];
  /** A long series comes in parts of bounded size. */
  segments(warn: ReadHooks['warn']): AsyncIterable<Segment>;
}

export interface InstrumentReader {
  /** False where the options ask for a plain table's columns, and the file can be read as one. */
  recognizes(file: InputFile, options: Source): boolean | Promise<boolean>;
  open(file: InputFile, options: Source, warn: ReadHooks['warn']): Promise<InstrumentFile>;
}

/** The user picks from a file's columns or variables, and so wants it as a plain table. */
export function wantsTable({ columns, time, variable, flagColumn, gauges = [] }: Source): boolean {
  return [columns, time, variable, flagColumn].some((choice) => choice !== undefined) || gauges.length > 1;
}
