import type { Analysis } from '@core/campaign/analyses/analysis';
import { recordName } from '@core/campaign/rows';
import { FAILED_KEY } from '@core/campaign/types';
import { CancelledError, messageOf } from '@core/errors';
import type { Unavailable } from '@core/unavailable';
import { setImmediate } from 'node:timers/promises';
import { inLanes } from '../jobs/in-lanes';
import type { Job, JobList } from '../jobs/job-list';
import type { WorkerPool } from '../jobs/pool';
import type { ProductTask } from '../jobs/product-tasks';
import type { OpenProject } from './open-project';
import type { Order } from './orders';
import type { Outcome } from './products';

/** ms between commits: a crash loses no more work than this, unless a commit is waiting for a record to be drawn. */
const COMMIT_INTERVAL = 400;

interface Tools {
  project: OpenProject;
  pool: WorkerPool;
  jobs: JobList;
  notify(message: string): void;
}

/** Computes stale products until none is left, following the edits that are made meanwhile. */
export async function analyzeStale(tools: Tools, job: Job): Promise<void> {
  const { products } = tools.project;
  for (;;) {
    while (!products.gatherSome()) await setImmediate(undefined, { signal: job.signal });
    const work = products.nextWork();
    if (!work) return;
    products.save([], work.obsolete);
    await carryOut(tools, work.orders, job);
  }
}

/**
 * An analysis's values, arrays included, for these subjects. Null for one to which it does not apply. Those that
 * are not current are computed, as a job. The analyses that follow every edit must be current.
 */
export async function valuesOf<Value extends object>(
  tools: Tools,
  analysis: Analysis<unknown, Value>,
  subjectIds: number[],
): Promise<(Value | Unavailable | null)[]> {
  const { products, campaign } = tools.project;
  const orders = subjectIds.flatMap((id) => products.orderOf(analysis, id) ?? []);
  const values = new Map(orders.map((order) => [order.subjectId, products.valueOf(order)]));
  const missing = orders.filter(({ subjectId }) => !values.get(subjectId));
  if (missing.length > 0) {
    await tools.jobs.run(analysis.activity, (job) =>
      carryOut(tools, missing, job, ({ subjectId, value }) => values.set(subjectId, value)),
    );
    if (tools.project.campaign !== campaign) throw new CancelledError();
  }
  return subjectIds.map((id) => (values.get(id) ?? null) as Value | null);
}

/** The orders are of one analysis. An edit makes it pass over those that have not begun. */
async function carryOut(
  tools: Tools,
  orders: Order[],
  job: Job,
  onOutcome?: (outcome: Outcome) => void,
): Promise<void> {
  const { project, pool } = tools;
  const { campaign } = project;
  let finished: Outcome[] = [];
  let lastCommit = performance.now();
  const commit = (): void => {
    const outcomes = finished;
    finished = [];
    project.products.save(outcomes);
    lastCommit = performance.now();
  };
  const work = async (order: Order): Promise<void> => {
    if (project.campaign !== campaign) return;
    const outcome = await outcomeOf(tools, order, job.signal, orders.length === 1);
    onOutcome?.(outcome);
    finished.push(outcome);
    if (performance.now() - lastCommit > COMMIT_INTERVAL && !pool.isUserWaiting) commit();
  };
  const longest = orders.reduce((most, order) => Math.max(most, samplesOf(order)), 1);
  try {
    await inLanes(orders, pool.lanesFor(longest), work, job.progress);
  } finally {
    commit();
  }
}

async function outcomeOf(tools: Tools, order: Order, signal: AbortSignal, urgent: boolean): Promise<Outcome> {
  const { project, pool } = tools;
  const { analysis, inputs } = order;
  let records: ProductTask['records'] = [];
  try {
    records = inputs.records.map((record) => project.readPacked(record));
    const task = { analysis: analysis.name, records, parameters: inputs.parameters };
    const options = { signal, urgent, brief: !analysis.isOnDemand, samples: samplesOf(order) };
    return { ...order, value: await pool.run('computeProduct', task, options) };
  } catch (error) {
    if (error instanceof CancelledError) throw error;
    project.products.noteFailure(order);
    tools.notify(`${subjectName(project, order)} could not be analysed. ${messageOf(error)}`);
    const failure: Unavailable = { reason: `The analysis failed. ${messageOf(error)}` };
    return { ...order, key: FAILED_KEY, value: failure };
  } finally {
    for (const { channels } of records) for (const { packed } of channels) free(packed.bytes);
  }
}

/** Left to the collector, samples bring on a full collection every second or two, which takes every core. */
function free({ buffer, byteLength }: Uint8Array): void {
  if (buffer instanceof ArrayBuffer && buffer.byteLength === byteLength) buffer.transfer(0);
}

/** Of its longest channel. */
function samplesOf({ inputs: { records } }: Order): number {
  return Math.max(1, ...records.flatMap(({ channels }) => channels.map(({ sampleCount }) => sampleCount)));
}

function subjectName(project: OpenProject, { analysis: { scope }, subjectId }: Order): string {
  const row = scope !== 'campaign' && project.rows().find((each) => each[scope].id === subjectId);
  return !row ? 'The campaign' : scope === 'term' ? row.term.label : recordName(row);
}
