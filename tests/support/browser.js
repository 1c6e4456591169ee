import axe from 'axe-core';
import { csvParse } from 'd3-dsv';
import { mkdirSync, readFileSync } from 'node:fs';
import { chromium } from 'playwright-core';
import { expect } from 'vitest';
import { CHROMIUM } from './chromium.js';
import { delayMessages } from './delays.js';
import { serve } from './server.js';

/** Browser tests skip without one. */
export const hasBrowser = CHROMIUM !== undefined;

export const launchBrowser = () =>
  chromium.launch({ executablePath: CHROMIUM, args: ['--disable-gpu', '--disable-quic'] });

/** Runs in the page. A request is open until its answer has been read. */
function countOpenRequests() {
  window.openRequests = 0;
  const count = (owner, name) => {
    const run = owner[name];
    owner[name] = function (...inputs) {
      window.openRequests++;
      return run.apply(this, inputs).finally(() => window.openRequests--);
    };
  };
  count(window, 'fetch');
  for (const name of ['json', 'arrayBuffer']) count(Response.prototype, name);
}

/** The application in Chromium over `surfbeat serve`, with helpers that do what a user does. */
export async function openApp(home, path, { width = 1280, height = 800, colorScheme = 'light' } = {}) {
  const [server, browser] = await Promise.all([serve(home, path), launchBrowser()]);
  const page = await browser.newPage({ viewport: { width, height }, colorScheme });
  /** Console errors, uncaught exceptions and requests to anywhere but the server. */
  const problems = [];
  // It catches a hang, and is far above the slowest answer: a surf-beat run of 12 s on a free core.
  page.setDefaultTimeout(150_000);
  page.on('console', (message) => message.type() === 'error' && problems.push(message.text()));
  page.on('pageerror', (error) => problems.push(error.stack));
  page.on('request', (request) => {
    if (!request.url().startsWith(server.url) && !/^(blob|data):/.test(request.url()))
      problems.push(request.url());
  });
  if (process.env.SURFBEAT_DELAYS) await delayMessages(page, Number(process.env.SURFBEAT_DELAYS));
  await page.addInitScript(countOpenRequests);
  await page.goto(server.url);
  const project = async () => (await server.call('getUpdate', { since: 0 })).project;
  /** Waits until the window has the answers to all that it has asked, and to what those made it ask. */
  async function answered() {
    // The answers that a click has held back are let in by a timer.
    await page.evaluate(() => new Promise((resolve) => setTimeout(resolve)));
    await page.waitForFunction(() => window.openRequests === 0);
  }

  return {
    page,
    server,
    problems,
    /** As the service has it. */
    project,
    campaign: async () => (await project()).campaign,
    button: (name) => page.getByRole('button', { name, exact: typeof name === 'string' }),
    field: (label) => page.getByLabel(label, { exact: true }).first(),

    /** Goes to a view of the side bar, or to one that is a tab of an entry there. */
    async show(view) {
      const sideBar = page.getByRole('navigation', { name: 'Views' });
      const own = page.getByRole('navigation').getByRole('button', { name: view, exact: true });
      const shared = sideBar.getByTitle(new RegExp(`(^|, )${view}(,|$)`));
      await sideBar.waitFor();
      if (await shared.count()) await shared.click();
      await own.click();
    },

    answered,

    /** Waits until the results follow every edit made in the window, and the view has loaded them. */
    async analysed() {
      await answered();
      await page.getByText(/records? up to date/).waitFor();
      await answered();
    },

    /** Back to the start, which is quicker than another browser. */
    async closeProject() {
      await server.call('closeProject');
      await page.getByText('No project is open').waitFor();
    },

    /** Keeps the window's calls of a method from the service until `release`. `asked` resolves at the first. */
    async hold(method, isHeld = () => true) {
      const [asked, released] = [Promise.withResolvers(), Promise.withResolvers()];
      await page.route(`**/api/${method}`, async (route) => {
        if (isHeld(route.request().postDataJSON())) {
          asked.resolve();
          await released.promise;
        }
        await route.fallback();
      });
      return { asked: asked.promise, release: () => asked.promise.then(released.resolve) };
    },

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

    /** The rows that a figure exports as CSV. */
    async chartRows(title) {
      return csvParse(String(await this.exportChart(title, 'Data as CSV')).slice(1));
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

    /** No console error so far, and no serious or critical axe finding once the view has loaded. */
    async expectClean(axeOptions = {}) {
      await answered();
      if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(axe.source);
      // Describing each element that passes would take most of the time.
      const options = { resultTypes: ['violations'], ...axeOptions };
      const violations = await page.evaluate(async (all) => (await window.axe.run(all)).violations, options);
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
