// Each test holds an answer of the service back, and lets it arrive at the worst moment.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { hasBrowser, openApp } from '../support/browser.js';
import { scratchFolder } from '../support/cli.js';
import { writeFortnight } from '../support/fortnight.js';

const [home, folder] = [scratchFolder(), scratchFolder()];

describe.skipIf(!hasBrowser)('a late answer', () => {
  let app, page, button, field, files;
  beforeAll(async () => {
    ({ files } = writeFortnight(home, { days: 1 / 24 }));
    app = await openApp(home);
    ({ page, button, field } = app);
  });
  afterAll(() => app?.close());

  const previewed = () => page.locator('[aria-busy="false"]').waitFor();
  const listedGauges = () =>
    page.getByRole('region', { name: 'Gauges' }).getByRole('rowheader').allTextContents();
  const remove = async (...names) => {
    for (const name of names) await button(`Remove ${name}`).click();
  };
  function bareColumns(...names) {
    for (const name of names) writeFileSync(join(folder, name), '1\n-1\n'.repeat(200));
    return names.map((name) => join(folder, name));
  }

  it('with the new project takes the files that were dropped meanwhile too', async () => {
    const created = await app.hold('createProject');
    await app.drop(files[0]);
    await created.asked;
    await app.drop(files[1]);
    await page.waitForFunction(() => window.openRequests === 1);
    await created.release();
    await app.answered();
    expect(await listedGauges()).toEqual(['P1', 'P2']);
    await remove('P1.csv', 'P2.csv');
  });

  it('leaves a gauge name that is being typed', async () => {
    const renamed = await app.hold('previewFile', ({ gauges }) => gauges);
    await app.drop(...files.slice(0, 2));
    await renamed.asked;
    await field(/^Gauge in/).fill('outer');
    await renamed.release();
    await previewed();
    await page.keyboard.press('Tab');
    expect(await listedGauges()).toEqual(['outer', 'P2']);
    await remove('P1.csv', 'P2.csv');
  });

  it.each([
    ['the times of the files', 'findSpan', () => files.slice(0, 2), ['outer', 'P2']],
    ['the last preview', 'previewFile', () => bareColumns('a.txt', 'b.txt', 'c.txt'), ['outer', 'b', 'c']],
  ])('with %s keeps a name that was typed before it', async (_, method, write, gauges) => {
    const paths = write();
    const last = await app.hold(method, ({ file }) => /(P2|c)\.\w+$/.test(file));
    await app.drop(...paths);
    await last.asked;
    await field(/^Gauge in/).fill('outer');
    await page.keyboard.press('Tab');
    await last.release();
    await previewed();
    expect(await listedGauges()).toEqual(gauges);
    await remove(...paths.map((path) => path.split(/[\\/]/).at(-1)));
  });

  it('keeps the file and the role that the user chose meanwhile', async () => {
    const previews = await app.hold('previewFile');
    await app.drop(...bareColumns('a.txt', 'b.txt'));
    await button('b.txt').click();
    await field('What a.txt holds').selectOption('Tide levels');
    await previews.release();
    await field('Position of b').waitFor();
    await previewed();
    expect(await button('b.txt').getAttribute('aria-pressed')).toBe('true');
    expect(await field('What a.txt holds').inputValue()).toBe('tide');
    await remove('a.txt', 'b.txt');
  });

  it('does not turn to a file with a question while the user types for another', async () => {
    const second = await app.hold('previewFile', ({ file }) => file.endsWith('a.txt'));
    await app.drop(files[0], ...bareColumns('a.txt'));
    await field('Gain').fill('2');
    await second.release();
    await previewed();
    expect(await button('P1.csv').getAttribute('aria-pressed')).toBe('true');
    expect(await field('Gain').inputValue()).toBe('2');
    await remove('a.txt', 'P1.csv');
  });

  it('to an import leaves the user in the view that they went to', async () => {
    const imported = await app.hold('importFiles');
    await app.drop(...files.slice(0, 3));
    await button('Import 3 files').click();
    await app.show('Campaign');
    await imported.release();
    await page.getByText('Imported 3 records').waitFor();
    expect(await page.getByRole('heading', { level: 1 }).innerText()).toBe('Campaign');
  });

  it.each([
    ['a cell', 'x (m) of gauge 1', ({ gauges }) => gauges[0].x],
    ['a setting', 'Split (Hz)', ({ settings }) => settings.split],
  ])('to an edit of %s leaves what has been typed there since', async (_, label, stored) => {
    const edit = await app.hold('editCampaign');
    await field(label).fill('0.04');
    await page.keyboard.press('Enter');
    await field(label).fill('0.06');
    await edit.release();
    await app.answered();
    expect(await field(label).inputValue()).toBe('0.06');
    await page.keyboard.press('Tab');
    await app.answered();
    expect(stored(await app.campaign())).toBe(0.06);
  });

  it('that replaces selected text leaves it selected, to be typed over', async () => {
    const [{ id }] = (await app.campaign()).gauges;
    await field('Name of gauge 1').selectText();
    await app.server.call('editCampaign', { label: 'a test', gauges: [{ id, name: 'other' }] });
    await expect.poll(() => field('Name of gauge 1').inputValue()).toBe('other');
    await page.keyboard.type('outer');
    expect(await field('Name of gauge 1').inputValue()).toBe('outer');
    await page.keyboard.press('Escape');
  });

  it('that deletes a row leaves the typing with its own gauge', async () => {
    const edit = await app.hold('editCampaign');
    await button('Delete gauge 1').click();
    await field('x (m) of gauge 2').fill('200');
    await edit.release();
    await app.answered();
    await page.keyboard.press('Tab');
    await app.answered();
    expect((await app.campaign()).gauges).toMatchObject([
      { name: 'P2', x: 200 },
      { name: 'P3', x: null },
    ]);
  });

  it('that moves a profile point takes the typing along', async () => {
    await app.server.call('editCampaign', { label: 'a test', profile: { x: [0, 100, 200], z: [-6, -1, 4] } });
    await button('Profile').click();
    const edit = await app.hold('editCampaign');
    await field('x (m) of point 3').fill('50');
    await page.keyboard.press('Tab');
    await page.keyboard.type('-3');
    await edit.release();
    await page.locator('[aria-label="Bed level z (m) of point 2"]:focus').waitFor();
    await page.keyboard.type('.5');
    await page.keyboard.press('Tab');
    await app.answered();
    expect((await app.campaign()).profile).toMatchObject({ x: [0, 50, 100], z: [-6, -3.5, -1] });
  });

  it('to a cut does not let the next cut replace it', async () => {
    await app.show('Record');
    await button('Cut a stretch').click();
    const edit = await app.hold('editCampaign');
    for (const [from, to] of [
      [10, 20],
      [50, 60],
    ]) {
      await field('From (s)').fill(String(from));
      await field('To (s)').fill(String(to));
      await page.keyboard.press('Enter');
      await button('Cut').click();
    }
    await edit.release();
    await app.answered();
    expect((await app.campaign()).records[0].recipe.trims).toEqual([
      [10, 20],
      [50, 60],
    ]);
  });

  it('with the first listing leaves the folder to be typed, and the next click counts', async () => {
    writeFileSync(join(folder, 'other.txt'), '1\n');
    await app.show('Import');
    const listing = await app.hold('listFolder');
    await button('Choose files…').click();
    await field('Folder').selectText();
    await listing.release();
    await button('Up one folder').waitFor();
    await page.keyboard.insertText(folder);
    expect(await field('Folder').inputValue()).toBe(folder);
    await page.keyboard.press('Enter');
    await button('other.txt').click();
    await button('Open').click();
    await button('Remove other.txt').waitFor();
  });
});
