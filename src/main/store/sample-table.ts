import type { Database } from 'better-sqlite3';
import { crc32 } from 'node:zlib';
import { damage } from './damage';
import type { Packed } from './packing';
import { prepared } from './prepared';

/** Gives the id that the samples' channel will have. */
export function insertSamples(database: Database, packed: Packed): number {
  const insert = prepared(
    database,
    'INSERT INTO samples (checksum, width, divisor, bytes) VALUES (?, ?, ?, ?)',
  );
  return Number(insert.run(checksumOf(packed), packed.width, packed.divisor, packed.bytes).lastInsertRowid);
}

export function readSamples(database: Database, id: number): Packed {
  const query = 'SELECT checksum, width, divisor, bytes FROM samples WHERE id = ?';
  const row = prepared(database, query).get(id) as (Packed & { checksum: number }) | undefined;
  if (!row || row.checksum !== checksumOf(row)) throw damage();
  return row;
}

/** Samples without a channel: those of a deleted record, or of an import that did not finish. */
export function orphanedSampleIds(database: Database): number[] {
  return database
    .prepare<[], number>('SELECT id FROM samples WHERE id NOT IN (SELECT id FROM channels)')
    .pluck()
    .all();
}

export function deleteSamples(database: Database, ids: number[]): void {
  const remove = database.prepare('DELETE FROM samples WHERE id = ?');
  for (const id of ids) remove.run(id);
}

function checksumOf({ width, divisor, bytes }: Packed): number {
  const checksum = crc32(`${width} ${divisor}`);
  return bytes?.length ? crc32(bytes, checksum) : checksum;
}
