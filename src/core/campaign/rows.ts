import { interpolate } from '../numeric/interpolate';
import { mean } from '../numeric/statistics';
import type { RecordResult } from '../record/analyze';
import type { Verdict } from '../record/raw-record';
import type { Campaign, Gauge, RecordInfo, Results, Term } from './types';
import type { Profile } from '../beach/profile';

/** A record with all that the campaign knows about it. */
export interface RecordRow {
  record: RecordInfo;
  gauge: Gauge;
  term: Term;
  /** Null until the record has been analysed. */
  result: RecordResult | null;
  verdict: Verdict | null;
  /** m: the record's own, or else the water level minus the bed level. */
  depth: number | null;
}

/** A row that may enter a fit or a figure: analysed and not rejected. */
export type UsableRow = RecordRow & { result: RecordResult };

export function isUsable(row: RecordRow): row is UsableRow {
  return row.result !== null && row.verdict !== 'rejected';
}

/** "P1, low tide" */
export function recordName({ gauge, term }: RecordRow): string {
  return `${gauge.name}, ${term.label}`;
}

export function bedLevelOf(gauge: Gauge, profile: Profile | null): number | null {
  if (gauge.bedLevel !== null) return gauge.bedLevel;
  return profile && gauge.x !== null ? interpolate(profile.x, profile.z, gauge.x) : null;
}

/** All records, by term and then by gauge. */
export function recordRows(campaign: Campaign, results: Results): RecordRow[] {
  const recordsByTerm = Map.groupBy(campaign.records, (record) => record.termId);
  const bedLevels = campaign.gauges.map((gauge) => bedLevelOf(gauge, campaign.profile));
  return campaign.terms.flatMap((term) =>
    campaign.gauges.flatMap((gauge, index): RecordRow[] => {
      const record = recordsByTerm.get(term.id)?.find(({ gaugeId }) => gaugeId === gauge.id);
      if (!record) return [];
      const result = results.get(record.id)?.result ?? null;
      const bed = bedLevels[index];
      const overBed = term.waterLevel !== null && bed !== null ? term.waterLevel - bed : null;
      const verdict = record.verdictOverride ?? result?.quality.automaticVerdict ?? null;
      return [{ record, gauge, term, result, verdict, depth: result?.depth ?? record.depth ?? overBed }];
    }),
  );
}

/** The term's water level, or else the mean of bed level plus depth over its usable records. */
export function waterLevelOf(term: Term, rows: RecordRow[], profile: Profile | null): number | null {
  if (term.waterLevel !== null) return term.waterLevel;
  const levels = rows.flatMap((row) => {
    if (row.term.id !== term.id || !isUsable(row) || row.depth === null) return [];
    const bed = bedLevelOf(row.gauge, profile);
    return bed === null ? [] : [bed + row.depth];
  });
  return levels.length > 0 ? mean(levels) : null;
}

export function hasSyntheticRecords(campaign: Campaign): boolean {
  return campaign.records.some((record) => record.synthetic);
}
