import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { writeMat } from '../import/array-files.js';
import { folder, iso, range, START, write } from '../import/support.js';
import { hasBrowser, openApp } from '../support/browser.js';

const wave = (i, phase = 0) => +(0.2 * (Math.sin(0.5 * i + phase) + Math.sin(0.43 * i))).toFixed(3);

describe.skipIf(!hasBrowser)("the import view's choices", () => {
  let app, page;
  beforeAll(async () => {
    app = await openApp(folder);
    page = app.page;
    await app.show('Import');
  });
  afterAll(() => app.close());

  const campaign = async () => (await app.server.call('getUpdate', { since: 0 })).project.campaign;
  const press = (name) => page.getByRole('button', { name, exact: true }).click();
  const settled = () => page.locator('[aria-busy="false"]').first().waitFor();
  async function type(label, text) {
    await page.getByLabel(label).first().fill(String(text));
    await page.keyboard.press('Tab');
    await settled();
  }
  async function importAll(name, total) {
    await app.expectClean();
    await app.screenshot(`import-${total}`);
    await press(name);
    await page.getByText(new RegExp(`${total} records? up to date`)).waitFor();
  }

  it('makes one record of volts and a velocity, with a tide', async () => {
    const rows = range(2000, (i) => `${iso(START + i / 2)},${6 + wave(i)},${wave(i, 1)}`);
    const tide = write(['time,level (m)', ...range(4, (i) => `${iso(START + 600 * i)},1.25`)], 'tide.csv');
    await app.drop(write(['time,staff,meter', ...rows], 'frame.csv'), tide);
    await page.getByLabel('What meter holds').selectOption('Velocity u');
    await type('Current meter height of staff', 0.6);
    await type('Shore normal of staff', 95);
    await page.getByLabel('Water height above the sensor').check();
    await type('Sensor height of staff', 0.2);
    await page.getByLabel('Calibrate each column').check();
    await type('Gain of staff', 0.5);
    await importAll('Import 2 files', 1);
    expect(await campaign()).toMatchObject({
      gauges: [{ name: 'staff', heading: 95 }],
      terms: [{ waterLevel: 1.25 }],
      records: [
        {
          channels: [{ role: 'elevation' }, { role: 'u' }],
          recipe: {
            aboveSensor: true,
            sensorHeight: 0.2,
            velocityHeight: 0.6,
            calibration: { elevation: { gain: 0.5 } },
          },
        },
      ],
    });
  });

  it('asks how to read a matrix, and shows each way', async () => {
    const eta = range(40, (burst) => range(512, (i) => Math.sin(burst / 2) + wave(i, burst)));
    await app.drop(writeMat({ eta, fs: 2 }, 'bursts.mat'));
    await app.chart('Down the first column');
    await app.chart('Along the first row');
    await app.expectClean();
    await app.screenshot('import-matrix');
    await press('Read as 40 bursts of 512 samples');
    await app.chart('First samples');
    await importAll('Import 1 file', 41);
    expect((await campaign()).gauges.map(({ name }) => name)).toEqual(['staff', 'eta']);
  });

  it('pairs a file of velocities with its elevations by their names', async () => {
    const file = (name, phase) =>
      write(['A,B', ...range(2000, (i) => `${wave(i, phase)},${wave(3 * i)}`)], name);
    await app.drop(file('eta-storm.csv', 0), file('u-storm.csv', 1));
    await page.getByText('eta-storm.csv does not tell its sampling rate').waitFor();
    await type('Sample rate', 2);
    await type('Term of eta-storm.csv', 'storm');
    await importAll('Import 2 files', 43);
    const { terms, records } = await campaign();
    expect(terms.at(-1).label).toBe('storm');
    expect(records.at(-1).channels).toMatchObject([{ role: 'elevation' }, { role: 'u' }]);
  });

  it("offers a file's positions", async () => {
    const zeta = range(2, (gauge) => range(2000, (i) => wave(i, gauge)));
    await app.drop(writeMat({ zeta, fs: 2, xloc: [300, 100] }, 'array.mat'));
    await press('Use negated xloc as position x');
    await importAll('Import 1 file', 45);
    expect((await campaign()).gauges.slice(-2)).toMatchObject([{ x: -300 }, { x: -100 }]);
  });
});
