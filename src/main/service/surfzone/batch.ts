import { CancelledError } from '@core/errors';
import { mean } from '@core/numeric/statistics';
import { inLanes } from '../../jobs/in-lanes';
import type { RunOptions } from '../../jobs/pool';
import type { OpenProject } from '../open-project';
import type { Workspace } from '../workspace';

/** Work on many terms or records of one state of the campaign. */
export interface Batch {
  options: RunOptions;
  /** The answers in the order of `items`. The progress bar moves over `span` meanwhile, and within an item if
   * `work` passes on the options that it is given. */
  map<Item, Answer>(
    items: Item[],
    work: (item: Item, options: RunOptions) => Promise<Answer>,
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
      map(items, each, [from, to] = [0, 1]) {
        const done = items.map(() => 0);
        const advance = (index: number, fraction: number): void => {
          done[index] = fraction;
          progress(from + (to - from) * mean(done));
        };
        const work = async (index: number): ReturnType<typeof each> => {
          if (project.campaign !== campaign) throw new CancelledError();
          const answer = await each(items[index], {
            signal,
            progress: (fraction) => advance(index, fraction),
          });
          advance(index, 1);
          return answer;
        };
        return inLanes([...items.keys()], 2 * pool.size, work, () => {});
      },
    }),
  );
}
