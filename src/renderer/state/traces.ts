import { recordAnalysis } from '@core/campaign/analyses/record';
import type { RecordRow } from '@core/campaign/rows';
import type { RecordTrace } from '@core/record/trace';
import { call } from '../host/host';
import { project } from './project.svelte';

/** In its derived series, NaN stands for a gap. */
export type Trace = RecordTrace<Float32Array>;

const KEPT = 24;
const recent = new Map<string, Promise<Trace>>();

/** A record's series under the current settings. Recent ones are kept, so that redrawing asks for nothing. */
export function loadTrace(row: RecordRow, { elevationOnly = false, isAhead = false } = {}): Promise<Trace> {
  const inputs = JSON.stringify(recordAnalysis.gather([row], project.campaign));
  const key = [project.file?.openedAt, elevationOnly, inputs].join();
  const trace =
    recent.get(key) ??
    call('getBinaryTrace', { recordId: row.record.id, elevationOnly, isAhead }).then(
      ({ madeFrom, ...answer }) => {
        // An edit has overtaken the request. An undo must not bring this answer back.
        if (madeFrom !== inputs) recent.delete(key);
        return answer;
      },
    );
  recent.delete(key);
  recent.set(key, trace);
  if (recent.size > KEPT) recent.delete(recent.keys().next().value!);
  trace.catch(() => recent.delete(key));
  return trace;
}
