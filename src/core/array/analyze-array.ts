/** The gauges of one term together: first their clocks, and then the fits among those that are trusted. */
import { withScratch } from '../numeric/scratch';
import type { Separation } from '../record/long-waves/separation';
import { NO_LFW_BAND, surfaceBands } from '../record/long-waves/surface-bands';
import type { RawRecord } from '../record/raw-record';
import type { AnalysisSettings } from '../record/settings';
import { InputError } from '../errors';
import { isAvailable, type Unavailable } from '../unavailable';
import { type GaugeSeries, gaugeSeries } from './align';
import { checkClocks, type ClockDoubt, type ClockPair, doubtsFrom } from './clocks';
import { MISFIT } from './judge-fit';
import { neighboursOf, separateByArray } from './lfw-separation';
import { closeGauges, type Reflection, reflectionAt } from './reflection';
import { type ArraySite, siteOf } from './site';

/** A result with the places in the array of the gauges that it comes from. */
export type FromGauges<Value> = (Value | Unavailable) & { gauges: number[] };

export interface ArrayResult {
  pairs: ClockPair[];
  doubts: ClockDoubt[];
  /** For each gauge. */
  lfw: FromGauges<Separation>[];
  /** At the most seaward gauges that stand close together. */
  reflection: FromGauges<Reflection>;
}

const DOUBTED = "The gauge's clock is in doubt, so the array methods leave it out.";
const ALONE = 'No gauge with a trusted clock stands near enough to separate the LFW.';
const TOO_WIDE = 'No two gauges with trusted clocks stand within one peak wavelength of each other.';

/** `records` and `settings` are those of the site's gauges. */
export function seriesAt(site: ArraySite, records: RawRecord[], settings: AnalysisSettings[]): GaugeSeries[] {
  return records.map((record, i) =>
    withScratch(() => {
      const bands = surfaceBands(record, settings[i]);
      if (!isAvailable(bands)) throw new InputError(bands.reason);
      return gaugeSeries(bands, site.gauges[i].start, site.energyPeriod);
    }),
  );
}

export function arrayResultOf(site: ArraySite, series: GaugeSeries[], bands: AnalysisSettings): ArrayResult {
  const pairs = withScratch(() => checkClocks(site, series));
  const doubts = doubtsFrom(pairs);
  const trusted = [...series.keys()].filter((i) => !doubts.some(({ gauge }) => gauge === i));

  const fitAt = (centre: number, gauges: number[]): FromGauges<Separation> => {
    const lfw = gauges.map((i) => series[i].lfw!);
    const found = separateByArray(siteOf(site, gauges), lfw, gauges.indexOf(centre), bands);
    return { ...(isAvailable(found) ? found.separation : found), gauges };
  };
  const lfwAt = (centre: number): FromGauges<Separation> => {
    if (bands.split === 0) return { ...NO_LFW_BAND, gauges: [] };
    if (!trusted.includes(centre)) return { reason: DOUBTED, gauges: [] };
    const { wide, narrow } = neighboursOf(site, centre, trusted, bands.split);
    if (wide.length < 2) return { reason: ALONE, gauges: [] };
    const first = fitAt(centre, wide);
    if (misfitOf(first) <= MISFIT.notable || narrow.length === wide.length) return first;
    const second = fitAt(centre, narrow);
    return isAvailable(second) && misfitOf(second) < misfitOf(first) ? second : first;
  };
  const reflectionOf = (gauges: number[]): FromGauges<Reflection> => {
    if (gauges.length < 2) return { reason: TOO_WIDE, gauges };
    const short = gauges.map((i) => series[i].short);
    const found = reflectionAt(siteOf(site, gauges), short, bands.split);
    return { ...(isAvailable(found) ? found.reflection : found), gauges };
  };
  return {
    pairs,
    doubts,
    lfw: series.map((_, centre) => withScratch(() => lfwAt(centre))),
    reflection: withScratch(() => reflectionOf(closeGauges(site, trusted))),
  };
}

function misfitOf(found: FromGauges<Separation>): number {
  return ('misfit' in found && found.misfit) || 0;
}
