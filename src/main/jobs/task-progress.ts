import { parentPort } from 'node:worker_threads';

/** What a thread sends while its task runs: 0 to 1. */
export interface TaskProgress {
  progress: number;
}

/** Smaller steps are not sent. */
const STEP = 0.02;

let lastSent = 0;

/** For a long task to call as often as it likes. It reaches the `progress` option of the pool's `run`. */
export function reportProgress(progress: number): void {
  if (Math.abs(progress - lastSent) < STEP) return;
  lastSent = progress;
  parentPort?.postMessage({ progress } satisfies TaskProgress);
}
