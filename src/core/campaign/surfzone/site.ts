import type { Site } from '../../distributions/heights/record-models';
import { stationsOf, wetDepth } from '../stations';
import { isUsable, type RecordRow } from '../rows';

/** `termRows` are all the records of the row's term. */
export function siteOf(row: RecordRow, termRows: RecordRow[], givenSlope: number | null): Site {
  const starts = termRows.filter(isUsable).flatMap((each) => {
    const [depth, waves] = [wetDepth(each), each.result.zeroCrossing];
    return depth && waves ? [{ depth, hRms: waves.hRms, period: waves.tMean }] : [];
  });
  return {
    depth: wetDepth(row),
    slope: givenSlope ?? meanSlope(row, termRows),
    start: starts.sort((a, b) => b.depth - a.depth)[0] ?? null,
  };
}

/** Of the bed from the most seaward gauge to this one; for that gauge itself, to the most shoreward one. */
export function meanSlope(row: RecordRow, termRows: RecordRow[]): number | null {
  const stations = stationsOf(termRows).filter(({ depth }) => depth !== null);
  const [first, own] = [stations[0], stations.find((station) => station.row.record.id === row.record.id)];
  const other = own === first ? stations.at(-1) : own;
  if (!own || !other || other.x === first.x) return null;
  const slope = (first.depth! - other.depth!) / (other.x - first.x);
  return slope > 0 ? slope : null;
}
