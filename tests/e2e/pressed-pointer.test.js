// Each test keeps the pointer pressed while something happens that would move the page.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { hasBrowser, openApp } from '../support/browser.js';
import { scratchFolder } from '../support/cli.js';

const home = scratchFolder();

describe.skipIf(!hasBrowser)('a pressed pointer', () => {
  let app, page, question, sharing;
  beforeAll(async () => {
    app = await openApp(home);
    page = app.page;
    const paths = ['a.txt', 'b.txt'].map((name) => join(home, name));
    for (const path of paths) writeFileSync(path, '1\n-1\n'.repeat(200));
    await app.drop(...paths);
    question = page.getByText('a.txt does not tell its sampling rate');
    sharing = page.getByRole('checkbox', { name: /^Share choices/ });
    await question.waitFor();
    await previewed();
  });
  afterAll(() => app?.close());

  const previewed = () => page.locator('[aria-busy="false"]').waitFor();
  const topOf = async (element) => (await element.boundingBox()).y;
  async function pressOn(control) {
    await control.hover();
    await page.mouse.down();
  }

  it('keeps its click when the press itself moves the control', async () => {
    await app.button('Import 2 files').click();
    await page.getByText('Nothing was imported').waitFor();
    await app.field('Gain').fill('2');
    const before = await topOf(sharing);
    await pressOn(sharing);
    expect(before - (await topOf(sharing))).toBeGreaterThan(30);
    await page.mouse.up();
    expect(await sharing.isChecked()).toBe(false);
    await previewed();
  });

  it('calls its click off by leaving the control', async () => {
    const [wasChecked, { x, y }] = [await sharing.isChecked(), await sharing.boundingBox()];
    await pressOn(sharing);
    await page.mouse.move(x - 100, y, { steps: 4 });
    await page.mouse.up();
    expect(await sharing.isChecked()).toBe(wasChecked);
  });

  it('holds a preview back, with the warning that it drops, until the click is over', async () => {
    const [wasChecked, below] = [await sharing.isChecked(), page.getByRole('region', { name: 'Gauges' })];
    const preview = await app.hold('previewFile');
    await app.field('Sample rate (Hz)').fill('2');
    const before = await topOf(below);
    await pressOn(sharing);
    await preview.release();
    await app.answered();
    expect(await topOf(below)).toBe(before);
    await page.mouse.up();
    await question.waitFor({ state: 'detached' });
    expect(await topOf(below)).not.toBe(before);
    expect(await sharing.isChecked()).toBe(!wasChecked);
    await previewed();
  });

  it('lets answers in when its release went to another window', async () => {
    await pressOn(sharing);
    await app.server.call('editCampaign', { label: 'a test', name: 'Renamed' });
    await page.evaluate(() => dispatchEvent(new Event('blur')));
    await page.getByTitle('Undo a test').waitFor();
    await page.mouse.up();
    expect(app.problems).toEqual([]);
  });
});
