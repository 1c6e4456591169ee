import { type CommandId, COMMANDS } from '@core/api/commands';
import { app, Menu, type MenuItemConstructorOptions, type WebContents } from 'electron';
import { ICON_FILE, VERSION } from '../installation';
import { CHANNELS } from './channels';
import { sendToWindow, showWindow } from './window';

const SEPARATOR: MenuItemConstructorOptions = { type: 'separator' };

/** The page takes these keys itself. An accelerator gets only those that it lets pass. */
function command(id: CommandId): MenuItemConstructorOptions {
  const { label, key } = COMMANDS[id];
  return {
    label,
    accelerator: key ? `CommandOrControl+${key}` : undefined,
    // On macOS the menu outlives the window.
    click: () => void showWindow().then(() => sendToWindow(CHANNELS.command, id)),
  };
}

/** Electron has none of its own. */
export function addContextMenu(contents: WebContents): void {
  contents.on('context-menu', (_, { isEditable, selectionText, editFlags, x, y, menuSourceType }) => {
    if (!isEditable && !selectionText) return;
    const copy: MenuItemConstructorOptions = { role: 'copy', enabled: editFlags.canCopy };
    const forField: MenuItemConstructorOptions[] = [
      { role: 'cut', enabled: editFlags.canCut },
      copy,
      { role: 'paste', enabled: editFlags.canPaste },
      SEPARATOR,
      { role: 'selectAll', enabled: editFlags.canSelectAll },
    ];
    Menu.buildFromTemplate(isEditable ? forField : [copy]).popup({ x, y, sourceType: menuSourceType });
  });
}

export function installMenu(): void {
  app.setAboutPanelOptions({
    applicationName: 'Surfbeat',
    applicationVersion: VERSION,
    copyright: '© The Surfbeat contributors. MIT licence.',
    credits: 'Waves, wave groups and low-frequency waves across the surf zone.',
    iconPath: ICON_FILE,
  });
  const isMac = process.platform === 'darwin';
  const template: MenuItemConstructorOptions[] = [
    {
      label: '&File',
      submenu: [
        ...(['newProject', 'openProject', 'openExample'] as const).map(command),
        SEPARATOR,
        ...(['importFiles', 'exportData', 'printReport'] as const).map(command),
        SEPARATOR,
        ...(['saveCopy', 'renameProject', 'closeProject'] as const).map(command),
        SEPARATOR,
        { role: isMac ? 'close' : 'quit' },
      ],
    },
    {
      label: '&Edit',
      submenu: [
        command('undo'),
        command('redo'),
        SEPARATOR,
        { role: 'cut' },
        { role: 'copy' },
        { role: 'paste' },
        { role: 'selectAll' },
      ],
    },
    {
      label: '&View',
      submenu: [
        { role: 'resetZoom' },
        { role: 'zoomIn' },
        { role: 'zoomOut' },
        SEPARATOR,
        { role: 'togglefullscreen' },
      ],
    },
    { role: 'windowMenu' },
    isMac ? { role: 'help', submenu: [] } : { label: '&Help', submenu: [{ role: 'about' }] },
  ];
  Menu.setApplicationMenu(Menu.buildFromTemplate(isMac ? [{ role: 'appMenu' }, ...template] : template));
}
