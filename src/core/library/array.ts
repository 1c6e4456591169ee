/** Gauges that measured together. */
import type { GaugeSeries } from '../array/align';
import { type ArrayResult, arrayResultOf, isMiddleOfFit, seriesAt } from '../array/analyze-array';
import { type Growth, growthOver } from '../array/growth';
import { type LagMap, lagMapOf } from '../array/lag-map';
import { reflectionAt } from '../array/reflection';
import { type ArraySite, siteOf } from '../array/site';
import type { Profile } from '../beach/profile';
import { BREAKING_HS_RATIO } from '../beach/sea-at-start';
import { depthLineThrough, toShoreline } from '../campaign/analyses/array-site';
import { type SeparatedSeries, separatedSeries } from '../campaign/analyses/separated-series';
import { InputError } from '../errors';
import type { DirectedSpectrum } from '../record/long-waves/separation';
import type { RawRecord } from '../record/raw-record';
import type { AnalysisSettings } from '../record/settings';
import { orThrow, type Unavailable } from '../unavailable';
import { type Changes, examine } from './examine';

/** A record of an array. It needs a `depth`, unless it measures its own. */
export interface PlacedRecord {
  record: RawRecord;
  /** m, shoreward. */
  x: number;
  /** s: the time of its first sample. Left out, 0. */
  start?: number;
}

export type ArrayOptions = Changes & { profile?: Profile | null };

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
  options: ArrayOptions = {},
): ArrayResult & { growth: Growth | Unavailable; lagMap: LagMap | Unavailable } {
  const { site, series, result } = examineArray(placed, options);
  const outside = result.lfw.flatMap((found, i) =>
    'hm0In' in found && !site.gauges[i].isInSurf && isMiddleOfFit(result, i)
      ? { ...found, ...site.gauges[i] }
      : [],
  );
  const lagMap = lagMapOf(toShoreline(site, options.profile ?? null), series);
  return { ...result, growth: growthOver(outside), lagMap };
}

/**
 * The incoming and outgoing LFW at the gauge in this place (from 0), separated by its neighbours: in m at each of its
 * samples, with NaN at the faded ends and at faults, and as spectra.
 *
 * @throws {InputError} as `analyzeArray` does, and with the reason where that gives this gauge no LFW heights.
 * @example
 * // In 2 m of water, a long wave of amplitude 0.05 m runs seaward. It has a crest at x = 30 m at sample 4000.
 * const components = [{ form: 'jonswap', peakPeriod: 8, hm0: 0.4 }];
 * const short = synthesizeSea({ components, samples: 8000, rate: 2, seed: 1 });
 * const placed = [0, 30, 60].map((x) => {
 *   const groupLag = Math.round((2 * x) / groupSpeed(8, 2));
 *   const long = (t) => 0.05 * Math.cos((2 * Math.PI * (t + (x - 30) / Math.sqrt(GRAVITY * 2))) / 50);
 *   const samples = short.map((_, i) => short.at(i - groupLag) + long(i / 2));
 *   return { x, record: { samples, rate: 2, depth: 2 } };
 * });
 * const { incoming, outgoing } = arraySeries(placed, 1);
 * [incoming[4000], outgoing[4000]]; // => [0.000, 0.050]
 */
export function arraySeries(
  placed: PlacedRecord[],
  place: number,
  options: ArrayOptions = {},
): SeparatedSeries {
  const { site, settings, result } = examineArray(placed, options);
  if (!(place in placed))
    throw new InputError(`The place must be from 0 to ${placed.length - 1}, not ${place}.`);
  const { gauges } = result.lfw[place];
  orThrow(result.lfw[place]);
  return orThrow(
    separatedSeries(
      gauges.map((i) => placed[i].record),
      {
        method: 'array',
        centre: gauges.indexOf(place),
        site: siteOf(site, gauges),
        settings: gauges.map(() => settings),
        gaugeIds: gauges,
        faultless: [],
      },
    ),
  );
}

/**
 * The spectra of the incident (`incoming`) and reflected (`outgoing`) short waves behind `analyzeArray`'s `reflection`.
 * The root of their ratio is the reflection coefficient by frequency.
 *
 * @throws {InputError} as `analyzeArray` does, and with the reason where that gives no reflection.
 * @example
 * // A flume 0.5 m deep, whose beach reflects more of the longer waves: 0.15 Hz over their frequency.
 * const recordAt = (x) => {
 *   const samples = new Float64Array(8000);
 *   for (let n = 160; n < 240; n++) {
 *     const kx = waveNumber(n / 400, 0.5) * x;
 *     for (let i = 0; i < samples.length; i++) {
 *       const phase = (2 * Math.PI * n * i) / 8000 + n * n;
 *       samples[i] += 0.002 * (Math.cos(phase - kx) + (60 / n) * Math.cos(phase + kx));
 *     }
 *   }
 *   return { samples, rate: 20, depth: 0.5 };
 * };
 * const { resolution, incoming, outgoing } = reflectionSpectrum([0, 0.4, 1].map((x) => ({ x, record: recordAt(x) })));
 * const bin = Math.round(0.5 / resolution);
 * Math.sqrt(outgoing[bin] / incoming[bin]) * bin * resolution; // => 0.15
 */
export function reflectionSpectrum(placed: PlacedRecord[], options: ArrayOptions = {}): DirectedSpectrum {
  const { site, series, settings, result } = examineArray(placed, options);
  const { gauges } = result.reflection;
  orThrow(result.reflection);
  const short = gauges.map((i) => series[i].short);
  return orThrow(reflectionAt(siteOf(site, gauges), short, settings.split)).spectrum;
}

/** All gauges take the seaward one's bands. */
function examineArray(
  placed: PlacedRecord[],
  { profile = null, ...changes }: ArrayOptions,
): { site: ArraySite; series: GaugeSeries[]; settings: AnalysisSettings; result: ArrayResult } {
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
  const { settings } = seaward;
  return { site, series, settings, result: arrayResultOf(site, series, settings) };
}
