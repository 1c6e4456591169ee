import { InputError } from '../errors';
import { rootMeanSquare } from '../numeric/statistics';
import { examineRecord } from './analyze';
import { isAvailable } from '../unavailable';
import type { RawRecord } from './raw-record';
import type { AnalysisSettings } from './settings';
import { type Spectrum, welchSpectrum } from './welch';

/** The short waves of a record, as the distributions need them. */
export interface ShortWaves {
  /** Of the zero-crossing waves, in m and s. */
  heights: Float64Array;
  periods: Float64Array;
  /** m: √m0. */
  sigma: number;
  spectrum: Spectrum;
  /** How many equal Fourier lines would be as concentrated as the record's: (ΣS)²/ΣS². */
  spectralLines: number;
  /** Hz, for a pressure record. */
  cutoffFrequency: number | null;
}

/** Throws an InputError for a record that has none. */
export function shortWavesOf(record: RawRecord, settings: AnalysisSettings): ShortWaves {
  const { prepared, parts } = examineRecord(record, settings);
  if (!isAvailable(parts)) throw new InputError(parts.reason);
  const { values, spectrum: transform } = parts.short;
  const spectrum = welchSpectrum(values, record.rate, settings.segmentDuration);
  const periodogram = values.map((_, bin) => transform[2 * bin] ** 2 + transform[2 * bin + 1] ** 2);
  // Welch's bins blur a few isolated lines, and the periodogram's scatter halves the count of a random sea.
  const spectralLines = Math.min(
    (effectiveCount(spectrum.density) * spectrum.resolution * values.length) / record.rate,
    2 * effectiveCount(periodogram),
  );
  return {
    heights: Float64Array.from(parts.zeroCrossing.heights),
    periods: Float64Array.from(parts.zeroCrossing.periods),
    sigma: rootMeanSquare(values),
    spectrum,
    spectralLines: Math.round(spectralLines),
    cutoffFrequency: prepared.correction?.cutoffFrequency ?? null,
  };
}

function effectiveCount(powers: Float64Array): number {
  const total = powers.reduce((sum, power) => sum + power);
  return 1 / powers.reduce((sum, power) => sum + (power / total) ** 2, 0);
}
