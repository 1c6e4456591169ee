import type { RecordRow } from '@core/campaign/rows';
import { FLAG_TITLES, type FlagCode } from '@core/record/quality/flag';
import type { Color } from '../../charts/spec';

/** A verdict, with the dry and the excluded told apart from the other rejected records. */
export const STATUS_COLORS = {
  good: 'good',
  suspect: 'suspect',
  dry: 'faint',
  excluded: 'muted',
  rejected: 'rejected',
} satisfies Record<string, Color>;
export type Status = keyof typeof STATUS_COLORS;
export const STATUSES = Object.keys(STATUS_COLORS) as Status[];

/** Null until the record has been analysed. */
export function statusOf({ verdict, record, result }: RecordRow): Status | null {
  if (record.recipe.excluded) return 'excluded';
  return verdict === 'rejected' && result?.quality.flags.some(({ code }) => code === 'dry') ? 'dry' : verdict;
}

/** Quality control has a doubt. A flag that leaves a record good is only a note. */
export function isFlagged({ result }: RecordRow): boolean {
  return result !== null && result.quality.automaticVerdict !== 'good';
}

/** Flagged, and the user has not yet said what is to become of it. */
export function awaitsReview(row: RecordRow): boolean {
  return isFlagged(row) && !row.record.recipe.verdict && !row.record.recipe.excluded;
}

/** These say what faulty samples have done to a record, and another flag says what the fault is. */
const REPAIRS: FlagCode[] = ['shortened', 'bridged', 'too-short'];
/** These may follow from a graver fault. */
const CONSEQUENCES: FlagCode[] = [...REPAIRS, 'few-waves', 'unsteady'];

/** The title of the one flag under which a record is listed: the gravest that is a cause. */
export function reasonOf({ result }: RecordRow): string {
  const flags = result?.quality.flags ?? [];
  const isRepaired = flags.some(({ code, severity }) => severity !== 'good' && REPAIRS.includes(code));
  const cause = flags.find(
    ({ code, severity, ranges }) =>
      !CONSEQUENCES.includes(code) && (severity !== 'good' || (isRepaired && ranges.length > 0)),
  );
  const main = cause ?? flags[0];
  return main ? FLAG_TITLES[main.code] : 'No flag';
}

/** The commonest first. */
export function byReason(rows: RecordRow[]): [reason: string, rows: RecordRow[]][] {
  return [...Map.groupBy(rows, reasonOf)].sort(([, a], [, b]) => b.length - a.length);
}

export function flagMessages({ result }: RecordRow): string {
  return result?.quality.flags.map(({ message }) => message).join(' ') ?? '';
}
