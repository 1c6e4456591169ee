import type { Arrays } from '@core/campaign/analyses/analysis';
import type { Product } from '@core/campaign/types';
import type { Database } from 'better-sqlite3';
import { crc32 } from 'node:zlib';
import { damage } from './damage';
import { bytesOf, doublesOf } from './packing';
import { prepared } from './prepared';

export type ProductId = Pick<Product, 'analysis' | 'subjectId'>;

const ORPHANED = `(scope = 'record' AND subject_id NOT IN (SELECT id FROM records))
               OR (scope = 'term' AND subject_id NOT IN (SELECT id FROM terms))`;

const checksumOf = ({ analysis, subjectId, key }: Omit<Product, 'value'>, value: string): number =>
  crc32(value, crc32(`${analysis} ${subjectId} ${key}`));

export function readProducts(database: Database): Product[] {
  const query = `SELECT analysis, scope, subject_id AS subjectId, key, software_version AS softwareVersion, checksum, value
                 FROM products WHERE NOT (${ORPHANED})`;
  const rows = database
    .prepare<[], Omit<Product, 'value'> & { checksum: number; value: string }>(query)
    .all();
  return rows.map(({ checksum, value, ...product }) => {
    if (typeof value !== 'string' || checksum !== checksumOf(product, value)) throw damage();
    return { ...product, value: JSON.parse(value) };
  });
}

export function writeProduct(database: Database, product: Product, arrays: Arrays = {}): void {
  const { analysis, scope, subjectId, key, softwareVersion } = product;
  const value = JSON.stringify(product.value);
  deleteProduct(database, product);
  prepared(
    database,
    'INSERT INTO products (analysis, scope, subject_id, key, software_version, checksum, value) VALUES (?, ?, ?, ?, ?, ?, ?)',
  ).run(analysis, scope, subjectId, key, softwareVersion, checksumOf(product, value), value);
  for (const [name, values] of Object.entries(arrays)) {
    prepared(
      database,
      'INSERT INTO product_arrays (analysis, subject_id, name, checksum, bytes) VALUES (?, ?, ?, ?, ?)',
    ).run(analysis, subjectId, name, crc32(bytesOf(values)), bytesOf(values));
  }
}

/** Null when the file holds another product in its place, which a window may have put there since a command read it. */
export function readArrays(database: Database, { analysis, subjectId, key }: Product): Arrays | null {
  const query = `SELECT name, product_arrays.checksum, bytes FROM products LEFT JOIN product_arrays USING (analysis, subject_id)
                 WHERE analysis = ? AND subject_id = ? AND key = ?`;
  const rows = prepared(database, query).raw().all(analysis, subjectId, key) as [
    string | null,
    number,
    Buffer,
  ][];
  if (rows.length === 0) return null;
  const arrays: Arrays = {};
  for (const [name, checksum, bytes] of rows) {
    if (name === null) continue;
    if (checksum !== crc32(bytes)) throw damage();
    arrays[name] = doublesOf(bytes);
  }
  return arrays;
}

export function deleteProduct(database: Database, { analysis, subjectId }: ProductId): void {
  prepared(database, 'DELETE FROM products WHERE analysis = ? AND subject_id = ?').run(analysis, subjectId);
}

/** Those of deleted records and terms. */
export function orphanedProducts(database: Database): ProductId[] {
  return database
    .prepare<[], ProductId>(`SELECT analysis, subject_id AS subjectId FROM products WHERE ${ORPHANED}`)
    .all();
}
