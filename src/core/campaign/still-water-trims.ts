import type { Trim } from '../record/raw-record';
import type { CampaignEdit } from './edit-schema';
import { type RecordRow, startInTerm } from './rows';

/** s from the start of the term. The end of a record stands for all that follows it, and its start for all before. */
function stillTimesOf({ record, result }: RecordRow): Trim[] {
  const ranges = result?.quality.flags.find(({ code }) => code === 'still-water')?.ranges ?? [];
  const timeOf = (sample: number): number => startInTerm(record) + sample / record.rate;
  return ranges.map(([first, last]) => [
    first === 0 ? -Infinity : timeOf(first),
    last === record.sampleCount - 1 ? Infinity : timeOf(last + 1),
  ]);
}

/** Trims, from each of these records of one term, the times at which any of them has still water. */
export function stillWaterTrims(rows: RecordRow[]): CampaignEdit['records'] {
  const still = rows.flatMap(stillTimesOf);
  return rows.map(({ record }) => {
    const within = (time: number): number =>
      Math.min(record.sampleCount / record.rate, Math.max(0, +(time - startInTerm(record)).toFixed(9)));
    const added = still
      .map(([from, to]): Trim => [within(from), within(to)])
      .filter(([from, to]) => to > from);
    return { id: record.id, recipe: { trims: joined([...(record.recipe.trims ?? []), ...added]) } };
  });
}

function joined(trims: Trim[]): Trim[] {
  const all: Trim[] = [];
  for (const [from, to] of trims.toSorted((a, b) => a[0] - b[0])) {
    const last = all.at(-1);
    if (last && from <= last[1]) last[1] = Math.max(last[1], to);
    else all.push([from, to]);
  }
  return all;
}
