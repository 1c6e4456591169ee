import { withUnit } from '@core/campaign/quantities';
import { BYTE_ORDER_MARK, csvLines } from '@core/text/csv';
import { writeFile } from 'node:fs/promises';
import { textBatches, type Writer } from './export-table';

export const writeCsv: Writer = async (path, table) => {
  let count = 0;
  async function* lines(): AsyncGenerator<string> {
    yield BYTE_ORDER_MARK + csvLines([table.columns.map(({ id, unit }) => withUnit(id, unit))]);
    for await (const batch of textBatches(table)) {
      count += batch.length;
      yield csvLines(batch);
    }
  }
  await writeFile(path, lines());
  return count;
};
