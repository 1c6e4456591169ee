import type { ReadOptions } from '@core/api/import/description';
import { InputError } from '@core/errors';
import { hdf5Reader } from './hdf5';
import { inspectFile } from './input-file';
import { mat5Reader } from './mat5';
import { netcdf3Reader } from './netcdf3';
import { owhlReader } from './owhl';
import { rskReader } from './rsk';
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
  textReader,
];

export async function openTable(path: string, options: ReadOptions, warn: ReadHooks['warn']): Promise<Table> {
  const file = await inspectFile(path);
  const reader = READERS.find((candidate) => candidate.recognizes(file));
  if (!reader) {
    throw new InputError(
      `${file.name} is in no format that Surfbeat reads: delimited text, NetCDF, MATLAB .mat, RBR .rsk or .xlsx.`,
    );
  }
  return reader.open(file, options, warn);
}
