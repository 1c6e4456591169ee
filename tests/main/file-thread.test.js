import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { MessageChannel } from 'node:worker_threads';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { FileThread } from '../../src/main/jobs/file-thread';
import { receiveAll, sendAll } from '../../src/main/jobs/port-stream';
import { writeMat } from '../import/array-files.js';
import { level, range, write } from '../import/support.js';
import { scratchFolder } from '../support/cli.js';
import { startService } from '../support/service.js';

// The service runs in this thread, where no file can be parsed and no table written. The file thread runs the build.
vi.mock('../../src/main/formats/readers', () => ({}));
vi.mock('../../src/main/formats/writers', () => ({}));

const TERMS = 12;
const ROWS = 600;
const series = range(TERMS * ROWS, (i) => Math.sin(i / 3) + level(i));

async function startEmpty() {
  const home = scratchFolder();
  const started = startService(home);
  await started.call('createProject', { name: 'Test' });
  const sources = [{ file: writeMat({ eta: [series] }), rate: 2, burst: ROWS / 2 }];
  return { ...started, home, sources };
}

describe('the service', () => {
  it('previews, imports and exports without parsing or writing in its own thread', async () => {
    const { call, home, sources } = await startEmpty();
    expect(await call('previewFile', sources[0])).toMatchObject({ looksLike: 'samples', problem: null });
    const { profile } = await call('previewProfile', { profile: { file: write('x,z\n0,-5\n100,1\n') } });
    expect(profile).toEqual({ x: [0, 100], z: [-5, 1] });
    expect(await call('importFiles', { sources })).toMatchObject({ records: TERMS });
    const path = join(home, 'series.csv');
    expect(await call('exportData', { path, content: 'series' })).toMatchObject({ rows: series.length });
    expect(readFileSync(path, 'utf8').trim().split('\n')).toHaveLength(1 + series.length);
  });

  it('answers a call that comes during an export before the export', async () => {
    const { call, workspace, home, sources } = await startEmpty();
    await call('importFiles', { sources });
    const answers = [];
    const unsubscribe = workspace.subscribe(({ jobs }) => {
      if (!jobs?.some(({ label, progress }) => label === 'Exporting' && progress > 0.5)) return;
      unsubscribe();
      void call('getThumbnails', { recordIds: [1] }).then(() => answers.push('thumbnail'));
    });
    await call('exportData', { path: join(home, 'series.xlsx'), content: 'series' });
    expect([...answers, 'export']).toEqual(['thumbnail', 'export']);
  });

  it('leaves no file when an export is cancelled half way, and goes on reading', async () => {
    const { call, workspace, home, sources } = await startEmpty();
    await call('importFiles', { sources });
    workspace.subscribe(({ jobs = [] }) => {
      const job = jobs.find(({ label, progress }) => label === 'Exporting' && progress > 0.5);
      if (job) workspace.jobs.cancel(job.id);
    });
    await expect(call('exportData', { path: join(home, 'half.nc'), content: 'series' })).rejects.toThrow(
      'Cancelled',
    );
    expect(readdirSync(home).filter((name) => name.startsWith('half'))).toEqual([]);
    expect((await call('previewFile', sources[0])).problem).toBeNull();
  });

  it("gives a thread's faults in the user's words", async () => {
    const { service, call, home, sources } = await startEmpty();
    const broken = { file: write(`${series.join('\n')}\nwords\n1\n`), rate: 2, burst: ROWS / 2 };
    expect((await service.reply('importFiles', { sources: [broken] })).error).toEqual({
      kind: 'input',
      message: expect.stringContaining(`line ${series.length + 1}: "words" in column 1 is not a number`),
    });
    await call('importFiles', { sources });
    await expect(call('exportData', { path: join(home, 'none', 'a.csv') })).rejects.toThrow(
      'its folder does not exist',
    );
  });
});

describe('the file thread', () => {
  it('fails its task when it dies', async () => {
    const script = join(scratchFolder(), 'dying.mjs');
    writeFileSync(
      script,
      "(await import('node:worker_threads')).parentPort.on('message', () => process.exit(9));",
    );
    const files = new FileThread(script);
    onTestFinished(() => files.close());
    await expect(files.run('previewFile', { file: 'a' })).rejects.toThrow('reads and writes files stopped');
  });

  it('makes only a few items more than are taken, and stops when no more are wanted', async () => {
    let made = 0;
    function* endless() {
      for (;;) yield made++;
    }
    const { port1, port2 } = new MessageChannel();
    const sending = sendAll(port1, endless());
    const taken = [];
    for await (const item of receiveAll(port2)) if (taken.push(item) === 20) break;
    await sending;
    expect(taken).toEqual(range(20));
    expect(made).toBeLessThanOrEqual(24);
  });
});
