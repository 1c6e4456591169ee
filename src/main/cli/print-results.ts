import { bandRemarksOf } from '@core/campaign/analyses/bands';
import { motionCautions } from '@core/campaign/analyses/direction';
import { mixedBandsNote } from '@core/campaign/mixed-bands';
import { quantity, withUnit } from '@core/campaign/quantities';
import { recordJson } from '@core/campaign/record-json';
import { remarksOf, resultsTable } from '@core/campaign/results-table';
import { hasSyntheticRecords, recordName, type RecordRow } from '@core/campaign/rows';
import { BAND_SETTINGS } from '@core/record/choose-bands';
import { formatInterval } from '@core/record/confidence';
import { SETTINGS } from '@core/record/settings';
import { countOf } from '@core/text/format';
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
const [HM0, LFW_HM0] = ['spectral.hm0', 'lfw.hm0'].map(quantity);

/** Prints every record's results, and warns of each that is not good. The table has the headline columns only. */
export function printResults(project: OpenProject, format: FormatOptions): void {
  const rows = project.rows();
  if (rows.length === 0) warn('There are no records.');
  const isSound = (row: RecordRow): boolean => row.verdict === 'good' && Boolean(row.result?.spectral);
  const isDry = (row: RecordRow): boolean =>
    row.verdict === 'rejected' && row.result?.quality.flags[0]?.code === 'dry';
  for (const row of rows.filter((each) => !isSound(each))) {
    warn(
      isDry(row)
        ? `${recordName(row)} is dry.`
        : `${recordName(row)} is ${row.verdict}. ${remarksOf(row).join(' ')}`,
    );
  }
  for (const row of rows.filter(isSound)) {
    for (const caution of motionCautions(row)) warn(`${recordName(row)}: ${caution}`);
  }
  const mixedBands = mixedBandsNote(rows);
  if (mixedBands) warn(mixedBands);
  if (format.json) {
    return print(
      { json: { records: rows.map((row) => recordJson(row, project.results)) }, header: [], rows: [] },
      format,
    );
  }
  if (format.csv) {
    const { columns, rows: cells } = resultsTable(rows);
    return print(
      {
        json: null,
        header: [
          ...columns.map(({ id, unit }) => withUnit(id, unit)),
          ...BAND_SETTINGS.map((name) => withUnit(name, SETTINGS[name].unit!)),
        ],
        rows: cells.map((line, i) => [...line, ...BAND_SETTINGS.map((name) => rows[i].settings[name])]),
      },
      format,
    );
  }
  print(
    {
      json: null,
      header: [
        ...['term', 'gauge', 'quality'],
        ...[...HEADLINE, LFW_HM0].map(({ symbol, unit }) => withUnit(symbol, unit)),
        ...[HM0, LFW_HM0].map(({ symbol }) => `${symbol} 95 %`),
      ],
      rows: rows.map((row) => [
        row.term.label,
        row.gauge.name,
        row.verdict,
        ...[...HEADLINE, LFW_HM0].map(({ value }) => value(row)),
        ...[HM0, LFW_HM0].map(({ interval, digits }) =>
          interval!(row) ? formatInterval(interval!(row)!, digits) : null,
        ),
      ]),
      summary: [
        ...notesOn(rows.filter(isSound), (row) =>
          remarksOf(row).filter((text) => !motionCautions(row).includes(text)),
        ),
        ...notesOn(rows, bandRemarksOf),
        ...(hasSyntheticRecords(project.campaign) ? ['These results include synthetic data.'] : []),
      ],
    },
    format,
  );
}

/** Each kind of remark once: those that differ only in their numbers are given for the first record that has one. */
function notesOn(rows: RecordRow[], remarks: (row: RecordRow) => string[]): string[] {
  const all = rows.flatMap((row) => remarks(row).map((text) => ({ row, text })));
  return [...Map.groupBy(all, ({ text }) => text.replace(/[\d.]+/g, '')).values()].map(
    ([{ row, text }, ...others]) => {
      const more = others.length > 0 ? ` (and ${countOf(others.length, 'similar record')})` : '';
      return `${recordName(row)}${more}: ${text}`;
    },
  );
}
