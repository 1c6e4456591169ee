import { recordDetailRows } from '@core/record/detail-tables';
import type { RawRecord } from '@core/record/raw-record';
import type { AnalysisSettings } from '@core/record/settings';
import { traceRecord } from '@core/record/trace';

export interface RecordTask {
  record: RawRecord;
  settings: AnalysisSettings;
}

export const recordTasks = {
  trace: ({ record, settings, elevationOnly }: RecordTask & { elevationOnly: boolean }) =>
    traceRecord(record, settings, elevationOnly),
  detailRows: ({
    record,
    settings,
    content,
  }: RecordTask & { content: Parameters<typeof recordDetailRows>[2] }) =>
    recordDetailRows(record, settings, content),
};
