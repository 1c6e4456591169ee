import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { hasBrowser, openApp } from '../support/browser.js';
import { scratchFolder, surfbeatOutput } from '../support/cli.js';
import { expectedResults, fieldFile, hasFieldData } from '../support/field-data.js';

const home = scratchFolder();

describe.skipIf(!hasBrowser || !hasFieldData)('the Egmond project in Chromium', () => {
  let app, page;
  beforeAll(async () => {
    surfbeatOutput('import', fieldFile('egmond/campaign.json'), '--output', join(home, 'egmond.surfbeat'));
    app = await openApp(home, join(home, 'egmond.surfbeat'));
    page = app.page;
  });
  afterAll(() => app?.close());

  /** The mean height on the canvas of the pixels that have this colour, from 0 at the top to 1. */
  const heightOfColor = (canvas, color) =>
    canvas.evaluate((element, wanted) => {
      const { data, width, height } = element
        .getContext('2d')
        .getImageData(0, 0, element.width, element.height);
      const rows = [];
      for (let i = 0; i < data.length; i += 4) {
        if (wanted.every((level, channel) => data[i + channel] === level))
          rows.push(Math.floor(i / 4 / width));
      }
      return rows.reduce((sum, row) => sum + row, 0) / rows.length / height;
    }, color);

  it('draws Hs across the shore from the saved results', async () => {
    const canvas = await app.chart('Significant wave height, low tide');
    const [p1, p3, p6] = await Promise.all(
      [
        [0, 114, 178],
        [213, 94, 0],
        [230, 159, 0],
      ].map((color) => heightOfColor(canvas, color)),
    );
    const hs = expectedResults('egmond/lowTide.txt').map(({ orbital }) => orbital.h13);
    expect((p3 - p1) / (p6 - p1)).toBeCloseTo((hs[0] - hs[1]) / (hs[0] - hs[4]), 1);

    const rows = await app.chartRows('Significant wave height, low tide');
    expect(rows.map((row) => Number(row['Cross-shore distance x (m)']))).toEqual([
      4478, 4765, 4790, 4814, 4835,
    ]);
    rows.forEach((row, i) => expect(Number(row['Hs (m)'])).toBeCloseTo(hs[i], 4));
  });

  it('plays through the terms', async () => {
    await page.getByRole('button', { name: 'Play' }).click();
    await app.chart('Mean group height, high tide');
    await page.getByRole('button', { name: 'Play' }).waitFor();
    expect(await page.getByLabel('Term slider').inputValue()).toBe('1');
  });

  it('opens a record from the heat map, and explains its numbers', async () => {
    await app.show('Overview');
    const map = await app.chart('Significant wave height by gauge and term');
    await map.click({ position: { x: 200, y: 50 } });
    await app.chart('Elevation, P3, low tide');
    await page.getByText('0.235 ± 0.010 m').waitFor();
    await page.getByText('Hgr', { exact: true }).hover();
    expect(await page.getByRole('tooltip').innerText()).toMatch(/Mean group height.*standard error/s);
  });

  it('zooms from the whole record to one wave with the keyboard, drawing only what shows', async () => {
    const canvas = await app.chart('Elevation, P3, low tide');
    const times = async () =>
      (await app.chartRows('Elevation, P3'))
        .filter((row) => row.Series === 'Short waves η')
        .map((row) => Number(row['Time (s)']));
    await canvas.press('0');
    expect(await times()).toHaveLength(4096);
    expect(Number(await canvas.getAttribute('data-points'))).toBeLessThan(4096);
    for (let i = 0; i < 8; i++) await canvas.press('+');
    await canvas.press('ArrowRight');
    const close = await times();
    expect([close[0], close.at(-1)]).toEqual([1022, 1030]);
  });

  it('shows a ripple that the orbital criterion drops', async () => {
    await page.getByRole('button', { name: 'Phase and orbit' }).click();
    await page.getByText(/orbital criterion drops: 4[123] in this record/).waitFor();
    await page.getByRole('button', { name: 'Next ripple' }).click();
    expect((await app.chartRows(/^Orbit/)).map((row) => row.Series)).toContain('Dropped ripple');
  });

  it('sorts the results', async () => {
    await app.show('Results');
    const heading = page.getByRole('button', { name: 'Hs (m)' });
    await heading.click();
    await heading.press('Enter');
    expect(await page.getByRole('row').nth(1).innerText()).toMatch(/P1\s+high tide\s+good\s+4\.934\s+1\.601/);
  });

  it('has no console error and no serious axe finding in any view, in either theme', async () => {
    const views = await page
      .getByRole('navigation', { name: 'Views' })
      .getByRole('button')
      .evaluateAll((entries) => entries.map(({ title, innerText }) => (title || innerText).split(', ')));
    expect(views.length).toBeLessThanOrEqual(18);
    for (const view of views.flat()) {
      await page.emulateMedia({ colorScheme: 'light' });
      await app.show(view);
      await app.expectClean();
      // Only the colours differ.
      await page.emulateMedia({ colorScheme: 'dark' });
      await app.expectClean({ runOnly: ['color-contrast', 'link-in-text-block'] });
    }
  });
});
