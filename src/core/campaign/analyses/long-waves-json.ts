import type { RecordRow } from '../rows';
import { reflectionOf, separationOf } from './array';
import { budgetPart } from './lfw-budget';
import { longWavePart } from './long-waves';

/** For a record's JSON. A part that has no value is `{reason}`. Null for a record with no depth, to which none applies. */
export function longWavesJson(row: RecordRow): object | null {
  if (row.depth === null) return null;
  return {
    separation: separationOf(row) ?? null,
    bound: longWavePart(row, 'bound') ?? null,
    forcing: longWavePart(row, 'forcing') ?? null,
    reflection: reflectionOf(row) ?? null,
    growth: budgetPart(row, 'growth'),
    shore: budgetPart(row, 'shore'),
  };
}
