import type {
  Description,
  MatrixReading,
  MeasuredQuantity,
  PositionField,
  Source,
  TimeFormat,
} from './description';

export type FileRole = 'samples' | 'profile' | 'air' | 'tide' | 'description';

export interface PreviewColumn {
  /** Its name, or "column 3". */
  label: string;
  unit: string | null;
  role: 'time' | 'burst' | 'flag' | 'air' | 'number' | 'other';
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

/** A variable that may hold one of the gauges' positions, with its values in m. */
export interface PositionOffer {
  field: PositionField;
  variable: string;
  values: { gauge: string; value: number }[];
}

/** One way to read a matrix. */
export interface MatrixOption {
  matrix: MatrixReading;
  /** Such as "500 bursts of 128 samples". */
  label: string;
  /** The first samples of its first series. */
  values: (number | null)[];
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
  found: Pick<Source, 'separator' | 'decimal' | 'sheet' | 'synthetic' | 'aboveSensor'>;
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
  /** Its series are the rows or columns of a matrix. */
  isMatrix: boolean;
  /** Where the file does not tell how to read its matrix: each way, the likeliest first. */
  readings: MatrixOption[];
  positions: PositionOffer[];
  /** For a campaign description. */
  description: Description | null;
  warnings: string[];
  problem: Problem | null;
}
