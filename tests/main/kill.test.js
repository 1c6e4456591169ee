import { seededRandom } from '@core/numeric/random';
import { analyzeRecord } from '@core/record/analyze';
import Database from 'better-sqlite3';
import { copyFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, it } from 'vitest';
import { scratchFolder, serve } from '../support/cli.js';
import { startService } from '../support/service.js';
import { randomSea } from '../support/signals.js';

const KILLS = 50;
const [BURST, TERMS, GAUGES] = [3600, 12, ['A', 'B', 'C']];
const home = scratchFolder();

/** Synthetic. Every term has the same samples, so one reference result a gauge checks them all. */
const columns = GAUGES.map((_, seed) => randomSea(seed, BURST).map((value) => Number(value.toFixed(4)) + 0));
const file = join(home, 'sea.txt');
writeFileSync(
  file,
  Array.from(columns[0], (_, i) => `${columns.map((column) => column[i]).join(' ')}\n`)
    .join('')
    .repeat(TERMS),
);
const importAs = (server, gauges) =>
  server.call('importFiles', { sources: [{ file, rate: 2, burst: BURST, gauges }] });

/** Each runs until it is done or killed, and notes in `state` what it asked for and what was confirmed. */
const ACTIVITIES = {
  async importing(server, state) {
    await importAs(server, ['D', 'E', 'F']);
    state.imported = true;
  },
  async analysing(server, state) {
    await server.call('editCampaign', { label: 'edit', settings: { split: 0.05 } });
    state.split = 0.05;
    await server.call('analyze');
  },
  async editing(server, state) {
    for (let step = 1; step <= 30; step++) {
      await server.call('editCampaign', {
        label: 'edit',
        notes: `${step} `.repeat(20_000),
        gauges: [{ id: 1, x: step }],
      });
      state.step = step;
    }
  },
};

const references = {};
const referencesFor = (settings) =>
  (references[settings.split] ??= columns.map(
    (samples) => analyzeRecord({ samples, rate: 2 }, settings).orbital,
  ));

async function expectWhole({ call, workspace }, path, state) {
  await call('openProject', { path });
  const { project } = workspace;
  const { campaign } = project;

  // All that was confirmed is there, and what was under way is there wholly or not at all.
  const step = campaign.gauges[0].x ?? 0;
  expect([state.step ?? 0, (state.step ?? 0) + 1]).toContain(step);
  expect(campaign.notes === (step ? `${step} `.repeat(20_000) : '')).toBe(true);
  expect(state.imported ? [6] : [3, 6]).toContain(campaign.gauges.length);
  expect(campaign.records).toHaveLength(campaign.gauges.length * TERMS);
  if (state.split) expect(campaign.settings.split).toBe(state.split);

  // Opening alone resumes the analysis.
  await expect.poll(() => project.staleRecordIds().length, { timeout: 60_000, interval: 20 }).toBe(0);
  for (const { gauge, result } of project.rows())
    expect(result.orbital).toEqual(referencesFor(campaign.settings)[(gauge.id - 1) % 3]);
  await call('closeProject');

  const database = new Database(path);
  expect(database.pragma('integrity_check', { simple: true })).toBe('ok');
  expect(database.prepare('SELECT count(*) FROM samples').pluck().get()).toBe(campaign.records.length);
  database.close();
}

it(
  `survives being killed at ${KILLS} seeded moments of import, analysis and editing`,
  { timeout: 900_000 },
  async () => {
    const original = join(home, 'original.surfbeat');
    const maker = await serve(home);
    await maker.call('createProject', { name: 'Killed', path: original });
    await importAs(maker, GAUGES);
    await maker.call('analyze');
    await maker.stop();
    const reader = startService(home);

    /** Runs an activity on a fresh copy and kills the process after `delay` ms, or else when it is done. */
    async function trial(name, label, delay) {
      const path = join(home, `${label}.surfbeat`);
      copyFileSync(original, path);
      const server = await serve(home, path);
      const state = {};
      const start = performance.now();
      const finished = ACTIVITIES[name](server, state).then(
        () => true,
        // fetch throws a TypeError for a lost connection. Any other error is the server's refusal.
        (error) => (error instanceof TypeError ? false : Promise.reject(error)),
      );
      await (delay === undefined ? finished : Promise.race([finished, sleep(delay)]));
      const elapsed = performance.now() - start;
      await server.stop('SIGKILL');
      const wasInterrupted = !(await finished);
      await expectWhole(reader, path, state);
      return { elapsed, wasInterrupted };
    }

    // The moments are seeded shares of each activity's own duration, so they fall inside it on any machine.
    // The load moves them, but all that is expected holds at any moment.
    const names = Object.keys(ACTIVITIES);
    const durations = {};
    for (const name of names) durations[name] = (await trial(name, name)).elapsed;
    const random = seededRandom(50);
    for (let kill = 0, attempt = 0; kill < KILLS; attempt++) {
      const name = names[kill % names.length];
      const { wasInterrupted, elapsed } = await trial(name, attempt, random.uniform() * durations[name]);
      if (wasInterrupted) kill++;
      else durations[name] = 0.9 * elapsed;
    }
  },
);
