import { heightCautions } from './heights/cautions';
import { mean } from '../numeric/statistics';
import { type Partition, partitionSpectrum } from './partition';
import { shortWavesOf } from './short-waves';
import type { RawRecord } from './raw-record';
import type { AnalysisSettings } from './settings';
import { fitSpectra, type SpectrumFit, type SpectrumPoints, within } from './spectrum-fit';

export interface SeaAndSwell extends SpectrumPoints, Partition {
  degreesOfFreedom: number;
  /** See `ShortWaves`. */
  spectralLines: number;
  fits: SpectrumFit[];
  warnings: string[];
}

/** A peak within this share of twice the swell's frequency may be its harmonic. */
const HARMONIC_TOLERANCE = 0.15;
/** Plots and fits end at this multiple of the highest peak frequency. */
const FITTED_REACH = 5;
/** A finer spectrum is averaged down to this many points, which bounds the time of a fit. */
const MAX_POINTS = 600;

/** The peaks, partition and fitted model spectra of a record's short waves. The depth is in m and `divide` in Hz. */
export function seaAndSwellOf(
  record: RawRecord,
  settings: AnalysisSettings,
  depth: number | null,
  divide: number | null = null,
): SeaAndSwell {
  const { spectrum, spectralLines, cutoffFrequency } = shortWavesOf(record, settings);
  const partition = partitionSpectrum(spectrum, divide);
  const { peaks, swell, sea } = partition;
  const density = Array.from(spectrum.density);
  const all = { frequency: density.map((_, bin) => bin * spectrum.resolution), density };
  const top = Math.min(cutoffFrequency ?? Infinity, FITTED_REACH * peaks.at(-1)!.peakFrequency);
  const measured = coarsened(within(all, Math.max(settings.split, spectrum.resolution), top));

  const warnings = heightCautions({ ...partition, spectralLines }).map(({ message }) => message);
  if (sea && swell && Math.abs(sea.peakFrequency / swell.peakFrequency / 2 - 1) < HARMONIC_TOLERANCE) {
    warnings.push(
      'The upper peak lies near twice the lower one. In shallow water that is a bound harmonic, not a wind sea.',
    );
  }
  if (depth === null) warnings.push('The record has no depth, so TMA is not fitted.');
  const fits = fitSpectra(measured, partition.divide, depth);
  return {
    ...measured,
    ...partition,
    degreesOfFreedom: spectrum.degreesOfFreedom,
    spectralLines,
    fits,
    warnings,
  };
}

function coarsened({ frequency, density }: SpectrumPoints): SpectrumPoints {
  const size = Math.max(1, Math.ceil(frequency.length / MAX_POINTS));
  const means = (values: number[]): number[] =>
    Array.from({ length: Math.floor(values.length / size) }, (_, i) =>
      mean(values.slice(i * size, (i + 1) * size)),
    );
  return { frequency: means(frequency), density: means(density) };
}
