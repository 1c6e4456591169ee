import { BrowserWindow, nativeTheme } from 'electron';
import { ICON_FILE, PRELOAD_FILE } from '../installation';
import { PAGE_URL } from './page';

let current: { window: BrowserWindow; loaded: Promise<void> } | null = null;

/** Brings the one window forward, making it if there is none. Resolves when its page has loaded. */
export function showWindow(): Promise<void> {
  if (!current) current = createWindow();
  else {
    if (current.window.isMinimized()) current.window.restore();
    current.window.focus();
  }
  return current.loaded;
}

export function sendToWindow(channel: string, payload: unknown): void {
  if (!current || current.window.isDestroyed() || current.window.webContents.isCrashed()) return;
  current.window.webContents.send(channel, payload);
}

export function reloadWindow(): Promise<void> {
  return current ? (current.loaded = current.window.loadURL(PAGE_URL)) : showWindow();
}

function createWindow(): NonNullable<typeof current> {
  const window = new BrowserWindow({
    width: 1440,
    height: 900,
    minWidth: 1000,
    minHeight: 640,
    icon: ICON_FILE,
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#14181d' : '#f4f6f8',
    webPreferences: {
      preload: PRELOAD_FILE,
      contextIsolation: true,
      sandbox: true,
      nodeIntegration: false,
      spellcheck: false,
    },
  });
  window.webContents.on('will-navigate', (event) => event.preventDefault());
  window.webContents.setWindowOpenHandler(() => ({ action: 'deny' }));
  window.on('closed', () => (current = null));
  return { window, loaded: window.loadURL(PAGE_URL) };
}
