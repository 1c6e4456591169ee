import type { RecordRow } from '@core/campaign/rows';
import { convertTrace, type RecordTrace, toMicrometre, type TraceValues } from '@core/record/trace';
import { call } from '../host/host';
import { project } from './project.svelte';

const KEPT = 24;
const recent = new Map<string, Promise<RecordTrace>>();

/** A record's series under the current settings. Recent ones are kept, so that redrawing asks for nothing. */
export function loadTrace({ record }: RecordRow, elevationOnly = false): Promise<RecordTrace> {
  // A current result's key changes with all that the series depend on. Until there is one, any edit may have changed them.
  const made = project.stale.has(record.id)
    ? [record.recipe, project.campaign.settings]
    : project.results.get(record.id)?.key;
  const key = JSON.stringify([project.file?.openedAt, record.id, made, elevationOnly]);
  const trace =
    recent.get(key) ??
    call('getPackedTrace', { recordId: record.id, elevationOnly }).then((packed) =>
      convertTrace(packed, unpackValues),
    );
  recent.delete(key);
  recent.set(key, trace);
  if (recent.size > KEPT) recent.delete(recent.keys().next().value!);
  trace.catch(() => recent.delete(key));
  return trace;
}

function unpackValues(packed: string): TraceValues {
  const text = atob(packed);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  const singles = new Float32Array(bytes.buffer);
  const values: TraceValues = [];
  for (let i = 0; i < singles.length; i++)
    values.push(Number.isNaN(singles[i]) ? null : toMicrometre(singles[i]));
  return values;
}
