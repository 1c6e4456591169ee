import type { Unavailable } from '../../unavailable';
import type { Band, BandFilter } from '../bands';
import { type PreparedRecord, prepareRecord } from '../prepare';
import type { RawRecord } from '../raw-record';
import type { AnalysisSettings } from '../settings';
import { atRawSamples, endToEnd } from '../stretches';
import { surfaceFilters } from '../surface';

/** The bands are in m, at each sample of the raw record, with NaN outside its sound stretches. */
export interface SurfaceBands {
  rate: number;
  prepared: PreparedRecord;
  /** One for each stretch. */
  filters: BandFilter[];
  /** Null at a split of 0 Hz. */
  lfw: Float64Array | null;
  short(): Band;
}

export const NO_LFW_BAND: Unavailable = { reason: 'A split of 0 Hz leaves no LFW band.' };

/** The two bands that the record's own statistics come from, without cutting them into waves. */
export function surfaceBands(record: RawRecord, settings: AnalysisSettings): SurfaceBands | Unavailable {
  const { rate, samples } = record;
  const { floor, split } = settings;
  const prepared = prepareRecord(record, settings);
  if (!prepared.series) return { reason: 'The record was rejected or excluded.' };
  if (split >= rate / 2) return { reason: `The split (${split} Hz) is not below the Nyquist frequency.` };
  const filters = surfaceFilters(prepared, rate);
  const between = (from: number, to: number): Band[] => filters.map((filter) => filter.band(from, to));
  const spread = (bands: Band[], part: keyof Band): Float64Array =>
    atRawSamples(endToEnd(bands.map((band) => band[part])), prepared.stretches, samples.length);
  return {
    rate,
    prepared,
    filters,
    lfw: split > 0 ? spread(between(floor, split), 'values') : null,
    short() {
      const bands = between(split, Infinity);
      return { values: spread(bands, 'values'), hilbert: spread(bands, 'hilbert') };
    },
  };
}
