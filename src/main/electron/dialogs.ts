import type { OpenDialog, SaveDialog } from '@core/api/desktop';
import { type BrowserWindow, dialog } from 'electron';
import { existsSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { startFolder } from '../service/user-folders';

/** Without a folder, a dialog would start in Downloads each time. */
let lastFolder: string | undefined;

export async function chooseFiles(
  window: BrowserWindow,
  { title, type, multiple }: OpenDialog,
): Promise<string[]> {
  const { filePaths } = await dialog.showOpenDialog(window, {
    title,
    defaultPath: lastFolder ?? startFolder(),
    filters: type && [type],
    properties: multiple ? ['openFile', 'multiSelections'] : ['openFile'],
  });
  if (filePaths.length > 0) lastFolder = dirname(filePaths[0]);
  return filePaths;
}

export async function chooseSavePath(window: BrowserWindow, question: SaveDialog): Promise<string | null> {
  const { title, type, name } = question;
  const defaultPath = join(lastFolder ?? startFolder(), basename(name));
  const { canceled, filePath } = await dialog.showSaveDialog(window, { title, defaultPath, filters: [type] });
  if (canceled) return null;
  lastFolder = dirname(filePath);
  if (type.extensions.some((extension) => filePath.toLowerCase().endsWith(`.${extension}`))) return filePath;
  // Linux does not add the extension, and so has not asked about replacing the file that has it.
  const completed = `${filePath}.${type.extensions[0]}`;
  return existsSync(completed) ? chooseSavePath(window, { ...question, name: completed }) : completed;
}
