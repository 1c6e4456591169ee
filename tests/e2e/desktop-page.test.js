// The page as the desktop window has it: Chromium, with a stand-in for the preload's bridge.
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { inflateSync } from 'node:zlib';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { hasBrowser, openApp } from '../support/browser.js';
import { scratchFolder } from '../support/cli.js';

const home = scratchFolder();

/** Runs in the page. The server stands in for the main process. */
function installBridge() {
  window.saved = [];
  window.keys = [];
  window.print = () => {};
  window.surfbeat = {
    call: async (name, input) =>
      (await fetch(`api/${name}`, { method: 'POST', body: JSON.stringify(input) })).json(),
    onEvent(listener) {
      const events = new EventSource('events');
      events.onmessage = ({ data }) => listener(JSON.parse(data));
      events.onopen = () => listener({ type: 'changed' });
    },
    onCommand() {},
    saveFile: async (dialog, bytes) =>
      window.saved.push({ ...dialog, text: new TextDecoder().decode(bytes) }),
  };
  window.addEventListener('keydown', (event) => window.keys.push(event));
}

/** Red, green and blue of the rectangle that a PDF lays under its whole first page. */
function paperColour(pdf) {
  const streams = [...pdf.toString('latin1').matchAll(/FlateDecode.*?stream\n(.*?)\nendstream/gs)];
  const text = streams.map(([, packed]) => inflateSync(Buffer.from(packed, 'latin1'))).join('');
  return /RG (\S+ \S+ \S+) rg\s[^Q]*?\b0 0 \d+ \d+ re\s+f/.exec(text)[1].split(' ').map(Number);
}

describe.skipIf(!hasBrowser)('the page in the desktop window', () => {
  let app, page, devtools;
  const button = (name) => page.getByRole('button', { name, exact: true });
  const xOf = (gauge) => page.getByLabel(`x (m) of gauge ${gauge}`, { exact: true });
  const shown = () =>
    page
      .getByLabel(/^(Name|x \(m\)) of gauge/)
      .evaluateAll((fields) => fields.map(({ value }) => value).join(' '));

  /** Waits until the project and the table both hold these gauges. */
  async function expectGauges(expected) {
    const stored = async () => {
      const { project } = await app.server.call('getUpdate', { since: 0 });
      return project.campaign.gauges.map(({ name, x }) => `${name} ${x}`).join(' ');
    };
    await expect.poll(stored).toBe(expected);
    await expect.poll(shown).toBe(expected);
  }

  async function startProject(name, path) {
    await app.server.call('createProject', { name, path });
    await app.server.call('editCampaign', {
      label: 'laying out',
      profile: { x: [0, 100], z: [-5, 0] },
      gauges: [
        { name: 'A', x: 10 },
        { name: 'B', x: 50 },
      ],
    });
    await expect.poll(() => page.title()).toContain(name);
    await app.show('Campaign');
    await expectGauges('A 10 B 50');
  }

  async function typeX(gauge, text) {
    await xOf(gauge).selectText();
    await page.keyboard.type(text);
  }

  async function chooseExport(entry) {
    await page.getByRole('button', { name: /^Export The whole profile/ }).click();
    await page.getByRole('button', { name: entry }).click();
  }

  beforeAll(async () => {
    app = await openApp(home, undefined, { colorScheme: 'dark' });
    page = app.page;
    devtools = await page.context().newCDPSession(page);
    await page.addInitScript(installBridge);
    await page.reload();
  });
  afterAll(() => app?.close());

  const sendKey = (event) => devtools.send('Input.dispatchKeyEvent', { type: 'rawKeyDown', ...event });
  const CONTROL = process.platform === 'darwin' ? 4 : 2;

  it.each([
    ['Ctrl+Z', () => page.keyboard.press('ControlOrMeta+z')],
    [
      'a Cyrillic Ctrl+Z',
      () => sendKey({ key: 'я', code: 'KeyZ', windowsVirtualKeyCode: 90, modifiers: CONTROL }),
    ],
    ['Chromium’s own undo command', () => sendKey({ key: 'Undo', commands: ['undo'] })],
  ])('%s brings a deleted gauge back, and leaves an earlier edit alone', async (name, undo) => {
    await startProject(name);
    await typeX(1, '25');
    await page.keyboard.press('Tab');
    await expectGauges('A 25 B 50');
    await button('Delete gauge 2').click();
    await expectGauges('A 25');
    await page.evaluate(() => (window.keys = []));
    await undo();
    await expectGauges('A 25 B 50');
    expect(await keysForMenu()).toEqual([]);
    await page.keyboard.press(process.platform === 'darwin' ? 'Meta+Shift+z' : 'Control+y');
    await expectGauges('A 25');
  });

  /** Electron offers the menu those keys that the page has not taken. */
  const keysForMenu = () =>
    page.evaluate(() =>
      window.keys.filter((event) => event.key.length === 1 && !event.defaultPrevented).map(({ key }) => key),
    );

  it('undoes unsaved typing first, and then the project’s last edit, not another field’s text', async () => {
    await startProject('Typing');
    await typeX(1, '25');
    await page.keyboard.press('Tab');
    await expectGauges('A 25 B 50');
    await app.server.call('editCampaign', { label: 'renaming', gauges: [{ id: 2, name: 'C' }] });
    await expectGauges('A 25 C 50');
    await typeX(2, '7');
    await page.keyboard.press('ControlOrMeta+z');
    await expectGauges('A 25 C 50');
    await page.keyboard.press('ControlOrMeta+z');
    await expectGauges('A 25 B 50');
  });

  it('prints on white to the edge of the paper, whatever the window’s colour', async () => {
    await startProject('Printing');
    // What Electron does with a window's backgroundColor.
    await devtools.send('Emulation.setDefaultBackgroundColorOverride', { color: { r: 20, g: 24, b: 29 } });
    await chooseExport('Print…');
    const pdf = await page.pdf({ preferCSSPageSize: true, printBackground: true });
    expect(paperColour(pdf)).toEqual([1, 1, 1]);
  });

  it('keeps a printed chart out of later prints, also when no afterprint comes', async () => {
    await startProject('Printing twice');
    await chooseExport('Print…');
    await chooseExport('Print…');
    expect(await page.locator('.print-only').count()).toBe(1);
    await app.show('Start');
    expect(await page.locator('.print-only').count()).toBe(0);
  });

  it('saves a chart through a dialog that names it', async () => {
    await startProject('Saving');
    await chooseExport(/^SVG/);
    await expect
      .poll(() => page.evaluate(() => window.saved))
      .toEqual([
        {
          title: 'Save “The whole profile” as SVG',
          name: 'The whole profile.svg',
          type: { name: 'SVG', extensions: ['svg'] },
          text: expect.stringContaining('<svg'),
        },
      ]);
  });

  it('warns of a synced folder once, and keeps a reminder while that project is open', async () => {
    mkdirSync(join(home, 'Dropbox'));
    await startProject('Shared', join(home, 'Dropbox/shared.surfbeat'));
    const warning = page.getByText(/^This project is in a synced folder.*Save a copy/);
    await warning.waitFor();
    await app.screenshot('synced-folder');
    await app.expectClean();
    await page.getByRole('alert').filter({ has: warning }).getByLabel('Dismiss').click();
    await button('Delete gauge 2').click();
    await expectGauges('A 10');
    expect(await warning.count()).toBe(0);
    await button('In a synced folder').click();
    await warning.waitFor();
    await startProject('Local');
    expect(await button('In a synced folder').count()).toBe(0);
  });
});
