import { readdirSync, readFileSync } from 'node:fs';
import { afterAll, afterEach, beforeAll, describe, expect, it } from 'vitest';
import { hasBrowser, openApp } from '../support/browser.js';
import { scratchFolder, surfbeatJson } from '../support/cli.js';
import { countEffort } from '../support/effort.js';
import { fieldColumns, fieldFile, hasFieldData } from '../support/field-data.js';
import { panelTables, readPdf, readSvg, shownTexts } from './figures-support.js';

const home = scratchFolder();
const filesOf = (folder, pattern) =>
  readdirSync(fieldFile(folder))
    .filter((name) => pattern.test(name))
    .map((name) => fieldFile(`${folder}/${name}`));
/** Its decimals depend on the step between ticks. */
const MINUS_TWO = expect.stringMatching(/^−2(\.0)?$/);
const asInCsv = (value) => Number(value.toFixed(9));
const column = (rows, heading) => rows.map((row) => Number(row[heading] || NaN));

function fourSigma(values) {
  const mean = values.reduce((sum, value) => sum + value) / values.length;
  return 4 * Math.sqrt(values.reduce((sum, value) => sum + (value - mean) ** 2, 0) / values.length);
}

describe.skipIf(!hasBrowser || !hasFieldData)('from raw files to a figure', () => {
  const THREE = 'Hs, skewness and asymmetry across the shore';
  const X = 'Cross-shore distance x (m)';
  let app, page;
  const button = (name) => app.button(name);
  const field = (label) => app.field(label);
  const results = async () => surfbeatJson('results', (await app.project()).path).records;

  beforeAll(async () => {
    app = await openApp(home);
    page = app.page;
  });
  afterEach(() => app.expectClean());
  afterAll(() => app?.close());

  it("shows Hs, skewness and asymmetry over Mase and Kirby's slope within 30 steps", async () => {
    const files = filesOf('mase-kirby', /\.dat$/);
    // A file's name is its depth in mm, on a slope of 1:20 that starts at 0.47 m.
    const depths = files.map((file) => file.slice(-7, -4) / 1000);
    const positions = depths.map((depth) => Number((20 * (0.47 - depth)).toFixed(2)));
    const user = countEffort(app);
    await user.drop(...files);
    await user.type(field('Sample rate (Hz)'), 20);
    await user.choose(field('Unit'), 'cm');
    await user.type(field('Water level of r2d025.dat'), 0);
    await user.paste(field('Position of r2d025'), positions.map((x, i) => `${x}\t${-depths[i]}`).join('\n'));
    await user.click(button('Import 12 files'));
    await page.getByText('12 records up to date').waitFor();
    await user.show('Figures');
    await user.click(button(THREE));
    await expect.poll(() => shownTexts(page)).toContain('(c)');
    expect(user.steps.length).toBeLessThanOrEqual(30);

    const [heights, skewness, asymmetry, bed] = await panelTables(app, THREE);
    const records = (await results()).toSorted((a, b) => b.depth - a.depth);
    expect(column(heights, X)).toEqual(positions.toReversed());
    expect(column(heights, 'Hs (m)')).toEqual(records.map(({ orbital }) => asInCsv(orbital.h13)));
    expect(column(asymmetry, 'As')).toEqual(records.map(({ shape }) => asInCsv(shape.asymmetry)));
    expect(column(skewness, 'Sk')).toEqual(records.map(({ shape }) => asInCsv(shape.skewness)));
    // The two bands of the seaward record hold the variance of its file, which is in cm.
    const [{ spectral, lfw }] = records;
    const [samples] = fieldColumns('mase-kirby/r2d470.dat');
    expect((100 * Math.hypot(spectral.hm0, lfw.hm0)) / fourSigma(samples)).toBeCloseTo(1, 2);
    expect(
      column(
        bed.filter(({ Series }) => Series === 'Gauges'),
        'z (m)',
      ),
    ).toEqual(depths.map((depth) => -depth));
    expect(await shownTexts(page)).toEqual(expect.arrayContaining(records.map(({ gauge }) => gauge)));
  });

  it('shows the depth of 0.025 m as such', async () => {
    await app.show('Gauge array');
    await page.getByText('0.025 m', { exact: true }).waitFor();
  });

  it('exports three lettered panels over the profile, 90 mm wide with 8 pt text, within 15 steps', async () => {
    const user = countEffort(app);
    await user.show('Figures');
    await user.choose(field('New figure'), THREE);
    const figure = page.getByRole('figure', { name: `${THREE} 2` });
    await figure.waitFor();
    await user.type(field('Height (mm)'), 120);
    await user.type(field('x from (m)'), -1);
    await user.type(field('x to (m)'), 12);
    await user.type(field('y to (m)'), 0.1);
    await user.click(button('3. As'));
    await user.type(field('y from'), -2);
    await app.answered();
    await expect.poll(() => shownTexts(page)).toContainEqual(MINUS_TWO);
    const save = async (format) => {
      await user.click(figure.getByRole('button', { name: /^Export/ }));
      const [download] = await Promise.all([page.waitForEvent('download'), user.click(button(format))]);
      return readFileSync(await download.path());
    };
    const [pdf, svg] = [readPdf(await save('PDF')), await readSvg(page, await save('SVG'))];
    expect(user.steps.length).toBeLessThanOrEqual(15);

    expect(pdf).toMatchObject({ fonts: 1, embeddedFonts: 1 });
    expect(svg.texts.filter(({ isInside }) => !isInside)).toEqual([]);
    for (const file of [pdf, svg]) {
      expect(file).toMatchObject({ width: 90, height: 120, images: 0 });
      const texts = file.texts.map(({ text }) => text);
      expect(file.texts.filter(({ size }) => size !== 8)).toMatchObject([{ text: 's', size: 6 }]);
      expect(texts.filter((text) => /^\([a-l]\)$/.test(text))).toEqual(['(a)', '(b)', '(c)']);
      expect(texts.filter((text) => text === X || text === '12')).toEqual(['12', X]);
      expect(texts).toEqual(expect.arrayContaining(['0.10', MINUS_TWO, 'z (m)']));
    }
  });

  it("compares the LFW of Agate's two terms within 25 steps", async () => {
    const NAME = 'LFW height across the shore';
    const { gauges, sources } = JSON.parse(readFileSync(fieldFile('agate/campaign.json'), 'utf8'));
    await app.closeProject();
    const user = countEffort(app);
    await user.drop(...filesOf('agate', /\.csv$|profile/));
    await field('Position of P23').waitFor();
    // Each file of velocities follows its file of elevations.
    for (const { file, term, waterLevel } of sources.filter(({ quantity }) => !quantity)) {
      await user.click(button(file));
      await user.type(field('Sample rate (Hz)'), 2);
      await user.type(field(`Term of ${file}`), term);
      await user.type(field(`Water level of ${file}`), waterLevel);
    }
    const listed = await page
      .getByRole('region', { name: 'Gauges' })
      .getByRole('rowheader')
      .allTextContents();
    await user.paste(
      field('Position of P8'),
      listed.map((name) => gauges.find((each) => each.name === name).x).join('\n'),
    );
    await user.click(button('Import 5 files'));
    await page.getByText('15 records up to date').waitFor();
    await user.show('Figures');
    await user.click(button(NAME));
    await expect.poll(() => shownTexts(page)).toEqual(expect.arrayContaining(['storm', 'swell']));
    expect(user.steps.length).toBeLessThanOrEqual(25);

    const [rows] = await panelTables(app, NAME);
    const drawn = rows
      .filter((row) => row['Hm0,LFW (m)'])
      .map((row) => [row.Point, Number(row['Hm0,LFW (m)'])]);
    const usable = (await results()).filter(({ quality }) => quality.verdict !== 'rejected');
    expect(usable.filter(({ channels }) => channels.includes('u')).length).toBeGreaterThan(10);
    expect(usable.length).toBeGreaterThan(12);
    expect(Object.fromEntries(drawn)).toEqual(
      Object.fromEntries(usable.map(({ gauge, term, lfw }) => [`${gauge}, ${term}`, asInCsv(lfw.hm0)])),
    );
  });
});
