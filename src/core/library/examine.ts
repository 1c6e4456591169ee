import { InputError, requirePositive } from '../errors';
import { analyzeRecord, type RecordResult } from '../record/analyze';
import type { LocalSea } from '../record/long-waves/long-waves';
import type { RawRecord } from '../record/raw-record';
import { type AnalysisSettings, resolveSettings } from '../record/settings';

export type Changes = Partial<AnalysisSettings>;

/** What a campaign would know of a record: the settings in force, with its bands chosen, and its sea. */
interface Examined {
  settings: AnalysisSettings;
  spectral: NonNullable<RecordResult['spectral']>;
  depth: number | null;
}

export function examineWaves(record: RawRecord, changes: Changes): Examined {
  const { spectral, reasons, depth, bands } = analyzeRecord(record, changes);
  if (!spectral) throw new InputError(reasons.spectral!);
  const { split, floor, segmentDuration } = bands ?? resolveSettings(changes);
  return { settings: resolveSettings({ ...changes, split, floor, segmentDuration }), spectral, depth };
}

export function examine(record: RawRecord, changes: Changes): Examined & { sea: LocalSea } {
  const examined = examineWaves(record, changes);
  const { depth, spectral } = examined;
  if (depth === null) throw new InputError('The long waves need the depth. Give the record one, in m.');
  requirePositive('The depth', depth);
  return { ...examined, sea: { depth, peakPeriod: spectral.tp, hm0: spectral.hm0 } };
}
