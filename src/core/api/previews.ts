import { z } from 'zod';
import { method } from './method';
import { idSchema } from './project';

/** Bands of 4 %, which is finer than a usual Welch spectrum at its peak. */
const BANDS_A_DECADE = 60;

/** Hz: the lower edge of a band. All records share these bands, whatever their own frequencies. */
export const bandEdge = (band: number): number => 10 ** (band / BANDS_A_DECADE);
export const bandAt = (frequency: number): number => Math.log10(frequency) * BANDS_A_DECADE;

export interface BandedSpectrum {
  /** The band of the first density. */
  first: number;
  /** m²/Hz */
  densities: number[];
}

/** A record's surface channel at a glance. */
export interface Thumbnail {
  /** The lowest and highest sample in each short stretch, from 0 to 1. Null where all are missing. */
  columns: ([low: number, high: number] | null)[];
  /** From 0 to 1, in the channel's unit. */
  span: number;
}

const recordIds = z.strictObject({ recordIds: z.array(idSchema) });

/** Many records at once, each reduced to what a picture can show. */
export const previewMethods = {
  /** Null for a record that is not usable. */
  getBandedSpectra: method<(BandedSpectrum | null)[]>()(recordIds),
  getThumbnails: method<Thumbnail[]>()(recordIds),
};
