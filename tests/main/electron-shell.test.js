// The Electron shell against a stand-in for Electron. It checks our logic, not Electron's behaviour.
import { EventEmitter } from 'node:events';
import { copyFileSync, existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { beforeAll, expect, it, onTestFinished, vi } from 'vitest';
import manifest from '../../package.json';
import { scratchFolder } from '../support/cli.js';

const home = scratchFolder();
const handlers = new Map();
const windows = [];
const popups = [];

class BrowserWindow extends EventEmitter {
  static fromWebContents = (contents) => windows.find(({ webContents }) => webContents === contents) ?? null;
  webContents = Object.assign(new EventEmitter(), {
    send: vi.fn(),
    setWindowOpenHandler: vi.fn(),
    isCrashed: vi.fn(() => false),
    printToPDF: async () => Buffer.from('%PDF'),
  });
  loadURL = vi.fn(async () => {});
  focus = vi.fn();
  isMinimized = () => false;
  isDestroyed = () => false;
  constructor(options) {
    super();
    this.options = options;
    windows.push(this);
    electron.app.emit('web-contents-created', {}, this.webContents);
  }
}

const electron = {
  app: Object.assign(new EventEmitter(), {
    whenReady: async () => {},
    requestSingleInstanceLock: () => true,
    commandLine: { hasSwitch: (name) => name === 'no-sandbox' },
    getPath: (name) => join(home, `system ${name}`),
    setAboutPanelOptions: vi.fn(),
    quit: vi.fn(),
    exit: vi.fn(),
  }),
  BrowserWindow,
  dialog: {
    showErrorBox: vi.fn(),
    showMessageBox: vi.fn(),
    showSaveDialog: vi.fn(),
    showOpenDialog: vi.fn(async () => ({ filePaths: ['chosen'] })),
  },
  ipcMain: { handle: (channel, handler) => handlers.set(channel, handler) },
  Menu: {
    buildFromTemplate: (template) => Object.assign(template, { popup: () => popups.push([...template]) }),
    setApplicationMenu: vi.fn(),
  },
  nativeTheme: {},
  protocol: { registerSchemesAsPrivileged: vi.fn(), handle: vi.fn() },
  session: {
    defaultSession: new Proxy(
      { webRequest: { onBeforeRequest: vi.fn() } },
      { get: (target, name) => target[name] ?? vi.fn() },
    ),
  },
};

const PAGE = { url: 'surfbeat://app/', parent: null };
const CHART = {
  title: 'Save “Spectrum” as SVG',
  name: 'Spectrum.svg',
  type: { name: 'SVG', extensions: ['svg'] },
};
const invoke = async (channel, senderFrame, ...input) =>
  handlers.get(`surfbeat:${channel}`)({ sender: windows.at(-1).webContents, senderFrame }, ...input);
const call = (name, input) => invoke('call', PAGE, name, input);
const openProject = async () => (await call('getUpdate', { since: 0 })).answer.project;
const openPath = async () => (await openProject())?.path;
const notices = () => windows[0].webContents.send.mock.calls.flatMap(([, { message }]) => message ?? []);
const saveAs = (filePath) => electron.dialog.showSaveDialog.mockResolvedValue({ canceled: false, filePath });

function stubHome(folder) {
  vi.stubEnv('SURFBEAT_HOME', folder);
  onTestFinished(() => vi.unstubAllEnvs());
}

beforeAll(async () => {
  process.env.SURFBEAT_HOME = home;
  vi.doMock('electron', () => electron);
  await import('../../src/main/electron/main');
  await vi.waitUntil(() => windows.length === 1, 60_000);
});

it('opens one sandboxed window that cannot navigate', () => {
  const [{ options, webContents, loadURL }] = windows;
  expect(options.webPreferences).toMatchObject({
    sandbox: true,
    contextIsolation: true,
    nodeIntegration: false,
  });
  expect(loadURL).toHaveBeenCalledWith(PAGE.url);
  const navigation = { preventDefault: vi.fn() };
  webContents.emit('will-navigate', navigation);
  expect(navigation.preventDefault).toHaveBeenCalled();
  expect(webContents.setWindowOpenHandler.mock.calls[0][0]()).toEqual({ action: 'deny' });
});

it('has a built preload that runs as a sandboxed one must: CommonJS, and requiring only electron', () => {
  const exposed = {};
  const contextBridge = { exposeInMainWorld: (name, api) => (exposed[name] = api) };
  const require = (name) =>
    name === 'electron' ? { contextBridge, ipcRenderer: { invoke: (channel) => channel } } : null;
  runInNewContext(readFileSync(windows[0].options.webPreferences.preload, 'utf8'), { require });
  for (const name of ['call', 'chooseFiles', 'chooseSavePath', 'saveFile', 'savePdf'])
    expect(handlers.has(exposed.surfbeat[name]())).toBe(true);
});

it('serves the page with its policy, and nothing beside it', async () => {
  const [, serve] = electron.protocol.handle.mock.calls[0];
  const page = serve({ url: PAGE.url });
  expect(page.headers.get('content-security-policy')).toMatch(/default-src 'none'/);
  const [, script] = /src="\.\/(assets\/[^"]+\.js)"/.exec(await page.text());
  expect(serve({ url: PAGE.url + script }).headers.get('content-type')).toMatch(/javascript/);
  expect(serve({ url: `${PAGE.url}../main/cli.js` }).status).toBe(404);
});

it('says so when it was started without the sandbox', async () => {
  await expect.poll(notices).toEqual([expect.stringMatching(/without Chromium’s sandbox.*install\.md/)]);
});

it('starts a dialog in the documents folder that the system names', async () => {
  mkdirSync(join(home, 'system documents'));
  stubHome(undefined);
  electron.dialog.showOpenDialog.mockResolvedValueOnce({ filePaths: [] });
  await invoke('choose-files', PAGE, { title: 'Open' });
  expect(electron.dialog.showOpenDialog.mock.lastCall[1].defaultPath).toBe(
    join(home, 'system documents/Surfbeat'),
  );
});

it('still shows its dialogs when the projects folder cannot be made', async () => {
  writeFileSync(join(home, 'a file'), '');
  stubHome(join(home, 'a file/projects'));
  electron.dialog.showOpenDialog.mockResolvedValueOnce({ filePaths: [] });
  await expect(invoke('choose-files', PAGE, { title: 'Open' })).resolves.toEqual([]);
  expect(electron.dialog.showOpenDialog.mock.lastCall[1].defaultPath).toBe(homedir());
  electron.dialog.showSaveDialog.mockResolvedValueOnce({ canceled: true });
  await expect(invoke('choose-save-path', PAGE, CHART)).resolves.toBeNull();
});

it('answers only its own top frame, and validates dialogs too', async () => {
  for (const frame of [null, { ...PAGE, parent: PAGE }, { ...PAGE, url: 'surfbeat://other/' }]) {
    await expect(invoke('call', frame, 'undo', {})).rejects.toThrow('Unknown sender');
  }
  await expect(invoke('choose-files', PAGE, { title: 1 })).rejects.toThrow(/expected string/);
  await expect(invoke('choose-files', PAGE, { title: 'Open' })).resolves.toEqual(['chosen']);
});

it('adds the extension that a Linux save dialog leaves out', async () => {
  saveAs(join(home, 'results'));
  const question = { title: 'Export', name: 'x.csv', type: { name: 'CSV', extensions: ['csv'] } };
  await expect(invoke('choose-save-path', PAGE, question)).resolves.toBe(join(home, 'results.csv'));
});

it('saves a chart and a PDF where their dialogs say, and tells when it cannot', async () => {
  saveAs(join(home, 'chart'));
  await invoke('save-file', PAGE, CHART, new TextEncoder().encode('<svg/>'));
  expect(electron.dialog.showSaveDialog.mock.lastCall[1]).toMatchObject({
    title: CHART.title,
    filters: [CHART.type],
  });
  expect(readFileSync(join(home, 'chart.svg'), 'utf8')).toBe('<svg/>');

  saveAs(join(home, 'report'));
  await invoke('save-pdf', PAGE, { ...CHART, type: { name: 'PDF', extensions: ['pdf'] } });
  expect(readFileSync(join(home, 'report.pdf'), 'utf8')).toBe('%PDF');

  saveAs(join(home, 'no folder/chart.svg'));
  await invoke('save-file', PAGE, CHART, new Uint8Array(1));
  expect(notices().at(-1)).toMatch(/not saved.*folder does not exist/);
});

it('has a context menu for a field and for selected text, and none elsewhere', () => {
  const editFlags = { canCut: false, canCopy: true, canPaste: true, canSelectAll: true };
  for (const [isEditable, selectionText] of [
    [true, ''],
    [false, '1.42 m'],
    [false, ''],
  ])
    windows[0].webContents.emit('context-menu', {}, { isEditable, selectionText, editFlags });
  const enabled = popups.map((items) => items.filter(({ enabled }) => enabled).map(({ role }) => role));
  expect(enabled).toEqual([['copy', 'paste', 'selectAll'], ['copy']]);
});

it('gives the About panel its name, version and icon', () => {
  const [{ applicationName, applicationVersion, iconPath }] = electron.app.setAboutPanelOptions.mock.lastCall;
  expect([applicationName, applicationVersion, existsSync(iconPath)]).toEqual([
    'Surfbeat',
    manifest.version,
    true,
  ]);
});

it('opens the project that a second instance was given, and reports one that it cannot', async () => {
  copyFileSync(
    join(import.meta.dirname, '../fixtures/projects/format-1.surfbeat'),
    join(home, 'given.surfbeat'),
  );
  electron.app.emit('second-instance', {}, ['surfbeat', 'given.surfbeat', '--flag'], home);
  await expect.poll(openPath).toBe(join(home, 'given.surfbeat'));
  electron.app.emit('open-file', { preventDefault() {} }, join(home, 'missing.surfbeat'));
  await expect.poll(() => electron.dialog.showErrorBox.mock.lastCall?.[1]).toMatch(/was not found/);
  expect(windows).toHaveLength(1);
});

it('after a crash of the page reloads it, resets its views or quits, as the user chooses', async () => {
  const [{ webContents, loadURL }] = windows;
  const crash = (reason, choice) => {
    electron.dialog.showMessageBox.mockImplementation(async (_, { buttons }) => ({
      response: buttons.indexOf(choice),
    }));
    electron.app.emit('render-process-gone', {}, webContents, { reason });
  };
  await call('saveViewState', { openedAt: (await openProject()).openedAt, state: { view: 'report' } });
  crash('clean-exit');
  expect(electron.dialog.showMessageBox).not.toHaveBeenCalled();

  crash('oom', 'Reload');
  expect(electron.dialog.showMessageBox.mock.lastCall[1].message).toMatch(/out of memory/);
  await expect.poll(() => loadURL.mock.calls).toHaveLength(2);
  expect((await openProject()).viewState).toEqual({ view: 'report' });

  crash('crashed', 'Reload with the Views Reset');
  await expect.poll(() => loadURL.mock.calls).toHaveLength(3);
  expect((await openProject()).viewState).toEqual({});

  crash('crashed', 'Quit');
  await expect.poll(() => electron.app.quit.mock.calls).toHaveLength(1);
  expect(loadURL).toHaveBeenCalledTimes(3);
});

it('makes a window again for a menu command when there is none, as on macOS', async () => {
  windows[0].emit('closed');
  const [menu] = electron.Menu.setApplicationMenu.mock.calls[0];
  menu.find(({ label }) => label === '&File').submenu[0].click();
  await expect
    .poll(() => windows[1]?.webContents.send.mock.calls)
    .toContainEqual(['surfbeat:command', 'newProject']);
});

it('closes the project before it exits', async () => {
  electron.app.emit('will-quit', { preventDefault() {} });
  await expect.poll(() => electron.app.exit.mock.calls).toHaveLength(1);
  expect(await openPath()).toBeUndefined();
});
