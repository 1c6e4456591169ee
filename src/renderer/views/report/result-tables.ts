import { mixedBandsNote } from '@core/campaign/mixed-bands';
import type { Quantity } from '@core/campaign/quantities';
import { isUsable, type RecordRow } from '@core/campaign/rows';
import { extent, mean } from '@core/numeric/statistics';
import { radians } from '@core/theory/shoaling';
import { formatNumber } from '@core/text/format';
import { digitsOf, quantityHeading, usableValue } from '../../charts/quantity-axis';
import { statusOf } from '../review/status';
import type { TextTable } from './text-table';

/** More quantities than this do not fit across a page, and go into a further table. */
const COLUMNS_A_TABLE = 7;

const inSets = (columns: Quantity[]): Quantity[][] => [
  ...Map.groupBy(columns, (_, i) => Math.floor(i / COLUMNS_A_TABLE)).values(),
];

const digitsByColumn = (columns: Quantity[], rows: RecordRow[]): Map<Quantity, number> =>
  new Map(columns.map((shown) => [shown, digitsOf(shown, rows)]));

/** One line a record. */
export function recordTables(rows: RecordRow[], columns: Quantity[]): TextTable[] {
  const [only, ...others] = new Set(rows.map(({ term }) => term));
  const hasTerms = others.length > 0;
  if (!only) return [];
  const digits = digitsByColumn(columns, rows);
  return inSets(columns).map((set) => ({
    caption: hasTerms ? `Results of every record. ${mixedBandsNote(rows) ?? ''}` : `Results, ${only.label}.`,
    header: [...(hasTerms ? ['Term'] : []), 'Gauge', 'Quality', ...set.map(quantityHeading)],
    firstNumber: hasTerms ? 3 : 2,
    rows: rows.map((row) => [
      ...(hasTerms ? [row.term.label] : []),
      row.gauge.name,
      statusOf(row) ?? '–',
      ...set.map((shown) => formatNumber(usableValue(shown)(row), digits.get(shown)!)),
    ]),
  }));
}

/** The least, the mean and the greatest. Angles go round, so theirs are taken about their mean direction. */
export function summarize(values: number[], unit: string): (number | null)[] {
  if (values.length === 0) return [null, null, null];
  if (unit !== '°') return [extent(values)[0], mean(values), extent(values)[1]];
  const [sin, cos] = [Math.sin, Math.cos].map((part) => mean(values.map((angle) => part(radians(angle)))));
  const centre = Math.atan2(sin, cos) / radians(1);
  const aboutCentre = values.map((angle) => angle - 360 * Math.round((angle - centre) / 360));
  const [least, greatest] = extent(aboutCentre);
  const isBearing = values.every((angle) => angle >= 0);
  return [least, centre, greatest].map((angle) => (isBearing ? (angle + 360) % 360 : angle));
}

/** Three lines a gauge. */
export function summaryTables(rows: RecordRow[], columns: Quantity[]): TextTable[] {
  const digits = digitsByColumn(columns, rows);
  const byGauge = [...Map.groupBy(rows.filter(isUsable), ({ gauge }) => gauge)];
  return inSets(columns).map((set) => ({
    caption: `Results over all terms, from the good and the suspect records. ${mixedBandsNote(rows) ?? ''}`,
    header: ['Gauge', 'Statistic', ...set.map(quantityHeading)],
    firstNumber: 2,
    rows: byGauge.flatMap(([gauge, own]) => {
      const summaries = set.map(({ value, unit }) =>
        summarize(
          own.flatMap((row) => value(row) ?? []),
          unit,
        ),
      );
      return ['Least', `Mean of ${own.length}`, 'Greatest'].map((statistic, line) => [
        line === 0 ? gauge.name : '',
        statistic,
        ...set.map((shown, i) => formatNumber(summaries[i][line], digits.get(shown)!)),
      ]);
    }),
  }));
}
