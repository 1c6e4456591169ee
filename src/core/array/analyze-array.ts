/** The gauges of one term together: first their clocks, and then the fits among those that are trusted. */
import { withScratch } from '../numeric/scratch';
import type { Separation } from '../record/long-waves/separation';
import { NO_LFW_BAND, surfaceBands } from '../record/long-waves/surface-bands';
import type { RawRecord } from '../record/raw-record';
import type { AnalysisSettings } from '../record/settings';
import { isAvailable, orThrow, type Unavailable } from '../unavailable';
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

const WHOLLY_RESOLVED = 0.98;
const DOUBTED = "The gauge's clock is in doubt, so the array methods leave it out.";
const ALONE = 'No gauge with a trusted clock stands near enough to separate the LFW.';
const TOO_WIDE = 'No two gauges with trusted clocks stand within one peak wavelength of each other.';

/** `records`, `settings` and whether each is `faultless` are those of the site's gauges. */
export function seriesAt(
  site: ArraySite,
  records: RawRecord[],
  settings: AnalysisSettings[],
  faultless: boolean[] = [],
): GaugeSeries[] {
  return records.map((record, i) =>
    withScratch(() => {
      const bands = orThrow(surfaceBands(record, settings[i], faultless[i]));
      return gaugeSeries(bands, site.gauges[i].start, site.energyPeriod);
    }, record.samples.length),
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
    const { wide, narrow, nearest } = neighboursOf(site, centre, trusted, bands.split);
    if (wide.length < 2) return { reason: ALONE, gauges: [] };
    const first = fitAt(centre, wide);
    const isPoor = misfitOf(first) > MISFIT.notable;
    const isLopsided = Math.abs(wide.indexOf(centre) - (wide.length - 1) / 2) >= 1;
    if (narrow.length === wide.length || !(isPoor || isLopsided)) return first;
    const second = fitAt(centre, isPoor ? nearest : narrow);
    if (!isAvailable<Separation>(second)) return first;
    if (isPoor) return misfitOf(second) < misfitOf(first) ? second : first;
    // Far from the middle of a fit, a height is the middle's by Green's law, so the nearer gauges are the better.
    return second.resolvedShare >= WHOLLY_RESOLVED && misfitOf(second) <= MISFIT.notable ? second : first;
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

/** Gauges that share one fit differ by Green's law alone, so only its middle one can show how the LFW grow. */
export function isMiddleOfFit({ lfw }: ArrayResult, place: number): boolean {
  const { gauges } = lfw[place];
  const offCentre = (i: number): number => Math.abs(gauges.indexOf(i) - (gauges.length - 1) / 2);
  const sharers = gauges.filter((i) => lfw[i].gauges.join() === gauges.join());
  return sharers.sort((a, b) => offCentre(a) - offCentre(b))[0] === place;
}
