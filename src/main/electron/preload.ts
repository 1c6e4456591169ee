import type { DesktopBridge } from '@core/api/desktop';
import { contextBridge, ipcRenderer, webUtils } from 'electron';
import { CHANNELS } from './channels';

// Listeners get the payload alone: the IPC event would hand the page `ipcRenderer` itself.
const bridge: DesktopBridge<File> = {
  call: (name, input) => ipcRenderer.invoke(CHANNELS.call, name, input),
  onEvent: (listener) => void ipcRenderer.on(CHANNELS.event, (_, event) => listener(event)),
  onCommand: (listener) => void ipcRenderer.on(CHANNELS.command, (_, command) => listener(command)),
  chooseFiles: (dialog) => ipcRenderer.invoke(CHANNELS.chooseFiles, dialog),
  chooseSavePath: (dialog) => ipcRenderer.invoke(CHANNELS.chooseSavePath, dialog),
  saveFile: (dialog, content) => ipcRenderer.invoke(CHANNELS.saveFile, dialog, content),
  savePdf: (dialog) => ipcRenderer.invoke(CHANNELS.savePdf, dialog),
  pathOf: (file) => webUtils.getPathForFile(file),
};

contextBridge.exposeInMainWorld('surfbeat', bridge);
