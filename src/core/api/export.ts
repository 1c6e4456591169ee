import { z } from 'zod';
import { method } from './method';
import { idSchema, pathSchema } from './project';

export const EXPORT_FORMATS = ['csv', 'xlsx', 'nc', 'json'] as const;
export type ExportFormat = (typeof EXPORT_FORMATS)[number];

export const EXPORT_CONTENTS = ['results', 'waves', 'groups', 'series', 'spectra'] as const;
export type ExportContent = (typeof EXPORT_CONTENTS)[number];

/** Of a NetCDF file: one variable a column, or gauge, time and frequency as dimensions. */
export const EXPORT_LAYOUTS = ['table', 'grid'] as const;
export type ExportLayout = (typeof EXPORT_LAYOUTS)[number];

/** The others have a different number of rows in each record. */
export const GRID_CONTENTS: ExportContent[] = ['results', 'spectra'];

export const exportMethods = {
  /** The path's extension chooses the format. Without `recordIds`, all records. A grid's `rows` are its records. */
  exportData: method<{ rows: number; noun: 'row' | 'record'; warnings: string[] }>()(
    z.strictObject({
      path: pathSchema,
      content: z.enum(EXPORT_CONTENTS).default('results'),
      /** Left out, spectra in NetCDF are a grid, and all else is a table. */
      layout: z.enum(EXPORT_LAYOUTS).optional(),
      recordIds: z.array(idSchema).optional(),
    }),
  ),
};
