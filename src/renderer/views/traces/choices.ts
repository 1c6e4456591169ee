import { type RecordRow, startInTerm } from '@core/campaign/rows';
import { extent } from '@core/numeric/statistics';
import type { Range } from '../../charts/spec';
import { rangeWithin } from '../../charts/time-series';
import { project } from '../../state/project.svelte';
import { remembered } from '../../state/remembered.svelte';
import { selection, timeRange } from '../../state/selection.svelte';
import type { Signal } from './charts';

export const signal = remembered<Signal>('traces.signal', 'elevation');
export const logSpectra = remembered('traces.log', true);
export const logFrequency = remembered('traces.logFrequency', true);
/** A gauge's id, or 0 for all. */
export const spectrogramGauge = remembered<number | null>('traces.spectrogram', null);

/** With more gauges than this, one spectrogram is shown until the user asks for all. */
const MAX_STACKED = 6;

export function spectrogramGaugeId(): number {
  const [{ gauges }, chosen] = [project.campaign, spectrogramGauge.value];
  if (chosen === 0 || gauges.some(({ id }) => id === chosen)) return chosen!;
  return gauges.length > MAX_STACKED ? selection.gauge!.id : 0;
}

export function spectrogramRows(): RecordRow[] {
  const id = spectrogramGaugeId();
  return project.rows.filter(({ gauge }) => id === 0 || gauge.id === id);
}

/** s from the start of the selected term to the end of its last record. */
export function termDuration(): number {
  return extent([
    0,
    ...selection.termRows.map(({ record }) => startInTerm(record) + record.sampleCount / record.rate),
  ])[1];
}

export function termRange(): Range {
  return rangeWithin(timeRange.value, termDuration(), selection.termRows[0]?.result?.orbital?.tMean);
}
