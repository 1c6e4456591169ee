import { CancelledError } from '@core/errors';
import { inLanes } from '../../jobs/in-lanes';
import type { RunOptions } from '../../jobs/pool';
import type { OpenProject } from '../open-project';
import type { Workspace } from '../workspace';

/** Work on many terms or records of one state of the campaign. */
export interface Batch {
  options: RunOptions;
  /** The answers in the order of `items`. The progress bar moves over `span` meanwhile. */
  map<Item, Answer>(
    items: Item[],
    work: (item: Item) => Promise<Answer>,
    span?: [from: number, to: number],
  ): Promise<Answer[]>;
}

/** The open project, once every result is current. */
export async function analysedProject(workspace: Workspace): Promise<OpenProject> {
  await workspace.analyze();
  return workspace.project;
}

/** Runs a job that stops when the campaign is edited, since its answer would then be out of date. */
export function runBatch<Answer>(
  workspace: Workspace,
  label: string,
  work: (batch: Batch) => Promise<Answer>,
): Promise<Answer> {
  const { project, pool, jobs } = workspace;
  const { campaign } = project;
  return jobs.run(label, ({ signal, progress }) =>
    work({
      options: { signal },
      map: (items, each, [from, to] = [0, 1]) =>
        inLanes(
          items,
          2 * pool.size,
          (item) => (project.campaign === campaign ? each(item) : Promise.reject(new CancelledError())),
          (fraction) => progress(from + (to - from) * fraction),
        ),
    }),
  );
}
