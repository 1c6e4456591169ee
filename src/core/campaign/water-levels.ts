import type { Profile } from '../beach/profile';
import { type Disagreement, describeDisagreement, disagreementsOf, type GaugeLevel } from './level-check';
import { bedLevelOf, isUsable, measuresDepth, type RecordRow, waterLevelOf } from './rows';
import { rowsByTerm } from './stations';
import type { Campaign } from './types';

export interface WaterLevel {
  /** m, on the profile's datum. */
  level: number;
  /** Given with the term, or derived from its records' depths and bed levels. */
  origin: 'given' | 'derived';
}

/** By term id, for the terms that have one. `rows` are all those of the campaign. */
export function waterLevels({ terms, profile }: Campaign, rows: RecordRow[]): Map<number, WaterLevel> {
  const byTerm = Map.groupBy(rows, ({ term }) => term.id);
  const levels = new Map<number, WaterLevel>();
  for (const term of terms) {
    const level = waterLevelOf(term, byTerm.get(term.id) ?? [], profile);
    if (level !== null)
      levels.set(term.id, { level, origin: term.waterLevel === null ? 'derived' : 'given' });
  }
  return levels;
}

/** A sentence for each gauge or given level that disagrees with the others in some term of these rows. */
export function levelWarnings(rows: RecordRow[], profile: Profile | null): string[] {
  return disagreementsIn(rows, profile).map((found) => describeDisagreement(found));
}

/** The same for one term and without a number, so that `mergeRemarks` says each once for many terms. */
export function levelRemarks(termRows: RecordRow[], profile: Profile | null): string[] {
  return disagreementsIn(termRows, profile).map((found) => describeDisagreement(found, 'well'));
}

function disagreementsIn(rows: RecordRow[], profile: Profile | null): Disagreement[] {
  const levelOf = (row: RecordRow): GaugeLevel | [] => {
    const { gauge, record, depth } = row;
    const bed = bedLevelOf(gauge, profile);
    if (!isUsable(row) || bed === null || depth === null) return [];
    const { spectral, lfw } = row.result;
    const sensorHeight = measuresDepth(record) ? (record.recipe.sensorHeight ?? 0) : null;
    return {
      gauge: gauge.name,
      bed,
      depth,
      hm0: Math.hypot(spectral?.hm0 ?? 0, lfw?.hm0 ?? 0),
      sensorHeight,
    };
  };
  return disagreementsOf(
    rowsByTerm(rows).map(([{ label, waterLevel }, termRows]) => ({
      label,
      given: waterLevel,
      gauges: termRows.flatMap(levelOf),
    })),
  );
}
