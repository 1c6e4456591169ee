import type { RecordRow } from '@core/campaign/rows';
import type { Campaign } from '@core/campaign/types';

/** In gauges and in terms. */
type Step = [number, number];

const STEPS: Step[] = [
  [1, 0],
  [0, 1],
  [-1, 0],
  [0, -1],
];

/** The record that the user is likely to want after `row`: one more of the step that led to it, or else the next. */
export function recordAhead(
  { gauges, terms }: Campaign,
  rows: RecordRow[],
  row: RecordRow,
  before?: RecordRow,
): RecordRow | undefined {
  const after = (from: RecordRow, [byGauge, byTerm]: Step): RecordRow | undefined => {
    const gauge = gauges[(gauges.indexOf(from.gauge) + byGauge + gauges.length) % gauges.length];
    const term = terms[(terms.indexOf(from.term) + byTerm + terms.length) % terms.length];
    return rows.find((each) => each.term === term && each.gauge === gauge);
  };
  const steps = [...STEPS.filter((step) => before && after(before, step) === row), ...STEPS];
  return steps.map((step) => after(row, step)).find((each) => each && each !== row);
}
