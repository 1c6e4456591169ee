import type { ExportFormat } from '@core/api/export';
import type { Writer } from './export-table';

/** Loaded when needed, to keep the start quick. */
export const WRITERS: Record<ExportFormat, () => Promise<Writer>> = {
  csv: async () => (await import('./csv')).writeCsv,
  xlsx: async () => (await import('./xlsx')).writeXlsx,
  nc: async () => (await import('./netcdf/table')).writeNetcdfTable,
  json: async () => (await import('./json')).writeJson,
};
