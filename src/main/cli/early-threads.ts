import { WORKER_FILE } from '../installation';
import { WorkerPool } from '../jobs/pool';

let early: WorkerPool | undefined;

/** A thread takes about as long to start and rehearse as a command takes to load, so both are done at once. */
export function startThreadsEarly(): void {
  const pool = (early = new WorkerPool(WORKER_FILE));
  // A pool that closes first cancels them.
  for (let thread = 0; thread < pool.size; thread++)
    pool.run('rehearse', undefined, { brief: true }).catch(() => {});
}

/** Whoever takes the pool must close it. */
export function takeEarlyThreads(): WorkerPool | undefined {
  const pool = early;
  early = undefined;
  return pool;
}
