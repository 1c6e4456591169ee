const MIB = 2 ** 20;

/** What an import accepts. docs/formats.md lists the same figures. */
export const LIMITS = {
  /** Streamed formats: text, NetCDF, RBR and MATLAB v7.3. */
  fileBytes: 64 * 1024 * MIB,
  /** A MATLAB v5 file is held in memory, unpacked. */
  matBytes: 1024 * MIB,
  /** A workbook is held in memory too, but packed. */
  workbookBytes: 256 * MIB,
  descriptionBytes: 16 * MIB,
  lineBytes: 128 * 1024,
  columns: 1024,
  files: 20_000,
  terms: 50_000,
  /** Breaks in one file's time column. */
  timeBreaks: 500_000,
  /** Rows of a profile or of an air-pressure series. */
  seriesRows: 5_000_000,
  /** Samples of one term, over all the gauges of one file. */
  termSamples: 2 ** 26,
  /** Hz */
  lowestRate: 0.05,
  highestRate: 5000,
} as const;

export function formatBytes(bytes: number): string {
  return bytes >= 1024 * MIB ? `${+(bytes / (1024 * MIB)).toFixed(1)} GiB` : `${Math.ceil(bytes / MIB)} MiB`;
}
