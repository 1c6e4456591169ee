import { isUsable, recordName, type RecordRow, type UsableRow } from '@core/campaign/rows';
import { InputError } from '@core/errors';
import type { RecordResult } from '@core/record/analyze';
import type { ShortWaves } from '@core/record/short-waves';
import { inLanes } from '../jobs/in-lanes';
import type { Workspace } from './workspace';

/** A new result is a new object, so waves cut with other settings are never found here. */
const known = new WeakMap<RecordResult, ShortWaves>();

export function hasWaves(row: RecordRow): row is UsableRow {
  return isUsable(row) && row.result.zeroCrossing !== null;
}

/** All rows, once their results are current. */
export async function currentRows(workspace: Workspace): Promise<RecordRow[]> {
  await workspace.analyze();
  return workspace.project.rows();
}

export function rowOf(rows: RecordRow[], recordId: number): RecordRow {
  const row = rows.find(({ record }) => record.id === recordId);
  if (!row) throw new InputError('That record is no longer in the campaign.');
  return row;
}

export function requireWaves(row: RecordRow): UsableRow {
  if (hasWaves(row)) return row;
  const state = row.verdict === 'rejected' ? 'is rejected' : 'has no waves';
  throw new InputError(`${recordName(row)} ${state}. ${row.result?.reasons.zeroCrossing ?? ''}`.trim());
}

/** The individual waves of each row. Those not yet known are cut in the threads, as a job. */
export async function wavesOf({ project, pool, jobs }: Workspace, rows: UsableRow[]): Promise<ShortWaves[]> {
  const missing = rows.filter(({ result }) => !known.has(result));
  if (missing.length > 0) {
    await jobs.run('Collecting waves', ({ signal, progress }) => {
      const collect = async ({ record, result }: UsableRow): Promise<unknown> =>
        known.set(result, await pool.run('shortWaves', project.recordTask(record.id), { signal }));
      return inLanes(missing, pool.size, collect, progress);
    });
  }
  return rows.map(({ result }) => known.get(result)!);
}
