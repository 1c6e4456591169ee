import { haveSameFields } from '../fields';
import { interpolate } from '../numeric/interpolate';
import { mean } from '../numeric/statistics';
import type { RecordResult } from '../record/analyze';
import { verdictOverrideOf } from '../record/measurement/apply-recipe';
import type { ChannelInfo } from '../record/measurement/channel';
import type { Recipe } from '../record/measurement/recipe';
import type { Verdict } from '../record/raw-record';
import type { AnalysisSettings } from '../record/settings';
import type { Campaign, Gauge, Product, RecordInfo, Results, Scope, Term } from './types';
import type { Profile } from '../beach/profile';

/** A record with all that the campaign knows about it. */
export interface RecordRow {
  record: RecordInfo;
  gauge: Gauge;
  term: Term;
  /** Null until the record has been analysed. */
  result: RecordResult | null;
  /** Those that made the result, or else the campaign's. */
  settings: AnalysisSettings;
  /** By analysis, the values for this record, its term and the campaign. Read them with `productOf`. */
  products: Record<string, object>;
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

export function isPressureRecord({ channels }: Pick<RecordInfo, 'channels'>): boolean {
  return channels[0].role === 'pressure';
}

/** A pressure, or a height above the sensor, gives the depth by its mean. */
export function measuresDepth({ channels, recipe }: { channels: ChannelInfo[]; recipe: Recipe }): boolean {
  return channels.some(({ role }) => role === 'pressure' || (role === 'elevation' && recipe.aboveSensor));
}

/** s from the term's start to the record's first sample, with its clock put right. */
export function startInTerm({ start, recipe }: RecordInfo): number {
  return start + (recipe.clockOffset ?? 0);
}

/** ms since 1970 of the record's first sample, with its clock put right. Null in a term that has no date. */
export function recordStart({ record, term }: RecordRow): number | null {
  return term.start === null ? null : term.start + 1000 * startInTerm(record);
}

export function bedLevelOf(gauge: Pick<Gauge, 'x' | 'bedLevel'>, profile: Profile | null): number | null {
  if (gauge.bedLevel !== null) return gauge.bedLevel;
  return profile && gauge.x !== null ? interpolate(profile.x, profile.z, gauge.x) : null;
}

/**
 * All records, by term and then by gauge. A row of `before` in which nothing has changed is given again, so that what
 * was worked out from it still holds.
 */
export function recordRows(
  campaign: Campaign,
  results: Results,
  products: Iterable<Product> = [],
  before: RecordRow[] = [],
): RecordRow[] {
  const lists: Record<Scope, Map<number, Product[]>> = {
    campaign: new Map(),
    term: new Map(),
    record: new Map(),
  };
  for (const product of products) {
    const list = lists[product.scope].get(product.subjectId);
    if (list) list.push(product);
    else lists[product.scope].set(product.subjectId, [product]);
  }
  const earlierRows = new Map<RecordInfo, RecordRow>();
  for (const row of before) earlierRows.set(row.record, row);
  const recordsByTerm = Map.groupBy(campaign.records, (record) => record.termId);
  const bedLevels = campaign.gauges.map((gauge) => bedLevelOf(gauge, campaign.profile));
  const rows: RecordRow[] = [];
  for (const term of campaign.terms) {
    const records = recordsByTerm.get(term.id) ?? [];
    const shared = [...(lists.campaign.get(0) ?? []), ...(lists.term.get(term.id) ?? [])];
    campaign.gauges.forEach((gauge, index) => {
      const record = records.find(({ gaugeId }) => gaugeId === gauge.id);
      if (!record) return;
      const earlier = earlierRows.get(record);
      const stored = results.get(record.id);
      const result = stored?.result ?? null;
      const made = stored?.settings ?? campaign.settings;
      const bed = bedLevels[index];
      const overBed = term.waterLevel !== null && bed !== null ? term.waterLevel - bed : null;
      const row: RecordRow = {
        record,
        gauge,
        term,
        result,
        settings: earlier && hasSameSettings(earlier, result, made) ? earlier.settings : made,
        products: valuesOf([...shared, ...(lists.record.get(record.id) ?? [])], earlier?.products),
        verdict: verdictOverrideOf(record.recipe) ?? result?.quality.automaticVerdict ?? null,
        depth: result?.depth ?? record.recipe.depth ?? overBed,
      };
      rows.push(earlier && isSameRow(row, earlier) ? earlier : row);
    });
  }
  return rows;
}

/**
 * What `recordRows` would give, where the campaign is as it was for `before` and only the results or products of the
 * `changed` subjects are new. An analysis brings a few dozen at a time, among thousands of rows.
 */
export function updatedRows(
  campaign: Campaign,
  results: Results,
  products: Iterable<Product>,
  before: RecordRow[],
  changed: Pick<Product, 'scope' | 'subjectId'>[],
): RecordRow[] {
  const idsOf = (wanted: Scope): Set<number> =>
    new Set(changed.filter(({ scope }) => scope === wanted).map(({ subjectId }) => subjectId));
  const [recordIds, termIds, isAll] = [idsOf('record'), idsOf('term'), idsOf('campaign').size > 0];
  const old = before.filter(({ record, term }) => isAll || recordIds.has(record.id) || termIds.has(term.id));
  for (const { record } of old) recordIds.add(record.id);
  const part = {
    ...campaign,
    terms: [...new Set(old.map(({ term }) => term))],
    records: old.map(({ record }) => record),
  };
  const own = [...products].filter(({ scope, subjectId }) => scope !== 'record' || recordIds.has(subjectId));
  const fresh = recordRows(part, results, own, old);
  let next = 0;
  return before.map((row) => (row === old[next] ? fresh[next++] : row));
}

/** A result comes with its settings, so the same result spares a look at each of them. */
function hasSameSettings(
  earlier: RecordRow,
  result: RecordResult | null,
  settings: AnalysisSettings,
): boolean {
  return (result !== null && result === earlier.result) || haveSameFields(settings, earlier.settings);
}

/** By analysis. It is `earlier` itself where that holds the same. */
function valuesOf(products: Product[], earlier?: RecordRow['products']): RecordRow['products'] {
  const isSame =
    earlier &&
    products.every(({ analysis, value }) => earlier[analysis] === value) &&
    Object.keys(earlier).length === products.length;
  if (isSame) return earlier;
  const values: RecordRow['products'] = {};
  for (const { analysis, value } of products) values[analysis] = value;
  return values;
}

/** For two rows of one record. The verdict follows from the rest. Spelt out, it is several times as fast as a loop. */
function isSameRow(a: RecordRow, b: RecordRow): boolean {
  return (
    a.gauge === b.gauge &&
    a.term === b.term &&
    a.result === b.result &&
    a.settings === b.settings &&
    a.products === b.products &&
    a.depth === b.depth
  );
}

/** The term's water level, or else the mean of bed level plus depth over its usable records. See `levelWarnings`. */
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
