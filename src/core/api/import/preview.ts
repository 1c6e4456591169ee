import type { Description, MeasuredQuantity, Source, TimeFormat } from './description';

export type FileRole = 'samples' | 'profile' | 'air' | 'description';

export interface PreviewColumn {
  /** Its name, or "column 3". */
  label: string;
  unit: string | null;
  role: 'time' | 'flag' | 'air' | 'number' | 'other';
  /** The gauge that it is read as, if any. */
  gauge: string | null;
  /** What it holds for that gauge. */
  quantity: MeasuredQuantity | null;
}

/** What stands in the way of an import, and the choice that would clear it. */
export interface Problem {
  message: string;
  option: keyof Source | null;
}

/** The head of a file as the present choices read it. It is filled as far as it got before any problem. */
export interface FilePreview {
  looksLike: FileRole;
  format: string | null;
  columns: PreviewColumn[];
  hasColumnNames: boolean;
  firstRows: string[][];
  sheets: string[];
  otherVariables: string[];
  /** What the file itself settles. */
  found: Pick<Source, 'separator' | 'decimal' | 'sheet' | 'synthetic'>;
  time: { format: TimeFormat; isDated: boolean; isLocal: boolean } | null;
  /** ms since 1970, of the first sample. */
  start: number | null;
  /** Hz */
  rate: number | null;
  isPressure: boolean;
  /** The first samples of each gauge's elevation or pressure, or else of its motion. */
  traces: { gauge: string; quantity: MeasuredQuantity; unit: string; values: (number | null)[] }[];
  /** Set where the file is an instrument's own, so that its columns are not the user's to choose. */
  instrument: string | null;
  /** For a campaign description. */
  description: Description | null;
  warnings: string[];
  problem: Problem | null;
}
