/** The gauges of a term as a line across the shore. */
import { isUsable, type RecordRow, type UsableRow } from './rows';
import type { Gauge, Term } from './types';

/** A usable record with waves, at a known position. */
export interface Station {
  row: UsableRow;
  /** m */
  x: number;
  /** m. Null where it is unknown, or the gauge stands dry. */
  depth: number | null;
  /** m, orbital. */
  hs: number;
  hRms: number;
  /** s, orbital. */
  tMean: number;
  /** m: the rms elevation of the short waves. */
  sigma: number;
}

/** The stations among one term's rows, from the sea to the shore. */
export function stationsOf(termRows: RecordRow[]): Station[] {
  return termRows
    .filter(isUsable)
    .flatMap((row): Station[] => {
      const { orbital, spectral } = row.result;
      if (row.gauge.x === null || !orbital || !spectral) return [];
      const { h13: hs, hRms, tMean } = orbital;
      return [{ row, x: row.gauge.x, depth: wetDepth(row), hs, hRms, tMean, sigma: spectral.hm0 / 4 }];
    })
    .sort((a, b) => a.x - b.x);
}

/** Why `stationsOf` finds none among these rows. */
export function whyNoStations(rows: RecordRow[]): string {
  return rows.some((row) => isUsable(row) && row.result.orbital)
    ? 'No usable record has a gauge position. Give the gauges their x.'
    : 'No record here has usable waves. The Record view says why.';
}

export function wetDepth({ depth }: RecordRow): number | null {
  return depth !== null && depth > 0 ? depth : null;
}

/** Each term that has records, with its rows, in the order of `rows`. */
export function rowsByTerm(rows: RecordRow[]): [Term, RecordRow[]][] {
  return [...Map.groupBy(rows, (row) => row.term)];
}

/** The most seaward gauge that has waves in any term. Null when no such gauge has a position. */
export function offshoreGauge(rows: RecordRow[]): Gauge | null {
  return stationsOf(rows)[0]?.row.gauge ?? null;
}

/**
 * Where `value` first reaches `limit` on the way to the shore, interpolated between stations.
 * `isSeaward` when the first station is past it already: x is then that station's.
 */
export function firstCrossing(
  stations: Station[],
  value: (station: Station) => number,
  limit: number,
): { x: number; isSeaward: boolean } | null {
  const index = stations.findIndex((station) => value(station) >= limit);
  if (index < 0) return null;
  const [before, after] = [stations[index - 1], stations[index]];
  if (!before) return { x: after.x, isSeaward: true };
  const shortfall = (value(after) - limit) / (value(after) - value(before));
  return { x: after.x - shortfall * (after.x - before.x), isSeaward: false };
}
