import { isAvailable, type Unavailable } from '../../unavailable';
import type { RawRecord } from '../raw-record';
import type { AnalysisSettings } from '../settings';
import { type Bispectrum, bispectrumOf } from './bispectrum';
import { type GroupForcing, groupForcing, stretchLines } from './group-forcing';
import { soundPieces } from './sound-series';
import { surfaceBands } from './surface-bands';

export interface RecordBispectrum extends Bispectrum {
  /** Null at a split of 0 Hz. */
  forcing: GroupForcing | null;
}

/** The triads reach at least this harmonic of the peak, where the sampling does. */
const HARMONICS = 10;

/** Of the short waves and the LFW together. `peakPeriod` is in s. */
export function recordBispectrum(
  record: RawRecord,
  settings: AnalysisSettings,
  peakPeriod: number,
): RecordBispectrum | Unavailable {
  const bands = surfaceBands(record, settings);
  if (!isAvailable(bands)) return bands;
  const { lfw, rate } = bands;
  const short = bands.short();
  const elevation = lfw ? lfw.map((value, i) => value + short.values[i]) : short.values;
  const found = bispectrumOf(soundPieces(elevation), rate, settings.segmentDuration, HARMONICS / peakPeriod);
  return isAvailable(found)
    ? { ...found, forcing: lfw && groupForcing(stretchLines(bands, settings, peakPeriod)) }
    : found;
}
