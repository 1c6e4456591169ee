// One user's way through the application: each step goes on from the one before.
import { csvParse } from 'd3-dsv';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, afterEach, beforeAll, describe, expect, it } from 'vitest';
import { hasBrowser, openApp } from '../support/browser.js';
import { scratchFolder } from '../support/cli.js';
import { randomSea } from '../support/signals.js';

const home = scratchFolder();
const NAMES = ['=1+1', '<b>'];

describe.skipIf(!hasBrowser)('import, edit, undo, reopen, print and export', () => {
  let app, page;
  const button = (name) => app.button(name);
  const cell = (label) => app.field(label);
  const paste = (field, text) =>
    field.evaluate((input, pasted) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData('text/plain', pasted);
      input.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
    }, text);

  beforeAll(async () => {
    app = await openApp(home);
    page = app.page;
  });
  afterEach(() => app.expectClean());
  afterAll(() => app?.close());

  it('imports a dropped file into a new project', async () => {
    const [a, b] = [1, 2].map((seed) => randomSea(seed, 1800));
    b[900] = 9;
    const lines = Array.from(a, (value, i) => `${i / 2},${value.toFixed(3)},${b[i].toFixed(3)}\n`);
    writeFileSync(join(home, 'sea.csv'), `# Synthetic test sea\ntime (s),A (m),B (m)\n${lines.join('')}`);
    await button('Start').waitFor();
    await app.drop(join(home, 'sea.csv'));
    await page
      .getByRole('main')
      .getByRole('button', { name: /^Import( \d|$)/ })
      .click();
    await page.getByText('2 records up to date').waitFor();
    await page.getByText('Synthetic data').first().waitFor();
  });

  it('takes gauges and a profile pasted from a spreadsheet, and keeps their text as text', async () => {
    await app.show('Campaign');
    await paste(cell('Name of gauge 1'), `Name\tx\n${NAMES[0]}\t20\n${NAMES[1]}\t60,5\n`);
    await expect.poll(() => cell('x (m) of gauge 2').inputValue()).toBe('60.5');
    await button('Profile').click();
    await paste(cell('Paste new points'), '0\t-6\n100\t-1\n');
    await app.chart('The whole profile');
    await button('Gauges').click();
    expect(await cell('Bed level (m) of gauge 1').getAttribute('placeholder')).toBe('−5.00 from the profile');
  });

  it('refuses a bad cell with the reason, and puts the old value back', async () => {
    await cell('x (m) of gauge 1').fill('far');
    await cell('x (m) of gauge 1').press('Enter');
    await page
      .getByRole('alert')
      .getByText(/must be a number.*"far"/)
      .waitFor();
    expect(await cell('x (m) of gauge 1').inputValue()).toBe('20');
    await page.getByRole('alert').getByRole('button', { name: 'Dismiss' }).click();
  });

  it('undoes and redoes an edit and a deletion from the keyboard', async () => {
    await cell('x (m) of gauge 1').fill('25');
    await cell('x (m) of gauge 1').press('Enter');
    await page.getByPlaceholder('−4.75 from the profile').waitFor();
    await page.keyboard.press('ControlOrMeta+z');
    await expect.poll(() => cell('x (m) of gauge 1').inputValue()).toBe('20');

    await button('Delete gauge 2').press('Enter');
    await page.getByText('1 record up to date').waitFor();
    await page.keyboard.press('ControlOrMeta+z');
    await page.getByText('2 records up to date').waitFor();
    await page.keyboard.press('ControlOrMeta+Shift+z');
    await page.getByText('1 record up to date').waitFor();
    await button('Undo').click();
    await page.getByText('2 records up to date').waitFor();
  });

  it('follows a profile point that moves, abandons a cell on Escape, and keeps typing through a reload', async () => {
    await button('Profile').click();
    await button('Add a point').click();
    await cell('x (m) of point 3').fill('50');
    await page.keyboard.press('Tab');
    await page.locator('[aria-label="Bed level z (m) of point 2"]:focus').waitFor();
    await page.keyboard.type('-3');
    await page.keyboard.press('Enter');
    await page.keyboard.type('999');
    await page.keyboard.press('Escape');
    await button('Notes').click();
    await app.answered();
    await expect.poll(app.campaign).toMatchObject({ profile: { x: [0, 50, 100], z: [-6, -3, -1] } });
    await page.getByRole('textbox', { name: 'Notes' }).pressSequentially('Typed last');
    await page.reload();
    await expect.poll(app.campaign).toMatchObject({ notes: 'Typed last', profile: { z: [-6, -3, -1] } });
  });

  it('marks a flagged sample, and recomputes after a changed setting', async () => {
    await app.show('Record');
    await page.keyboard.press(']');
    await app.chart('Raw samples, <b>');
    const rows = await app.chartRows('Raw samples');
    expect(rows.filter((row) => row.Series === 'Flagged').map((row) => row['Time (s)'])).toEqual(['450']);

    await cell('Split (Hz)').fill('0');
    await cell('Split (Hz)').press('Enter');
    await page.getByText('A split of 0 Hz leaves no LFW band.').first().waitFor();
    await button('Undo').click();
    await expect.poll(() => cell('Split (Hz)').inputValue()).toBe('');
    await app.analysed();
  });

  it('is renamed, closed, and reopens from the recent list where it was left', async () => {
    await button('File').press('Enter');
    await button('Rename…').press('Enter');
    await page.keyboard.type('Storm <i>');
    await page.keyboard.press('Enter');
    await page.getByText('Storm i.surfbeat').waitFor();
    await button('File').click();
    await button('Close Project').click();
    await page.getByRole('button', { name: /^Storm <i>/ }).click();
    await app.chart('Elevation, <b>');
    expect(await page.locator('b, i').count()).toBe(0);
  });

  it('exports a chart as PNG at 300 dpi and as vector SVG', async () => {
    await app.show('Gauge array');
    const png = await app.exportChart('Profile and gauges', 'PNG');
    expect(png.readUInt32BE(16)).toBe(2125);
    expect(png.readUInt32BE(png.indexOf('pHYs') + 4) * 0.0254).toBeCloseTo(300, 0);

    const svg = (await app.exportChart('Profile and gauges', 'SVG')).toString();
    const parsed = await page.evaluate((text) => {
      const picture = new DOMParser().parseFromString(text, 'image/svg+xml');
      return {
        texts: [...picture.querySelectorAll('text')].map((node) => node.textContent),
        others: picture.querySelectorAll('image, b, parsererror').length,
      };
    }, svg);
    expect(parsed).toEqual({ texts: expect.arrayContaining(NAMES), others: 0 });
  });

  it('prints one chart alone', async () => {
    await page.evaluate(() => (window.print = () => (window.printed = true)));
    await page.getByRole('button', { name: /^Export Mean group height/ }).click();
    await button('Print…').click();
    await page.emulateMedia({ media: 'print' });
    expect(await page.evaluate(() => window.printed)).toBe(true);
    expect(await page.locator('svg:visible').count()).toBe(1);
    expect(await page.locator('canvas:visible, button:visible').count()).toBe(0);
    await page.emulateMedia({ media: null });
    await page.evaluate(() => window.dispatchEvent(new Event('afterprint')));
  });

  it.each([
    ['A4', /MediaBox \[0 0 59[45]\.\d+ 84[12]\.\d+\]/],
    ['Letter', /MediaBox \[0 0 612 792\]/],
  ])('prints the report on %s, in vectors', async (paper, pageSize) => {
    await page.keyboard.press('ControlOrMeta+p');
    await cell('Paper').selectOption({ label: paper });
    const report = page.getByRole('article', { name: 'Campaign report' });
    await report.getByText('Figure 6.').waitFor();
    await app.answered();
    expect(await report.innerText()).toMatch(/synthetic data.*=1\+1.*Figures.*Results.*Settings.*Veltcheva/s);
    const pdf = (await page.pdf({ preferCSSPageSize: true })).toString('latin1');
    expect(pdf).toMatch(pageSize);
    expect(pdf.match(/\/Type \/Page\b/g).length).toBeGreaterThan(1);
    expect(pdf).not.toMatch(/\/Subtype \/Image/);
  });

  it('exports the results', async () => {
    await page.keyboard.press('ControlOrMeta+e');
    await app.expectClean();
    await page.getByRole('dialog').getByRole('button', { name: 'Export…' }).press('Enter');
    await cell('File name').fill('table');
    await app.expectClean();
    await button('Save').click();
    await page.getByText('Wrote 2 rows').waitFor();
    expect(
      csvParse(readFileSync(join(home, 'table.csv'), 'utf8').slice(1)).map(({ gauge }) => gauge),
    ).toEqual(["'=1+1", '<b>']);
  });

  it('opens the example in one click, labelled synthetic', async () => {
    await app.show('Start');
    await page.getByRole('button', { name: /^Open the example/ }).click();
    await page.getByText('135 records up to date').waitFor();
    await app.answered();
    expect(await (await app.chart('Mean LFW height')).getAttribute('data-points')).toBe('9');
    expect((await app.exportChart('Mean LFW height', 'SVG')).toString()).toMatch(/Synthetic\sdata/);
  });
});
