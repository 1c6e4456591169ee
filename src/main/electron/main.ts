import { isProjectPath } from '@core/api/project';
import { messageOf } from '@core/errors';
import { app, dialog } from 'electron';
import { resolve } from 'node:path';
import { Service } from '../service/service';
import { connectService } from './ipc';
import { installMenu } from './menu';
import { registerPageScheme, servePage } from './page';
import { showWindow } from './window';

/** Chromium adds and reorders arguments, so the project is known by its extension. */
function projectIn(argv: string[], folder: string): string | undefined {
  const path = argv.findLast(isProjectPath);
  return path && resolve(folder, path);
}

function start(): void {
  const service = new Service();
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
      dialog.showErrorBox('Surfbeat', messageOf(error));
    }
  };

  // macOS sends this, possibly before the app is ready, where other systems pass an argument.
  app.on('open-file', (event, path) => {
    event.preventDefault();
    void open(path);
  });
  app.on('second-instance', (_, argv, folder) => void open(projectIn(argv, folder)));
  app.on('activate', () => void open());
  app.on('window-all-closed', () => {
    if (process.platform === 'darwin') void service.workspace.closeProject();
    else app.quit();
  });
  app.once('will-quit', (event) => {
    event.preventDefault();
    void service.workspace.close().finally(() => app.exit());
  });
  void open(projectIn(process.argv, process.cwd()));
}

if (app.requestSingleInstanceLock()) start();
else app.quit();
