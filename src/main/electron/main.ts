import { isProjectPath } from '@core/api/project';
import { messageOf } from '@core/errors';
import { app, BrowserWindow, dialog } from 'electron';
import { homedir } from 'node:os';
import { resolve } from 'node:path';
import { INSTALL_GUIDE } from '../installation';
import { Service } from '../service/service';
import { setDocumentsFolder } from '../service/user-folders';
import { connectService } from './ipc';
import { addContextMenu, installMenu } from './menu';
import { registerPageScheme, servePage } from './page';
import { recoverFromCrash } from './recovery';
import { showWindow } from './window';

const UNSANDBOXED = `Surfbeat is running without Chromium’s sandbox. To turn it on, see ${INSTALL_GUIDE}`;

function showError(error: unknown): void {
  dialog.showErrorBox('Surfbeat', messageOf(error));
}

function documentsFolder(): string {
  try {
    return app.getPath('documents');
  } catch {
    // On Windows this throws when the folder has been redirected to one that is gone.
    return homedir();
  }
}

/** Chromium adds and reorders arguments, so the project is known by its extension. */
function projectIn(argv: string[], folder: string): string | undefined {
  const path = argv.findLast(isProjectPath);
  return path && resolve(folder, path);
}

function start(): void {
  const service = new Service();
  setDocumentsFolder(documentsFolder());
  registerPageScheme();
  // Not awaited at the top level: Electron becomes ready only after this module has run.
  const ready = app.whenReady().then(() => {
    servePage();
    connectService(service);
    installMenu();
  });

  const open = async (path?: string): Promise<void> => {
    try {
      await ready;
      // The window comes first, so that it hears what opening has to tell.
      await showWindow();
      if (path) await service.call('openProject', { path });
    } catch (error) {
      showError(error);
    }
  };

  // macOS sends this, possibly before the app is ready, where other systems pass an argument.
  app.on('open-file', (event, path) => {
    event.preventDefault();
    void open(path);
  });
  app.on('second-instance', (_, argv, folder) => void open(projectIn(argv, folder)));
  app.on('activate', () => void open());
  app.on('web-contents-created', (_, contents) => addContextMenu(contents));
  app.on('render-process-gone', (_, contents, { reason }) => {
    const window = BrowserWindow.fromWebContents(contents);
    if (window && reason !== 'clean-exit')
      recoverFromCrash(window, service.workspace, reason).catch(showError);
  });
  app.on('window-all-closed', () => {
    if (process.platform === 'darwin') void service.workspace.closeProject();
    else app.quit();
  });
  app.once('will-quit', (event) => {
    event.preventDefault();
    void service.workspace.close().finally(() => app.exit());
  });
  // An AppImage's start script adds this switch by itself where the system denies a sandbox.
  const isUnsandboxed = app.commandLine.hasSwitch('no-sandbox');
  void open(projectIn(process.argv, process.cwd())).then(() => {
    if (isUnsandboxed) service.workspace.notify(UNSANDBOXED);
  });
}

if (app.requestSingleInstanceLock()) start();
else app.quit();
