import { openDialogSchema, saveDialogSchema } from '@core/api/desktop';
import { messageOf } from '@core/errors';
import { BrowserWindow, ipcMain } from 'electron';
import { writeFile } from 'node:fs/promises';
import { z } from 'zod';
import type { Service } from '../service/service';
import { writeOutput } from '../service/write-output';
import { CHANNELS } from './channels';
import { chooseFiles, chooseSavePath } from './dialogs';
import { PAGE_URL } from './page';
import { sendToWindow } from './window';

/** Answers only the top frame of our own page. */
function handle(channel: string, answer: (window: BrowserWindow, ...input: unknown[]) => unknown): void {
  ipcMain.handle(channel, ({ sender, senderFrame }, ...input) => {
    const window = BrowserWindow.fromWebContents(sender);
    if (!window || senderFrame?.parent !== null || senderFrame.url !== PAGE_URL)
      throw new Error('Unknown sender.');
    return answer(window, ...input);
  });
}

export function connectService(service: Service): void {
  service.workspace.subscribe((event) => sendToWindow(CHANNELS.event, event));
  handle(CHANNELS.call, (_, name, input) => service.reply(name, input));

  handle(CHANNELS.chooseFiles, (window, input) => chooseFiles(window, openDialogSchema.parse(input)));

  handle(CHANNELS.chooseSavePath, (window, input) => chooseSavePath(window, saveDialogSchema.parse(input)));

  async function save(
    window: BrowserWindow,
    question: unknown,
    make: () => Uint8Array | Promise<Uint8Array>,
  ): Promise<void> {
    const path = await chooseSavePath(window, saveDialogSchema.parse(question));
    if (!path) return;
    try {
      await writeOutput(service.workspace, path, async (partialPath) => writeFile(partialPath, await make()));
    } catch (error) {
      service.workspace.notify(`The file was not saved. ${messageOf(error)}`);
    }
  }

  handle(CHANNELS.saveFile, (window, question, content) =>
    save(window, question, () => z.instanceof(Uint8Array).parse(content)),
  );

  handle(CHANNELS.savePdf, (window, question) =>
    save(window, question, () =>
      window.webContents.printToPDF({ preferCSSPageSize: true, printBackground: true }),
    ),
  );
}
