import { CancelledError, InputError, messageOf } from '@core/errors';
import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import type { TaskProgress } from './task-progress';
import type { TaskInput, TaskName, TaskOutput, TaskReply, TaskRequest } from './tasks';

const MAX_WORKERS = 8;
/** Brief tasks that a thread may hold, so that it has work while the main thread reads or commits. */
const BRIEF_TASKS_A_THREAD = 4;
/** Samples under analysis at one time. Each takes about 200 bytes of working memory. */
const MAX_SAMPLES = 2_000_000;
/** The cores that are the user's after a look at a record, and for how long (ms): to fetch and draw it, then for the next. */
const SPARED = [
  { cores: 2, span: 100 },
  { cores: 1, span: 3000 },
];

export interface RunOptions {
  /** Aborting drops a waiting task, and ends the thread that holds one. */
  signal?: AbortSignal;
  /** Somebody is looking at the screen: go before the waiting tasks. */
  urgent?: boolean;
  /** It takes milliseconds, so it may wait in a thread behind others like it. */
  brief?: boolean;
  /** Of its longest record. Long records keep to the same few threads, which bounds the memory. */
  samples?: number;
  /** Hears what the task gives to `reportProgress`. */
  progress?(fraction: number): void;
}

interface Pending extends RunOptions {
  request: TaskRequest;
  resolve(output: unknown): void;
  reject(error: unknown): void;
}

const threadsFor = (samples: number): number => Math.max(1, Math.floor(MAX_SAMPLES / samples));

/** Threads start when first needed. One that dies costs only the task that it was working on. */
export class WorkerPool {
  /** Each thread's tasks, in the order in which it will answer. */
  private readonly held = new Map<Worker, Pending[]>();
  private readonly waiting = { urgent: new Set<Pending>(), other: new Set<Pending>() };
  private closed = false;
  private sparedCores = 0;
  private sparing?: NodeJS.Timeout;
  private isWarming = false;

  constructor(
    private readonly workerFile: string,
    readonly size = Math.min(availableParallelism(), MAX_WORKERS),
  ) {}

  /** How many brief tasks to have under way, to keep every thread busy. */
  get lanes(): number {
    return BRIEF_TASKS_A_THREAD * this.size;
  }

  /** A record is being fetched or drawn. */
  get isUserWaiting(): boolean {
    return this.sparedCores === SPARED[0].cores;
  }

  /** The same for tasks with this `samples` option: those that only wait take memory too. */
  lanesFor(samples: number): number {
    return Math.min(this.lanes, 1 + threadsFor(samples));
  }

  run<Name extends TaskName>(
    name: Name,
    input: TaskInput<Name>,
    options: RunOptions = {},
  ): Promise<TaskOutput<Name>> {
    const { signal } = options;
    if (signal?.aborted || this.closed) return Promise.reject(new CancelledError());
    const { promise, resolve, reject } = Promise.withResolvers<unknown>();
    const task: Pending = { ...options, request: { name, input }, resolve, reject };
    const cancel = (): void => this.cancel(task);
    signal?.addEventListener('abort', cancel);
    this.queueOf(task).add(task);
    this.dispatch();
    return promise.finally(() => signal?.removeEventListener('abort', cancel)) as Promise<TaskOutput<Name>>;
  }

  /** Starts the threads ahead of their first tasks, once the user can spare the cores. */
  warmUp(): void {
    this.isWarming = this.sparedCores > 0;
    while (!this.isWarming && !this.closed && this.held.size < this.size) this.spawn();
  }

  /**
   * The user is stepping through records. Tasks that are not urgent keep to fewer threads, and on two cores they pause.
   * A record that `isAhead` of the user needs no pause, since nobody is waiting for it.
   */
  makeRoom(isAhead = false): void {
    if (!isAhead) this.spare(SPARED);
    else if (!this.isUserWaiting) this.spare(SPARED.slice(1));
  }

  async close(): Promise<void> {
    this.closed = true;
    clearTimeout(this.sparing);
    const threads = [...this.held.keys()];
    for (const thread of threads) this.release(thread);
    for (const task of [...this.waiting.urgent, ...this.waiting.other]) this.cancel(task);
    await Promise.all(threads.map((thread) => thread.terminate()));
  }

  private spare([now, ...later]: typeof SPARED): void {
    clearTimeout(this.sparing);
    this.sparedCores = now?.cores ?? 0;
    if (now) this.sparing = setTimeout(() => this.spare(later), now.span);
    if (this.isWarming) this.warmUp();
    this.dispatch();
  }

  private queueOf({ urgent }: Pending): Set<Pending> {
    return urgent ? this.waiting.urgent : this.waiting.other;
  }

  private cancel(task: Pending): void {
    const thread = [...this.held].find(([, tasks]) => tasks.includes(task))?.[0];
    if (thread) {
      this.release(thread);
      void thread.terminate();
    }
    this.queueOf(task).delete(task);
    task.reject(new CancelledError());
  }

  /** Forgets a thread, so that a reply still on its way is ignored, and puts its tasks back to wait. */
  private release(thread: Worker): void {
    for (const task of this.held.get(thread) ?? []) this.queueOf(task).add(task);
    this.held.delete(thread);
  }

  private dispatch(): void {
    for (const queue of [this.waiting.urgent, this.waiting.other]) {
      for (const task of queue) {
        const thread = this.threadFor(task);
        if (!thread) return;
        queue.delete(task);
        this.held.get(thread)!.push(task);
        thread.postMessage(task.request);
      }
    }
  }

  private threadFor({ brief, urgent, samples = 1 }: Pending): Worker | undefined {
    const free = Math.max(this.size - this.sparedCores, this.isUserWaiting ? 0 : 1);
    const most = urgent ? this.size : Math.min(free, threadsFor(samples));
    const open = [...this.held].slice(0, urgent ? undefined : most);
    const byLoad = open.sort(([, a], [, b]) => a.length - b.length);
    if (byLoad[0]?.[1].length === 0) return byLoad[0][0];
    if (this.held.size < most) return this.spawn();
    // One more thread spares an urgent task the wait for work that may take minutes.
    const isLong = (task: Pending): boolean => !task.brief && !task.urgent;
    if (urgent && open.every(([, tasks]) => tasks.some(isLong))) return this.spawn();
    // What waits in a thread cannot be paused.
    const hasRoom = (tasks: Pending[]): boolean =>
      urgent || (brief === true && this.sparedCores === 0 && tasks.length < BRIEF_TASKS_A_THREAD);
    return byLoad.find(([, tasks]) => tasks.every((task) => task.brief) && hasRoom(tasks))?.[0];
  }

  private spawn(): Worker {
    const thread = new Worker(this.workerFile);
    this.held.set(thread, []);
    let failure: unknown = null;
    thread.on('message', (reply: TaskReply | TaskProgress) => {
      if ('progress' in reply) return this.held.get(thread)?.[0]?.progress?.(reply.progress);
      const task = this.held.get(thread)?.shift();
      if (!task) return;
      this.dispatch();
      if ('output' in reply) task.resolve(reply.output);
      else task.reject(reply.isInputError ? new InputError(reply.error) : new Error(reply.error));
    });
    thread.on('error', (error) => (failure = error));
    thread.on('exit', (code) => {
      const cause = failure ? messageOf(failure) : `exit code ${code}`;
      this.held
        .get(thread)
        ?.shift()
        ?.reject(new Error(`The worker thread stopped (${cause}).`));
      this.release(thread);
      this.dispatch();
    });
    return thread;
  }
}
