import type { ExportContent, ExportFormat } from '@core/api/export';
import { recordJson } from '@core/campaign/record-json';
import { IDENTITY_COLUMNS, identityCells, resultsTable } from '@core/campaign/results-table';
import { type RecordRow, recordStart } from '@core/campaign/rows';
import { rowsByTerm } from '@core/campaign/stations';
import type { Campaign } from '@core/campaign/types';
import { levelWarnings, waterLevels } from '@core/campaign/water-levels';
import { DETAIL_TABLES } from '@core/record/detail-tables';
import { type SettingName, SETTINGS } from '@core/record/settings';
import { isoTime } from '@core/text/format';
import { type Cell, numberColumn, textColumn } from '@core/text/table';
import { setImmediate } from 'node:timers/promises';
import { MessageChannel } from 'node:worker_threads';
import type { ExportColumn } from '../../formats/writers/export-table';
import { writeResultsJson } from '../../formats/writers/json';
import { sendAll } from '../../jobs/port-stream';
import type { DetailPart, TablePart } from '../../jobs/table-parts';
import { aboutOf, advance, type ExportSource } from './source';
import { DEGREES_OF_FREEDOM, DENSITY, FREQUENCY, spectraOf, warnOfMissing } from './spectra';

interface PartedTable {
  columns: ExportColumn[];
  parts: AsyncIterable<TablePart> | Iterable<TablePart>;
}

/** Records whose results take a few milliseconds to gather. */
const RESULTS_AT_ONCE = 50;

/** The settings that a term may have for itself. */
const BANDS = ['split', 'floor', 'segmentDuration'] satisfies SettingName[];
const BAND_COLUMNS = BANDS.map((name) =>
  numberColumn(name, SETTINGS[name].unit!, `${SETTINGS[name].label} in force for the record`),
);
const bandCells = ({ settings }: RecordRow): Cell[] => BANDS.map((name) => settings[name]);

export function timeColumn(id: string, description: string): ExportColumn {
  return { id, unit: '', type: 'time', description };
}

const OWN_COLUMNS: ExportColumn[] = resultsTable([]).columns;
const START_COLUMN = OWN_COLUMNS.findIndex(({ id }) => id === 'start');

/** The results, with what the term and the user add to each. */
export const RESULT_COLUMNS = [
  ...OWN_COLUMNS.with(START_COLUMN, timeColumn('start', 'Start of the term, in UTC')),
  numberColumn('waterLevel', 'm', "The term's water level, on the profile's datum"),
  textColumn('waterLevelOrigin', "given, or derived from the records' depths and bed levels"),
  numberColumn('excluded', '', '1 where the user has set the record aside, which counts as rejected'),
  ...BAND_COLUMNS,
  textColumn('waterLevelRemarks', "Why the term's water level is in doubt"),
];

/** Writes the table in the file thread, and gives its number of rows. */
export async function writeTable(
  source: ExportSource,
  path: string,
  format: ExportFormat,
  content: ExportContent,
): Promise<number> {
  const about = aboutOf(source, content);
  if (content === 'results' && format === 'json') {
    await writeResultsJson(path, { about, columns: RESULT_COLUMNS }, ...nestedResults(source));
    return source.rows.length;
  }
  const { columns, parts } =
    content === 'results'
      ? { columns: RESULT_COLUMNS, parts: resultBatches(source) }
      : content === 'spectra'
        ? spectraTable(source)
        : detailTable(source, content);
  // A cancelled export fails through its parts, so that the thread has let go of the file when this ends.
  const { port1: sender, port2: port } = new MessageChannel();
  const sending = sendAll<TablePart>(sender, parts);
  try {
    const { rows, empty } = await source.workspace.files.run('writeTable', {
      path,
      format,
      head: { about, columns },
      port,
    });
    warnOfMissing(
      source,
      empty.map((place) => source.rows[place]),
      content === 'spectra' ? 'spectrum' : content,
    );
    return rows;
  } finally {
    sender.close();
    await sending;
  }
}

/** By term id. `rows` are all those of the campaign. */
function levelCells(campaign: Campaign, rows: RecordRow[]): Map<number, Record<string, Cell>> {
  const levels = waterLevels(campaign, rows);
  return new Map(
    rowsByTerm(rows).map(([{ id }, termRows]) => [
      id,
      {
        waterLevel: levels.get(id)?.level ?? null,
        waterLevelOrigin: levels.get(id)?.origin ?? null,
        waterLevelRemarks: levelWarnings(termRows, campaign.profile).join(' '),
      },
    ]),
  );
}

/** The rows of `RESULT_COLUMNS`, a few at a time, with a turn for other work between. */
export async function* resultBatches(source: ExportSource): AsyncGenerator<Cell[][]> {
  const { workspace, campaign, rows } = source;
  const levels = levelCells(campaign, workspace.project.rows());
  for (let first = 0; first < rows.length; first += RESULTS_AT_ONCE) {
    const batch = rows.slice(first, first + RESULTS_AT_ONCE);
    yield resultsTable(batch).rows.map((cells, index) => {
      const row = batch[index];
      const {
        waterLevel = null,
        waterLevelOrigin = null,
        waterLevelRemarks = '',
      } = levels.get(row.term.id) ?? {};
      const own = cells.with(START_COLUMN, row.term.start);
      return [
        ...own,
        waterLevel,
        waterLevelOrigin,
        row.record.recipe.excluded ? 1 : 0,
        ...bandCells(row),
        waterLevelRemarks,
      ];
    });
    await setImmediate();
    source.job.signal.throwIfAborted();
  }
}

function nestedResults({
  workspace: { project },
  campaign,
  rows,
}: ExportSource): [terms: object[], records: Iterable<object>] {
  const levels = levelCells(campaign, project.rows());
  const terms = [...new Set(rows.map(({ term }) => term))].map(({ id, label, start }) => ({
    term: label,
    start: isoTime(start),
    ...levels.get(id),
  }));
  // As they are now, whatever is edited while they are written.
  const results = new Map(project.results);
  function* records(): Generator<object> {
    for (const row of rows) yield recordJson(row, results);
  }
  return [terms, records()];
}

/** One part for each record. */
function detailTable(source: ExportSource, content: DetailPart['content']): PartedTable {
  const { workspace, rows } = source;
  function* parts(): Generator<DetailPart> {
    for (const [index, row] of rows.entries()) {
      advance(source, index / rows.length);
      const task = workspace.project.recordTask(row.record.id);
      yield {
        ...task,
        content,
        identity: identityCells(row),
        bands: bandCells(row),
        start: recordStart(row),
      };
    }
  }
  const time = timeColumn('time', content === 'series' ? 'Time of the sample, in UTC' : 'Start, in UTC');
  return {
    columns: [...IDENTITY_COLUMNS, ...DETAIL_TABLES[content].columns, time, ...BAND_COLUMNS],
    parts: parts(),
  };
}

/** One part for each record. */
function spectraTable(source: ExportSource): PartedTable {
  async function* parts(): AsyncGenerator<Cell[][]> {
    for await (const [row, spectrum] of spectraOf(source, source.rows)) {
      if (!spectrum) {
        yield [];
        continue;
      }
      const { resolution, degreesOfFreedom, arrays } = spectrum;
      const [identity, rest] = [identityCells(row), [degreesOfFreedom, recordStart(row), ...bandCells(row)]];
      yield Array.from(arrays.density, (density, k) => [...identity, k * resolution, density, ...rest]);
    }
  }
  const time = timeColumn('time', "Time of the record's first sample, in UTC");
  return {
    columns: [...IDENTITY_COLUMNS, FREQUENCY, DENSITY, DEGREES_OF_FREEDOM, time, ...BAND_COLUMNS],
    parts: parts(),
  };
}
