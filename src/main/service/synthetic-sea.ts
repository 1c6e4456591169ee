import { InputError } from '@core/errors';
import { describeSea, type Sea } from '@core/synthesis/sea';
import { writeFile } from 'node:fs/promises';
import { extname } from 'node:path';
import type { Workspace } from './workspace';
import { writeOutput } from './write-output';

const GAUGE = 'Synthetic';
const SEPARATORS: Record<string, string> = { '.csv': ',', '.txt': '\t', '.tsv': '\t', '.dat': '\t' };
const LINES_PER_WRITE = 10_000;

/** As a record of the gauge "Synthetic", in the first free term "Synthetic sea N". */
export async function addSyntheticRecord(
  workspace: Workspace,
  sea: Sea,
): Promise<{ gauge: string; term: string }> {
  const labels = new Set(workspace.project.campaign.terms.map(({ label }) => label));
  let number = 1;
  while (labels.has(`Synthetic sea ${number}`)) number++;
  const label = `Synthetic sea ${number}`;
  const depths = new Set(sea.components.flatMap((each) => (each.form === 'tma' ? each.depth : [])));
  const depth = depths.size === 1 ? [...depths][0] : null;
  await workspace.importRecords('adding a synthetic sea', async ({ signal }) => {
    const record = {
      samples: await workspace.pool.run('synthesizeSea', sea, { signal }),
      rate: sea.rate,
      depth,
    };
    return {
      records: [{ gauge: GAUGE, term: { label }, source: describeSea(sea), synthetic: true, record }],
    };
  });
  return { gauge: GAUGE, term: label };
}

export async function saveSyntheticSea(workspace: Workspace, sea: Sea, path: string): Promise<void> {
  const separator = SEPARATORS[extname(path).toLowerCase()];
  if (!separator)
    throw new InputError(`${path}: the name must end in ${Object.keys(SEPARATORS).join(', ')}.`);
  const { jobs, pool } = workspace;
  await jobs.run('Saving the synthetic sea', async ({ signal }) => {
    const elevation = await pool.run('synthesizeSea', sea, { signal });
    function* text(): Generator<string> {
      yield `# ${describeSea(sea)}\ntime (s)${separator}elevation (m)\n`;
      for (let first = 0; first < elevation.length; first += LINES_PER_WRITE) {
        const line = (value: number, i: number): string =>
          `${Number(((first + i) / sea.rate).toFixed(9))}${separator}${value.toFixed(8)}\n`;
        yield Array.from(elevation.subarray(first, first + LINES_PER_WRITE), line).join('');
      }
    }
    await writeOutput(workspace, path, (partialPath) => writeFile(partialPath, text(), { signal }));
  });
}
