import { isoTime } from '../text/format';
import { type Cell, type Column, numberColumn, type Table, textColumn } from '../text/table';
import { bandChoiceOf } from './analyses/bands';
import { motionCautions } from './analyses/direction';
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

/** Scripts read columns by position, so the first ones keep their places and later quantities follow the remarks. */
const FIRST_COUNT = QUANTITIES.findIndex(({ id }) => id === 'depth') + 1;
const [FIRST, LATER] = [QUANTITIES.slice(0, FIRST_COUNT), QUANTITIES.slice(FIRST_COUNT)];
const UNCERTAIN = QUANTITIES.filter((quantity) => quantity.standardError);
const WITH_INTERVAL = QUANTITIES.filter((quantity) => quantity.interval);

const COLUMNS: Column[] = [
  ...IDENTITY_COLUMNS,
  textColumn('start', 'Start of the term, ISO 8601 in UTC'),
  numberColumn('x', 'm', 'Cross-shore position, positive shoreward'),
  textColumn('verdict', 'Quality verdict: good, suspect or rejected'),
  ...FIRST.map(({ id, unit, name }) => numberColumn(id, unit, name)),
  ...UNCERTAIN.map(({ id, unit, name }) =>
    numberColumn(`${id}StandardError`, unit, `${name}: standard error`),
  ),
  numberColumn('cutoffFrequency', 'Hz', 'Highest frequency of the pressure correction'),
  textColumn('remarks', 'Quality flags, why values are missing, and advice'),
  textColumn('recordStart', "Time of the record's first sample, ISO 8601 in UTC"),
  ...LATER.map(({ id, unit, name }) => numberColumn(id, unit, name)),
  ...WITH_INTERVAL.flatMap(({ id, unit, name }) => [
    numberColumn(`${id}Lower`, unit, `${name}: lower end of the 95 % confidence interval`),
    numberColumn(`${id}Upper`, unit, `${name}: upper end of the 95 % confidence interval`),
  ]),
  textColumn('bandsReason', 'Why the split was chosen, where none was set'),
];

/** Quality flags, the reasons for missing values, and advice, each once. */
export function remarksOf(row: RecordRow): string[] {
  const { result } = row;
  if (!result) return ['Not analysed yet.'];
  return [
    ...new Set([
      ...result.quality.flags.map((flag) => flag.message),
      ...Object.values(result.reasons),
      ...result.advice,
      ...motionCautions(row),
    ]),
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
      ...FIRST.map((quantity) => quantity.value(row)),
      ...UNCERTAIN.map((quantity) => quantity.standardError!(row)),
      row.result?.cutoffFrequency ?? null,
      remarksOf(row).join(' '),
      isoTime(recordStart(row)),
      ...LATER.map((quantity) => quantity.value(row)),
      ...WITH_INTERVAL.map((quantity) => quantity.interval!(row)).flatMap((ends) => [
        ends?.lower ?? null,
        ends?.upper ?? null,
      ]),
      bandChoiceOf(row)?.why ?? null,
    ]),
  };
}
