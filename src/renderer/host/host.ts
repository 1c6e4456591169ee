import type { Answer, Input, MethodName, Reply, ServiceEvent } from '@core/api';
import type { DesktopBridge, OpenDialog, SaveDialog } from '@core/api/desktop';
import { CancelledError, InputError } from '@core/errors';
import { browserHost } from './browser-host';
import { pointerReleased } from './pressed-pointer';

/** What the page needs from its surroundings: Electron, or a browser and the loopback server. */
export interface Host {
  call(name: string, input: unknown): Promise<Reply>;
  onEvent(listener: (event: ServiceEvent) => void): void;
  /** Empty when the user cancels. */
  chooseFiles(dialog: OpenDialog): Promise<string[]>;
  chooseSavePath(dialog: SaveDialog): Promise<string | null>;
  /** Where the main process can read dropped files. */
  pathsOf(files: File[]): Promise<string[]>;
}

/** Present only in Electron. */
export const desktop = (window as { surfbeat?: DesktopBridge<File> }).surfbeat;

export const host: Host = desktop
  ? { ...desktop, pathsOf: async (files) => files.map((file) => desktop.pathOf(file)) }
  : browserHost;

export function onEvent(listener: (event: ServiceEvent) => void): void {
  host.onEvent((event) => void pointerReleased().then(() => listener(event)));
}

/** Calls the service. A refusal is thrown as an InputError, and a cancelled job as a CancelledError. */
export async function call<Name extends MethodName>(name: Name, input: Input<Name>): Promise<Answer<Name>> {
  // Through JSON, so that both transports carry the same thing and no reactive proxy.
  const reply = await host.call(name, JSON.parse(JSON.stringify(input)));
  await pointerReleased();
  if ('answer' in reply) return reply.answer as Answer<Name>;
  const { kind, message } = reply.error;
  throw kind === 'cancelled'
    ? new CancelledError()
    : kind === 'input'
      ? new InputError(message)
      : new Error(message);
}
