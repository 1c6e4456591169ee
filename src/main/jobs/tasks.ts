import { longWaveTasks } from './long-wave-tasks';
import { productTasks } from './product-tasks';
import { recordTasks } from './record-tasks';
import { rehearse } from './rehearse';
import { statisticsTasks } from './statistics-tasks';
import { surfzoneTasks } from './surfzone-tasks';

/** What a worker thread can run: synchronous functions of one argument that can be cloned. */
export const TASKS = {
  ...productTasks,
  ...recordTasks,
  ...surfzoneTasks,
  ...statisticsTasks,
  ...longWaveTasks,
  rehearse,
};

export type TaskName = keyof typeof TASKS;
export type TaskInput<Name extends TaskName> = Parameters<(typeof TASKS)[Name]>[0];
export type TaskOutput<Name extends TaskName> = ReturnType<(typeof TASKS)[Name]>;

export interface TaskRequest {
  name: TaskName;
  input: unknown;
}

export type TaskReply = { output: unknown } | { error: string; isInputError: boolean };
