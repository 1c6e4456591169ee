import { ANALYSES } from '@core/campaign/analyses';
import { incidentHm0, separationOf } from '@core/campaign/analyses/array';
import { arrayReport, offsetEdit } from '@core/campaign/analyses/array-report';
import { quantity } from '@core/campaign/quantities';
import { expect, it } from 'vitest';
import { offBy } from '../support/agreement.js';
import { scratchFolder, surfbeat, surfbeatJson } from '../support/cli.js';
import { startWithProject } from '../support/service.js';
import { arrayCampaign, gaugeAt, hm0, relativeError } from './support.js';

const home = scratchFolder();
const incoming = arrayCampaign();
const OURS = ANALYSES.filter(({ name }) => ['longWaves', 'array', 'lfwBudget'].includes(name));
const truthAt = (x) => gaugeAt(x, { duration: 2000, reflects: true }).truth;

it('leaves out a wrong clock until one edit puts the proposed offset into its recipe', async () => {
  const { call, workspace, project } = await startWithProject(home, incoming);
  const report = () => arrayReport(project.rows().slice(0, 5), project.campaign);
  expect(report().warnings).toEqual([expect.stringMatching(/leave out C:/)]);
  expect(separationOf(project.rows()[2]).reason).toMatch(/no velocity.*clock is in doubt/);

  await call('editCampaign', offsetEdit(report().proposals));
  await workspace.analyze();
  const row = project.rows()[2];
  expect(Math.abs(row.record.recipe.clockOffset + 15)).toBeLessThan(1);
  expect(report()).toMatchObject({ warnings: [], proposals: [] });
  const truth = truthAt(130);
  expect(offBy(quantity('longWaves.separation.hm0In').value(row), hm0(truth.incoming))).toBeLessThan(0.05);

  const series = await call('getSeparatedSeries', { recordId: project.rows()[7].record.id });
  const expected = series.incoming.map(
    (_, i) => truth.incoming[Math.round(2 * (series.start + i / series.rate))],
  );
  expect(
    relativeError(
      series.incoming.map((value) => value ?? NaN),
      expected,
    ),
  ).toBeLessThan(0.1);
  expect(offBy(incidentHm0(project.rows()[0]), hm0(truthAt(0).incident))).toBeLessThan(0.01);
  expect(incidentHm0(project.rows()[1])).toBeNull();
});

it('computes again just what an edit bears on', async () => {
  const { call, workspace, project } = await startWithProject(home, incoming);
  const keys = () => OURS.map((each) => [...project.products.ordersOf(each).values()].map(({ key }) => key));
  /** How many records' long waves, and terms' arrays, it changes. */
  const changedBy = async (edit) => {
    const before = keys();
    await call('editCampaign', { label: 'the edit', ...edit });
    await workspace.analyze();
    return keys()
      .slice(0, 2)
      .map((list, i) => list.filter((key, k) => key !== before[i][k]).length);
  };
  const { gauges, terms, records } = project.campaign;
  expect(await changedBy({ records: [{ id: records[0].id, recipe: { clockOffset: 1 } }] })).toEqual([0, 1]);
  expect(await changedBy({ terms: [{ id: terms[1].id, waterLevel: 0.2 }] })).toEqual([5, 1]);
  expect(await changedBy({ gauges: [{ id: gauges[4].id, x: 282 }] })).toEqual([2, 2]);
  expect(await changedBy({ gauges: [{ id: gauges[4].id, name: 'Pier' }] })).toEqual([0, 0]);
  const profile = (x, z) => ({ profile: { x: [-100, ...x, 900], z: [-11.25, ...z, 1.25] } });
  await changedBy(profile([30, 70, 110, 400, 600], [-9.625, -9.125, -8.625, -5, -2.5]));
  expect(await changedBy(profile([30, 70, 110, 400, 600], [-9.625, -9.125, -8.625, -5, -2]))).toEqual([0, 0]);
  expect(await changedBy(profile([30, 70, 110, 400, 600], [-9.625, -8, -8.625, -5, -2]))).toEqual([0, 2]);
});

it('gathers nothing for records with no depth, and says why', async () => {
  const { project } = await startWithProject(home, { records: incoming.records.slice(0, 2) });
  expect(OURS.map((each) => project.products.ordersOf(each).size)).toEqual([0, 0, 0]);
  expect(quantity('longWaves.separation.hm0In').reason(project.rows()[0])).toMatch(/no depth/);
});

it('is given by the commands', async () => {
  const { path } = await startWithProject(home, incoming);
  const { records, synthetic } = surfbeatJson('long-waves', path, '--term', 'late');
  expect(synthetic).toBe(true);
  expect(records.map(({ method }) => method)).toEqual(['velocity', 'array', null, 'array', 'array']);
  expect(records[2]).toMatchObject({
    gauge: 'C',
    hm0In: null,
    energyReflection: null,
    boundHm0: expect.any(Number),
  });
  expect(offBy(records[3].hm0Out, hm0(truthAt(200).outgoing))).toBeLessThan(0.05);

  const { pairs, proposals } = surfbeatJson('clocks', path);
  expect(pairs.filter(({ suspect }) => suspect).map(({ term, from, to }) => [term, from, to])).toEqual([
    ['late', 'B', 'C'],
    ['late', 'C', 'D'],
  ]);
  expect(proposals).toEqual([
    { term: 'late', gauge: 'C', reference: 'A', clockOffset: expect.closeTo(-15, 0) },
  ]);

  const [late] = surfbeatJson(
    'reflection',
    path,
    ...['A', 'B', 'C'].flatMap((name) => ['--gauge', name]),
  ).terms;
  expect(late.gauges).toEqual(['A', 'B']);
  expect(late.warnings.join(' ')).toMatch(/leave out C/);
  expect(offBy(late.coefficient, hm0(truthAt(0).reflected) / hm0(truthAt(0).incident))).toBeLessThan(0.05);

  expect(surfbeat('reflection', path, '--gauge', 'A').stderr).toMatch(/at least two gauges/);
  expect(surfbeat('bispectrum', path).stderr).toMatch(/takes one record/);
  const found = surfbeatJson('bispectrum', path, '--gauge', 'A', '--term', 'late', '--pairs');
  const sum = found.pairs.reduce(
    (total, { f1, f2, imaginary }) => total + (f1 === f2 ? 6 : 12) * imaginary,
    0,
  );
  expect(Math.sign(sum)).toBe(Math.sign(found.asymmetry));
  expect(Math.abs(found.skewness)).toBeLessThan(0.1);
});
