import { ANALYSES } from '@core/campaign/analyses';
import { recordAnalysis } from '@core/campaign/analyses/record';
import { applyEdit } from '@core/campaign/edit';
import { recordRows, updatedRows } from '@core/campaign/rows';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { WorkerPool } from '../../src/main/jobs/pool';
import { analyzeStale } from '../../src/main/service/analysis';
import { Plan } from '../../src/main/service/orders';
import { scratchFolder } from '../support/cli.js';
import { startWithProject } from '../support/service.js';

/** Threads, whose tasks wait at a gate until it is opened. `answers` has their names in the order of their ends. */
function gatedPool(size = 2) {
  const script = join(scratchFolder(), 'gated.mjs');
  writeFileSync(
    script,
    `import { parentPort } from 'node:worker_threads';
     parentPort.on('message', ({ name, input }) => {
       if (input) Atomics.wait(input, 0, 0);
       parentPort.postMessage({ output: name });
     });`,
  );
  const pool = new WorkerPool(script, size);
  onTestFinished(() => pool.close());
  const gate = new Int32Array(new SharedArrayBuffer(4));
  const answers = [];
  const run = (name, input, options) => pool.run(name, input, options).then((output) => answers.push(output));
  return {
    pool,
    answers,
    gated: (count, options) => Promise.all(Array.from({ length: count }, () => run('bulk', gate, options))),
    urgent: () => run('urgent', null, { urgent: true }),
    open() {
      Atomics.store(gate, 0, 1);
      Atomics.notify(gate, 0);
    },
  };
}

describe('an urgent task', () => {
  it('does not wait for long work that fills every thread', async () => {
    const { answers, gated, urgent, open } = gatedPool();
    const bulk = gated(3);
    await Promise.all([urgent(), urgent()]);
    open();
    await bulk;
    expect(answers).toEqual(['urgent', 'urgent', 'bulk', 'bulk', 'bulk']);
  });
});

describe('while the user steps through records', () => {
  /** Its tasks never reach the threads, and `handed` counts those that were sent. */
  function watchedPool(size) {
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
    const handed = vi.spyOn(Worker.prototype, 'postMessage').mockImplementation(() => {});
    onTestFinished(() => {
      handed.mockRestore();
      vi.useRealTimers();
    });
    const { pool } = gatedPool(size);
    const run = (count, options) => {
      for (let i = 0; i < count; i++) pool.run('task', null, options).catch(() => {});
    };
    return { pool, run, handed: () => handed.mock.calls.length };
  }

  it.each([
    [1, [0, 1, 4]],
    [2, [0, 1, 8]],
    [4, [2, 3, 16]],
  ])('an analysis on %i cores leaves two, then one, then none', (size, expected) => {
    const { pool, run, handed } = watchedPool(size);
    pool.makeRoom();
    run(20, { brief: true });
    const counts = [handed()];
    for (let stage = 0; stage < 2; stage++) {
      vi.advanceTimersToNextTimer();
      counts.push(handed());
    }
    expect(counts).toEqual(expected);
  });

  it('a record that is fetched ahead neither begins a pause nor ends one', () => {
    const { pool } = watchedPool(2);
    const isWaitingAfter = (isAhead) => (pool.makeRoom(isAhead), pool.isUserWaiting);
    expect([true, false, true].map(isWaitingAfter)).toEqual([false, true, true]);
    vi.advanceTimersToNextTimer();
    expect(pool.isUserWaiting).toBe(false);
  });

  it('an urgent task is not paused', () => {
    const { pool, run, handed } = watchedPool(2);
    pool.makeRoom();
    run(3, { brief: true });
    run(1, { urgent: true });
    expect(handed()).toBe(1);
  });
});

it.each([
  ['each time that the interval has passed', false, [1, 1, 1, 1]],
  ['only at its end while a record is being drawn', true, [4]],
])('an analysis commits %s', async (_, isUserWaiting, expected) => {
  const { call, project, workspace } = await startWithProject(scratchFolder());
  let now = 0;
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => (now += 1000));
  onTestFinished(() => clock.mockRestore());
  // The pool itself is not paused, and only the analysis is told so.
  const pool = { lanesFor: () => 2, run: (...task) => workspace.pool.run(...task), isUserWaiting };
  const save = vi.spyOn(project.products, 'save');
  project.commit('edit', applyEdit(project.campaign, { settings: { split: 0.045 } }));
  await analyzeStale({ project, pool }, { signal: new AbortController().signal, progress() {} });
  const results = save.mock.calls.filter(([[first]]) => first?.analysis === recordAnalysis);
  expect(results.map(([outcomes]) => outcomes.length)).toEqual(expected);
  expect((await call('getUpdate', { since: 0 })).project.isOutdated).toBe(false);
});

it('very long records are analysed one at a time, which leaves a thread for the rest', async () => {
  const { pool, answers, gated, open } = gatedPool();
  const long = gated(2, { brief: true, samples: 1_400_000 });
  answers.push(await pool.run('short', null, { brief: true, samples: 14_400 }));
  open();
  await long;
  expect(answers).toEqual(['short', 'bulk', 'bulk']);
});

describe('after an edit', () => {
  const EDITS = [
    { records: [{ id: 1, verdictOverride: 'rejected' }] },
    { records: [{ id: 1, verdictOverride: null, recipe: { clockOffset: 0.4 } }] },
    { terms: [{ id: 2, waterLevel: 0.9, start: 0 }] },
    { profile: { x: [0, 30, 100], z: [-5, -2.5, 1] } },
    { gauges: [{ id: 2, x: 45 }] },
    { settings: { floor: 0.006 } },
    { settings: { split: 0.045 } },
    { removeRecords: [3] },
  ];
  const keysOf = (orders) => [...orders.values()].map(({ subjectId, key }) => [subjectId, key]);

  it('every analysis calls for what it would if all were gathered afresh', async () => {
    const { call, project } = await startWithProject(scratchFolder());
    const steps = [...EDITS.map((edit) => ['editCampaign', { label: 'edit', ...edit }]), ['undo'], ['undo']];
    for (const step of steps) {
      await call(...step);
      await call('analyze');
      for (const analysis of ANALYSES) {
        // Copies, which no plan has seen.
        const rows = structuredClone(project.products.rows(analysis));
        const afresh = new Plan(analysis, project.campaign, rows).orders;
        expect(keysOf(project.products.ordersOf(analysis)), analysis.name).toEqual(keysOf(afresh));
      }
    }
  });

  it.each([
    ['record', 2, [false, true, false, false]],
    ['term', 2, [false, false, true, true]],
    ['campaign', 0, [true, true, true, true]],
  ])('a new product of a %s makes its rows anew, as if all had been', async (scope, subjectId, expected) => {
    const { campaign, results } = (await startWithProject(scratchFolder())).project;
    const product = (analysis, scope, subjectId) => ({ analysis, scope, subjectId, value: {} });
    const old = [
      product('a', 'campaign', 0),
      product('b', 'term', 1),
      ...[2, 3].map((id) => product('c', 'record', id)),
    ];
    const before = recordRows(campaign, results, old);
    const added = product('d', scope, subjectId);
    const rows = updatedRows(campaign, results, [...old, added], before, [added]);
    expect(rows).toEqual(recordRows(campaign, results, [...old, added]));
    expect(rows.map((row, place) => row !== before[place])).toEqual(expected);
  });

  it('the rows and orders of other terms are kept', async () => {
    const { call, project } = await startWithProject(scratchFolder());
    const rowsNow = (before) => recordRows(project.campaign, project.results, [], before);
    const [rows, orders] = [rowsNow(), project.products.ordersOf(recordAnalysis)];
    await call('editCampaign', { label: 'edit', records: [{ id: 4, recipe: { depth: 3 } }] });
    await call('analyze');
    expect(rowsNow(rows).map((row, place) => row === rows[place])).toEqual([true, true, true, false]);
    const after = project.products.ordersOf(recordAnalysis);
    expect([1, 2, 4].map((id) => after.get(id) === orders.get(id))).toEqual([true, true, false]);
  });
});
