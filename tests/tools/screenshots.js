// Takes the manual's pictures, and follows docs/tutorial.md in the window to do so: `npm run screenshots`.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { openApp } from '../support/browser.js';
import { LAUNCHER } from '../support/server.js';

const pathOf = (name) => join(import.meta.dirname, '../../docs/images', `${name}.png`);
const SETTLE_MS = 2500;

/** Without the status bar, which shows the temporary folder. */
async function photograph({ page, answered }, name) {
  await page.mouse.move(0, 0);
  await answered();
  await page.waitForTimeout(SETTLE_MS);
  await page.screenshot({ path: pathOf(name), clip: { x: 0, y: 0, width: 1280, height: 770 } });
}

async function tourExample(app) {
  const { page } = app;
  await page.getByRole('button', { name: /^Open the example/ }).click();
  await page.getByText('135 records up to date').waitFor();
  await app.show('Record');
  await page.getByLabel('Gauge', { exact: true }).selectOption({ label: 'G4' });
  for (const [name, view, colorScheme] of [
    ['array', 'Gauge array', 'light'],
    ['record', 'Record', 'dark'],
    ['overview', 'Overview', 'light'],
  ]) {
    await page.emulateMedia({ colorScheme });
    await app.show(view);
    await photograph(app, name);
  }
  await app.show('Long waves');
  await page.getByRole('button', { name: 'x and lag' }).click();
  await photograph(app, 'long-waves');
}

async function followTutorial(app, home) {
  const { page } = app;
  const field = (label) => page.getByLabel(label, { exact: true });
  const press = (name) => page.getByRole('button', { name, exact: true }).click();
  const type = async (label, text) => {
    await field(label).fill(String(text));
    await field(label).blur();
  };
  const folder = join(home, 'storm');
  execFileSync(process.execPath, [LAUNCHER, 'example-files', folder]);
  const tables = readdirSync(folder).filter((name) => name.endsWith('.csv'));
  await app.drop(...tables.map((name) => join(folder, name)));
  const { gauges } = JSON.parse(readFileSync(join(folder, 'campaign.json'), 'utf8'));
  for (const { name, x } of gauges) await type(`Position of ${name}`, x);
  await page.getByRole('heading', { name: 'Import', exact: true }).scrollIntoViewIfNeeded();
  await photograph(app, 'import');
  await press('Import 11 files');
  await page.getByText('18 records up to date').waitFor();

  await app.show('Quality');
  await photograph(app, 'quality');
  await press('Good');

  await app.show('Campaign');
  await press('Terms');
  await type('Label of term 1', 'Storm');
  await type('Label of term 2', 'Swell');

  await app.show('Figures');
  await press('Hs, skewness and asymmetry across the shore');
  await type('Name', 'Figure 1');
  await press('2. Sk');
  await field('Quantity').selectOption({ label: 'Hm0,LFW: Spectral LFW height' });
  await press('3. As');
  await field('Quantity').selectOption({ label: 'r(0): Group–LFW correlation at zero lag' });
  await type('Height (mm)', 130);
  await page.waitForTimeout(SETTLE_MS);
  writeFileSync(pathOf('figure'), await app.exportChart('Figure 1', /^PNG/));
}

for (const take of [tourExample, followTutorial]) {
  const home = mkdtempSync(join(tmpdir(), 'surfbeat-'));
  const app = await openApp(home);
  try {
    await take(app, home);
  } finally {
    await app.close();
    rmSync(home, { recursive: true, force: true });
  }
}
