import { InputError } from '../../errors';
import { QUANTITIES, type Quantity } from '../quantities';
import { isUsable, type RecordRow, recordStart } from '../rows';
import type { Campaign, Gauge } from '../types';
import type { QuantityPanel } from './definition';

export interface FigurePoint {
  row: RecordRow;
  /** The record that gave x: `row`, or another gauge's in the same term. */
  partner: RecordRow;
  x: number;
  /** Null for a rejected record or a missing value, where a line breaks. */
  y: number | null;
  errorBar: { lower: number; upper: number } | null;
  isSuspect: boolean;
}

export function knownQuantity(id: string): Quantity {
  const found = QUANTITIES.find((each) => each.id === id);
  if (!found) throw new InputError(`This version of Surfbeat has no quantity “${id}”.`);
  return found;
}

/** The records of the panel's gauges and terms. */
export function rowsOf({ gauges, terms }: QuantityPanel, rows: RecordRow[]): RecordRow[] {
  const [gaugeIds, termIds] = [gauges, terms].map((ids) => ids && new Set(ids));
  return rows.filter(
    ({ gauge, term }) => (gaugeIds?.has(gauge.id) ?? true) && (termIds?.has(term.id) ?? true),
  );
}

export function againstGaugeOf({ againstGauge }: QuantityPanel, { gauges }: Campaign): Gauge | null {
  const gauge = gauges.find(({ id }) => id === againstGauge);
  if (againstGauge !== null && !gauge) throw new InputError('The gauge of its x axis has been deleted.');
  return gauge ?? null;
}

function usableValue(quantity: Quantity, row: RecordRow): number | null {
  const value = isUsable(row) ? quantity.value(row) : null;
  return Number.isFinite(value) ? value : null;
}

/** Null for a quantity that has none. */
export function errorBarMeaning({ interval, standardError }: Quantity): string | null {
  return interval ? 'the 95 % confidence interval' : standardError ? '± one standard error' : null;
}

function errorBarOf(
  { interval, standardError }: Quantity,
  row: RecordRow,
  value: number,
): FigurePoint['errorBar'] {
  if (interval) return interval(row);
  const error = standardError?.(row) ?? null;
  return error === null ? null : { lower: value - error, upper: value + error };
}

/** Without positions the gauges stand in their order, and so do the terms unless all shown have dates. */
function placeOf(
  panel: QuantityPanel,
  campaign: Campaign,
  shown: RecordRow[],
): (row: RecordRow) => number | null {
  if (panel.against === 'x') {
    const hasPositions = campaign.gauges.some(({ x }) => x !== null);
    return ({ gauge }) => (hasPositions ? gauge.x : campaign.gauges.indexOf(gauge));
  }
  if (panel.against === 'time')
    return areDated(shown) ? recordStart : ({ term }) => campaign.terms.indexOf(term);
  const quantity = knownQuantity(panel.against);
  return (row) => usableValue(quantity, row);
}

export function areDated(rows: RecordRow[]): boolean {
  return rows.every(({ term }) => term.start !== null);
}

/** One quantity of a panel, by ascending x. A record that has no x has no point. */
export function pointsOf(
  panel: QuantityPanel,
  quantity: Quantity,
  campaign: Campaign,
  rows: RecordRow[],
): FigurePoint[] {
  const shown = rowsOf(panel, rows);
  const place = placeOf(panel, campaign, shown);
  const other = againstGaugeOf(panel, campaign);
  const partners = new Map(rows.filter(({ gauge }) => gauge === other).map((row) => [row.term.id, row]));
  const per = panel.per === null ? null : knownQuantity(panel.per);
  return shown
    .flatMap((row): FigurePoint[] => {
      const partner = other ? partners.get(row.term.id) : row;
      const x = partner ? place(partner) : null;
      if (!partner || x === null) return [];
      const [value, divisor] = [usableValue(quantity, row), per ? usableValue(per, row) : 1];
      const y = value !== null && divisor ? value / divisor : null;
      // The error of a ratio would need the covariance of its parts.
      const errorBar = y === null || per ? null : errorBarOf(quantity, row, y);
      const isSuspect = y !== null && [row, partner].some(({ verdict }) => verdict === 'suspect');
      return [{ row, partner, x, y, errorBar, isSuspect }];
    })
    .sort((a, b) => a.x - b.x);
}
