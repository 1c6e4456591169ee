import { extent, median } from '@core/numeric/statistics';
import { Question } from '../../formats/readers/question';
import { readColumns, type Table } from '../../formats/readers/table';

const HEAD_ROWS = 1000;
/** Fewer rows do not give the size of a step well enough. */
const MIN_ROWS = 100;
/** In one series, the usual steps from cell to cell agree within this share, or with few rows and many cells within their scatter, */
const LIKE_STEPS = 0.3;
/** and are below this share of those from row to row. */
const SHORTER_STEP = 0.8;

/** Some programs write one series with several samples to a line, which must not be read as several slow gauges. */
export async function refuseWrappedSamples(table: Table, columns: number[]): Promise<void> {
  if (columns.length < 2) return;
  const heads = await readColumns(table, columns, HEAD_ROWS);
  if (heads.some((values) => values.filter(Number.isFinite).length < MIN_ROWS)) return;
  const step = (from: number[], to: number[]): number =>
    median(to.map((value, row) => Math.abs(value - from[row])));
  const nextRow = heads[0].slice(1);
  const [least, most] = extent(heads.map((values, index) => step(values, heads[index + 1] ?? nextRow)));
  const scatter = (3 * Math.log2(heads.length)) / Math.sqrt(heads[0].length);
  const areAlike = most < (1 + Math.max(LIKE_STEPS, scatter)) * least;
  if (!(areAlike && most < SHORTER_STEP * step(heads[0], nextRow))) return;
  throw new Question(
    `${table.name} seems to hold one series, with ${columns.length} samples to a row: each cell runs on from the one before. Put one sample in each row. If these are separate gauges, name them or their columns.`,
    'columns',
  );
}
