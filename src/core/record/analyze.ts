import { requirePositive } from '../errors';
import { withScratch } from '../numeric/scratch';
import { rootMeanSquare } from '../numeric/statistics';
import { type Coupling, couplingOf } from './coupling';
import { decompose, type Decomposition } from './decompose';
import { isAvailable, type Unavailable } from '../unavailable';
import { type PreparedRecord, prepareRecord, type Quality } from './prepare';
import type { RawRecord } from './raw-record';
import { type AnalysisSettings, resolveSettings } from './settings';
import { type Shape, waveShape } from './shape';
import { periodogramsOf, type SpectralParameters, spectralParameters } from './spectral';
import { piecesOf } from './stretches';
import { MIN_WAVES, type WaveStatistics, waveStatistics } from './waves';
import { welchSpectrum } from './welch';

/** Below this many samples a wave, sampled extremes fall visibly short of the true ones. */
const MIN_SAMPLES_PER_WAVE = 10;

interface Sections {
  spectral: SpectralParameters;
  zeroCrossing: WaveStatistics;
  orbital: WaveStatistics & { carrierPeriod: number };
  groups: WaveStatistics;
  lfw: WaveStatistics & { hm0: number };
  shape: Shape;
  coupling: Coupling;
}

export type SectionName = keyof Sections;
export const SECTION_NAMES: SectionName[] = [
  'spectral',
  'zeroCrossing',
  'orbital',
  'groups',
  'lfw',
  'shape',
  'coupling',
];

/** A section that cannot be computed is null, and `reasons` says why. */
export type RecordResult = { [Name in SectionName]: Sections[Name] | null } & {
  quality: Quality;
  /** m: measured by a pressure gauge, or given with the record. */
  depth: number | null;
  /** s of the record that were analysed. */
  duration: number;
  /** Hz. Above it a pressure record is not corrected for depth. */
  cutoffFrequency: number | null;
  reasons: Partial<Record<SectionName, string>>;
  advice: string[];
};

/** The steps before the statistics, for whoever needs a record's series or individual waves. */
export function examineRecord(
  record: RawRecord,
  settings: AnalysisSettings,
): { prepared: PreparedRecord; parts: Decomposition | Unavailable } {
  requirePositive('The sampling rate', record.rate);
  const prepared = prepareRecord(record, settings);
  const { series, quality } = prepared;
  if (series) return { prepared, parts: decompose(prepared, record.rate, settings) };
  const fault = quality.flags.find((flag) => flag.severity === 'rejected');
  return {
    prepared,
    parts: { reason: fault?.message ?? 'The record was rejected or excluded by the user.' },
  };
}

/** Quality, spectrum, waves, groups, LFW and shape of one record. */
export function analyzeRecord(record: RawRecord, changes: Partial<AnalysisSettings> = {}): RecordResult {
  const settings = resolveSettings(changes);
  return withScratch(() => resultFor(record, settings));
}

function resultFor(record: RawRecord, settings: AnalysisSettings): RecordResult {
  const { prepared, parts } = examineRecord(record, settings);
  const result = isAvailable(parts)
    ? resultOf(summarize(parts, record.rate, settings), prepared.quality)
    : emptyResult(parts.reason, prepared.quality);
  result.depth = prepared.depth;
  result.duration = (prepared.series?.length ?? 0) / record.rate;
  result.cutoffFrequency = prepared.correction?.cutoffFrequency ?? null;
  const samplesPerWave = (result.zeroCrossing?.tMean ?? Infinity) * record.rate;
  if (samplesPerWave < MIN_SAMPLES_PER_WAVE && !settings.refineExtremes) {
    result.advice.push(
      `A wave has only ${samplesPerWave.toFixed(1)} samples, so heights read low. Refining the extremes is advised.`,
    );
  }
  return result;
}

/** A result with no numbers, all for one reason. */
export function emptyResult(reason: string, quality: Quality): RecordResult {
  return resultOf(Object.fromEntries(SECTION_NAMES.map((name) => [name, { reason }])) as Outcomes, quality);
}

type Outcomes = { [Name in SectionName]: Sections[Name] | Unavailable };

function resultOf(outcomes: Outcomes, quality: Quality): RecordResult {
  const reasons: RecordResult['reasons'] = {};
  const sections: Record<string, object | null> = {};
  for (const name of SECTION_NAMES) {
    const outcome = outcomes[name];
    sections[name] = 'reason' in outcome ? null : outcome;
    if ('reason' in outcome) reasons[name] = outcome.reason;
  }
  const values = sections as Pick<RecordResult, SectionName>;
  return { quality, ...values, depth: null, duration: 0, cutoffFrequency: null, reasons, advice: [] };
}

function summarize(parts: Decomposition, rate: number, settings: AnalysisSettings): Outcomes {
  const { short, groups, lfw, coupling } = parts;
  const pieces = piecesOf(short.values, parts.stretches);
  return {
    spectral: spectralParameters(
      periodogramsOf(parts.filters, rate, settings.split),
      welchSpectrum(pieces, rate, settings.segmentDuration),
    ),
    zeroCrossing: waveStatistics(parts.zeroCrossing) ?? {
      reason: `The record holds fewer than ${MIN_WAVES} zero-crossing waves.`,
    },
    orbital: { ...waveStatistics(short.waves)!, carrierPeriod: 1 / parts.carrier },
    groups: isAvailable(groups) ? waveStatistics(groups.waves)! : groups,
    lfw: isAvailable(lfw) ? { ...waveStatistics(lfw.waves)!, hm0: 4 * rootMeanSquare(lfw.values) } : lfw,
    shape: waveShape(short),
    coupling: isAvailable(coupling) ? couplingOf(coupling) : coupling,
  };
}
