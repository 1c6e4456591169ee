import type { RecordRow } from '@core/campaign/rows';
import type { Gauge, Term } from '@core/campaign/types';

/** Terms in a row, at some gauges. */
export interface TermSpan {
  gauges: Gauge[];
  first: Term;
  last: Term;
  rows: RecordRow[];
}

/**
 * The unbroken runs of each gauge's records that pass a test, with runs over the same terms joined. `rows` are in the
 * campaign's order.
 */
export function termSpans(rows: RecordRow[], holds: (row: RecordRow) => boolean): TermSpan[] {
  const runs: RecordRow[][] = [];
  const open = new Map<Gauge, RecordRow[]>();
  for (const row of rows) {
    if (!holds(row)) open.delete(row.gauge);
    else if (open.has(row.gauge)) open.get(row.gauge)!.push(row);
    else open.set(row.gauge, (runs[runs.length] = [row]));
  }
  const joined = Map.groupBy(runs, (run) => `${run[0].term.id} ${run.at(-1)!.term.id}`);
  return [...joined.values()].map((same) => ({
    gauges: same.map(([{ gauge }]) => gauge),
    first: same[0][0].term,
    last: same[0].at(-1)!.term,
    rows: same.flat(),
  }));
}

export function termsText({ first, last }: Pick<TermSpan, 'first' | 'last'>): string {
  return first === last ? first.label : `${first.label} to ${last.label}`;
}

export function gaugesText(gauges: Gauge[], all: Gauge[]): string {
  return gauges.length === all.length && all.length > 1
    ? 'All gauges'
    : gauges.map(({ name }) => name).join(', ');
}
