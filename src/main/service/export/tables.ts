import type { ExportContent } from '@core/api/export';
import { recordJson } from '@core/campaign/record-json';
import { IDENTITY_COLUMNS, identityCells, resultsTable } from '@core/campaign/results-table';
import { type RecordRow, recordStart } from '@core/campaign/rows';
import { waterLevels } from '@core/campaign/water-levels';
import { DETAIL_TABLES } from '@core/record/detail-tables';
import { type SettingName, SETTINGS } from '@core/record/settings';
import { isoTime } from '@core/text/format';
import { type Cell, numberColumn, textColumn } from '@core/text/table';
import type { ExportColumn, ExportTable } from '../../formats/writers/export-table';
import { aboutOf, advance, type ExportSource } from './source';
import { DEGREES_OF_FREEDOM, DENSITY, FREQUENCY, spectraOf, warnOfMissing } from './spectra';

/** The settings that a term may have for itself. */
const BANDS = ['split', 'floor', 'segmentDuration'] satisfies SettingName[];
const BAND_COLUMNS = BANDS.map((name) =>
  numberColumn(name, SETTINGS[name].unit!, `${SETTINGS[name].label} in force for the record`),
);
const bandCells = ({ settings }: RecordRow): Cell[] => BANDS.map((name) => settings[name]);

export function timeColumn(id: string, description: string): ExportColumn {
  return { id, unit: '', type: 'time', description };
}

export function exportTable(source: ExportSource, content: ExportContent): ExportTable {
  const about = aboutOf(source, content);
  if (content === 'spectra') return { about, ...spectraTable(source) };
  if (content !== 'results') return { about, ...detailTable(source, content) };
  const { columns, rows } = recordTable(source);
  return { about, columns, batches: [rows], nested: () => nestedResults(source) };
}

/** The results, with what the term and the user add to each. */
export function recordTable({ workspace, campaign, rows }: ExportSource): {
  columns: ExportColumn[];
  rows: Cell[][];
} {
  const table = resultsTable(rows);
  const levels = waterLevels(campaign, workspace.project.rows());
  const start = table.columns.findIndex(({ id }) => id === 'start');
  return {
    columns: [
      ...(table.columns as ExportColumn[]).with(start, timeColumn('start', 'Start of the term, in UTC')),
      numberColumn('waterLevel', 'm', "The term's water level, on the profile's datum"),
      textColumn('waterLevelOrigin', "given, or derived from the records' depths and bed levels"),
      numberColumn('excluded', '', '1 where the user has set the record aside, which counts as rejected'),
      ...BAND_COLUMNS,
    ],
    rows: rows.map((row, index) => {
      const { level = null, origin = null } = levels.get(row.term.id) ?? {};
      const own = table.rows[index].with(start, row.term.start);
      return [...own, level, origin, row.record.recipe.excluded ? 1 : 0, ...bandCells(row)];
    }),
  };
}

function nestedResults({ workspace: { project }, campaign, rows }: ExportSource): {
  terms: object[];
  records: object[];
} {
  const levels = waterLevels(campaign, project.rows());
  return {
    terms: [...new Set(rows.map(({ term }) => term))].map(({ id, label, start }) => ({
      term: label,
      start: isoTime(start),
      waterLevel: levels.get(id)?.level ?? null,
      waterLevelOrigin: levels.get(id)?.origin ?? null,
    })),
    records: rows.map((row) => recordJson(row, project.results)),
  };
}

function detailTable(source: ExportSource, content: keyof typeof DETAIL_TABLES): Omit<ExportTable, 'about'> {
  const { workspace, rows, job } = source;
  const { columns } = DETAIL_TABLES[content];
  const elapsed = columns.findIndex(({ id }) => id === 'startTime' || id === 'elapsed');
  async function* batches(): AsyncGenerator<Cell[][]> {
    const missing: RecordRow[] = [];
    for (const [index, row] of rows.entries()) {
      const task = { ...workspace.project.recordTask(row.record.id), content };
      const cells = await workspace.pool.run('detailRows', task, { signal: job.signal });
      advance(source, (index + 1) / rows.length);
      if (cells.length === 0) missing.push(row);
      const [identity, bands, start] = [identityCells(row), bandCells(row), recordStart(row)];
      const timeOf = (values: Cell[]): Cell =>
        start === null ? null : start + 1000 * Number(values[elapsed]);
      yield cells.map((values) => [...identity, ...values, timeOf(values), ...bands]);
    }
    warnOfMissing(source, missing, content);
  }
  const time = timeColumn('time', content === 'series' ? 'Time of the sample, in UTC' : 'Start, in UTC');
  return { columns: [...IDENTITY_COLUMNS, ...columns, time, ...BAND_COLUMNS], batches: batches() };
}

function spectraTable(source: ExportSource): Omit<ExportTable, 'about'> {
  async function* batches(): AsyncGenerator<Cell[][]> {
    const missing: RecordRow[] = [];
    for await (const [row, spectrum] of spectraOf(source, source.rows)) {
      if (!spectrum) {
        missing.push(row);
        continue;
      }
      const { resolution, degreesOfFreedom, arrays } = spectrum;
      const [identity, rest] = [identityCells(row), [degreesOfFreedom, recordStart(row), ...bandCells(row)]];
      yield Array.from(arrays.density, (density, k) => [...identity, k * resolution, density, ...rest]);
    }
    warnOfMissing(source, missing, 'spectrum');
  }
  const time = timeColumn('time', "Time of the record's first sample, in UTC");
  return {
    columns: [...IDENTITY_COLUMNS, FREQUENCY, DENSITY, DEGREES_OF_FREEDOM, time, ...BAND_COLUMNS],
    batches: batches(),
  };
}
