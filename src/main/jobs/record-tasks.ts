import type { RawRecord } from '@core/record/raw-record';
import type { AnalysisSettings } from '@core/record/settings';
import { convertTrace, traceRecord, type TraceValues } from '@core/record/trace';

export interface RecordTask {
  record: RawRecord;
  settings: AnalysisSettings;
}

type TraceTask = RecordTask & { elevationOnly: boolean };

function packValues(values: TraceValues): string {
  const singles = new Float32Array(values.length);
  for (let i = 0; i < values.length; i++) singles[i] = values[i] ?? NaN;
  return Buffer.from(singles.buffer).toString('base64');
}

export const recordTasks = {
  trace: ({ record, settings, elevationOnly }: TraceTask) => traceRecord(record, settings, elevationOnly),
  packedTrace: ({ record, settings, elevationOnly }: TraceTask) =>
    convertTrace(traceRecord(record, settings, elevationOnly), packValues),
};
