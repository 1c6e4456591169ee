import { EXPORT_FORMATS, type exportMethods, GRID_CONTENTS } from '@core/api/export';
import { levelWarnings } from '@core/campaign/water-levels';
import { InputError } from '@core/errors';
import { extname } from 'node:path';
import { writeNetcdfGrid } from '../formats/writers/netcdf/grid';
import { exportGrid } from './export/grid';
import type { ExportSource } from './export/source';
import { writeTable } from './export/tables';
import type { Handlers } from './handlers';
import { requireOutputPath, writeOutput } from './write-output';

export const exportHandlers: Handlers<typeof exportMethods> = {
  async exportData(workspace, { path, content, layout, recordIds }) {
    const format = EXPORT_FORMATS.find((extension) => `.${extension}` === extname(path).toLowerCase());
    if (!format) throw new InputError(`${path}: the name must end in .${EXPORT_FORMATS.join(', .')}.`);
    const isGrid = layout ? layout === 'grid' : format === 'nc' && content === 'spectra';
    if (isGrid && !(format === 'nc' && GRID_CONTENTS.includes(content))) {
      throw new InputError(`The grid layout is for ${GRID_CONTENTS.join(' and ')} in a .nc file.`);
    }
    requireOutputPath(workspace, path);
    await workspace.analyze();
    const { campaign } = workspace.project;
    const chosen = recordIds && new Set(recordIds);
    const rows = workspace.project.rows().filter(({ record }) => chosen?.has(record.id) ?? true);
    if (rows.length === 0) throw new InputError('There are no records to export.');
    const termsWithLevel = new Set(content === 'results' || isGrid ? rows.map(({ term }) => term) : []);
    const warnings = levelWarnings(
      workspace.project.rows().filter(({ term }) => termsWithLevel.has(term)),
      campaign.profile,
    );

    return workspace.jobs.run('Exporting', (job) =>
      writeOutput(workspace, path, async (partialPath) => {
        const source: ExportSource = { workspace, job, campaign, rows, warnings };
        let written = rows.length;
        if (isGrid) await writeNetcdfGrid(partialPath, await exportGrid(source, content));
        else written = await writeTable(source, partialPath, format, content);
        job.signal.throwIfAborted();
        return { rows: written, warnings: source.warnings, noun: isGrid ? 'record' : 'row' };
      }),
    );
  },
};
