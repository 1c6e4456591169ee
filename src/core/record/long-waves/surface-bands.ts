import { mean } from '../../numeric/statistics';
import type { Unavailable } from '../../unavailable';
import type { Band, BandFilter } from '../bands';
import { type PreparedRecord, prepareRecord, qualityOf } from '../prepare';
import { depthCorrection, pressureHead } from '../pressure';
import type { RawRecord } from '../raw-record';
import type { AnalysisSettings } from '../settings';
import { atRawSamples, endToEnd } from '../stretches';
import { surfaceFilters } from '../surface';

/** The bands are in m, at each sample of the raw record, with NaN outside its sound stretches. */
export interface SurfaceBands {
  rate: number;
  /** Samples in the raw record. */
  count: number;
  prepared: PreparedRecord;
  /** One for each stretch. */
  filters: BandFilter[];
  /** Null at a split of 0 Hz. It is filtered when it is first read. */
  readonly lfw: Float64Array | null;
  short(): Band;
}

export const NO_LFW_BAND: Unavailable = { reason: 'A split of 0 Hz leaves no LFW band.' };

/**
 * The two bands that the record's own statistics come from, without cutting them into waves. `isFaultless` says that
 * quality control has passed every sample already, which saves running it again.
 */
export function surfaceBands(
  record: RawRecord,
  settings: AnalysisSettings,
  isFaultless = false,
): SurfaceBands | Unavailable {
  const { rate, samples } = record;
  const { floor, split } = settings;
  const prepared = isFaultless ? takenWhole(record, settings) : prepareRecord(record, settings);
  if (!prepared.series) return { reason: 'The record was rejected or excluded.' };
  if (split >= rate / 2) return { reason: `The split (${split} Hz) is not below the Nyquist frequency.` };
  const filters = surfaceFilters(prepared, rate);
  const between = (from: number, to: number): Band[] => filters.map((filter) => filter.band(from, to));
  const spread = (bands: Band[], part: keyof Band): Float64Array =>
    atRawSamples(endToEnd(bands.map((band) => band[part])), prepared.stretches, samples.length);
  let lfw: Float64Array | undefined;
  return {
    rate,
    count: samples.length,
    prepared,
    filters,
    get lfw() {
      return split > 0 ? (lfw ??= spread(between(floor, split), 'values')) : null;
    },
    short() {
      const bands = between(split, Infinity);
      return { values: spread(bands, 'values'), hilbert: spread(bands, 'hilbert') };
    },
  };
}

function takenWhole(
  record: RawRecord,
  { minPressureResponse, pressureMethod }: AnalysisSettings,
): PreparedRecord {
  const { samples, rate, pressure, airPressure, instrument } = record;
  const series = pressure ? pressureHead(samples, pressure, airPressure) : samples;
  const whole = {
    quality: qualityOf([], record, 0),
    series,
    stretches: [{ offset: 0, length: series.length }],
    offset: 0,
    instrument,
  };
  if (!pressure) return { ...whole, depth: null, correction: null };
  const { sensorHeight } = pressure;
  const depth = mean(series) + sensorHeight;
  const correction = depthCorrection(
    depth,
    sensorHeight,
    minPressureResponse,
    rate / 2,
    pressureMethod === 'nonlinear',
  );
  return { ...whole, depth, correction };
}
