/** The long-wave analyses for records that belong to no campaign. */
import { type ArrayResult, arrayResultOf, isMiddleOfFit, seriesAt } from '../../array/analyze-array';
import { type Growth, growthOver } from '../../array/growth';
import { type LagMap, lagMapOf } from '../../array/lag-map';
import type { ArraySite } from '../../array/site';
import type { Profile } from '../../beach/profile';
import { InputError, requirePositive } from '../../errors';
import { analyzeRecord, type RecordResult } from '../../record/analyze';
import { boundSeries, type LocalSea, type LongWaves, longWavesOf } from '../../record/long-waves/long-waves';
import { type RecordBispectrum, recordBispectrum } from '../../record/long-waves/record-bispectrum';
import { NO_LFW_BAND, surfaceBands } from '../../record/long-waves/surface-bands';
import { separateByVelocity } from '../../record/long-waves/velocity-separation';
import type { RawRecord } from '../../record/raw-record';
import { type AnalysisSettings, resolveSettings } from '../../record/settings';
import { isAvailable, orThrow, type Unavailable } from '../../unavailable';
import { BREAKING_HS_RATIO } from '../../beach/sea-at-start';
import { depthLineThrough, toShoreline } from './array-site';

type Changes = Partial<AnalysisSettings>;

/** A record of an array. It needs a `depth`, unless it measures its own. */
export interface PlacedRecord {
  record: RawRecord;
  /** m, shoreward. */
  x: number;
  /** s: the time of its first sample. Left out, 0. */
  start?: number;
}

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
    bound: boundSeries(bands, lfw, settings, sea),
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

/**
 * The clocks, the LFW at each gauge, their growth, the reflection of the short waves, and the x–lag correlation.
 * The gauges stand from the sea to the shore, and the result names them by their places. Without a profile the bed
 * runs straight between them. What the array cannot resolve is `{ reason }`.
 *
 * @throws {InputError} for fewer than two gauges, gauges out of order, a record with no waves or no depth, or a
 * profile that falls dry between two gauges.
 * @example
 * // A flume 0.5 m deep, whose beach reflects 30 % of each wave's height.
 * const recordAt = (x) => {
 *   const samples = new Float64Array(8000);
 *   for (let n = 160; n < 240; n++) {
 *     const kx = waveNumber(n / 400, 0.5) * x;
 *     for (let i = 0; i < samples.length; i++) {
 *       const phase = (2 * Math.PI * n * i) / 8000 + n * n;
 *       samples[i] += 0.002 * (Math.cos(phase - kx) + 0.3 * Math.cos(phase + kx));
 *     }
 *   }
 *   return { samples, rate: 20, depth: 0.5 };
 * };
 * const { reflection, doubts } = analyzeArray([0, 0.4, 1].map((x) => ({ x, record: recordAt(x) })));
 * reflection.coefficient; // => 0.30
 * doubts; // => [] (no clock is in doubt)
 */
export function analyzeArray(
  placed: PlacedRecord[],
  { profile = null, ...changes }: Changes & { profile?: Profile | null } = {},
): ArrayResult & { growth: Growth | Unavailable; lagMap: LagMap | Unavailable } {
  if (placed.length < 2 || !placed.every(({ x }, i) => x >= (placed[i - 1]?.x ?? -Infinity))) {
    throw new InputError('An array needs two or more gauges, in order of rising x.');
  }
  const seaward = examine(placed[0].record, changes);
  const gauges = placed.map(({ record, x, start = 0 }, i) => {
    const { sea, spectral } = i === 0 ? seaward : examine(record, seaward.settings);
    return { x, start, depth: sea.depth, isInSurf: spectral.hm0 >= BREAKING_HS_RATIO * sea.depth };
  });
  const line = depthLineThrough(gauges, profile);
  if (line.x.at(-1) !== gauges.at(-1)!.x) throw new InputError('The profile falls dry between two gauges.');
  const site: ArraySite = {
    gauges,
    line,
    peakPeriod: seaward.spectral.tp,
    energyPeriod: seaward.spectral.te,
  };
  const series = seriesAt(
    site,
    placed.map(({ record }) => record),
    placed.map(() => seaward.settings),
  );
  const result = arrayResultOf(site, series, seaward.settings);
  const outside = result.lfw.flatMap((found, i) =>
    'hm0In' in found && !gauges[i].isInSurf && isMiddleOfFit(result, i) ? { ...found, ...gauges[i] } : [],
  );
  return { ...result, growth: growthOver(outside), lagMap: lagMapOf(toShoreline(site, profile), series) };
}

interface Examined {
  settings: AnalysisSettings;
  spectral: NonNullable<RecordResult['spectral']>;
  depth: number | null;
}

function examineWaves(record: RawRecord, changes: Changes): Examined {
  const { spectral, reasons, depth, bands } = analyzeRecord(record, changes);
  if (!spectral) throw new InputError(reasons.spectral!);
  const { split, floor, segmentDuration } = bands ?? resolveSettings(changes);
  return { settings: resolveSettings({ ...changes, split, floor, segmentDuration }), spectral, depth };
}

function examine(record: RawRecord, changes: Changes): Examined & { sea: LocalSea } {
  const examined = examineWaves(record, changes);
  const { depth, spectral } = examined;
  if (depth === null) throw new InputError('The long waves need the depth. Give the record one, in m.');
  requirePositive('The depth', depth);
  return { ...examined, sea: { depth, peakPeriod: spectral.tp, hm0: spectral.hm0 } };
}
