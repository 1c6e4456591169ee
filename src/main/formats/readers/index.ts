import type { ReadOptions, Source } from '@core/api/import/description';
import { InputError } from '@core/errors';
import { hdf5Reader } from './hdf5';
import { inspectFile } from './input-file';
import { INSTRUMENT_READERS } from './instruments';
import { ruskinTextReader } from './instruments/ruskin-text';
import { mat5Reader } from './mat5';
import { netcdf3Reader } from './netcdf3';
import { owhlReader } from './owhl';
import { rskReader } from './rsk';
import type { InstrumentFile } from './segment';
import { spotterReader } from './spotter';
import type { Reader, ReadHooks, Table } from './table';
import { textReader } from './text/reader';
import { xlsxReader } from './xlsx/reader';

/** The first that recognises a file reads it. */
const READERS: Reader[] = [
  rskReader,
  netcdf3Reader,
  hdf5Reader,
  mat5Reader,
  xlsxReader,
  spotterReader,
  owhlReader,
  ruskinTextReader,
  textReader,
];

export async function openTable(path: string, options: ReadOptions, warn: ReadHooks['warn']): Promise<Table> {
  const file = await inspectFile(path);
  const reader = READERS.find((candidate) => candidate.recognizes(file));
  if (!reader) {
    throw new InputError(
      `${file.name} is in no format that Surfbeat reads: delimited text, NetCDF, MATLAB .mat, .xlsx, or the files of Nortek, RBR, Sea-Bird, Datawell and Spotter.`,
    );
  }
  return reader.open(file, options, warn);
}

/** An instrument's own file where a reader knows it, and otherwise a table. */
export async function openSamples(source: Source, warn: ReadHooks['warn']): Promise<InstrumentFile | Table> {
  const file = await inspectFile(source.file);
  for (const reader of INSTRUMENT_READERS) {
    if (await reader.recognizes(file, source)) return reader.open(file, source, warn);
  }
  return openTable(source.file, source, warn);
}
