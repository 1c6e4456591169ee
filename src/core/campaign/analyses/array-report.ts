/** What a term's array analysis says, by the gauges' names. */
import type { ClockPair } from '../../array/clocks';
import { extent } from '../../numeric/statistics';
import { isAvailable, type Unavailable } from '../../unavailable';
import type { CampaignEdit } from '../edit-schema';
import type { RecordRow } from '../rows';
import type { Campaign } from '../types';
import { productOf } from './analysis';
import { arrayAnalysis, type ArrayValue } from './array';
import { arrayOf } from './array-site';

export type NamedPair = Omit<ClockPair, 'from' | 'to'> & Record<'term' | 'from' | 'to', string>;

export interface ClockProposal {
  row: RecordRow;
  /** s: the recipe's clock offset that would agree with the reference. */
  clockOffset: number;
  reference: RecordRow;
}

export interface ArrayReport {
  array: ArrayValue;
  /** By place in the array. */
  rows: RecordRow[];
  pairs: NamedPair[];
  proposals: ClockProposal[];
  warnings: string[];
}

export const OFFSET_ASSUMES =
  "An offset assumes that the reference gauge's clock is right, that the positions and depths are right, and that the groups travel straight to the shore at the linear group speed. It mends a constant error, not a drift within the record.";

const MOST_NAMES = 5;
/** Gauges whose y differ by more than this share of the array's length are not on one line. */
const MOST_ALONGSHORE_SHARE = 0.2;

export function arrayReport(termRows: RecordRow[], campaign: Campaign): ArrayReport | Unavailable {
  const array = termRows.length > 0 ? productOf(arrayAnalysis, termRows[0]) : undefined;
  if (array && !isAvailable(array)) return array;
  const rows = array?.gaugeIds.flatMap((id) => termRows.find(({ gauge }) => gauge.id === id) ?? []) ?? [];
  if (!array || rows.length < array.gaugeIds.length) {
    const wanted = arrayOf(termRows, campaign);
    return isAvailable(wanted) ? { reason: 'The gauges have not been compared yet.' } : wanted;
  }
  const pairs = array.pairs.map(({ from, to, ...pair }) => ({
    term: rows[from].term.label,
    from: rows[from].gauge.name,
    to: rows[to].gauge.name,
    ...pair,
  }));
  const proposals = array.doubts
    .filter(({ correction }) => correction !== 0)
    .map(({ gauge, correction, reference }) => ({
      row: rows[gauge],
      clockOffset: Number((array.starts[gauge] + correction - rows[gauge].record.start).toFixed(2)),
      reference: rows[reference],
    }));
  return { array, rows, pairs, proposals, warnings: warningsOf(array, rows) };
}

export function clockFinding({ suspect, isConclusive }: NamedPair): string {
  return suspect ? 'suspect' : isConclusive ? 'agree' : 'unproven';
}

export function offsetEdit(proposals: ClockProposal[]): CampaignEdit {
  return {
    label: proposals.length === 1 ? 'the clock offset' : 'the clock offsets',
    records: proposals.map(({ row, clockOffset }) => ({ id: row.record.id, recipe: { clockOffset } })),
  };
}

export function gaugeNames(rows: RecordRow[]): string {
  return new Intl.ListFormat('en-GB').format(rows.map(({ gauge }) => gauge.name));
}

/** Each remark once, after the names to which it applies. */
export function byRemark(subjects: { name: string; remarks: (string | null)[] }[]): string[] {
  const all = subjects.flatMap(({ name, remarks }) =>
    remarks.flatMap((remark) => (remark === null ? [] : { name, remark })),
  );
  return [...Map.groupBy(all, ({ remark }) => remark)].map(([remark, named]) => {
    const names = named.slice(0, MOST_NAMES).map(({ name }) => name);
    const more = named.length > MOST_NAMES ? ` and ${named.length - MOST_NAMES} more` : '';
    return `${names.join('; ')}${more}: ${remark}`;
  });
}

function warningsOf({ doubts }: ArrayValue, rows: RecordRow[]): string[] {
  const warnings = [];
  if (doubts.length > 0) {
    warnings.push(
      `The array methods leave out ${gaugeNames(doubts.map(({ gauge }) => rows[gauge]))}: the groups' travel times show a wrong clock or position there.`,
    );
  }
  const [across, along] = (['x', 'y'] as const).map((axis) => {
    const [least, most] = extent(rows.flatMap(({ gauge }) => gauge[axis] ?? []));
    return most - least;
  });
  if (along > MOST_ALONGSHORE_SHARE * across) {
    warnings.push('The gauges do not stand on one line across the shore, which the array methods assume.');
  }
  return warnings;
}
