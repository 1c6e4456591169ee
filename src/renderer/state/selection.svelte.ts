import type { RecordRow } from '@core/campaign/rows';
import type { Gauge, Term } from '@core/campaign/types';
import type { Range } from '../charts/spec';
import { project } from './project.svelte';
import { fromChoices, remembered } from './remembered.svelte';

const gaugeId = remembered('gauge', 0);
const termId = remembered('term', 0);

/** The id of the view on show. */
export const currentView = remembered('view', '');

/** The part of a record (s) that time charts show. Null until the user zooms. */
export const timeRange = remembered<Range | null>('timeRange', null);

/** The part of the shore (m) that cross-shore charts show. Null until the user zooms. */
export const shoreRange = remembered<Range | null>('shoreRange', null);

const gauge = fromChoices(
  () => project.campaign.gauges.find(({ id }) => id === gaugeId.value) ?? project.campaign.gauges[0],
);
const term = fromChoices(
  () => project.campaign.terms.find(({ id }) => id === termId.value) ?? project.campaign.terms[0],
);
const termRows = fromChoices(() => {
  const id = term()?.id;
  return project.rows.filter((row) => row.term.id === id);
});
const row = fromChoices(() => termRows().find((each) => each.gauge.id === gauge()?.id));

/** The gauge and term that all views share. Each falls back to the first. */
class Selection {
  get gauge(): Gauge | undefined {
    return gauge();
  }

  get term(): Term | undefined {
    return term();
  }

  /** The records of the selected term. */
  get termRows(): RecordRow[] {
    return termRows();
  }

  get row(): RecordRow | undefined {
    return row();
  }

  select({ gauge, term }: { gauge?: Gauge; term?: Term }): void {
    if (gauge) gaugeId.value = gauge.id;
    if (term) termId.value = term.id;
  }

  openRecord(row: { gauge: Gauge; term: Term }): void {
    this.select(row);
    currentView.value = 'record';
  }
}

export const selection = new Selection();
