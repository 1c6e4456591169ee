import { z } from 'zod';
import type { Reply, ServiceEvent } from '../api';
import type { CommandId } from './commands';

const fileType = z.strictObject({ name: z.string(), extensions: z.array(z.string()) });

export const openDialogSchema = z.strictObject({
  title: z.string(),
  /** Without it, any file. */
  type: fileType.optional(),
  multiple: z.boolean().optional(),
});
export const saveDialogSchema = z.strictObject({ title: z.string(), type: fileType, name: z.string() });

export type OpenDialog = z.infer<typeof openDialogSchema>;
export type SaveDialog = z.infer<typeof saveDialogSchema>;

/** What Electron's preload offers the page as `window.surfbeat`. */
export interface DesktopBridge<DroppedFile> {
  call(name: string, input: unknown): Promise<Reply>;
  onEvent(listener: (event: ServiceEvent) => void): void;
  onCommand(listener: (command: CommandId) => void): void;
  /** Empty when the user cancels. */
  chooseFiles(dialog: OpenDialog): Promise<string[]>;
  chooseSavePath(dialog: SaveDialog): Promise<string | null>;
  /** Asks where, and saves the bytes. */
  saveFile(dialog: SaveDialog, content: Uint8Array): Promise<void>;
  /** Asks where, and saves the page as it would print. */
  savePdf(dialog: SaveDialog): Promise<void>;
  pathOf(file: DroppedFile): string;
}
