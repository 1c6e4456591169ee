import { writeFile } from 'node:fs/promises';
import { type TableHead, textBatches, type Writer } from './export-table';

function headOf({ about, columns }: TableHead): object {
  const units = Object.fromEntries(columns.filter(({ unit }) => unit).map(({ id, unit }) => [id, unit]));
  return { ...about, units };
}

/** `{…about, units, terms, records}`, indented. There is at least one record, and each is made as it is written. */
export async function writeResultsJson(
  path: string,
  table: TableHead,
  terms: object[],
  records: Iterable<object>,
): Promise<void> {
  function* pieces(): Generator<string> {
    let before = `${JSON.stringify({ ...headOf(table), terms }, null, 2).slice(0, -2)},\n  "records": [`;
    for (const record of records) {
      yield before + `\n${JSON.stringify(record, null, 2)}`.replaceAll('\n', '\n    ');
      before = ',';
    }
    yield '\n  ]\n}\n';
  }
  await writeFile(path, pieces());
}

/** `{…about, units, rows}`, with one object a row. */
export const writeJson: Writer = async (path, table) => {
  const { columns } = table;
  let count = 0;
  async function* pieces(): AsyncGenerator<string> {
    yield `${JSON.stringify(headOf(table)).slice(0, -1)},"rows":[`;
    for await (const batch of textBatches(table)) {
      const objects = batch.map((row) => Object.fromEntries(columns.map(({ id }, i) => [id, row[i]])));
      yield objects.map((object) => `${count++ > 0 ? ',' : ''}\n${JSON.stringify(object)}`).join('');
    }
    yield '\n]}\n';
  }
  await writeFile(path, pieces());
  return count;
};
