import { withUnit } from '@core/campaign/quantities';
import { InputError } from '@core/errors';
import type { Cell } from '@core/text/table';
import { writeFile } from 'node:fs/promises';
import { textBatches, type Writer } from './export-table';
import { workbookBytes } from './workbook';

/** Excel's own limit, less the header. */
const MAX_ROWS = 1_048_575;

export const writeXlsx: Writer = async (path, table) => {
  const { settings, varyingSettings, ...about } = table.about;
  const header = table.columns.map(({ id, unit }) => withUnit(id, unit));
  let count = 0;
  async function* batches(): AsyncGenerator<Cell[][]> {
    for await (const batch of textBatches(table)) {
      count += batch.length;
      if (count > MAX_ROWS) {
        throw new InputError(
          `A workbook takes at most ${MAX_ROWS.toLocaleString('en')} rows. Choose fewer records, or export CSV or NetCDF.`,
        );
      }
      yield batch;
    }
  }
  const sheets = [
    {
      name: about.content,
      header,
      widths: header.map((text) => Math.max(16, text.length + 2)),
      batches: batches(),
    },
    {
      name: 'columns',
      header: ['column', 'unit', 'meaning'],
      widths: [30, 8, 60],
      batches: [table.columns.map(({ id, unit, description }) => [id, unit, description])],
    },
    {
      name: 'about',
      header: ['item', 'value'],
      widths: [24, 50],
      batches: [Object.entries({ ...about, ...settings, varyingSettings: varyingSettings.join(', ') })],
    },
  ];
  await writeFile(path, workbookBytes(sheets));
  return count;
};
