import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folder, write } from '../import/support.js';
import { hasBrowser, openApp } from '../support/browser.js';
import { surfbeatJson, surfbeatOutput } from '../support/cli.js';
import { apart, directionalSea } from './directional-sea.js';
import { vectorFile } from './nortek-files.js';
import { datawellLines } from './text-files.js';

const from = (frequency) => (frequency < 0.14 ? 350 : 40);

function importedProject(name) {
  const buoy = datawellLines(directionalSea({ from, spread: 15, rate: 1.28, duration: 1800, depth: 30 }));
  write(buoy, 'Pier}2024-03-15T10h00Z.raw');
  write(Buffer.concat(vectorFile(directionalSea({ from, duration: 1800 }))), 'meter.vec');
  const description = {
    gauges: [{ name: 'Buoy' }, { name: 'Meter', heading: 180 }],
    sources: [
      { file: 'Pier}2024-03-15T10h00Z.raw', gauges: ['Buoy'], synthetic: true },
      { file: 'meter.vec', gauges: ['Meter'], sensorHeight: 0.5, synthetic: true },
    ],
  };
  const project = join(folder, `${name}.surfbeat`);
  surfbeatOutput('import', '--output', project, write(JSON.stringify(description), 'campaign.json'));
  return project;
}

test('the command line gives direction in the results, and by frequency', () => {
  const project = importedProject('printed');
  const [buoy, meter] = surfbeatJson('results', project).records;
  expect(apart(buoy.direction.peak, 350)).toBeLessThan(12);
  expect(meter.direction.peak).toBeCloseTo(350, 0);
  expect(meter.direction.meanAngle).toBeCloseTo(((360 - meter.direction.mean + 180) % 360) - 180, 6);
  expect(meter.motion).toMatchObject({ normal: 'given', bearing: 180, replaced: 0 });
  const [{ byFrequency }] = surfbeatJson('direction', project, '--gauge', 'Meter').records;
  expect(byFrequency.find(({ frequency }) => frequency > 0.18).direction).toBeCloseTo(40, 0);
});

test.skipIf(!hasBrowser)('the Record view draws it', async () => {
  const app = await openApp(folder, importedProject('shown'));
  try {
    await app.analysed();
    await app.show('Record');
    await app.page.getByRole('main').getByText('Direction', { exact: true }).first().click();
    await app.chart(/^Direction, Buoy/);
    await app.chart(/^Directional spread, Buoy/);
    await expect(app.page.getByText(/The waves come from/).innerText()).resolves.toMatch(/from 35\d°/);
    await app.screenshot('direction');
    await app.expectClean();
  } finally {
    await app.close();
  }
});
