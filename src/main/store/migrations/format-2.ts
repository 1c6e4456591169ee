/**
 * Channels, recipes, products, figures, the files that were read, and a checksum over the campaign. What is likely
 * to gain fields (recipes, instruments, settings, figures, products) is JSON, so that a new one needs no new format.
 */
import type { Database } from 'better-sqlite3';
import { crc32 } from 'node:zlib';
import { damage } from '../damage';

const TABLES = `
  ALTER TABLE campaign ADD chosen_settings TEXT NOT NULL DEFAULT '[]';
  ALTER TABLE campaign ADD last_ids TEXT NOT NULL DEFAULT '{}';
  ALTER TABLE gauges ADD y REAL;
  ALTER TABLE gauges ADD heading REAL;
  ALTER TABLE records RENAME TO old_records;
  ALTER TABLE samples RENAME TO old_samples;
  CREATE TABLE samples (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    checksum INTEGER NOT NULL,
    width INTEGER NOT NULL,
    divisor REAL NOT NULL,
    bytes BLOB NOT NULL
  ) STRICT;
  CREATE TABLE records (
    id INTEGER PRIMARY KEY,
    gauge_id INTEGER NOT NULL REFERENCES gauges,
    term_id INTEGER NOT NULL REFERENCES terms,
    source TEXT NOT NULL,
    synthetic INTEGER NOT NULL,
    start REAL NOT NULL,
    instrument TEXT NOT NULL,
    recipe TEXT NOT NULL,
    UNIQUE (term_id, gauge_id)
  ) STRICT;
  CREATE TABLE channels (
    id INTEGER PRIMARY KEY REFERENCES samples,
    record_id INTEGER NOT NULL REFERENCES records,
    role TEXT NOT NULL,
    unit TEXT NOT NULL,
    rate REAL NOT NULL,
    start REAL NOT NULL,
    sample_count INTEGER NOT NULL,
    UNIQUE (record_id, role)
  ) STRICT;
  CREATE TABLE figures (
    id INTEGER PRIMARY KEY,
    position INTEGER NOT NULL,
    name TEXT NOT NULL,
    definition TEXT NOT NULL
  ) STRICT;
  CREATE TABLE products (
    analysis TEXT NOT NULL,
    scope TEXT NOT NULL,
    subject_id INTEGER NOT NULL,
    key TEXT NOT NULL,
    software_version TEXT NOT NULL,
    checksum INTEGER NOT NULL,
    value TEXT NOT NULL,
    PRIMARY KEY (analysis, subject_id)
  ) STRICT;
  CREATE TABLE product_arrays (
    analysis TEXT NOT NULL,
    subject_id INTEGER NOT NULL,
    name TEXT NOT NULL,
    checksum INTEGER NOT NULL,
    bytes BLOB NOT NULL,
    PRIMARY KEY (analysis, subject_id, name),
    FOREIGN KEY (analysis, subject_id) REFERENCES products ON DELETE CASCADE
  ) STRICT;
  CREATE TABLE source_files (path TEXT PRIMARY KEY, size INTEGER) STRICT;
  CREATE TABLE facts (name TEXT PRIMARY KEY, value INTEGER NOT NULL) STRICT;
`;

/** Format 1 did not note which settings the user had set. One that differs from these was. */
const DEFAULTS = {
  split: 0.04,
  floor: 0.004,
  crossing: 'down',
  refineExtremes: false,
  segmentDuration: 256,
  minPressureResponse: 0.2,
};

/** Format 1 did not note the instrument, but a Spotter names its displacement files so. */
const SPOTTER_FILE = /^\d{4}_FLT\.csv\b/i;

interface OldRecord {
  id: number;
  gauge_id: number;
  term_id: number;
  source: string;
  synthetic: number;
  rate: number;
  sample_count: number;
  depth: number | null;
  pressure: string;
  verdict_override: string | null;
}

interface OldSamples {
  checksum: number;
  width: number;
  divisor: number;
  samples: Buffer;
  air_pressure: Buffer | null;
  instrument_flags: Buffer | null;
}

export function toFormat2(database: Database): void {
  const one = (query: string): number => (database.prepare(query).pluck().get() as number | null) ?? 0;
  const lastIds = {
    gauge: one('SELECT max(id) FROM gauges'),
    term: one('SELECT max(id) FROM terms'),
    record: one("SELECT seq FROM sqlite_sequence WHERE name = 'samples'"),
    figure: 0,
  };
  const wasImporting = one('SELECT (SELECT count(*) FROM samples) > 0 AND (SELECT count(*) FROM gauges) = 0');
  database.exec(TABLES);
  const settings = JSON.parse(
    (database.prepare('SELECT settings FROM campaign').pluck().get() as string) ?? '{}',
  );
  const chosen = Object.entries(DEFAULTS).flatMap(([name, value]) =>
    (settings[name] ?? value) === value ? [] : name,
  );
  database
    .prepare('UPDATE campaign SET chosen_settings = ?, last_ids = ?')
    .run(JSON.stringify(chosen), JSON.stringify(lastIds));
  moveRecords(database);
  moveResults(database);
  database.exec('DROP TABLE results; DROP TABLE old_records; DROP TABLE old_samples');

  const checksum = ['campaign', 'gauges', 'terms', 'records', 'channels', 'figures'].reduce(
    (sum, table) =>
      crc32(JSON.stringify(database.prepare(`SELECT * FROM ${table} ORDER BY id`).raw().all()), sum),
    0,
  );
  database
    .prepare("INSERT INTO facts (name, value) VALUES ('checksum', ?), ('importing', ?)")
    .run(checksum, wasImporting);
}

function moveRecords(database: Database): void {
  const addRecord = database.prepare(
    `INSERT INTO records (id, gauge_id, term_id, source, synthetic, start, instrument, recipe)
     VALUES (:id, :gauge_id, :term_id, :source, :synthetic, 0, :instrument, :recipe)`,
  );
  const addSamples = database.prepare(
    'INSERT INTO samples (checksum, width, divisor, bytes) VALUES (?, ?, ?, ?)',
  );
  const addChannel = database.prepare(
    'INSERT INTO channels (id, record_id, role, unit, rate, start, sample_count) VALUES (?, ?, ?, ?, ?, 0, ?)',
  );
  const addFile = database.prepare('INSERT OR IGNORE INTO source_files (path) VALUES (?)');
  const takeSamples = database.prepare<[number], OldSamples>(
    'DELETE FROM old_samples WHERE id = ? RETURNING *',
  );

  for (const record of database.prepare<[], OldRecord>('SELECT * FROM old_records ORDER BY id').all()) {
    const { unit = 'm', ...sensor } = JSON.parse(record.pressure) ?? {};
    const recipe = { ...sensor, depth: record.depth, verdict: record.verdict_override };
    addRecord.run({
      ...record,
      instrument: JSON.stringify(
        SPOTTER_FILE.test(record.source) ? { model: 'Spotter', isBuoy: true, filter: 'spotter' } : null,
      ),
      recipe: JSON.stringify(recipe, (_, value) => value ?? undefined),
    });
    // Only the names were kept: "a", "a and b", or "a to z".
    for (const name of new Set([record.source, ...record.source.split(/ and | to /)])) addFile.run(name);

    const old = takeSamples.get(record.id);
    if (!old) throw damage();
    const isSound =
      old.checksum ===
      checksumOf(old.width, old.divisor, old.samples, old.air_pressure, old.instrument_flags);
    const add = (role: string, itsUnit: string, width: number, divisor: number, bytes: Uint8Array): void => {
      // Samples that were damaged before must not come out with a checksum that vouches for them.
      const checksum = isSound ? checksumOf(width, divisor, bytes) : -1;
      const id = addSamples.run(checksum, width, divisor, bytes).lastInsertRowid;
      addChannel.run(id, record.id, role, itsUnit, record.rate, record.sample_count);
    };
    add(record.pressure === 'null' ? 'elevation' : 'pressure', unit, old.width, old.divisor, old.samples);
    if (old.air_pressure) add('air', unit, 8, 1, old.air_pressure);
    if (old.instrument_flags)
      add('flag', '', 2, 1, new Uint8Array(Int16Array.from(old.instrument_flags).buffer));
  }
}

function checksumOf(width: number, divisor: number, ...blobs: (Uint8Array | null)[]): number {
  return blobs.reduce(
    (sum: number, blob) => (blob?.length ? crc32(blob, sum) : sum),
    crc32(`${width} ${divisor}`),
  );
}

/** Their keys are of the old kind, so they are shown until they have been computed again. */
function moveResults(database: Database): void {
  const add = database.prepare(
    `INSERT INTO products (analysis, scope, subject_id, key, software_version, checksum, value)
     VALUES ('record', 'record', ?, ?, ?, ?, ?)`,
  );
  const query = `SELECT record_id, analysis_key, software_version, settings, checksum, result
                 FROM results WHERE record_id IN (SELECT id FROM records)`;
  const rows = database.prepare(query).raw().all() as [number, string, string, string, number, string][];
  for (const [id, key, version, settings, checksum, result] of rows) {
    if (typeof result !== 'string' || checksum !== crc32(result)) throw damage();
    const value = `{"settings":${settings},"result":${result}}`;
    add.run(id, key, version, crc32(value, crc32(`record ${id} ${key}`)), value);
  }
}
