import { csvParse } from 'd3-dsv';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { flatBetween, gaussianSea, jonswap } from '../record/seas.js';
import { hasBrowser, openApp } from '../support/browser.js';
import { scratchFolder, surfbeatJson, surfbeatOutput } from '../support/cli.js';
import { added } from '../support/signals.js';

const home = scratchFolder();
const project = join(home, 'flume.surfbeat');

/** Synthetic: 300 s of waves between still water, at a dead seaward gauge and two sound ones. The last has a gap. */
function writeRun(name, period) {
  const columns = [1, 2].map((seed) =>
    added(
      gaussianSea(seed, jonswap(period), 0.08, 6000, 20),
      gaussianSea(seed + 2, flatBetween(0.06 / period, 0.4 / period), 0.01, 6000, 20),
    ),
  );
  columns[1].fill(NaN, 1000, 1060);
  const lines = Array.from({ length: 7600 }, (_, i) =>
    [0, ...columns.map((run) => run[i - 800] ?? 0)].join(','),
  );
  writeFileSync(join(home, name), `A,B,C\n${lines.join('\n')}\n`);
  return { file: name, rate: 20, term: `${period} s waves` };
}

beforeAll(() => {
  const gauges = [...'ABC'].map((name, x) => ({ name, x }));
  const sources = [writeRun('short.csv', 1), writeRun('long.csv', 2)];
  writeFileSync(join(home, 'campaign.json'), JSON.stringify({ name: 'Synthetic flume', gauges, sources }));
  surfbeatOutput('import', join(home, 'campaign.json'), '--output', project);
});

it('the command line gives the chosen bands, the intervals and the advice in each format', () => {
  const analyze = ['analyze', join(home, 'long.csv'), '--rate', '20'];
  const [, record] = surfbeatJson(...analyze).records;
  expect(record).toMatchObject({
    settings: { split: 0.25, floor: 0.025 },
    bandsReason: expect.stringMatching(/2 s waves/),
  });
  const [, line] = csvParse(surfbeatOutput(...analyze, '--split', '0.04', '--csv'));
  expect(line).toMatchObject({ 'split (Hz)': '0.04', remarks: expect.stringMatching(/far below/) });
  expect(Number(line['spectral.hm0Lower (m)'])).toBeLessThan(Number(line['spectral.hm0 (m)']));
  expect(surfbeatOutput(...analyze)).toMatch(/Hm0 95 %[^]*water is still[^]*half their frequency/);
});

describe.skipIf(!hasBrowser)('a flume campaign in Chromium', () => {
  let app, page;
  beforeAll(async () => {
    app = await openApp(home, project, { height: 1000 });
    page = app.page;
  });
  afterAll(() => app?.close());

  it('says that its terms have different bands, and trims a term to its run', async () => {
    await app.show('Results');
    await page.getByText(/different LFW bands/).waitFor();
    await page.getByLabel('95 % confidence intervals').check();
    await page.getByRole('columnheader', { name: /Hm0, 95 %/ }).waitFor();
    await app.expectClean();

    await page.getByRole('button', { name: 'C', exact: true }).first().click();
    const trim = page.getByRole('button', { name: 'Trim the whole term to the run' });
    await app.chart(/^Elevation/);
    await app.expectClean();
    await trim.click();
    await app.analysed();
    expect(await trim.count()).toBe(0);
  });

  it('takes a split from the user, and goes back to choosing', async () => {
    const split = page.getByLabel('Split (Hz)');
    expect(await split.getAttribute('placeholder')).toMatch(/^auto 0\.[45]/);
    await split.fill('0.3');
    await split.press('Enter');
    await page.getByRole('button', { name: 'Choose the bands automatically' }).click();
    await app.analysed();
    await page.getByText(/1 s waves at B, so the split is half/).waitFor();
    expect(await split.inputValue()).toBe('');
  });

  it("leaves Hazaki's data out of its report unless they are asked for", async () => {
    await app.show('Report');
    const report = page.getByRole('article', { name: 'Campaign report' });
    expect(await report.innerText()).not.toContain('Hazaki');
    await app.field('Surf-zone LFW height from offshore groups').check();
    await report.getByText(/^Figure \d+\. Hazaki: LFW height/).waitFor();
  });
});
