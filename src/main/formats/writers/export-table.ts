import type { ExportContent } from '@core/api/export';
import type { AnalysisSettings, SettingName } from '@core/record/settings';
import { isoTime } from '@core/text/format';
import type { Cell, Column } from '@core/text/table';

export interface About {
  campaign: string;
  content: ExportContent;
  synthetic: boolean;
  /** Those in force for all the records, and the campaign's where they differ. */
  settings: AnalysisSettings;
  /** Those that differ between the records. */
  varyingSettings: SettingName[];
  softwareVersion: string;
}

/** The cells of a time are ms since 1970, not rounded. */
export type ExportColumn = Omit<Column, 'type'> & { type: Column['type'] | 'time' };

/** What every writer is given. Rows come in short batches, so that any number of them can be written. */
export interface ExportTable {
  about: About;
  columns: ExportColumn[];
  batches: AsyncIterable<Cell[][]> | Iterable<Cell[][]>;
}

export type TableHead = Omit<ExportTable, 'batches'>;

/** Writes a file and gives the number of rows in it. */
export type Writer = (path: string, table: ExportTable) => Promise<number>;

/** For the formats that are text: the batches with times in ISO 8601. */
export async function* textBatches({ columns, batches }: ExportTable): AsyncGenerator<Cell[][]> {
  const asText = (cell: Cell, index: number): Cell =>
    columns[index].type === 'time' ? isoTime(cell as number | null) : cell;
  for await (const batch of batches) yield batch.map((row) => row.map(asText));
}
