import { EXPORT_FORMATS, type ExportContent, type exportMethods } from '@core/api/export';
import { recordJson } from '@core/campaign/record-json';
import { IDENTITY_COLUMNS, identityCells, resultsTable } from '@core/campaign/results-table';
import type { RecordRow } from '@core/campaign/rows';
import { InputError } from '@core/errors';
import { DETAIL_TABLES } from '@core/record/detail-tables';
import type { Cell } from '@core/text/table';
import { extname } from 'node:path';
import { WRITERS } from '../formats/writers';
import type { ExportTable } from '../formats/writers/export-table';
import { VERSION } from '../installation';
import type { Job } from '../jobs/job-list';
import type { Handlers } from './handlers';
import type { Workspace } from './workspace';
import { requireOutputPath, writeOutput } from './write-output';

export const exportHandlers: Handlers<typeof exportMethods> = {
  async exportData(workspace, { path, content, recordIds }) {
    const format = EXPORT_FORMATS.find((extension) => `.${extension}` === extname(path).toLowerCase());
    if (!format) throw new InputError(`${path}: the name must end in .${EXPORT_FORMATS.join(', .')}.`);
    requireOutputPath(workspace, path);
    await workspace.analyze();
    const chosen = recordIds && new Set(recordIds);
    const rows = workspace.project.rows().filter(({ record }) => chosen?.has(record.id) ?? true);
    if (rows.length === 0) throw new InputError('There are no records to export.');

    const write = await WRITERS[format]();
    return workspace.jobs.run('Exporting', async (job) => {
      const table = exportTable(workspace, content, rows, job);
      return writeOutput(workspace, path, async (partialPath) => {
        const written = await write(partialPath, table);
        job.signal.throwIfAborted();
        return { rows: written };
      });
    });
  },
};

function exportTable(
  { project, pool }: Workspace,
  content: ExportContent,
  rows: RecordRow[],
  job: Job,
): ExportTable {
  const { name, settings } = project.campaign;
  const synthetic = rows.some(({ record }) => record.synthetic);
  const about = { campaign: name, content, synthetic, settings, softwareVersion: VERSION };
  if (content === 'results') {
    const table = resultsTable(rows);
    const records = (): object[] => rows.map((row) => recordJson(row, project.results));
    return { about, columns: table.columns, batches: [table.rows], records };
  }

  const detail = content;
  async function* batches(): AsyncGenerator<Cell[][]> {
    for (const [index, row] of rows.entries()) {
      const task = { ...project.recordTask(row.record.id), content: detail };
      const cells = await pool.run('detailRows', task, { signal: job.signal });
      const identity = identityCells(row);
      job.progress((index + 1) / rows.length);
      yield cells.map((values) => [...identity, ...values]);
    }
  }
  return { about, columns: [...IDENTITY_COLUMNS, ...DETAIL_TABLES[detail].columns], batches: batches() };
}
