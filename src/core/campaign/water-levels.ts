import { type RecordRow, waterLevelOf } from './rows';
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
