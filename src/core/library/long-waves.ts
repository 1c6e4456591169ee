/** The long waves of one record. */
import { boundSeries, type LongWaves, longWavesOf } from '../record/long-waves/long-waves';
import { type RecordBispectrum, recordBispectrum } from '../record/long-waves/record-bispectrum';
import { NO_LFW_BAND, surfaceBands } from '../record/long-waves/surface-bands';
import { separateByVelocity } from '../record/long-waves/velocity-separation';
import type { RawRecord } from '../record/raw-record';
import { isAvailable, orThrow } from '../unavailable';
import { type Changes, examine, examineWaves } from './examine';

/**
 * Incoming and outgoing LFW by the record's velocity, its bound wave, and the forcing by its groups.
 * Without a velocity, `separation` is `{ reason }`.
 *
 * @throws {InputError} for a record with no waves or no depth, a split of 0 Hz, or an impossible setting.
 * @example
 * // In 4 m of water, LFW of 0.2 m run in and LFW of 0.1 m run out.
 * const sea = (component, seed) => synthesizeSea({ components: [component], samples: 8192, rate: 2, seed });
 * const short = sea({ form: 'jonswap', peakPeriod: 8, hm0: 0.8 }, 1);
 * const [into, out] = [0.2, 0.1].map((hm0, i) => sea({ form: 'white', centre: 0.02, width: 1, hm0 }, 2 + i));
 * const samples = short.map((eta, i) => eta + into[i] + out[i]);
 * const u = short.map((eta, i) => (eta + into[i] - out[i]) * Math.sqrt(GRAVITY / 4));
 * const { separation } = analyzeLongWaves({ samples, rate: 2, depth: 4, velocity: { u } });
 * [separation.hm0In, separation.hm0Out]; // => [0.20, 0.10]
 */
export function analyzeLongWaves(record: RawRecord, changes: Changes = {}): LongWaves {
  const { settings, sea } = examine(record, changes);
  return orThrow(longWavesOf(record, settings, sea));
}

/**
 * The LFW and the bound wave of theory, in m at each of the record's samples, with NaN at its faults.
 * `incoming` and `outgoing` need a velocity, and are else null.
 *
 * @throws {InputError} for a record with no waves or no depth, a split of 0 Hz, or an impossible setting.
 * @example
 * // A long wave of amplitude 0.1 m runs seaward in 4 m of water. It has a crest at sample 4000.
 * const components = [{ form: 'jonswap', peakPeriod: 8, hm0: 0.8 }];
 * const short = synthesizeSea({ components, samples: 8000, rate: 2, seed: 1 });
 * const long = short.map((_, i) => 0.1 * Math.cos((2 * Math.PI * i) / 200));
 * const samples = short.map((eta, i) => eta + long[i]);
 * const u = short.map((eta, i) => (eta - long[i]) * Math.sqrt(GRAVITY / 4));
 * const { lfw, incoming, outgoing } = longWaveSeries({ samples, rate: 2, depth: 4, velocity: { u } });
 * [lfw[4000], incoming[4000], outgoing[4000]]; // => [0.10, 0.00, 0.10]
 */
export function longWaveSeries(
  record: RawRecord,
  changes: Changes = {},
): Record<'lfw' | 'bound', Float64Array> & Record<'incoming' | 'outgoing', Float64Array | null> {
  const { settings, sea } = examine(record, changes);
  const bands = orThrow(surfaceBands(record, settings));
  const separated = separateByVelocity(record, bands, settings, sea.depth);
  const lfw = orThrow(bands.lfw ?? NO_LFW_BAND);
  return {
    lfw,
    bound: boundSeries(bands, settings, sea),
    ...(isAvailable(separated) ? separated.series() : { incoming: null, outgoing: null }),
  };
}

/**
 * The bispectrum of the short waves and the LFW together, with its bicoherence and the forcing of the LFW.
 * `forEachPair` gives the frequencies of its arrays.
 *
 * @throws {InputError} for a record with too few waves, or an impossible setting.
 * @example
 * // cos θ + b·cos 2θ has the skewness (3b/4)/((1 + b²)/2)^1.5, and leans neither way.
 * const phases = Float64Array.from({ length: 8192 }, (_, i) => (2 * Math.PI * i) / 32);
 * const samples = phases.map((phase) => Math.cos(phase) + 0.2 * Math.cos(2 * phase));
 * const { skewness, asymmetry } = analyzeBispectrum({ samples, rate: 4 });
 * [skewness, asymmetry]; // => [0.40, 0.00]
 */
export function analyzeBispectrum(record: RawRecord, changes: Changes = {}): RecordBispectrum {
  const { settings, spectral } = examineWaves(record, changes);
  return orThrow(recordBispectrum(record, settings, spectral.tp));
}
