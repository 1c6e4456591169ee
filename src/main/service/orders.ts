import type { Analysis, Inputs } from '@core/campaign/analyses/analysis';
import type { RecordRow } from '@core/campaign/rows';
import type { Campaign } from '@core/campaign/types';
import { haveSameFields } from '@core/fields';
import { hash } from 'node:crypto';

/** A product as the campaign now calls for it. */
export interface Order {
  analysis: Analysis;
  subjectId: number;
  inputs: Inputs;
  key: string;
}

/** What one analysis calls for, and what that was gathered from. */
export interface Plan {
  campaign: Campaign;
  rows: RecordRow[];
  /** The parts of the campaign that `gather` looked at. */
  seen: Set<keyof Campaign>;
  /** By subject id, for the subjects to which the analysis applies. */
  orders: Map<number, Order>;
}

export function keyOf({ revision }: Pick<Analysis, 'revision'>, inputs: Inputs): string {
  return hash('sha256', JSON.stringify([revision, inputs]), 'base64url').slice(0, 16);
}

/**
 * Gathering thousands of records takes most of a second. So a subject keeps its order of the plan `before` while its
 * rows, and all that `gather` has seen of the campaign, are the same.
 */
export function planOf(analysis: Analysis, campaign: Campaign, rows: RecordRow[], before?: Plan): Plan {
  const isReusable =
    before && [...before.seen].every((part) => isSame(before.campaign[part], campaign[part]));
  const seen = new Set(isReusable ? before.seen : []);
  const watched = new Proxy(campaign, {
    get: (target, part: keyof Campaign) => (seen.add(part), target[part]),
  });
  const bySubject = (all: RecordRow[]): Map<number, RecordRow[]> =>
    Map.groupBy(all, (row) => (analysis.scope === 'campaign' ? 0 : row[analysis.scope].id));
  const earlierRows = bySubject(isReusable ? before.rows : []);
  const gathered = (subjectId: number, own: RecordRow[]): Order | null => {
    const inputs = analysis.gather(own, watched);
    return inputs && { analysis, subjectId, inputs, key: keyOf(analysis, inputs) };
  };

  const orders = new Map<number, Order>();
  for (const [subjectId, own] of bySubject(rows)) {
    const earlier = earlierRows.get(subjectId);
    const isKept = earlier?.length === own.length && own.every((row, place) => row === earlier[place]);
    const order = isKept ? before!.orders.get(subjectId) : gathered(subjectId, own);
    if (order) orders.set(subjectId, order);
  }
  return { campaign, rows, seen, orders };
}

/** An edit makes new lists and settings, also where it changes nothing in them. */
function isSame(a: unknown, b: unknown): boolean {
  return a instanceof Object && b instanceof Object ? haveSameFields(a, b) : a === b;
}
