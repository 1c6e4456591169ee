// No pointer and no scripted focus: every control is reached with Tab.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, afterEach, beforeAll, describe, expect, it } from 'vitest';
import { hasBrowser, openApp } from '../support/browser.js';
import { scratchFolder } from '../support/cli.js';
import { randomSea } from '../support/signals.js';

const home = scratchFolder();
const MOST_TABS = 200;

describe.skipIf(!hasBrowser)('with the keyboard alone', () => {
  let app, page;
  const button = (name) => app.button(name);
  const field = (label) => app.field(label);

  async function reach(control) {
    // A view that is still loading may yet replace or disable the control.
    await app.answered();
    await control.and(page.locator(':enabled')).waitFor();
    for (let tabs = 0; !(await control.evaluate((element) => element.matches(':focus'))); tabs++) {
      expect(tabs, `Tab does not reach ${control}`).toBeLessThan(MOST_TABS);
      await page.keyboard.press('Tab');
    }
  }
  async function press(control) {
    await reach(control);
    await page.keyboard.press('Enter');
  }
  async function type(control, text) {
    await reach(control);
    await page.keyboard.press('ControlOrMeta+a');
    await page.keyboard.type(text);
    await page.keyboard.press('Enter');
  }

  beforeAll(async () => {
    app = await openApp(home);
    page = app.page;
  });
  afterEach(() => app.expectClean());
  afterAll(() => app?.close());

  it('imports a file', async () => {
    const [a, b] = [1, 2].map((seed) => randomSea(seed, 1800));
    const lines = Array.from(a, (value, i) => `${value.toFixed(3)},${b[i].toFixed(3)}\n`);
    writeFileSync(join(home, 'sea.csv'), `# Synthetic test sea\nA,B\n${lines.join('')}`);
    await press(page.getByRole('button', { name: /^Import files/ }));
    await press(button('sea.csv'));
    await press(button('Open'));
    await type(page.getByLabel('Sample rate').first(), '2');
    await type(page.getByLabel('Position of A'), '20');
    await type(page.getByLabel('Position of B'), '60');
    await press(button('Import 1 file'));
    await page.getByText('2 records up to date').waitFor();
  });

  it('edits a gauge and undoes it', async () => {
    await press(button('Campaign'));
    await type(field('Name of gauge 1'), 'outer');
    await page.locator('[aria-label="Name of gauge 2"]:focus').waitFor();
    await press(button('Undo'));
    await expect.poll(() => field('Name of gauge 1').inputValue()).toBe('A');
  });

  it('opens a record from the results, and saves its chart', async () => {
    await press(button('Results'));
    await press(button('B'));
    await app.chart('Elevation, B');
    await press(page.getByRole('button', { name: /^Export Elevation, B/ }));
    const [download] = await Promise.all([
      page.waitForEvent('download'),
      press(page.getByRole('button', { name: 'SVG' })),
    ]);
    expect(readFileSync(await download.path(), 'utf8')).toContain('<svg');
  });

  it('reopens the project, prints the report and exports the results', async () => {
    await press(button('File'));
    await press(button('Close Project'));
    await press(page.getByRole('button', { name: /\.surfbeat/ }).filter({ hasText: home }));
    await app.chart('Elevation, B');

    await page.evaluate(() => (window.print = () => (window.printed = true)));
    await press(button('Report'));
    await press(button('Print…'));
    await expect.poll(() => page.evaluate(() => window.printed)).toBe(true);

    await page.keyboard.press('ControlOrMeta+e');
    await press(page.getByRole('dialog').getByRole('button', { name: 'Export…' }));
    await button('sea.csv').waitFor();
    await type(field('File name'), 'table');
    await page.getByText('Wrote 2 rows').waitFor();
    expect(existsSync(join(home, 'table.csv'))).toBe(true);
  });
});
