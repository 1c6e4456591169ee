import { analyzeRecord, emptyResult, type RecordResult } from '../../record/analyze';
import { type AnalysisSettings, relevantSettings } from '../../record/settings';
import { isAvailable, type Unavailable } from '../../unavailable';
import { isPressureRecord } from '../rows';
import type { Product, RecordInfo, StoredResult } from '../types';
import type { Analysis, Inputs } from './analysis';
import { settingsFor } from './bands';
import { surfaceInput } from './record-input';

type Settings = Partial<AnalysisSettings>;

interface RecordValue {
  settings: Settings;
  result: RecordResult;
}

/** For every analysis of one record's surface. */
export function surfaceInputs(
  record: Pick<RecordInfo, 'channels' | 'recipe' | 'instrument'>,
  settings: AnalysisSettings,
): Inputs<Settings> {
  return {
    records: [surfaceInput(record)],
    parameters: relevantSettings(settings, isPressureRecord(record)),
  };
}

/** Quality, spectrum, waves, groups, LFW and shape. A row holds it as its `result` and `settings`. */
export const recordAnalysis: Analysis<Settings, RecordValue> = {
  name: 'record',
  activity: 'Analysing',
  revision: 4,
  scope: 'record',
  gather: ([row], campaign) => surfaceInputs(row.record, settingsFor(row, campaign)),
  compute: ([record], settings) => ({ settings, result: analyzeRecord(record, settings) }),
};

/** `settings` fill in those that could not affect the record. */
export function storedResultOf(
  { subjectId, key, softwareVersion, value }: Product,
  settings: AnalysisSettings,
): StoredResult {
  const outcome = value as RecordValue | Unavailable;
  const made = isAvailable(outcome) ? outcome : { settings, result: failedResult(outcome.reason) };
  return {
    recordId: subjectId,
    key,
    settings: { ...settings, ...made.settings },
    softwareVersion,
    result: made.result,
  };
}

function failedResult(message: string): RecordResult {
  return emptyResult(message, {
    verdict: 'rejected',
    automaticVerdict: 'rejected',
    flags: [{ code: 'analysis-failed', severity: 'rejected', message, ranges: [] }],
    bridgedSamples: 0,
  });
}
