import { writeFile } from 'node:fs/promises';
import { textBatches, type Writer } from './export-table';

/** `{…about, units, terms, records}` for results, and `{…about, units, rows}` with one object a row for the rest. */
export const writeJson: Writer = async (path, table) => {
  const { about, columns, nested } = table;
  const units = Object.fromEntries(columns.filter(({ unit }) => unit).map(({ id, unit }) => [id, unit]));
  if (nested) {
    const lists = nested();
    await writeFile(path, `${JSON.stringify({ ...about, units, ...lists }, null, 2)}\n`);
    return lists.records.length;
  }
  let count = 0;
  async function* pieces(): AsyncGenerator<string> {
    yield `${JSON.stringify({ ...about, units }).slice(0, -1)},"rows":[`;
    for await (const batch of textBatches(table)) {
      const objects = batch.map((row) => Object.fromEntries(columns.map(({ id }, i) => [id, row[i]])));
      yield objects.map((object) => `${count++ > 0 ? ',' : ''}\n${JSON.stringify(object)}`).join('');
    }
    yield '\n]}\n';
  }
  await writeFile(path, pieces());
  return count;
};
