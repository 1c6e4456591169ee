import { type Quantity, withUnit } from '@core/campaign/quantities';
import { isUsable, type RecordRow } from '@core/campaign/rows';
import type { Axis } from './spec';

export function quantityAxis({ symbol, unit }: Quantity): Axis {
  return { label: symbol, unit, fromZero: true };
}

export function quantityHeading({ symbol, unit }: Quantity): string {
  return withUnit(symbol, unit);
}

/** m. Waves lower than this throughout, as in a flume, would keep only one or two figures. */
const SMALL_LENGTH = 0.1;
const TENTHS_OF_MM = 4;

/** The decimals to show of a quantity, which are the same for all these rows. */
export function digitsOf({ unit, digits, value }: Quantity, rows: RecordRow[]): number {
  const isSmall = unit === 'm' && rows.every((row) => Math.abs(value(row) ?? 0) < SMALL_LENGTH);
  return isSmall ? Math.max(digits, TENTHS_OF_MM) : digits;
}

/** A rejected record has no place on a chart, even while its earlier numbers are still stored. */
export function usableValue(quantity: Quantity): (row: RecordRow) => number | null {
  return (row) => (isUsable(row) ? quantity.value(row) : null);
}
