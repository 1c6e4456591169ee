import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { _electron } from 'playwright-core';
import { expect, it, onTestFinished } from 'vitest';
import { scratchFolder } from '../support/cli.js';

const home = scratchFolder();
const root = resolve(import.meta.dirname, '../..');
/** A packaged application to test in place of the checkout. */
const packaged = process.env.SURFBEAT_PACKAGED;
/** `npx install-electron` fetches the runtime and writes this file. */
const pointer = join(root, 'node_modules/electron/path.txt');

it.skipIf(!packaged && !existsSync(pointer))(
  'Electron opens the example in a sandboxed window and saves its report and a chart',
  async () => {
    const app = await _electron.launch({
      executablePath: packaged ?? join(root, 'node_modules/electron/dist', readFileSync(pointer, 'utf8')),
      args: packaged ? [] : [root],
      // Otherwise Playwright adds --no-sandbox on Linux, which no user would.
      chromiumSandbox: true,
      env: { ...process.env, SURFBEAT_HOME: home },
    });
    onTestFinished(() => app.close());
    const page = await app.firstWindow();
    page.setDefaultTimeout(90_000);
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.message));

    await page.getByRole('button', { name: /^Open the example/ }).click();
    await page.getByText('135 records up to date').waitFor();
    await page
      .getByRole('figure', { name: /^Significant wave height/ })
      .locator('canvas[data-points="9"]')
      .waitFor();
    expect(await page.evaluate(() => [typeof require, typeof process, location.protocol])).toEqual([
      'undefined',
      'undefined',
      'surfbeat:',
    ]);

    expect(await app.evaluate(({ app }) => app.commandLine.hasSwitch('no-sandbox'))).toBe(false);

    const pdf = join(home, 'report.pdf');
    await app.evaluate(({ dialog, Menu }, filePath) => {
      dialog.showSaveDialog = async () => ({ canceled: false, filePath });
      const items = Menu.getApplicationMenu().items.flatMap(({ submenu }) => submenu?.items ?? []);
      items.find(({ label }) => label === 'Report…').click();
    }, pdf);
    await page.getByRole('button', { name: 'Save as PDF…' }).click();
    await expect.poll(() => existsSync(pdf), { timeout: 60_000 }).toBe(true);
    expect(readFileSync(pdf, 'latin1')).toMatch(/^%PDF/);

    const chart = join(home, 'chart.svg');
    await app.evaluate(({ dialog }, filePath) => {
      dialog.showSaveDialog = async () => ({ canceled: false, filePath });
    }, chart);
    await page.getByRole('navigation').getByRole('button', { name: 'Campaign', exact: true }).click();
    await page.getByRole('button', { name: /^Export The whole profile/ }).click();
    await page.getByRole('button', { name: /^SVG/ }).click();
    await expect.poll(() => existsSync(chart)).toBe(true);
    expect(errors).toEqual([]);
  },
);
