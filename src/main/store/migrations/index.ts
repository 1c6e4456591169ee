import type { Database } from 'better-sqlite3';
import { damage } from '../damage';
import { toFormat1 } from './format-1';
import { toFormat2 } from './format-2';

/** "Surf" in ASCII. It marks a SQLite file as a Surfbeat project. */
export const APPLICATION_ID = 0x53757266;

export type Migration = (database: Database) => void;

/**
 * Entry i takes a file from format version i to i + 1. A released entry is never edited, and so uses no code that
 * may change. Add one, with a project file of the new version in tests/fixtures/projects.
 */
export const MIGRATIONS: Migration[] = [toFormat1, toFormat2];

export function formatVersionOf(database: Database): number {
  return database.pragma('user_version', { simple: true }) as number;
}

/**
 * Brings a file to the newest format. Call it inside a transaction, so that it happens wholly or not at all,
 * and with foreign keys off, so that a table can be rebuilt. They are checked at the end.
 */
export function migrate(database: Database, migrations = MIGRATIONS): void {
  for (const migration of migrations.slice(formatVersionOf(database))) migration(database);
  if ((database.pragma('foreign_key_check') as unknown[]).length > 0) throw damage();
  database.pragma(`application_id = ${APPLICATION_ID}`);
  database.pragma(`user_version = ${migrations.length}`);
}
