/** A count of time whose heading says what it counts from. */
import type { Table } from '../../formats/readers/table';
import { sinceScale } from '../../formats/readers/time-units';

const SINCE_IN_TEXT = /[a-z]+[ _]+since[ _]+[^\])]*/i;
const MODIFIED_JULIAN = /(?<![a-z])mjd(?![a-z])|modified.julian/i;

/** Seconds in one unit, and the origin in s since 1970. `withRemarks` also looks at the lines above the data. */
export function statedOrigin(table: Table, column: number, withRemarks: boolean): [number, number] | null {
  const { name, unit = '' } = table.columns[column];
  if (MODIFIED_JULIAN.test(`${name} ${unit}`)) return sinceScale('days since 1858-11-17');
  const remarks = withRemarks ? (table.header ?? []).filter((line) => /time|date|unit/i.test(line)) : [];
  const texts = [unit, name, ...remarks];
  return (
    texts.map((text) => sinceScale(SINCE_IN_TEXT.exec(text)?.[0].replaceAll('_', ' ') ?? '')).find(Boolean) ??
    null
  );
}
