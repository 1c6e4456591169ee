import { type ExportContent, type ExportFormat, type ExportLayout, GRID_CONTENTS } from '@core/api/export';
import type { RecordRow } from '@core/campaign/rows';
import { safeFileName } from '@core/text/file-name';
import { countOf } from '@core/text/format';
import { call, host } from '../host/host';
import { messages } from './messages.svelte';
import { project } from './project.svelte';

export interface FileKind {
  id: string;
  label: string;
  format: ExportFormat;
  layout: ExportLayout;
}

const FILE_KINDS: FileKind[] = [
  { id: 'csv', label: 'CSV', format: 'csv', layout: 'table' },
  { id: 'xlsx', label: 'Excel workbook', format: 'xlsx', layout: 'table' },
  { id: 'grid', label: 'NetCDF by gauge and time', format: 'nc', layout: 'grid' },
  { id: 'nc', label: 'NetCDF table', format: 'nc', layout: 'table' },
  { id: 'json', label: 'JSON', format: 'json', layout: 'table' },
];

export function fileKindsFor(content: ExportContent): FileKind[] {
  return FILE_KINDS.filter(({ layout }) => layout === 'table' || GRID_CONTENTS.includes(content));
}

/** Asks where to, and writes. Without `rows`, all records. */
export async function saveExport(
  content: ExportContent,
  { format, layout }: FileKind,
  rows?: RecordRow[],
): Promise<void> {
  const type = { name: format.toUpperCase(), extensions: [format] };
  const name = `${safeFileName(project.campaign.name)} ${content}.${format}`;
  const path = await host.chooseSavePath({ title: 'Export', type, name });
  if (!path) return;
  const recordIds = rows?.map(({ record }) => record.id);
  const written = await call('exportData', { path, content, layout, recordIds });
  messages.show(`Wrote ${countOf(written.rows, written.noun)} to ${path}`);
  for (const warning of written.warnings) messages.show(warning);
}
