import type { Interval } from '../../record/confidence';
import { isAvailable, type Unavailable } from '../../unavailable';
import type { RecordRow } from '../rows';

/** One number that a record has. Tables, charts and exports take names and units from here. */
export interface Quantity {
  /** Its path in a record's JSON. */
  id: string;
  symbol: string;
  name: string;
  /** Empty for a count or a ratio. */
  unit: string;
  /** Decimals worth showing. */
  digits: number;
  definition: string;
  group: string;
  value(row: RecordRow): number | null;
  /** Why the row has no value, where that is known. */
  reason?(row: RecordRow): string | undefined;
  /** For a mean of few values. */
  standardError?(row: RecordRow): number | null;
  /** Its 95 % confidence interval. */
  interval?(row: RecordRow): Interval | null;
}

/** A quantity that is a numeric field of `Part`. */
export type Field<Part> = Pick<Quantity, 'symbol' | 'name' | 'unit' | 'digits' | 'definition'> & {
  field: { [Name in keyof Part]: Part[Name] extends number | null ? Name : never }[keyof Part] & string;
};

/** The quantities of one part of a record's JSON, whose ids are `key.field`. */
export function quantitiesOf<Part extends object>(
  key: string,
  group: string,
  partOf: (row: RecordRow) => Part | Unavailable | undefined,
  fields: Field<Part>[],
): Quantity[] {
  return fields.map(({ field, ...about }) => ({
    id: `${key}.${field}`,
    ...about,
    group,
    value(row) {
      const part = partOf(row);
      return part && isAvailable(part) ? ((part[field] as number | null | undefined) ?? null) : null;
    },
    reason(row) {
      const part = partOf(row);
      return part && !isAvailable(part) ? part.reason : undefined;
    },
  }));
}
