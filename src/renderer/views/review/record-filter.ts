import type { RecordRow } from '@core/campaign/rows';
import { project } from '../../state/project.svelte';
import { remembered } from '../../state/remembered.svelte';
import { awaitsReview, isFlagged, STATUSES, statusOf } from './status';

export const KINDS: { value: string; label: string; holds(row: RecordRow): boolean }[] = [
  { value: 'all', label: 'All records', holds: () => true },
  { value: 'flagged', label: 'Flagged', holds: isFlagged },
  { value: 'waiting', label: 'Flagged, not yet reviewed', holds: awaitsReview },
  { value: 'noted', label: 'With any flag or note', holds: ({ result }) => !!result?.quality.flags.length },
  { value: 'judged', label: 'With your verdict', holds: ({ record }) => !!record.recipe.verdict },
  ...STATUSES.map((status) => ({
    value: status,
    label: `Only ${status}`,
    holds: (row: RecordRow) => statusOf(row) === status,
  })),
];

export interface RecordFilter {
  kind: { value: string };
  /** 0 for all. */
  gaugeId: { value: number };
  /** A part of the term's label. */
  term: { value: string };
  /** The campaign's rows that pass. */
  rows(): RecordRow[];
}

/** A view's filter, which is saved with the project. */
export function recordFilter(view: string, initialKind = 'all'): RecordFilter {
  const [kind, term] = [remembered(`${view}.kind`, initialKind), remembered(`${view}.term`, '')];
  const saved = remembered(`${view}.gauge`, 0);
  const gaugeId = {
    // A gauge that has been deleted filters nothing.
    get value() {
      return project.campaign.gauges.some(({ id }) => id === saved.value) ? saved.value : 0;
    },
    set value(id) {
      saved.value = id;
    },
  };
  function rows(): RecordRow[] {
    const { holds } = KINDS.find(({ value }) => value === kind.value) ?? KINDS[0];
    const [id, text] = [gaugeId.value, term.value.trim().toLowerCase()];
    return project.rows.filter(
      (row) => (id === 0 || row.gauge.id === id) && row.term.label.toLowerCase().includes(text) && holds(row),
    );
  }
  return { kind, gaugeId, term, rows };
}

/** For a list of gauges, in which 0 is all. */
export function gaugeOptions(): { value: number; label: string }[] {
  return [{ id: 0, name: 'All gauges' }, ...project.campaign.gauges].map(({ id, name }) => ({
    value: id,
    label: name,
  }));
}
