import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { hasBrowser, openApp } from '../support/browser.js';
import { scratchFolder, surfbeatOutput } from '../support/cli.js';
import { writeFortnight } from '../support/fortnight.js';

const home = scratchFolder();

describe.skipIf(!hasBrowser)('reviewing quality', () => {
  let app, page;
  beforeAll(async () => {
    const project = join(home, 'day.surfbeat');
    surfbeatOutput('import', writeFortnight(home, { days: 1 }).description, '--output', project);
    app = await openApp(home, project);
    page = app.page;
    await app.show('Quality');
  });
  afterAll(() => app?.close());

  const button = (name) => app.button(name);
  const table = () => page.getByRole('table', { name: 'Records to review' });
  /** "P1 2024-03-01 11:00" of each record whose recipe has this field, with its value. */
  async function recipes(field) {
    const { gauges, terms, records } = await app.campaign();
    const nameOf = ({ gaugeId, termId }) =>
      `${gauges.find(({ id }) => id === gaugeId).name} ${terms.find(({ id }) => id === termId).label}`;
    return Object.fromEntries(
      records.filter(({ recipe }) => field in recipe).map((record) => [nameOf(record), record.recipe[field]]),
    );
  }

  it('lists a bad burst under its cause, with a thumbnail that shows the gap', async () => {
    await button('Missing samples (1)').click();
    await app.chart('Raw samples, P2, 2024-03-01 05:00');
    // 300 of 2048 samples are missing, which empties 16 or 17 of 120 columns.
    const strokes = (await table().locator('path.samples').getAttribute('d')).split('M').length - 1;
    expect([103, 104]).toContain(strokes);
    await app.expectClean();
  });

  it('judges and steps with the keyboard, in the order of the table', async () => {
    await button(/^All reasons/).click();
    await table().getByRole('button', { name: 'Term' }).click();
    await table().getByRole('row', { name: 'P4 2024-03-01 05:00' }).getByRole('button').click();
    await page.keyboard.press('s');
    await app.chart('Raw samples, P2, 2024-03-01 05:00');
    await page.keyboard.press('ArrowUp');
    await app.chart('Raw samples, P4, 2024-03-01 05:00');
    await expect.poll(() => recipes('verdict')).toEqual({ 'P4 2024-03-01 05:00': 'suspect' });
    await page.keyboard.press('a');
    await expect.poll(() => recipes('verdict')).toEqual({});
  });

  it('gives a verdict only to the ticked records that are in the list', async () => {
    await page.getByLabel('Tick all').check();
    await page.getByLabel('Of gauge').selectOption({ label: 'P2' });
    await page.getByLabel('Term contains').fill('05:00');
    await button('Good').click();
    await expect.poll(() => recipes('verdict')).toEqual({ 'P2 2024-03-01 05:00': 'good' });
  });

  it('keeps its filter and order through a visit to a record, and so do the results', async () => {
    await button('Open').click();
    await app.chart('Elevation, P2, 2024-03-01 05:00');
    await app.show('Quality');
    await page.getByText('Tick all 1', { exact: true }).waitFor();
    expect(await table().locator('[aria-sort=ascending]').innerText()).toMatch(/Term/);

    await app.show('Results');
    await button('Hs (m)').click();
    await app.analysed();
    const first = page.getByRole('table', { name: 'Results' }).getByRole('row').nth(1);
    const before = await first.innerText();
    await first.getByRole('button').click();
    await app.show('Results');
    expect(await first.innerText()).toBe(before);
  });

  it('shows every remark of the results whole, also where the columns must scroll', async () => {
    await app.field('95 % confidence intervals').check();
    const { columnsFit, remarksFit } = await page
      .getByRole('table', { name: 'Results' })
      .evaluate((table) => {
        const frame = table.parentElement;
        frame.scrollLeft = 40;
        const { left, right } = frame.getBoundingClientRect();
        const fits = (remark) => {
          const text = new Range();
          text.selectNodeContents(remark);
          return [...text.getClientRects()].every((line) => line.left >= left && line.right <= right);
        };
        return { columnsFit: frame.scrollLeft === 0, remarksFit: [...table.querySelectorAll('p')].map(fits) };
      });
    expect(columnsFit).toBe(false);
    expect(new Set(remarksFit)).toEqual(new Set([true]));
    await app.expectClean();
  });

  it('excludes a span of terms at one gauge, tells it from rejection, and takes it back with its verdict', async () => {
    await app.show('Quality');
    await page.getByLabel('At gauge').selectOption({ label: 'P2' });
    await page.getByLabel('From term').selectOption({ label: '2024-03-01 04:00' });
    await page.getByLabel('To term').selectOption({ label: '2024-03-01 06:00' });
    await button('Exclude 3 records').click();
    await table().getByRole('cell', { name: 'excluded', exact: true }).waitFor();
    expect(Object.keys(await recipes('excluded'))).toEqual(
      [4, 5, 6].map((hour) => `P2 2024-03-01 0${hour}:00`),
    );
    expect(await button('Exclude 1 March 2024').getAttribute('aria-pressed')).toBe('mixed');
    await app.expectClean();
    await button('Take back P2, 2024-03-01 04:00 to 2024-03-01 06:00').click();
    await table().getByRole('cell', { name: 'good', exact: true }).waitFor();
    expect(await recipes('excluded')).toEqual({});
  });

  it('shows the water levels that the depths give', async () => {
    await app.show('Campaign');
    await button('Terms').click();
    await app.analysed();
    // Both tides are at their highest, 0.95 m and 0.25 m.
    const level = await page
      .getByLabel('Water level (m) of term 1', { exact: true })
      .getAttribute('placeholder');
    expect(level).toBe('1.200 from the depths');
  });
});
