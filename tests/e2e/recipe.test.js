import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { hasBrowser, openApp } from '../support/browser.js';
import { scratchFolder, surfbeatJson } from '../support/cli.js';
import { countEffort } from '../support/effort.js';
import { writeFortnight } from '../support/fortnight.js';

const home = scratchFolder();

describe.skipIf(!hasBrowser)('four files with one header, and their recipes', () => {
  let app, page;
  beforeAll(async () => {
    app = await openApp(home);
    page = app.page;
  });
  afterAll(() => app?.close());

  const recipes = async () => (await app.campaign()).records.map(({ recipe }) => recipe);
  const button = (name) => app.button(name);

  it('become four gauges, and keep a position that is typed right after a name', async () => {
    const user = countEffort(app);
    await user.drop(...writeFortnight(home, { days: 0.125 }).files);
    await user.paste(page.getByLabel('Position of P2'), '200\t-4\t0.1\n300\t-3\t0.1\n420\t-1\t0.1');
    // The preview that follows the new name comes late.
    const renamed = await app.hold('previewFile', ({ gauges }) => gauges?.[0] === 'outer');
    await user.type(page.getByLabel(/^Gauge in/), 'outer');
    await user.type(page.getByLabel(/^Position of/).first(), '5');
    await renamed.release();
    await user.click(button('Import 4 files'));
    await page.getByText('12 records up to date').waitFor();
    expect((await app.campaign()).gauges.map(({ name, x }) => [name, x])).toEqual([
      ['outer', 5],
      ['P2', 200],
      ['P3', 300],
      ['P4', 420],
    ]);
  });

  it("corrects a whole gauge's recipe, and undoes it", async () => {
    async function depths() {
      await app.analysed();
      return surfbeatJson('results', (await app.project()).path).records.map(({ depth }) => depth);
    }
    const before = await depths();
    const user = countEffort(app);
    await user.show('Record');
    await user.click(page.getByText('Channels and recipe'));
    await app.chart('Pressure, outer');
    await user.choose(page.getByLabel('Changes apply to'), 'Gauge outer (3 records)');
    await user.type(page.getByLabel('Sensor height'), '0.5');
    await expect.poll(async () => (await app.project()).undoLabel).toMatch(/recipe of a gauge/);
    expect(await depths()).toEqual(
      before.map((depth, index) => (index % 4 ? depth : expect.closeTo(depth + 0.5, 9))),
    );
    await app.expectClean();
    await page.getByRole('button', { name: /^Undo/ }).click();
    await expect.poll(() => page.getByLabel('Sensor height').inputValue()).not.toBe('0.5');
    expect(await depths()).toEqual(before);
  });

  it('cuts two minutes off by a drag, and takes them back', async () => {
    const user = countEffort(app);
    await user.click(button('Cut a stretch'));
    await app.answered();
    await user.drag(await app.chart('Pressure, outer'), 2, 120);
    await expect.poll(async () => (await recipes())[0].trims).toEqual([[0, expect.closeTo(120, -1)]]);
    await app.expectClean();
    await page.getByRole('button', { name: /^Take back 0 to/ }).click();
    await expect.poll(async () => (await recipes())[0].trims).toBeUndefined();
  });
});
