import { z } from 'zod';
import type { Reflection } from '../array/reflection';
import type { Separation } from '../record/long-waves/separation';
import type { Unavailable } from '../unavailable';
import { method } from './method';
import { idSchema } from './project';

/** Null where there is no value. */
type Directed = Record<'incoming' | 'outgoing', (number | null)[]>;

/** m²/Hz at k·resolution (Hz). */
export type DirectedSpectrumJson = Directed & { resolution: number };

/** m, at `rate` Hz from `start` s after the record's first sample. */
export interface SeparatedSeriesJson extends Directed {
  method: Separation['method'];
  start: number;
  rate: number;
  spectrum: DirectedSpectrumJson;
}

export type ReflectionJson = ((Reflection & { spectrum: DirectedSpectrumJson }) | Unavailable) & {
  /** The names of those that entered the fit. The heights are at the first. */
  gauges: string[];
};

export const longWaveMethods = {
  getSeparatedSeries: method<SeparatedSeriesJson | Unavailable>()(z.strictObject({ recordId: idSchema })),
  /** For each term. Without `gaugeIds`, from the most seaward gauges that stand close together. */
  getReflections: method<ReflectionJson[]>()(
    z.strictObject({ termIds: z.array(idSchema), gaugeIds: z.array(idSchema).optional() }),
  ),
};
