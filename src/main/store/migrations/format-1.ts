import type { Database } from 'better-sqlite3';

export function toFormat1(database: Database): void {
  database.exec(`
  CREATE TABLE campaign (
    id INTEGER PRIMARY KEY CHECK (id = 1),
    name TEXT NOT NULL,
    notes TEXT NOT NULL,
    profile TEXT NOT NULL,
    settings TEXT NOT NULL
  ) STRICT;
  CREATE TABLE view_state (id INTEGER PRIMARY KEY CHECK (id = 1), state TEXT NOT NULL) STRICT;
  CREATE TABLE gauges (
    id INTEGER PRIMARY KEY,
    position INTEGER NOT NULL,
    name TEXT NOT NULL UNIQUE,
    x REAL,
    bed_level REAL
  ) STRICT;
  CREATE TABLE terms (
    id INTEGER PRIMARY KEY,
    position INTEGER NOT NULL,
    label TEXT NOT NULL UNIQUE,
    start REAL,
    water_level REAL,
    wave_angle REAL,
    break_point_override REAL,
    stage_override TEXT
  ) STRICT;
  CREATE TABLE samples (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    checksum INTEGER NOT NULL,
    width INTEGER NOT NULL,
    divisor REAL NOT NULL,
    samples BLOB NOT NULL,
    air_pressure BLOB,
    instrument_flags BLOB
  ) STRICT;
  CREATE TABLE records (
    id INTEGER PRIMARY KEY REFERENCES samples,
    gauge_id INTEGER NOT NULL REFERENCES gauges,
    term_id INTEGER NOT NULL REFERENCES terms,
    source TEXT NOT NULL,
    synthetic INTEGER NOT NULL,
    rate REAL NOT NULL,
    sample_count INTEGER NOT NULL,
    depth REAL,
    pressure TEXT NOT NULL,
    verdict_override TEXT,
    UNIQUE (term_id, gauge_id)
  ) STRICT;
  CREATE TABLE results (
    record_id INTEGER PRIMARY KEY REFERENCES samples ON DELETE CASCADE,
    analysis_key TEXT NOT NULL,
    settings TEXT NOT NULL,
    software_version TEXT NOT NULL,
    checksum INTEGER NOT NULL,
    result TEXT NOT NULL
  ) STRICT;
  `);
}
