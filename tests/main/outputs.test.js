import Database from 'better-sqlite3';
import {
  appendFileSync,
  copyFileSync,
  existsSync,
  linkSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  renameSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { scratchFolder, surfbeat, surfbeatKilledAt, surfbeatOutput } from '../support/cli.js';
import { smallCampaign, startService, startWithProject } from '../support/service.js';
import { randomSea } from '../support/signals.js';

const home = scratchFolder();
const SAMPLES = `${Array.from(randomSea(1, 900), (value) => value.toFixed(3)).join('\n')}\n`;

function site(repeats = 1) {
  const folder = mkdtempSync(join(home, 'site-'));
  const at = (name) => join(folder, name);
  writeFileSync(at('raw.csv'), SAMPLES.repeat(repeats));
  writeFileSync(at('bed.csv'), '0,-5\n100,0\n');
  writeFileSync(
    at('site.json'),
    JSON.stringify({ profile: 'bed.csv', sources: [{ file: 'raw.csv', rate: 2, burst: 900 }] }),
  );
  return { folder, at, importing: ['import', at('site.json'), '--output', at('p.surfbeat')] };
}

describe('an output', () => {
  it('never replaces a file that the project was read from, by any name or in a moved folder', () => {
    const { folder, at, importing } = site();
    surfbeatOutput(...importing);
    linkSync(at('raw.csv'), at('link.csv'));
    const expectKept = (place, name) => {
      const before = readFileSync(join(place, name));
      const { status, stderr } = surfbeat('export', join(place, 'p.surfbeat'), '--output', join(place, name));
      expect([status, stderr]).toEqual([1, expect.stringMatching(/was read from/)]);
      expect(readFileSync(join(place, name))).toEqual(before);
    };
    for (const name of ['raw.csv', 'bed.csv', 'site.json', 'link.csv']) expectKept(folder, name);
    renameSync(folder, `${folder}-moved`);
    expectKept(`${folder}-moved`, 'raw.csv');
  });

  it('never replaces a file that a format 1 project names as its source', () => {
    const { at } = site();
    copyFileSync(join(import.meta.dirname, '../fixtures/projects/format-1.surfbeat'), at('old.surfbeat'));
    new Database(at('old.surfbeat')).exec("UPDATE records SET source = 'first.csv and raw.csv'").close();
    expect(surfbeat('export', at('old.surfbeat'), '--output', at('raw.csv')).stderr).toMatch(/was read from/);
  });

  it.each([
    ['export', (at) => ['export', at('p.surfbeat')]],
    ['synthesize', () => ['synthesize', '--jonswap', '10,2', '--runs', 1, '--samples', 2048]],
  ])('of %s replaces its own earlier one, and keeps any other file as a backup', (_, command) => {
    const { folder, at, importing } = site();
    surfbeatOutput(...importing);
    const run = () => surfbeat(...command(at), '--output', at('out.csv'));
    const backups = () => readdirSync(folder).filter((name) => name.includes('backup'));
    writeFileSync(at('out.csv'), '');
    expect([run().status, run().status, backups()]).toEqual([0, 0, []]);

    appendFileSync(at('out.csv'), 'my notes');
    expect(run()).toMatchObject({ status: 0, stderr: expect.stringContaining('out.backup.csv') });
    writeFileSync(at('out.csv'), 'a field book');
    expect(run().stderr).toContain('out.backup-2.csv');
    expect(readFileSync(at('out.backup.csv'), 'utf8')).toMatch(/my notes$/);
    expect(readFileSync(at('out.backup-2.csv'), 'utf8')).toBe('a field book');
  });
});

describe('a killed import', () => {
  it('leaves no project on the command line, so that it can be run again', () => {
    const { at, importing } = site(4);
    surfbeatKilledAt('INSERT INTO samples', 3, ...importing);
    expect(existsSync(at('p.surfbeat'))).toBe(false);
    expect(surfbeat(...importing).status).toBe(0);
  });

  it('in the window is no success for `results`, and is told of at the next opening', async () => {
    const { call, workspace, notices } = startService(home);
    const [path, killed] = [join(home, 'importing.surfbeat'), join(home, 'killed.surfbeat')];
    await call('createProject', { name: 'Test', path });
    const { records } = smallCampaign();
    async function* reading() {
      yield records[0];
      await call('saveCopy', { path: killed });
      yield records[1];
    }
    await workspace.importRecords('the import', () => ({ records: reading() }));
    expect(surfbeat('results', path)).toMatchObject({ status: 0, stderr: '' });
    expect(surfbeat('results', killed)).toMatchObject({
      status: 1,
      stdout: '',
      stderr: expect.stringMatching(/did not finish/),
    });
    await call('openProject', { path: killed });
    expect(notices).toEqual([expect.stringMatching(/did not finish/)]);
  });
});

it.each([
  ['a water level', { terms: [{ id: 1, waterLevel: 0.123456 }] }, 0.123456],
  ['a position', { gauges: [{ id: 1, x: 31.41592 }] }, 31.41592],
  ['a recipe', { records: [{ id: 1, recipe: { depth: 2.71828 } }] }, '{"depth":2.71828'],
])('a flipped bit in %s is noticed', async (_, edit, value) => {
  const { call, path } = await startWithProject(home);
  await call('editCampaign', { label: 'edit', ...edit });
  await call('closeProject');
  const [bytes, wanted] = [
    readFileSync(path),
    Buffer.from(typeof value === 'string' ? value : new Uint8Array(8)),
  ];
  if (typeof value === 'number') wanted.writeDoubleBE(value);
  for (let at = bytes.indexOf(wanted); at >= 0; at = bytes.indexOf(wanted, at + 1))
    bytes[at + wanted.length - 1] ^= 1;
  writeFileSync(path, bytes);
  expect(surfbeat('results', path)).toMatchObject({ status: 1, stderr: expect.stringMatching(/damaged/) });
});

it('a commit is flushed as a power cut needs it', async () => {
  const { project } = await startWithProject(home);
  const pragma = (name) => project.file.read((database) => database.pragma(name, { simple: true }));
  expect(['synchronous', 'fullfsync', 'foreign_keys'].map(pragma)).toEqual([3, 1, 1]);
});
