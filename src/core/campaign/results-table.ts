import { isoTime } from '../text/format';
import { type Cell, type Column, numberColumn, type Table, textColumn } from '../text/table';
import { QUANTITIES } from './quantities';
import { type RecordRow, recordStart } from './rows';

/** The columns that open every exported table. */
export const IDENTITY_COLUMNS: Column[] = [
  textColumn('gauge', 'Gauge'),
  textColumn('term', 'Term'),
  textColumn('origin', 'measured or synthetic'),
];

export function identityCells({ gauge, term, record }: RecordRow): Cell[] {
  return [gauge.name, term.label, record.synthetic ? 'synthetic' : 'measured'];
}

const UNCERTAIN = QUANTITIES.filter((quantity) => quantity.standardError);

const COLUMNS: Column[] = [
  ...IDENTITY_COLUMNS,
  textColumn('start', 'Start of the term, ISO 8601 in UTC'),
  numberColumn('x', 'm', 'Cross-shore position, positive shoreward'),
  textColumn('verdict', 'Quality verdict: good, suspect or rejected'),
  ...QUANTITIES.map(({ id, unit, name }) => numberColumn(id, unit, name)),
  ...UNCERTAIN.map(({ id, unit, name }) =>
    numberColumn(`${id}StandardError`, unit, `${name}: standard error`),
  ),
  numberColumn('cutoffFrequency', 'Hz', 'Highest frequency of the pressure correction'),
  textColumn('remarks', 'Quality flags, and why values are missing'),
  textColumn('recordStart', "Time of the record's first sample, ISO 8601 in UTC"),
];

/** Quality flags and the reasons for missing values, each once. */
export function remarksOf({ result }: RecordRow): string[] {
  if (!result) return ['Not analysed yet.'];
  return [
    ...new Set([...result.quality.flags.map((flag) => flag.message), ...Object.values(result.reasons)]),
  ];
}

/** One row a record. */
export function resultsTable(rows: RecordRow[]): Table {
  return {
    columns: COLUMNS,
    rows: rows.map((row) => [
      ...identityCells(row),
      isoTime(row.term.start),
      row.gauge.x,
      row.verdict,
      ...QUANTITIES.map((quantity) => quantity.value(row)),
      ...UNCERTAIN.map((quantity) => quantity.standardError!(row)),
      row.result?.cutoffFrequency ?? null,
      remarksOf(row).join(' '),
      isoTime(recordStart(row)),
    ]),
  };
}
