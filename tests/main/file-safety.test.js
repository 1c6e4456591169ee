import Database from 'better-sqlite3';
import { spawnSync } from 'node:child_process';
import { chmodSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { LAUNCHER, scratchFolder, surfbeat, surfbeatJson } from '../support/cli.js';
import { smallCampaign, startService, startWithProject } from '../support/service.js';

const home = scratchFolder();

async function closedProject() {
  const { call, path } = await startWithProject(home);
  await call('closeProject');
  return path;
}

/** Opening is refused with this message, in the window and on the command line, and not a byte changes. */
async function expectRefused(path, message) {
  const before = readFileSync(path);
  const { call, project, workspace } = await startWithProject(home);
  await expect(call('openProject', { path })).rejects.toThrow(message);
  expect(workspace.project).toBe(project);
  const { status, stderr } = surfbeat('results', path);
  expect([status, stderr.trim().split('\n').length]).toEqual([1, 1]);
  expect(stderr).toMatch(message);
  expect(readFileSync(path).equals(before)).toBe(true);
}

function rewrite(path, change) {
  writeFileSync(path, change(readFileSync(path)));
  return path;
}

describe('files that are refused', () => {
  it("someone else's SQLite file", async () => {
    const path = join(home, 'other.surfbeat');
    new Database(path).exec('CREATE TABLE gauges (name)').close();
    await expectRefused(path, /not a Surfbeat project/);
  });

  it.each([
    ['an empty file', ''],
    ['a text file', '1 2 3\n'.repeat(200)],
  ])('%s', async (name, text) => {
    writeFileSync(join(home, name), text);
    await expectRefused(join(home, name), /not a Surfbeat project/);
  });

  it('a newer format', async () => {
    const path = await closedProject();
    new Database(path).exec('PRAGMA user_version = 99').close();
    await expectRefused(path, /newer Surfbeat \(format 99/);
  });

  it('a truncated file', async () => {
    await expectRefused(
      rewrite(await closedProject(), (bytes) => bytes.subarray(0, bytes.length / 2)),
      /damaged/,
    );
  });

  it('an overwritten page', async () => {
    await expectRefused(
      rewrite(await closedProject(), (bytes) => bytes.fill(0x55, 2 * 16_384, 5 * 16_384)),
      /damaged/,
    );
  });

  it('one changed digit in a result', async () => {
    const change = (bytes) => bytes.fill('7', bytes.indexOf('"hm0":') + 6, bytes.indexOf('"hm0":') + 7);
    await expectRefused(rewrite(await closedProject(), change), /damaged/);
  });
});

it('one changed sample is never analysed, and the other records are', async () => {
  const sample = Buffer.from(smallCampaign().records[0].record.samples.slice(3000, 3001).buffer);
  const path = rewrite(await closedProject(), (bytes) =>
    bytes.fill(1, bytes.lastIndexOf(sample), bytes.lastIndexOf(sample) + 4),
  );
  const { call, workspace, notices } = startService(home);
  await call('openProject', { path });
  await call('editCampaign', { label: 'edit', settings: { split: 0.05 } });
  await call('analyze');
  expect(workspace.project.rows().map(({ result }) => result.orbital !== null)).toEqual([
    false,
    true,
    true,
    true,
  ]);
  expect(notices[0]).toMatch(/A, one could not be analysed.*damaged/);
});

it('a file open twice refuses the second writer, and still lets a reader in', async () => {
  const { call, path } = await startWithProject(home);
  await call('editCampaign', { label: 'edit', gauges: [{ id: 1, name: 'first' }] });
  expect(surfbeat('serve', path).stderr).toMatch(/open in another Surfbeat/);
  expect(surfbeat('example', '--output', path, '--force').stderr).toMatch(/open in another Surfbeat/);
  expect(surfbeatJson('results', path).records[0].gauge).toBe('first');
  await call('editCampaign', { label: 'edit', gauges: [{ id: 1, name: 'second' }] });
  expect(surfbeatJson('results', path).records[0].gauge).toBe('second');
});

it('a project that is open elsewhere is not replaced by a copy, and keeps its lock when offered as data', async () => {
  const [first, second] = [await startWithProject(home), await startWithProject(home)];
  await expect(second.call('saveCopy', { path: first.path })).rejects.toThrow(/open in another Surfbeat/);
  await expect(first.call('importFiles', { sources: [{ file: first.path }] })).rejects.toThrow(
    /Open it instead/,
  );
  expect(surfbeat('example', '--output', first.path, '--force').stderr).toMatch(/open in another Surfbeat/);
});

it.skipIf(process.platform === 'win32')(
  'a project that is moved while open says so, and opens in its new place',
  async () => {
    const { call, path } = await startWithProject(home);
    renameSync(path, join(home, 'moved.surfbeat'));
    await expect(call('editCampaign', { label: 'edit', notes: 'x' })).rejects.toThrow(/was moved/);
    await call('openProject', { path: join(home, 'moved.surfbeat') });
    await expect(call('editCampaign', { label: 'edit', notes: 'x' })).resolves.toBeNull();
  },
);

it('a read-only file opens, refuses changes, and can be copied', async () => {
  const path = await closedProject();
  chmodSync(path, 0o444);
  const before = readFileSync(path);
  const { call, workspace } = startService(home);
  await call('openProject', { path });
  expect(workspace.project.rows()).toHaveLength(4);
  await expect(call('editCampaign', { label: 'edit', notes: 'x' })).rejects.toThrow(/read-only.*Save a copy/);
  await call('saveCopy', { path: join(home, 'writable.surfbeat') });
  await call('openProject', { path: join(home, 'writable.surfbeat') });
  await call('editCampaign', { label: 'edit', notes: 'x' });
  expect(readFileSync(path).equals(before)).toBe(true);
});

describe('a full disk', () => {
  it('refuses an import and an edit, and work goes on when there is room again', async () => {
    const { call, project, workspace, path } = await startWithProject(home);
    const before = project.rows();
    // SQLite answers a write beyond this limit as it does ENOSPC.
    const limitPages = (count) =>
      project.file.read((database) => database.pragma(`max_page_count = ${count}`));
    const importMore = () => workspace.importRecords('the import', () => smallCampaign(['C']));
    limitPages(1);
    await expect(importMore()).rejects.toThrow(/disk is full/);
    await expect(call('editCampaign', { label: 'edit', notes: 'x'.repeat(99_999) })).rejects.toThrow(
      /disk is full/,
    );
    expect(project.rows()).toEqual(before);
    expect(surfbeatJson('results', path).records).toHaveLength(4);
    limitPages(1_000_000);
    await expect(importMore()).resolves.toBe(2);
  });

  it.skipIf(process.platform === 'win32')(
    'leaves no half-made project or export when the system refuses to write',
    async () => {
      const limited = (blocks, ...args) =>
        spawnSync('sh', ['-c', `ulimit -f ${blocks}; exec "$@"`, 'sh', process.execPath, LAUNCHER, ...args], {
          encoding: 'utf8',
        });
      expect(limited(2000, 'example', '--output', join(home, 'full.surfbeat')).stderr).toMatch(
        /disk is full/,
      );
      writeFileSync(join(home, 'full.csv'), 'kept');
      const exported = limited(
        20,
        'export',
        await closedProject(),
        '--content',
        'series',
        '--output',
        join(home, 'full.csv'),
      );
      expect(exported.stderr).toMatch(/disk is full/);
      expect(readFileSync(join(home, 'full.csv'), 'utf8')).toBe('kept');
      expect(readdirSync(home).filter((name) => name.startsWith('full'))).toEqual(['full.csv']);
    },
  );
});
