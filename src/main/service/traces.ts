import type { traceMethods } from '@core/api/traces';
import { traceChannels } from '@core/record/measurement/channel-trace';
import { resolveSettings } from '@core/record/settings';
import { convertTrace, MAX_SAMPLES_AHEAD } from '@core/record/trace';
import type { WorkerPool } from '../jobs/pool';
import type { TraceTask } from '../jobs/record-tasks';
import type { TaskInput, TaskOutput } from '../jobs/tasks';
import type { Handlers } from './handlers';
import type { OpenProject } from './open-project';
import type { Workspace } from './workspace';

/** A thread's first trace takes ten times as long as its fourth. */
const REHEARSALS = 3;

interface TraceInput {
  recordId: number;
  elevationOnly: boolean;
}

function taskOf(project: OpenProject, { recordId, elevationOnly }: TraceInput): TraceTask {
  const { records, parameters } = project.surfaceInputs(recordId);
  return { record: project.readPacked(records[0]), settings: resolveSettings(parameters), elevationOnly };
}

/** Long records take seconds each, so those of a term share the pool's threads. */
function trace<Name extends 'trace' | 'binaryTrace'>(
  { project, pool, tracer }: Workspace,
  name: Name,
  input: TraceInput,
): Promise<TaskOutput<Name>> {
  const isLong = project.recordInfo(input.recordId).sampleCount > MAX_SAMPLES_AHEAD;
  const task = taskOf(project, input) as TaskInput<Name>;
  return isLong ? pool.run(name, task, { urgent: true }) : tracer.run(name, task);
}

const rehearsed = new WeakSet<WorkerPool>();

/** Starts the tracer and has it compile its code, once, before the user asks for a record. A fault is left for that request to report. */
export async function rehearseTraces({ current, tracer }: Workspace): Promise<void> {
  tracer.warmUp();
  const record = current?.campaign.records.find(({ sampleCount }) => sampleCount <= MAX_SAMPLES_AHEAD);
  if (!current || !record || rehearsed.has(tracer)) return;
  rehearsed.add(tracer);
  try {
    const task = taskOf(current, { recordId: record.id, elevationOnly: false });
    for (let run = 0; run < REHEARSALS; run++) await tracer.run('binaryTrace', task);
  } catch {
    return;
  }
}

export const traceHandlers: Handlers<typeof traceMethods> = {
  getChannels: ({ project }, { recordId }) =>
    traceChannels(project.readMeasurement(project.recordInfo(recordId))),

  getTrace: (workspace, input) => trace(workspace, 'trace', input),

  getPackedTrace: async (workspace, input) =>
    convertTrace(await trace(workspace, 'binaryTrace', input), ({ buffer }) =>
      Buffer.from(buffer).toString('base64'),
    ),

  async getBinaryTrace(workspace, input) {
    const madeFrom = JSON.stringify(workspace.project.surfaceInputs(input.recordId));
    workspace.pool.makeRoom(input.isAhead);
    return { ...(await trace(workspace, 'binaryTrace', input)), madeFrom };
  },
};
