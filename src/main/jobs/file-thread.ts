import { CancelledError, messageOf } from '@core/errors';
import { MessageChannel, MessagePort, Worker } from 'node:worker_threads';
import type { ReadHooks } from '../formats/readers/table';
import type { FileTaskInput, FileTaskItem, FileTaskName, FileTaskNote, FileTaskRequest } from './file-tasks';
import { receiveAll } from './port-stream';

/** ms without work, after which the thread ends and gives back what a large file took. */
const IDLE_TIME = 30_000;

/**
 * The thread that parses and writes the user's files, so that the service goes on answering. Its tasks run side by
 * side. It is asked to end and never forced to, since it may be inside SQLite or have a file half written.
 */
export class FileThread {
  private worker: Worker | null = null;
  private readonly exits = new Set<Promise<unknown>>();
  private running = 0;
  private idleTimer: NodeJS.Timeout | undefined;
  private readonly closing = new AbortController();

  constructor(private readonly workerFile: string) {}

  /** The task's one answer. */
  async run<Name extends FileTaskName>(
    name: Name,
    input: FileTaskInput<Name>,
    hooks?: Partial<ReadHooks>,
  ): Promise<FileTaskItem<Name>> {
    let answer!: FileTaskItem<Name>;
    for await (answer of this.stream(name, input, hooks));
    return answer;
  }

  /** The task's answers in turn. Ports among the input's fields go to the thread. */
  async *stream<Name extends FileTaskName>(
    name: Name,
    input: FileTaskInput<Name>,
    hooks: Partial<ReadHooks> = {},
  ): AsyncGenerator<FileTaskItem<Name>> {
    const signal = AbortSignal.any([this.closing.signal, ...(hooks.signal ? [hooks.signal] : [])]);
    if (signal.aborted) throw new CancelledError();
    const { port1: answers, port2: port } = new MessageChannel();
    const ports = Object.values(input).filter((field) => field instanceof MessagePort);
    (this.worker ??= this.spawn()).postMessage({ name, input, port } satisfies FileTaskRequest, [
      port,
      ...ports,
    ]);
    clearTimeout(this.idleTimer);
    this.running++;
    const onNote = (note: FileTaskNote): void =>
      'warning' in note ? hooks.warn?.(note.warning) : hooks.progress?.(note.progress);
    try {
      yield* receiveAll<FileTaskItem<Name>, FileTaskNote>(answers, { signal, onNote });
    } catch (error) {
      throw signal.aborted ? new CancelledError() : error;
    } finally {
      if (--this.running === 0) this.idleTimer = setTimeout(() => this.dismiss(), IDLE_TIME).unref();
    }
  }

  async close(): Promise<void> {
    this.closing.abort();
    this.dismiss();
    await Promise.all(this.exits);
  }

  private dismiss(): void {
    this.worker?.postMessage(null);
    this.worker = null;
  }

  /** When it dies its ports close, which fails the tasks that it had. The next task starts another. */
  private spawn(): Worker {
    const worker = new Worker(this.workerFile);
    worker.on('error', (error) => console.error(messageOf(error)));
    const exit = new Promise((resolve) => worker.once('exit', resolve)).then(() => {
      this.exits.delete(exit);
      if (this.worker === worker) this.worker = null;
    });
    this.exits.add(exit);
    return worker;
  }
}
