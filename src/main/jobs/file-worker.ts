import { CancelledError } from '@core/errors';
import { parentPort } from 'node:worker_threads';
import type { ReadHooks } from '../formats/readers/table';
import { FILE_TASKS, type FileTaskNote, type FileTaskRequest } from './file-tasks';
import { sendAll, sendNote } from './port-stream';

function perform({ name, input, port }: FileTaskRequest): Promise<void> {
  const controller = new AbortController();
  port.once('close', () => controller.abort(new CancelledError()));
  const hooks: ReadHooks = {
    signal: controller.signal,
    progress: (progress) => sendNote<FileTaskNote>(port, { progress }),
    warn: (warning) => sendNote<FileTaskNote>(port, { warning }),
  };
  const task = FILE_TASKS[name] as (input: unknown, hooks: ReadHooks) => AsyncIterable<unknown>;
  return sendAll(port, task(input, hooks));
}

// Null lets the thread end once its tasks have.
parentPort!.on('message', (request: FileTaskRequest | null) =>
  request ? void perform(request) : parentPort!.close(),
);
