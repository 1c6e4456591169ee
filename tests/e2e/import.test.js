import { fromBatch } from '@core/api/result-batch';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { writeMat } from '../import/array-files.js';
import { folder, iso, range, START, write } from '../import/support.js';
import { hasBrowser, openApp } from '../support/browser.js';

const wave = (i, amplitude) => (amplitude * (Math.sin(0.5 * i) + Math.sin(0.43 * i))).toFixed(3);
const ripple = (i, phase = 0) => +(0.2 * (Math.sin(0.5 * i + phase) + Math.sin(0.43 * i))).toFixed(3);
const twoGauges = (name) =>
  write(
    range(2000, (i) => `${wave(i, 0.3)} ${wave(i, 0.2)}`),
    name,
  );

describe.skipIf(!hasBrowser)('the import view', () => {
  let app, page;
  beforeAll(async () => {
    app = await openApp(folder);
    page = app.page;
    await app.show('Import');
  });
  afterAll(() => app?.close());

  const press = (name) => app.button(name).click();
  async function type(label, text) {
    await page.getByLabel(label).first().fill(String(text));
    await page.keyboard.press('Tab');
    // Playwright aims before it presses, and a preview that came in between could move its mark.
    await app.answered();
  }

  it('makes a campaign from bare columns and a profile, with each name typed once', async () => {
    const bed = write(
      range(60, (i) => `${10 * i} ${(i / 10 - 5).toFixed(2)}`),
      'bed.txt',
    );
    await app.drop(twoGauges('ebb.txt'), twoGauges('flood.txt'), bed);
    await page.getByText('ebb.txt does not tell its sampling rate').waitFor();
    await app.expectClean();
    await type('Sample rate', 2);
    await type('Gauge in column 1', 'outer');
    await type('Gauge in column 2', 'inner');
    await type('Position of outer', 100);
    await type('Position of inner', 300);
    await type('Term of flood.txt', 'high water');
    await type('Water level of flood.txt', 0.8);
    await app.chart('First samples');
    await app.expectClean();
    await press('Import 3 files');
    await page.getByText('Imported 4 records').waitFor();
    expect(await app.campaign()).toMatchObject({
      profile: { x: range(60, (i) => 10 * i) },
      gauges: [
        { name: 'outer', x: 100 },
        { name: 'inner', x: 300 },
      ],
      terms: [{ label: 'ebb' }, { label: 'high water', waterLevel: 0.8 }],
    });
  });

  it("offers the campaign's gauges, and changes nothing when the import fails", async () => {
    const before = await app.campaign();
    await app.drop(twoGauges('ebb.txt'));
    await page.getByText('does not tell its sampling rate').waitFor();
    await type('Sample rate', 2);
    await press('Import 1 file');
    await page.getByText(/Nothing was imported.*"outer" already has a record/).waitFor();
    expect(await app.campaign()).toEqual(before);
    await press('Remove ebb.txt');
  });

  it('takes a dropped air-pressure file off a pressure gauge', async () => {
    const gauge = write(
      ['time,Pressure (dbar)', ...range(2000, (i) => `${iso(START + i / 2)},${13 + +wave(i, 0.2)}`)],
      'pt.csv',
    );
    const air = write(['time,air (hPa)', ...range(4, (i) => `${iso(START + 600 * i)},1000`)], 'air.csv');
    await app.drop(gauge, air);
    await type('Sensor height of Pressure', 0.5);
    await press('Import 2 files');
    await page.getByText('5 records up to date').waitFor();
    const results = fromBatch((await app.project()).results);
    expect(results.at(-1).result.depth).toBeCloseTo(0.5 + 30_000 / (1025 * 9.81), 2);
  });

  it('imports a description that is dropped with its file', async () => {
    const sources = [{ file: 'later.txt', rate: 2, term: 'later', gauges: ['outer', 'inner'] }];
    await app.drop(write(JSON.stringify({ sources }), 'more.json'), twoGauges('later.txt'));
    await press('Import 1 file');
    await page.getByText('7 records up to date').waitFor();
    await app.expectClean();
  });

  describe('in a new project', () => {
    beforeAll(() => app.closeProject());

    async function importAll(name, total) {
      await app.expectClean();
      await press(name);
      await page.getByText(new RegExp(`${total} records? up to date`)).waitFor();
      await app.answered();
    }

    it('makes one record of volts and a velocity, with a tide', async () => {
      const rows = range(2000, (i) => `${iso(START + i / 2)},${6 + ripple(i)},${ripple(i, 1)}`);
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
      expect(await app.campaign()).toMatchObject({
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
      const eta = range(40, (burst) => range(512, (i) => Math.sin(burst / 2) + ripple(i, burst)));
      await app.drop(writeMat({ eta, fs: 2 }, 'bursts.mat'));
      await app.chart('Down the first column');
      await app.chart('Along the first row');
      await app.expectClean();
      await press('Read as 40 bursts of 512 samples');
      await app.chart('First samples');
      await importAll('Import 1 file', 41);
      expect((await app.campaign()).gauges.map(({ name }) => name)).toEqual(['staff', 'eta']);
    });

    it('pairs a file of velocities with its elevations by their names', async () => {
      const file = (name, phase) =>
        write(['A,B', ...range(2000, (i) => `${ripple(i, phase)},${ripple(3 * i)}`)], name);
      await app.drop(file('eta-storm.csv', 0), file('u-storm.csv', 1));
      await page.getByText('eta-storm.csv does not tell its sampling rate').waitFor();
      await type('Sample rate', 2);
      await type('Term of eta-storm.csv', 'storm');
      await importAll('Import 2 files', 43);
      const { terms, records } = await app.campaign();
      expect(terms.at(-1).label).toBe('storm');
      expect(records.at(-1).channels).toMatchObject([{ role: 'elevation' }, { role: 'u' }]);
    });

    it("offers a file's positions", async () => {
      const zeta = range(2, (gauge) => range(2000, (i) => ripple(i, gauge)));
      await app.drop(writeMat({ zeta, fs: 2, xloc: [300, 100] }, 'array.mat'));
      await press('Use negated xloc as position x');
      await importAll('Import 1 file', 45);
      expect((await app.campaign()).gauges.slice(-2)).toMatchObject([{ x: -300 }, { x: -100 }]);
    });
  });
});
