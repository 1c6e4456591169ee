/** Check values from an independent NumPy implementation, through the real import and the commands. */
import { separatedSeries, separationInputs } from '@core/campaign/analyses/separated-series';
import { bandOf, envelopeOf } from '@core/record/bands';
import { meanProduct } from '@core/record/long-waves/sound-series';
import { applyRecipe } from '@core/record/measurement/apply-recipe';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { offBy } from '../support/agreement.js';
import { scratchFolder, surfbeatJson, surfbeatOutput } from '../support/cli.js';
import { fieldFile, hasFieldData } from '../support/field-data.js';
import { startService } from '../support/service.js';

const folder = scratchFolder();

function projectOf(name, description) {
  const [file, project] = [join(folder, `${name}.json`), join(folder, `${name}.surfbeat`)];
  writeFileSync(file, JSON.stringify(description));
  surfbeatOutput('import', file, '--output', project);
  return project;
}

describe.skipIf(!hasFieldData)('Agate Beach', () => {
  let project, records;
  const at = (gauge, term) => records.find((each) => each.gauge === gauge && each.term === term);
  beforeAll(() => {
    const description = JSON.parse(readFileSync(fieldFile('agate/campaign.json'), 'utf8'));
    project = projectOf('agate', {
      ...description,
      profile: fieldFile('agate/profile.txt'),
      sources: description.sources.map((source) => ({
        ...source,
        file: fieldFile(`agate/${source.file}`),
        // The check values take each record's mean as its depth.
        ...(!source.quantity && { aboveSensor: true }),
      })),
    });
    ({ records } = surfbeatJson('long-waves', project));
  });

  it.each([
    ['P8', 'storm', 0.75, 0.294, 0.15],
    ['P6', 'storm', 0.932, 0.376, 0.16],
    ['P3', 'storm', 0.723, 0.327, 0.2],
    ['P8', 'swell', 0.103, 0.104, 1.02],
    ['P6', 'swell', 0.158, 0.131, 0.68],
    ['P3', 'swell', 0.281, 0.171, 0.37],
  ])('separates the LFW at %s in the %s by velocity', (gauge, term, hm0In, hm0Out, energyReflection) => {
    const found = at(gauge, term);
    expect(found.method).toBe('velocity');
    expect(offBy(found.hm0In, hm0In)).toBeLessThan(0.02);
    expect(offBy(found.hm0Out, hm0Out)).toBeLessThan(0.02);
    expect(Math.abs(found.energyReflection - energyReflection)).toBeLessThan(0.02);
  });

  it('gives the bound wave at P8, and says that the theory fails in the storm alone', () => {
    const [storm, swell] = [at('P8', 'storm'), at('P8', 'swell')];
    expect(offBy(storm.boundHm0, 1.575)).toBeLessThan(0.01);
    expect(offBy(swell.boundHm0, 0.128)).toBeLessThan(0.01);
    expect(Math.abs(storm.boundCorrelation - 0.63)).toBeLessThan(0.02);
    expect(Math.abs(swell.boundCorrelation - 0.35)).toBeLessThan(0.02);
    expect(storm.warnings.join(' ')).toMatch(/theory fails.*higher than the whole measured/);
    expect(swell.warnings).toEqual([]);
  });

  it('finds the wrong clocks, and no reflection from gauges so far apart', () => {
    const { pairs } = surfbeatJson('clocks', project, '--term', 'swell');
    const [outer, inner] = ['P8', 'P3'].map((name) => pairs.find(({ from }) => from === name));
    expect(outer).toMatchObject({ to: 'P7', suspect: true });
    expect(inner).toMatchObject({ to: 'P23', suspect: true });
    expect(Math.abs(outer.expectedLag - 23.5)).toBeLessThan(1);
    expect(Math.abs(outer.measuredLag - 6)).toBeLessThan(1);
    expect(Math.abs(outer.correlation - 0.74)).toBeLessThan(0.05);
    expect(Math.abs(inner.measuredLag + 13)).toBeLessThan(1);
    for (const term of surfbeatJson('reflection', project).terms) {
      expect(term).toMatchObject({ hm0In: null, coefficient: null, reason: expect.any(String) });
    }
  });
});

describe.skipIf(!hasFieldData)("Mase and Kirby's flume", () => {
  const project = join(folder, 'flume.surfbeat');
  beforeAll(() => surfbeatOutput('import', fieldFile('mase-kirby/campaign.json'), '--output', project));

  it('separates the LFW by five gauges about each', () => {
    const { records } = surfbeatJson('long-waves', project);
    const expected = { h30: [3.4, 4.3], h20: [4.9, 5.1], h15: [6.8, 5.6], h10: [8.9, 6.3] };
    for (const [name, [hm0In, hm0Out]] of Object.entries(expected)) {
      const found = records.find(({ gauge }) => gauge === name);
      expect(found.method).toBe('array');
      expect(offBy(1000 * found.hm0In, hm0In), name).toBeLessThan(0.05);
      expect(offBy(1000 * found.hm0Out, hm0Out), name).toBeLessThan(0.05);
    }
  });

  it('has an incoming wave that correlates −0.57 with the envelope', async () => {
    const { call, workspace } = startService(folder);
    await call('openProject', { path: project });
    const rows = workspace.project.rows();
    for (const row of rows.filter(({ gauge }) => ['h30', 'h20', 'h15'].includes(gauge.name))) {
      const { records, parameters } = separationInputs(row, rows, workspace.project.campaign);
      const raw = records.map((record) => applyRecipe(workspace.project.readMeasurement(record)));
      const { incoming } = separatedSeries(raw, parameters);
      const envelope = envelopeOf(bandOf(raw[parameters.centre].samples, 20, 0.3, Infinity));
      const groups = bandOf(envelope, 20, 0.02, 0.3).values;
      const correlation =
        meanProduct(incoming, groups) /
        Math.sqrt(meanProduct(incoming, incoming) * meanProduct(groups, groups));
      expect(Math.abs(correlation + 0.57), row.gauge.name).toBeLessThan(0.03);
    }
  });

  it('has clocks that agree, within 0.15 s outside the surf zone', () => {
    const { pairs } = surfbeatJson('clocks', project);
    expect(pairs.map(({ suspect }) => suspect)).toEqual(Array(11).fill(false));
    for (const pair of pairs.slice(0, 7))
      expect(Math.abs(pair.measuredLag - pair.expectedLag)).toBeLessThan(0.15);
  });
});

it.skipIf(!hasFieldData)("gives the incident and reflected waves of Oregon State's flume", () => {
  const positions = { wg3: 28.684, wg4: 29.601, wg5: 30.518, wg6: 31.437, wg7: 32.041 };
  const names = Object.keys(positions);
  const project = projectOf('osu', {
    settings: { split: 0.065 },
    gauges: names.map((name) => ({ name, x: positions[name], bedLevel: -1.85 })),
    sources: [{ file: fieldFile('osu/trial06.csv'), rate: 20, term: '6', waterLevel: 0, columns: names }],
  });
  const [all] = surfbeatJson('reflection', project).terms;
  expect(all.gauges).toEqual(names);
  expect(offBy(all.hm0In, 0.724)).toBeLessThan(0.01);
  expect(offBy(all.hm0Out, 0.097)).toBeLessThan(0.05);
  const [two] = surfbeatJson('reflection', project, '--gauge', 'wg7', '--gauge', 'wg3').terms;
  expect(two.gauges).toEqual(['wg3', 'wg7']);
  expect(offBy(two.hm0In, 0.724)).toBeLessThan(0.05);
});

it.skipIf(!hasFieldData)("sums Anglet's bispectrum to its skewness and asymmetry", () => {
  const file = fieldFile('anglet/AST_Anglet_13OCT2018_CASE_A.mat');
  const found = surfbeatJson(
    'bispectrum',
    projectOf('anglet', { sources: [{ file, rate: 4, columns: ['zeta'] }] }),
  );
  expect(Math.abs(found.skewness - 0.544)).toBeLessThan(0.02);
  expect(Math.abs(found.asymmetry + 0.1)).toBeLessThan(0.02);
  expect(found.significanceLevel).toBeCloseTo(Math.sqrt(6 / found.degreesOfFreedom), 12);
});
