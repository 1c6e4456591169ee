import { describeDisagreement, disagreementsOf } from '@core/campaign/level-check';
import { nearshoreTerm } from '@core/campaign/surfzone/nearshore-term';
import { termSetup } from '@core/campaign/surfzone/term-setup';
import { surfZoneOf } from '@core/campaign/zones';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { readCampaign } from '../../src/main/import/description';
import { scratchFolder, surfbeat } from '../support/cli.js';
import { readCsv } from '../support/csv.js';
import { startService } from '../support/service.js';
import { randomSea } from '../support/signals.js';
import { sketchCampaign } from '../support/sketch-campaign.js';
import { level, quietHooks, range, recordsOf, write } from './support.js';

const home = scratchFolder();

/** Gauges A, B, … in 4 m of water under an Hm0 of 1 m, where levels may differ by 0.45 m. */
const term = (levels, { label = 'one', given = null, ...changes } = {}) => ({
  label,
  given,
  gauges: levels.map((own, i) => ({
    gauge: 'ABCD'[i],
    bed: own - 4,
    depth: 4,
    hm0: 1,
    sensorHeight: 0,
    ...changes,
  })),
});
const said = (...terms) => disagreementsOf(terms).map((found) => describeDisagreement(found));
const saying = (...texts) => texts.map((text) => expect.stringContaining(text));

describe('the rule', () => {
  it('allows a quarter of Hm0 and 0.2 m, or in a flume a tenth of the depth', () => {
    expect(said(term([0, 0, 0.44]))).toEqual([]);
    expect(said(term([0, 0, 0.46]))).toEqual(saying('gauge C measures lies 0.460 m above that of the other'));
    const flume = (off) => term([0, 0, off], { depth: 0.5, hm0: 0.1 });
    expect([0.07, 0.08].map((off) => said(flume(off)).length)).toEqual([0, 1]);
  });

  it('names both of two gauges, each with the whole difference', () => {
    expect(said(term([0, 2]))).toEqual(
      saying('A measures lies 2.00 m below', 'B measures lies 2.00 m above'),
    );
  });

  it('blames a given level when the gauges agree, and a lone gauge when there is no telling', () => {
    expect(said(term([0, 0.1], { given: 2.1 }))).toEqual(saying('that is given lies 2.00 m above'));
    expect(said(term([0], { given: 2 }))).toEqual(
      saying('A measures lies 2.00 m below the one that is given'),
    );
  });

  it.each([
    ['a given depth', { sensorHeight: null }],
    ['a sensor that falls dry', { sensorHeight: 3.6 }],
  ])('compares %s only where it enters the level', (_, changes) => {
    expect(said(term([0, 0, 2], changes))).toEqual(saying('gauge C'));
    expect(said(term([0, 0, 2], { ...changes, given: 0 }))).toEqual([]);
  });

  it('says in which terms, where it is not all', () => {
    const terms = [0, 2, 0, 4, -2].map((off, i) => term([0, 0, off], { label: `T${i + 1}` }));
    expect(said(...terms)).toEqual(
      saying('3.00 m above that of the other gauges, in 2 terms, first in T2.', 'gauges, in T5.'),
    );
  });
});

it('compares given depths at import, unless the term has a level of its own', async () => {
  const file = write(['A,B,C', ...range(400, (i) => range(3, (gauge) => level(i, 5 * gauge)).join())]);
  const gauges = [-4, -3, -2].map((bedLevel, i) => ({ name: 'ABC'[i], bedLevel }));
  const warningsWith = async (source) => {
    const warnings = [];
    const sources = [{ file, rate: 2, depth: [4, 3, 4], ...source }];
    await recordsOf(await readCampaign({ gauges, sources }, quietHooks(warnings)));
    return warnings;
  };
  expect(await warningsWith({})).toEqual(saying('the depth given for gauge C lies 2.00 m above'));
  expect(await warningsWith({ waterLevel: 0 })).toEqual([]);
});

it('tells each model that takes the level, also where no depth is 25 % off', () => {
  const gauges = [
    { x: 0, hs: 2, depth: 11.2 },
    ...[100, 200].map((x) => ({ x, hs: 2 })),
    { x: 400, hs: 1.6 },
  ];
  const { campaign, rows } = sketchCampaign([gauges]);
  const remarks = () =>
    [
      termSetup(campaign, rows).warnings,
      nearshoreTerm(campaign, rows, 0).warnings,
      surfZoneOf(campaign, rows).remarks,
    ].map((list) => list.filter((text) => text.startsWith('The water level')));
  expect(remarks()).toEqual([[], [], []]);
  campaign.terms[0].waterLevel = null;
  expect(remarks()).toEqual(range(3, () => saying('gauge G1 lies well above')));
});

it('compares the gauges of different imports, by bed levels that are typed in later', async () => {
  const { call, workspace } = startService(home);
  await call('createProject', { name: 'Test' });
  for (const [index, depth] of [9, 8, 7].entries()) {
    const file = write([...randomSea(index + 1, 1800)].map((eta) => (depth + eta).toFixed(4)));
    const source = { file, rate: 2, aboveSensor: true, sensorHeight: 0, gauges: ['ABC'[index]], term: 'one' };
    expect((await call('importFiles', { sources: [source] })).warnings).toEqual([]);
  }
  const warningsWith = async (beds) => {
    const gauges = workspace.project.campaign.gauges.map(({ id }, i) => ({ id, bedLevel: beds[i] }));
    await call('editCampaign', { label: 'editing gauges', gauges });
    const path = join(home, `${beds.join('')}.csv`);
    return (await call('exportData', { path, content: 'results' })).warnings;
  };
  expect(await warningsWith([-9, -8, -7])).toEqual([]);
  expect(await warningsWith([-9, -8, -5])).toEqual([
    expect.stringMatching(/gauge C measures lies (1\.99|2\.0[01]) m above/),
  ]);
  const [agreeing, disagreeing] = ['-9-8-7', '-9-8-5'].map((name) =>
    readCsv(join(home, `${name}.csv`)).map((row) => row.waterLevelRemarks),
  );
  expect(agreeing).toEqual(['', '', '']);
  expect(disagreeing).toEqual(range(3, () => expect.stringContaining('gauge C measures lies')));
  expect(surfbeat('results', workspace.project.file.path).stderr).toContain('gauge C measures lies');
});
