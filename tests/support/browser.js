import axe from 'axe-core';
import { mkdirSync, readFileSync } from 'node:fs';
import { chromium } from 'playwright-core';
import { expect } from 'vitest';
import { CHROMIUM } from './chromium.js';
import { serve } from './server.js';

/** Browser tests skip without one. */
export const hasBrowser = CHROMIUM !== undefined;

export const launchBrowser = () =>
  chromium.launch({ executablePath: CHROMIUM, args: ['--disable-gpu', '--disable-quic'] });

/** The application in Chromium over `surfbeat serve`, with helpers that do what a user does. */
export async function openApp(home, project, { width = 1280, height = 800, colorScheme = 'light' } = {}) {
  const [server, browser] = await Promise.all([serve(home, project), launchBrowser()]);
  const page = await browser.newPage({ viewport: { width, height }, colorScheme });
  /** Console errors, uncaught exceptions and requests to anywhere but the server. */
  const problems = [];
  page.setDefaultTimeout(60_000);
  page.on('console', (message) => message.type() === 'error' && problems.push(message.text()));
  page.on('pageerror', (error) => problems.push(error.stack));
  page.on('request', (request) => {
    if (!request.url().startsWith(server.url) && !/^(blob|data):/.test(request.url()))
      problems.push(request.url());
  });
  await page.goto(server.url);

  return {
    page,
    server,
    problems,
    show: (view) => page.getByRole('navigation').getByRole('button', { name: view, exact: true }).click(),
    analysed: () => page.getByText(/records? up to date/).waitFor(),

    /** The canvas of the figure with this title, once it has been drawn. */
    async chart(title) {
      const canvas = page.getByRole('figure', { name: title }).locator('canvas[data-points]').first();
      await canvas.waitFor();
      return canvas;
    },

    /** Chooses an entry of a figure's export menu, and gives the downloaded bytes. */
    async exportChart(title, entry) {
      const figure = page.getByRole('figure', { name: title }).first();
      await figure.getByRole('button', { name: /^Export/ }).click();
      const [download] = await Promise.all([
        page.waitForEvent('download'),
        figure.getByRole('button', { name: entry }).click(),
      ]);
      return readFileSync(await download.path());
    },

    /** The browser reads the files itself, through a field that is never shown, so they may be large. */
    async drop(...paths) {
      const field = await page.evaluateHandle(() =>
        document.body.appendChild(
          Object.assign(document.createElement('input'), { type: 'file', multiple: true, hidden: true }),
        ),
      );
      await field.setInputFiles(paths);
      await field.evaluate((input) => {
        const dataTransfer = new DataTransfer();
        for (const file of input.files) dataTransfer.items.add(file);
        input.remove();
        document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
      });
    },

    /** No console error so far, and no serious or critical axe finding on the page as it is. */
    async expectClean() {
      await page.evaluate(axe.source);
      const { violations } = await page.evaluate(() => window.axe.run());
      const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
      expect(serious.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
      expect(problems).toEqual([]);
    },

    screenshot(name) {
      mkdirSync('test-results', { recursive: true });
      return page.screenshot({ path: `test-results/${name}.png` });
    },

    async close() {
      await browser.close();
      await server.stop();
    },
  };
}
