import { quantity, withUnit } from '@core/campaign/quantities';
import { recordJson } from '@core/campaign/record-json';
import { remarksOf, resultsTable } from '@core/campaign/results-table';
import { hasSyntheticRecords, recordName } from '@core/campaign/rows';
import type { OpenProject } from '../service/open-project';
import type { FormatOptions } from './options';
import { print, warn } from './output';

const HEADLINE = [
  'spectral.hm0',
  'spectral.tp',
  'zeroCrossing.h13',
  'orbital.h13',
  'orbital.count',
  'groups.hMean',
  'groups.tMean',
  'lfw.hMean',
].map(quantity);

/** Prints every record's results, and warns of each that is not good. The table has the headline columns only. */
export function printResults(project: OpenProject, format: FormatOptions): void {
  const rows = project.rows();
  if (rows.length === 0) warn('There are no records.');
  for (const row of rows) {
    if (row.verdict !== 'good' || !row.result?.spectral) {
      warn(`${recordName(row)} is ${row.verdict}. ${remarksOf(row).join(' ')}`);
    }
  }
  if (format.csv) {
    const { columns, rows: cells } = resultsTable(rows);
    return print(
      { json: null, header: columns.map(({ id, unit }) => withUnit(id, unit)), rows: cells },
      format,
    );
  }
  print(
    {
      json: { records: rows.map((row) => recordJson(row, project.results)) },
      header: ['term', 'gauge', 'quality', ...HEADLINE.map(({ symbol, unit }) => withUnit(symbol, unit))],
      rows: rows.map((row) => [
        row.term.label,
        row.gauge.name,
        row.verdict,
        ...HEADLINE.map(({ value }) => value(row)),
      ]),
      summary: hasSyntheticRecords(project.campaign) ? ['These results include synthetic data.'] : [],
    },
    format,
  );
}
