import { writeFileSync } from 'node:fs';
import { afterAll, afterEach, beforeAll, describe, expect, it } from 'vitest';
import { hasBrowser, openApp } from '../support/browser.js';
import { scratchFolder, surfbeatOutput } from '../support/cli.js';
import { writeFortnight } from '../support/fortnight.js';
import { panelTables, readPdf, readSvg, shownTexts } from './figures-support.js';

const home = scratchFolder();

describe.skipIf(!hasBrowser)('saved figures', () => {
  let app, page;
  const button = (name) => app.button(name);
  const field = (label) => app.field(label);
  const texts = () => expect.poll(() => shownTexts(page));
  /** After the window's own edits, so that it is the one to be undone. */
  async function edit(changes) {
    await app.answered();
    await app.server.call('editCampaign', { label: 'a test', ...changes });
  }
  const undo = () => page.getByRole('button', { name: /^Undo/ }).click();
  async function type(label, text) {
    await field(label).fill(String(text));
    await page.keyboard.press('Enter');
  }

  beforeAll(async () => {
    const project = `${home}/hours.surfbeat`;
    surfbeatOutput('import', writeFortnight(home, { days: 0.25 }).description, '--output', project);
    app = await openApp(home, project);
    page = app.page;
    await app.analysed();
  });
  afterEach(() => app.expectClean());
  afterAll(() => app?.close());

  it("exports a view's chart with 8 pt text at 90 mm, or at a chosen size", async () => {
    await app.show('Gauge array');
    const svg = await readSvg(page, await app.exportChart('Profile and gauges', 'SVG'));
    expect([svg.width, ...new Set(svg.texts.map(({ size }) => size))]).toEqual([90, 8]);
    await page.getByRole('button', { name: /^Export Profile/ }).click();
    await button('Width and text size…').click();
    await field('Width (mm)').fill('140');
    await type('Text (pt)', 10);
    const pdf = readPdf(await app.exportChart('Profile and gauges', 'PDF'));
    expect([pdf.width, ...new Set(pdf.texts.map(({ size }) => size))]).toEqual([140, 10]);
  });

  it('follows the verdicts, and is stamped synthetic', async () => {
    await app.show('Figures');
    await app.expectClean();
    await button('LFW height against offshore Hs').click();
    await field('Fitted line').selectOption({ label: 'a·x + b' });
    await app.answered();
    await texts().toContain('Synthetic data.');
    const marks = async () =>
      (await panelTables(app, 'LFW height'))[0].filter((row) => row.Point && row['Hm0,LFW (m)']);
    const before = await marks();
    const { records, terms } = await app.campaign();
    const offshore = (term) => records.find(({ gaugeId, termId }) => gaugeId === 1 && termId === term.id).id;
    await edit({
      records: [
        { id: offshore(terms[0]), recipe: { verdict: 'rejected' } },
        { id: offshore(terms[1]), recipe: { verdict: 'suspect' } },
      ],
    });
    const expected = before
      .filter(({ Point }) => !Point.endsWith(terms[0].label))
      .map(({ Point, Verdict }) => [Point, Point.endsWith(terms[1].label) ? 'suspect' : Verdict || '']);
    expect(expected.length).toBeLessThan(before.length);
    await expect
      .poll(async () => (await marks()).map(({ Point, Verdict }) => [Point, Verdict]))
      .toEqual(expected);
    await texts().toContain('Suspect');
    await undo();
  });

  it('writes Greek, scripts and the minus sign into the PDF, and names a letter that its font lacks', async () => {
    await type('y title', '<b> η_{rms} (m s^{−1})');
    await texts().toContain('rms');
    expect(readPdf(await app.exportChart('LFW height', 'PDF')).texts).toEqual(
      expect.arrayContaining([
        { text: '<b> η', size: 8 },
        { text: 'rms', size: 6 },
        { text: '−1', size: 6 },
      ]),
    );
    await type('y title', '波');
    await texts().toContain('波');
    await page.getByRole('button', { name: /^Export LFW/ }).click();
    await button('PDF').click();
    await page.getByText('The PDF’s font has no 波').waitFor();
    const png = await app.exportChart('LFW height', 'PNG');
    expect(png.readUInt32BE(16)).toBe(Math.round((90 / 25.4) * 600));
  });

  it('refuses impossible sizes and limits, and keeps the old ones', async () => {
    await type('Width (mm)', 2);
    await page.getByText('The width must lie between 30 and 500 mm, not 2.').waitFor();
    await expect.poll(() => field('Width (mm)').inputValue()).toBe('90');
    await type('y from (m)', 0);
    await field('Log y').click();
    await page.getByText('The limits of a log axis must be above 0.').waitFor();
    await type('Text (pt)', 24);
    await page.getByText(/leaves a panel no room/).waitFor();
    await undo();
    await texts().toContain('波');
  });

  it("keeps a view's chart to its term, and says when that term is deleted", async () => {
    const { terms } = await app.campaign();
    await field('New figure').selectOption({ label: 'Empty figure' });
    await page.getByText('The figure has no panel to show.').waitFor();
    await field('Term').selectOption({ label: terms[1].label });
    await field('Add a chart of another view').selectOption({ label: 'Spectra across the shore' });
    await texts().toContain('Frequency f (Hz)');
    const spectra = await panelTables(app, 'Empty figure');
    await field('Term').selectOption({ label: terms[2].label });
    await button('Add a quantity').click();
    await texts().toContain('(b)');
    expect((await panelTables(app, 'Empty figure'))[0]).toEqual(spectra[0]);
    expect(await field('Caption').inputValue()).toMatch(
      new RegExp(`^\\(a\\).*${terms[1].label}.*\\(b\\).*${terms[2].label}`),
    );

    await edit({ removeTerms: [terms[1].id] });
    await page.getByText(/Panel 1 is left out. The term of .* has been deleted./).waitFor();
    await texts().toContain('Cross-shore distance x (m)');
    await undo();
    await texts().toContain('(b)');
  });

  it("keeps each gauge's spectrogram to its gauge when another is deleted", async () => {
    await field('New figure').selectOption({ label: 'Empty figure' });
    await page.getByText('The figure has no panel to show.').waitFor();
    await field('Add a chart of another view').selectOption({ label: 'Spectrograms' });
    await texts().toContain('(b) Spectrogram, P2');
    await edit({ removeGauges: [1] });
    await page.getByText(/Panel 1 is left out.*no longer has the chart “Spectrogram, P1”/).waitFor();
    await texts().toContain('(a) Spectrogram, P2');
    await undo();
  });

  it('says what is wrong with a stored figure, and lets it be deleted', async () => {
    await edit({ figures: [{ name: 'Odd', definition: { panels: [{ kind: 'hologram' }] } }] });
    await field('Saved figure').selectOption({ label: 'Odd' });
    await page.getByText(/This figure is damaged, or from a newer Surfbeat/).waitFor();
    await button('Delete').click();
    await page.getByRole('figure', { name: 'Empty figure 2' }).waitFor();
  });

  it('says so when its terms have different LFW bands', async () => {
    const tone = (period) =>
      Array.from({ length: 4096 }, (_, i) => Math.sin((2 * Math.PI * i) / (10 * period)).toFixed(4)).join(
        '\n',
      );
    const sources = [1, 2.5].map((period) => {
      writeFileSync(`${home}/${period}.txt`, tone(period));
      return { file: `${period}.txt`, rate: 10, term: `${period} s`, gauges: ['W'] };
    });
    writeFileSync(`${home}/flume.json`, JSON.stringify({ sources }));
    surfbeatOutput('import', `${home}/flume.json`, '--output', `${home}/flume.surfbeat`);
    await app.server.call('openProject', { path: `${home}/flume.surfbeat` });
    await page.getByText(/flume\.surfbeat/).waitFor();
    await app.show('Figures');
    await page.getByRole('button', { name: 'Hs, skewness and asymmetry across the shore' }).click();
    const written = async () => (await shownTexts(page)).join(' ');
    await expect.poll(written).toMatch(/different LFW bands \(.* in 1 s, .* in 2.5 s\).*\.$/);
    expect(await written()).not.toContain('Set a split');
  });
});
