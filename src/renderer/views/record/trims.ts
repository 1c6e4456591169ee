import type { RecordRow } from '@core/campaign/rows';
import type { Trim } from '@core/record/raw-record';
import type { ChartSpec, Guide, Range } from '../../charts/spec';
import { project } from '../../state/project.svelte';
import { durationOf } from './record-data';

/** A drag that ends within this share of the visible range from a record's end means that end. */
const SNAP = 0.01;

/** `change` gets the trims as the edits before this one leave them. */
function changeTrims(
  { record: { id } }: RecordRow,
  label: string,
  change: (trims: Trim[]) => Trim[],
): Promise<boolean> {
  return project.edit(() => {
    const { trims = [] } = project.campaign.records.find((record) => record.id === id)?.recipe ?? {};
    return { label, records: [{ id, recipe: { trims: change(trims) } }] };
  });
}

export function addTrim(row: RecordRow, trim: Trim): Promise<boolean> {
  return changeTrims(row, 'cutting a stretch', (trims) => [...trims, trim]);
}

export function removeTrim(row: RecordRow, start: number): Promise<boolean> {
  return changeTrims(row, 'taking back a cut', (trims) => trims.filter(([from]) => from !== start));
}

/** A dragged range, on the record's samples and within its ends. */
export function draggedTrim(row: RecordRow, [from, to]: Range, visible: Range): Trim {
  const [{ rate }, duration, reach] = [row.record, durationOf(row), SNAP * (visible[1] - visible[0])];
  const onSample = (time: number): number => Math.round(time * rate) / rate;
  return [from < reach ? 0 : onSample(from), to > duration - reach ? duration : onSample(to)];
}

/** The chart with the record's trims shaded. */
export function withTrims(spec: ChartSpec, { record }: RecordRow): ChartSpec {
  const cut = (record.recipe.trims ?? []).map(([at, to]): Guide => ({
    axis: 'x',
    at,
    to,
    color: 'muted',
    label: 'Cut',
  }));
  return { ...spec, guides: [...(spec.guides ?? []), ...cut] };
}
