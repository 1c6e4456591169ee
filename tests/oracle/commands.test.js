/** The same values from the files, through the import, the project and the commands. */
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { expectWithin } from '../support/agreement.js';
import { scratchFolder, surfbeatJson, surfbeatOutput } from '../support/cli.js';
import { EXPECTED, oracleFile, ROUNDING } from './support.js';

const folder = scratchFolder();

function projectOf(name, description) {
  const [file, project] = [join(folder, `${name}.json`), join(folder, `${name}.surfbeat`)];
  writeFileSync(file, JSON.stringify(description));
  surfbeatOutput('import', file, '--output', project);
  return project;
}

it("an elevation file gives NumPy's results and SciPy's spectrum", () => {
  const project = projectOf('steep', { sources: [{ file: oracleFile('steep.csv'), rate: 2 }] });
  const { spectral, zeroCrossing, orbital, groups, shape } = EXPECTED.steep.records[0].results;
  const { records } = surfbeatJson('results', project);
  expectWithin(records, [{ spectral, zeroCrossing, orbital, groups, shape }], ROUNDING);
  const output = join(folder, 'spectra.json');
  surfbeatOutput('export', project, '--content', 'spectra', '--output', output);
  const { rows } = JSON.parse(readFileSync(output, 'utf8'));
  expectWithin(
    rows.map(({ density }) => density),
    EXPECTED.steep.density,
    1e-5,
  );
});

it('pressure, its velocity and an array give the LFW that they were made with', () => {
  const { gauges } = EXPECTED.array;
  const { sensorHeight, density } = EXPECTED.pressure.sensor;
  const sensor = { rate: 2, term: 'sensor', gauges: ['P'] };
  const project = projectOf('lfw', {
    gauges: gauges.map(({ name, x, depth }) => ({ name, x, bedLevel: -depth })),
    sources: [
      { file: oracleFile('array.csv'), rate: 1, term: 'array', waterLevel: 0 },
      {
        file: oracleFile('pressure.csv'),
        ...sensor,
        quantity: 'pressure',
        unit: 'Pa',
        sensorHeight,
        density,
      },
      { file: oracleFile('velocity.csv'), ...sensor, quantity: ['u', 'v'], gauges: ['P', 'P'] },
    ],
  });
  const { records } = surfbeatJson('long-waves', project);
  const truths = [...gauges, { name: 'P', ...EXPECTED.pressure.separation }];
  expect(records).toHaveLength(truths.length);
  for (const { name, hm0In, hm0Out } of truths) {
    expectWithin(
      records.find(({ gauge }) => gauge === name),
      { hm0In, hm0Out },
      0.015,
      name,
    );
  }
});
