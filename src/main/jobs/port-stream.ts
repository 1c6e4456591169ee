/** An asynchronous sequence that is made in one thread and used in another. */
import { CancelledError, InputError, messageOf } from '@core/errors';
import { on } from 'node:events';
import type { MessagePort } from 'node:worker_threads';

/** Cloning an error would lose its class, and the code that says why a file could not be written. */
interface Failure {
  message: string;
  name?: string;
  code?: unknown;
}

type Message<Item, Note> = { item: Item } | { note: Note } | { failure: Failure } | { isDone: true };

/** Items that may be on their way, so that both threads have work and few are in memory. */
const AHEAD = 4;

/** Ends when all are sent or the other side has stopped listening. A failure is thrown there, not here. */
export async function sendAll<Item>(
  port: MessagePort,
  items: AsyncIterable<Item> | Iterable<Item>,
): Promise<void> {
  const receipts = on(port, 'message', { close: ['close'] });
  let sent = 0;
  try {
    for await (const item of items) {
      port.postMessage({ item });
      if (++sent >= AHEAD && (await receipts.next()).done) return;
    }
    port.postMessage({ isDone: true });
  } catch (error) {
    const { name, code } = Object(error) as Partial<Failure>;
    port.postMessage({ failure: { message: messageOf(error), name, code } });
  }
}

/** Something beside the items, which keeps its place among them. */
export function sendNote<Note>(port: MessagePort, note: Note): void {
  port.postMessage({ note });
}

/** Closes the port when it ends, for whatever reason. */
export async function* receiveAll<Item, Note = never>(
  port: MessagePort,
  { signal, onNote }: { signal?: AbortSignal; onNote?(note: Note): void } = {},
): AsyncGenerator<Item> {
  try {
    for await (const event of on(port, 'message', { signal, close: ['close'] })) {
      const message = event[0] as Message<Item, Note>;
      if ('isDone' in message) return;
      if ('failure' in message) throw errorOf(message.failure);
      if ('note' in message) onNote?.(message.note);
      else {
        port.postMessage(null);
        yield message.item;
      }
    }
    throw new Error('The thread that reads and writes files stopped.');
  } finally {
    port.close();
  }
}

function errorOf({ message, name, code }: Failure): Error {
  if (name === 'CancelledError') return new CancelledError();
  return name === 'InputError' ? new InputError(message) : Object.assign(new Error(message), { code });
}
