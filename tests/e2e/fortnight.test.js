import { readFileSync } from 'node:fs';
import { NetCDFReader } from 'netcdfjs';
import { afterAll, beforeAll, beforeEach, describe, expect, it } from 'vitest';
import { hasBrowser, openApp } from '../support/browser.js';
import { scratchFolder, surfbeatJson } from '../support/cli.js';
import { countEffort } from '../support/effort.js';
import { GAUGES, SENSOR_HEIGHT, writeFortnight } from '../support/fortnight.js';

const [home, folder] = [scratchFolder(), scratchFolder()];
/** ms, for 70 MB of text on a busy machine. */
const IMPORT_TIME = 240_000;
const EXCLUDED_DAY = '2024-03-05';

describe.skipIf(!hasBrowser)('a synthetic fortnight, from its files to its report', () => {
  let app, page, user, truth;
  beforeAll(async () => {
    truth = writeFortnight(folder);
    app = await openApp(home);
    page = app.page;
  });
  beforeEach(() => {
    user = countEffort(app);
  });
  afterAll(() => app?.close());

  const button = (name) => app.button(name);
  const expectEffort = (most) => expect(user.steps.length, user.steps.join('\n')).toBeLessThanOrEqual(most);

  /** Each with what the generator made it from. */
  async function records() {
    await app.analysed();
    const made = new Map(truth.records.map((each) => [`${each.gauge} ${each.start}`, each]));
    return surfbeatJson('results', (await app.project()).path).records.map((record) => ({
      ...record,
      made: made.get(`${record.gauge} ${Date.parse(record.start)}`),
    }));
  }

  it('is imported in 20 steps', { timeout: 2 * IMPORT_TIME }, async () => {
    await user.drop(...truth.files, truth.profile);
    for (const { name, x } of GAUGES) {
      await user.type(page.getByLabel(`Position of ${name}`), x);
      await user.type(page.getByLabel(`Sensor height of ${name}`), SENSOR_HEIGHT);
    }
    await user.click(button(/^Import \d files/));
    await page.getByText('1,248 records up to date').waitFor({ timeout: IMPORT_TIME });
    expectEffort(20);

    const sound = (await records()).filter(({ made }) => !made.fault && made.depth > 1);
    expect(sound.length).toBeGreaterThan(1000);
    for (const { depth, spectral, made } of sound) {
      expect(Math.abs(depth - made.depth)).toBeLessThan(0.01);
      expect(Math.abs(spectral.hm0 / made.hm0 - 1)).toBeLessThan(0.03);
    }
  });

  it('has every flagged record reviewed in 30', async () => {
    await user.show('Quality');
    const reasons = page.getByRole('group', { name: 'Reason' }).getByRole('button');
    await reasons.nth(1).waitFor();
    for (const reason of (await reasons.all()).slice(1)) {
      await user.click(reason);
      await page.locator('path.samples').first().waitFor({ state: 'attached' });
      await user.click(page.getByLabel('Tick all'));
      await user.click(button('Confirm'));
      await reason.getByText('✓').waitFor();
    }
    await page.getByText('all reviewed').waitFor();
    expectEffort(30);
    await app.expectClean();

    const all = await records();
    const unsound = all.filter(({ made }) => made.dry || (made.fault && made.fault !== 'spike'));
    expect(unsound.filter(({ recipe }) => !recipe.verdict || recipe.verdict === 'good')).toEqual([]);
    expect(
      all.filter(({ quality, recipe }) => quality.automaticVerdict === 'good' && recipe.verdict),
    ).toEqual([]);
  });

  it('has a day excluded in 3, which can be taken back after other edits', async () => {
    const excluded = async () =>
      (await app.campaign()).records.filter(({ recipe }) => recipe.excluded).length;
    await user.show('Quality');
    await user.click(button('Exclude 2 March 2024'));
    expectEffort(3);
    await button('Exclude 5 March 2024').click();
    await expect.poll(excluded).toBe(2 * 96);
    await button(/^Take back All gauges, 2024-03-02/).click();
    await expect.poll(excluded).toBe(96);
    const without = (await records()).filter(({ recipe }) => recipe.excluded);
    expect(without.every(({ start, spectral }) => start.startsWith(EXCLUDED_DAY) && spectral === null)).toBe(
      true,
    );
  });

  it('has two minutes cut off a record by a drag in 3', async () => {
    await app.show('Record');
    await page.getByLabel('Gauge', { exact: true }).selectOption({ label: 'P1' });
    await page.getByLabel('Term', { exact: true }).selectOption({ label: '2024-03-01 00:00' });
    await user.click(button('Cut a stretch'));
    await app.analysed();
    await user.drag(await app.chart('Elevation, P1, 2024-03-01 00:00'), 1, 120);
    expectEffort(3);
    await expect.poll(async () => (await app.project()).undoLabel).toBe('cutting a stretch');
    expect((await records())[0].duration).toBeCloseTo(1024 - 120, -1);
  });

  it('shows its spectrum through time in 2', async () => {
    await user.show('Traces and spectra');
    await user.click(button('Spectrogram'));
    for (const { name } of GAUGES) await app.chart(`Spectrogram, ${name}`);
    expectEffort(2);
    await app.expectClean();

    // The drawn densities hold the variance that went in, and are blank on the excluded day.
    const { records: infos, gauges, terms } = await app.campaign();
    const idAt = (label) =>
      infos.find(
        ({ gaugeId, termId }) =>
          gaugeId === gauges[1].id && termId === terms.find((term) => term.label === label).id,
      ).id;
    const recordIds = ['2024-03-08 00:00', `${EXCLUDED_DAY} 12:00`].map(idAt);
    const [storm, blank] = await app.server.call('getBandedSpectra', { recordIds });
    const edge = (i) => 10 ** ((storm.first + i) / 60);
    const variance = storm.densities.reduce((sum, density, i) => sum + density * (edge(i + 1) - edge(i)), 0);
    const { hm0, lfwHm0 } = truth.records.find(
      ({ gauge, start }) => gauge === 'P2' && start === Date.UTC(2024, 2, 8),
    );
    expect(Math.abs((4 * Math.sqrt(variance)) / Math.hypot(hm0, lfwHm0) - 1)).toBeLessThan(0.05);
    expect(blank).toBeNull();
  });

  it('has all its spectra exported in 3', async () => {
    await user.click(button('Export all spectra'));
    await user.click(button('NetCDF by gauge and time'));
    await user.click(button('Save'));
    const message = await page.getByText(/^Wrote 1,248 records to/).innerText();
    expectEffort(3);
    const { dimensions } = new NetCDFReader(readFileSync(message.match(/ to (.*\.nc)/)[1]));
    const sizes = Object.fromEntries(dimensions.map(({ name, size }) => [name, size]));
    expect(sizes).toMatchObject({ gauge: 4, time: truth.terms, frequency: 257 });
  });

  it('has LFW height plotted against offshore Hs in 5', async () => {
    const title = 'LFW height against offshore Hs';
    await user.show('Figures');
    await user.click(button(title));
    await page.getByRole('figure', { name: title }).locator('svg').waitFor();
    expectEffort(5);
    const peak = (await app.chartRows(title)).find(({ Point }) => Point === 'P3, 2024-03-08 00:00');
    const made = (gauge) =>
      truth.records.find((each) => each.gauge === gauge && each.start === Date.UTC(2024, 2, 8));
    expect(Math.abs(peak['Hs at P1 (m)'] / made('P1').hm0 - 1)).toBeLessThan(0.1);
    expect(Math.abs(peak['Hm0,LFW (m)'] / made('P3').lfwHm0 - 1)).toBeLessThan(0.1);
  });

  it('gives a short report that tells what was done', async () => {
    await page.getByLabel('In the report').check();
    await app.show('Report');
    const report = page.getByRole('article', { name: 'Campaign report' });
    await report.getByText('LFW height against offshore Hs.').waitFor();
    await app.answered();
    const text = await report.innerText();
    expect(text).toMatch(
      /Figure 1\. Water level against time.*Significant wave height against time.*Spectrogram, P4/s,
    );
    expect(text).toMatch(/Excluded\s+All gauges\s+2024-03-05 00:00 to 2024-03-05 23:00\s+96/);
    expect(text).toMatch(/Cut out: 0 to 1[12]\d(\.5)? s\s+P1\s+2024-03-01 00:00/);
    expect(text).toMatch(/sampled at 2 Hz.*96 were excluded by hand.*sensors 0\.1 m above the bed/s);
    expect(text).toContain('Welch, P. D. (1967)');
    expect(text).not.toMatch(/Forristall|Memos/);
    const pdf = (await page.pdf({ preferCSSPageSize: true })).toString('latin1');
    expect(pdf.match(/\/Type \/Page\b/g).length).toBeLessThanOrEqual(12);

    await page.context().grantPermissions(['clipboard-read']);
    await button('Copy methods').click();
    expect(await page.evaluate(() => navigator.clipboard.readText())).toMatch(
      /^The data are 1,248 records.*Welch, P\. D\./s,
    );
  });
});
