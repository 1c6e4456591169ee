import { fromBatch } from '@core/api/result-batch';
import Database from 'better-sqlite3';
import {
  chmodSync,
  copyFileSync,
  existsSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { damage } from '../../src/main/store/damage';
import { formatVersionOf, migrate, MIGRATIONS } from '../../src/main/store/migrations';
import { scratchFolder, serve, surfbeat, surfbeatJson, surfbeatKilledAt } from '../support/cli.js';
import { startService } from '../support/service.js';

const home = scratchFolder();
const FIXTURES = join(import.meta.dirname, '../fixtures/projects');
const savedIn = (version) => JSON.parse(readFileSync(join(FIXTURES, `format-${version}.json`), 'utf8'));

/** A copy in a folder of its own. */
function fixture(version) {
  const path = join(mkdtempSync(join(home, 'old-')), 'beach.surfbeat');
  copyFileSync(join(FIXTURES, `format-${version}.surfbeat`), path);
  return path;
}

const filesBeside = (path) => readdirSync(dirname(path)).sort();

function versionOf(path) {
  const database = new Database(path);
  const version = formatVersionOf(database);
  database.close();
  return version;
}

describe.each(MIGRATIONS.map((_, index) => index + 1))('a project saved in format %i', (version) => {
  const saved = savedIn(version);

  it.each([
    ['writable', 0o644],
    ['read-only', 0o444],
  ])('opens whole when %s', async (_, mode) => {
    const path = fixture(version);
    chmodSync(path, mode);
    const { call, workspace } = startService(home);
    await call('openProject', { path });
    const update = (await call('getUpdate', { since: 0 })).project;
    expect(update.campaign).toMatchObject(saved.campaign);
    expect(update.viewState).toEqual(saved.viewState);
    const results = fromBatch(update.results);
    for (const [index, { id }] of update.campaign.records.entries()) {
      const { samples, airPressure, instrumentFlags } = workspace.project.recordTask(id).record;
      const starts = [samples, airPressure, instrumentFlags].map(
        (series) => series && [...series.slice(0, 4)],
      );
      expect(starts).toEqual(saved.records[index].starts);
      expect(results.find(({ recordId }) => recordId === id).result.spectral.hm0).toBeCloseTo(
        saved.records[index].hm0,
        8,
      );
    }
    await call('analyze');
    expect(workspace.project.staleRecordIds()).toEqual([]);
  });

  it('serves every command, and not a byte of it changes', () => {
    const path = fixture(version);
    const before = readFileSync(path);
    const { records } = surfbeatJson('results', path);
    expect(records.map(({ gauge }) => gauge)).toEqual(saved.campaign.gauges.map(({ name }) => name));
    // A later revision of the analysis may treat the ends or a cut-off in another way.
    records.forEach(({ spectral }, index) =>
      expect(spectral.hm0 / saved.records[index].hm0).toBeCloseTo(1, 1),
    );
    for (const command of [
      ['export', path, '--content', 'series', '--output', join(home, `series-${version}.csv`)],
      ['heights', path],
      ['spectrum', path, '--gauge', 'Staff'],
      ['predict', 'campaign', path],
      ['predict', 'zones', path],
    ]) {
      const { status, stderr } = surfbeat(...command);
      expect(status, stderr).toBe(0);
    }
    expect(readFileSync(path).equals(before)).toBe(true);
    expect(filesBeside(path)).toEqual(['beach.surfbeat']);
  });
});

describe('an upgrade', () => {
  it('keeps the old file as a backup, says so, and happens once', async () => {
    const path = fixture(1);
    const before = readFileSync(path);
    const { call, notices } = startService(home);
    await call('openProject', { path });
    expect(notices).toEqual([expect.stringMatching(/upgraded.*beach\.format-1\.surfbeat/)]);
    expect(surfbeat('serve', path).stderr).toMatch(/open in another Surfbeat/);
    await call('editCampaign', { label: 'edit', records: [{ id: 2, recipe: { sensorHeight: 0.4 } }] });
    await call('closeProject');
    await call('openProject', { path });
    await call('closeProject');
    expect(filesBeside(path)).toEqual(['beach.format-1.surfbeat', 'beach.surfbeat']);
    expect(readFileSync(join(dirname(path), 'beach.format-1.surfbeat')).equals(before)).toBe(true);
    expect(versionOf(path)).toBe(MIGRATIONS.length);
    expect(surfbeatJson('results', path).records[1].recipe.sensorHeight).toBe(0.4);
  });

  it('takes the settings that differ from the defaults for the user’s', async () => {
    const { call, workspace } = startService(home);
    await call('openProject', { path: fixture(1) });
    expect(workspace.project.campaign.chosenSettings).toEqual(['split', 'crossing']);
  });

  it('is not made of a file that is only to be replaced', () => {
    const path = fixture(1);
    expect(surfbeat('synthesize', '--jonswap', '10,2', '--runs', 1, '--output', path, '--force').status).toBe(
      0,
    );
    expect(filesBeside(path)).toEqual(['beach.surfbeat']);
  });

  it('leaves damaged samples marked as damaged, and the other records whole', async () => {
    const path = fixture(1);
    new Database(path).exec('UPDATE samples SET instrument_flags = zeroblob(1800) WHERE id = 2').close();
    const { records } = surfbeatJson('results', path);
    expect(records[0].spectral.hm0).toBeGreaterThan(0);
    expect(records[1].reasons.spectral).toMatch(/damaged/);
  });

  it('that fails leaves the file as it was', async () => {
    const path = fixture(1);
    new Database(path).exec('UPDATE results SET checksum = 0').close();
    const before = readFileSync(path);
    await expect(startService(home).call('openProject', { path })).rejects.toThrow(/damaged/);
    expect(readFileSync(path).equals(before)).toBe(true);
    expect(filesBeside(path)).toEqual(['beach.surfbeat']);
  });

  it('can rebuild a table that others refer to, and refuses to leave one of them dangling', () => {
    const database = new Database(fixture(1));
    database.pragma('foreign_keys = OFF');
    const upgrade = (sql) =>
      database.transaction(() => migrate(database, [...MIGRATIONS, () => database.exec(sql)]))();
    const rebuild = (where) =>
      `CREATE TABLE new (id INTEGER PRIMARY KEY, name TEXT); INSERT INTO new SELECT id, name FROM gauges WHERE ${where};
       DROP TABLE gauges; ALTER TABLE new RENAME TO gauges`;
    expect(() => upgrade(rebuild('id = 1'))).toThrow(damage());
    expect(formatVersionOf(database)).toBe(1);
    upgrade(rebuild('true'));
    expect(formatVersionOf(database)).toBe(MIGRATIONS.length + 1);
    expect(database.prepare('SELECT count(*) FROM records').pluck().get()).toBe(2);
    database.close();
  });

  describe('that is killed loses nothing', () => {
    // So many that SQLite writes changed pages into the file before it commits.
    const TERMS = 1500;
    let large;
    beforeAll(() => {
      const path = fixture(1);
      new Database(path)
        .exec(
          `WITH RECURSIVE n(i) AS (SELECT 10 UNION ALL SELECT i + 1 FROM n WHERE i < ${TERMS + 9})
           INSERT INTO terms (id, position, label) SELECT i, i, i FROM n;
           INSERT INTO samples SELECT terms.id, checksum, width, divisor, samples, air_pressure, instrument_flags
             FROM samples, terms WHERE samples.id = 2 AND terms.id >= 10;
           INSERT INTO records SELECT terms.id, gauge_id, terms.id, source, synthetic, rate, sample_count, depth, pressure, NULL
             FROM records, terms WHERE records.id = 2 AND terms.id >= 10`,
        )
        .close();
      large = readFileSync(path);
    });

    it.each([
      { when: 'before the backup has its name', step: 'beach.format-1.surfbeat', count: 1, hasBackup: false },
      { when: 'among the records', step: 'INSERT INTO records', count: 10 },
      { when: 'with the file half rewritten', step: 'DROP TABLE results', count: 1, isTorn: true },
    ])('$when', async ({ step, count, hasBackup = true, isTorn = false }) => {
      const path = fixture(1);
      writeFileSync(path, large);
      surfbeatKilledAt(step, count, 'serve', path);
      expect(readFileSync(path).equals(large)).toBe(!isTorn);
      const backup = join(dirname(path), 'beach.format-1.surfbeat');
      expect(existsSync(backup)).toBe(hasBackup);
      if (hasBackup) expect(readFileSync(backup).equals(large)).toBe(true);

      const { call, workspace } = startService(home);
      await call('openProject', { path });
      const { records } = workspace.project.campaign;
      const starts = records
        .slice(1)
        .map(({ id }) => [...workspace.project.recordTask(id).record.samples.slice(0, 4)]);
      expect(starts).toEqual(Array(TERMS + 1).fill(savedIn(1).records[1].starts[0]));
    });
  });

  it('is told to a window that connects afterwards', async () => {
    const server = await serve(home, fixture(1));
    const events = (await fetch(new URL('events', server.url))).body.pipeThrough(new TextDecoderStream());
    let heard = '';
    for await (const text of events) if (/notice.*\n/.test((heard += text))) break;
    await server.stop();
    expect(heard).toMatch(/notice.*upgraded/);
  });
});
