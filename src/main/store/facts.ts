import type { Database } from 'better-sqlite3';

/** `checksum` is that of the campaign's tables. `importing` is 1 from an import's start to its end. */
type Fact = 'checksum' | 'importing';

export function readFact(database: Database, name: Fact): number | undefined {
  return database.prepare<[Fact], number>('SELECT value FROM facts WHERE name = ?').pluck().get(name);
}

export function writeFact(database: Database, name: Fact, value: number): void {
  database.prepare('REPLACE INTO facts (name, value) VALUES (?, ?)').run(name, value);
}
