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
};
