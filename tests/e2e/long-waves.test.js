import { expect, it, onTestFinished } from 'vitest';
import { arrayCampaign } from '../long-waves/support.js';
import { hasBrowser, openApp } from '../support/browser.js';
import { scratchFolder } from '../support/cli.js';
import { startWithProject } from '../support/service.js';

const home = scratchFolder();

it.skipIf(!hasBrowser)('shows the long waves, and mends a wrong clock in one click', async () => {
  const { path, workspace } = await startWithProject(home, arrayCampaign());
  await workspace.closeProject();
  const app = await openApp(home, path);
  onTestFinished(() => app.close());
  const { page } = app;
  const open = (name) => page.getByRole('group', { name: 'Show' }).getByRole('button', { name }).click();
  const methodAtC = () => page.getByRole('row', { name: /^C / }).textContent();

  await app.show('Long waves');
  await page.getByText(/The array methods leave out C/).waitFor();
  await app.chart('Incoming and outgoing LFW, late');
  expect(await methodAtC()).not.toMatch(/array/);
  await app.expectClean();

  await open('Clocks');
  await page.getByText(/assumes that the reference gauge's clock is right/).waitFor();
  await app.expectClean();
  await page.getByRole('button', { name: 'Apply to C' }).click();
  await app.analysed();
  expect(await page.getByRole('cell', { name: 'suspect' }).count()).toBe(0);
  expect(await page.getByRole('cell', { name: 'agree' }).count()).toBe(4);

  await open('Across the shore');
  await expect.poll(methodAtC).toMatch(/array/);
  await page.getByRole('button', { name: 'C', exact: true }).click();
  await app.chart('Bound wave and measured LFW, C, late');
  const csv = await app.exportChart('Incoming and outgoing LFW, C, late', 'CSV');
  expect(csv.toString()).toMatch(/Outgoing/);
  await app.expectClean();

  await open('x and lag');
  await app.chart('Groups at A and LFW at C');
  await app.expectClean();

  await open('Bispectrum');
  await app.chart('Bicoherence, C, late');
  await app.expectClean();

  await open('Reflection');
  await page.getByText(/^From A, B, which resolve/).waitFor();
  await app.expectClean();
  await page.getByRole('checkbox', { name: 'B', exact: true }).uncheck();
  await page.getByText('Reflection needs at least two gauges.').waitFor();
  await page.getByRole('button', { name: 'Choose automatically' }).click();
  await app.chart('Reflection coefficient by frequency');
});
