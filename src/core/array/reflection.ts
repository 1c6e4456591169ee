/** Incident and reflected short waves from two or more gauges, as free linear waves. */
import { interpolate } from '../numeric/interpolate';
import { linspace } from '../numeric/statistics';
import type { DirectedSpectrum } from '../record/long-waves/separation';
import { groupSpeed, phaseSpeed } from '../theory/dispersion';
import { isAvailable, type Unavailable } from '../unavailable';
import { overlapOf, resampledOn, type Timed } from './align';
import { fitDirections } from './fit-directions';
import { judgeFit } from './judge-fit';
import { type ArraySite, type Passage, groupsOf, timesToGauges } from './site';

/** At the most seaward of its gauges, over the frequencies that they resolve. */
export interface Reflection {
  /** m */
  hm0In: number;
  hm0Out: number;
  /** hm0Out/hm0In */
  coefficient: number;
  resolvedShare: number;
  misfit: number | null;
  warnings: string[];
}

/** Gauges are taken together while they stand within this many peak wavelengths of the first. */
const GROUP_WAVELENGTHS = 1;
const MOST_GAUGES = 5;
/** In peak frequencies: the top of the band, and the width of a bin. */
const [TOP, BIN] = [10, 1 / 16];
/** Travel times are exact at this many frequencies, and linear between them. */
const EXACT_FREQUENCIES = 120;
/** Gauges more than this many wavelengths apart (Goda and Suzuki 1976) count only where the misfit is below the second. */
const WIDEST_SPACING = 0.45;
const MISFIT_WHEN_WIDE = 0.1;

/** The most seaward gauges among the `trusted` that stand close enough together. Empty if none do. */
export function closeGauges({ gauges, peakPeriod }: ArraySite, trusted: number[]): number[] {
  for (const first of trusted) {
    const { x, depth } = gauges[first];
    const reach = GROUP_WAVELENGTHS * peakPeriod * phaseSpeed(peakPeriod, depth);
    const close = trusted.filter((i) => i >= first && gauges[i].x - x <= reach).slice(0, MOST_GAUGES);
    if (gauges[close.at(-1)!].x > x) return close;
  }
  return [];
}

/** `short` are the short waves of the site's gauges, all of which enter the fit. */
export function reflectionAt(
  site: ArraySite,
  short: Timed[],
  split: number,
): { reflection: Reflection; spectrum: DirectedSpectrum } | Unavailable {
  const slowest = short.reduce((least, series) => (series.rate < least.rate ? series : least));
  const grid = overlapOf(short, slowest);
  const resolution = BIN / site.peakPeriod;
  const [from, to] = [Math.max(split, resolution / 2), Math.min(grid.rate / 2, TOP / site.peakPeriod)];
  const passages = passagesOver(site, from, to);
  const groupTimes = timesToGauges(site, groupsOf(site.peakPeriod));
  const isClose = (frequency: number): boolean =>
    passages(frequency).incoming.some(
      (time, i, times) => time > times[i - 1] && (time - times[i - 1]) * frequency <= WIDEST_SPACING,
    );
  const widest = linspace(from, to, EXACT_FREQUENCIES).find((frequency) => !isClose(frequency)) ?? to;
  const passageAt = (frequency: number): Passage | null =>
    short.length > 2 || frequency < widest + resolution ? passages(frequency) : null;
  const keeps = (frequency: number, misfit: number | null): boolean =>
    isClose(frequency) || (misfit ?? 1) < MISFIT_WHEN_WIDE;
  const crossingTime = site.peakPeriod + groupTimes.at(-1)! - groupTimes[0];
  const judged = judgeFit(
    fitDirections(
      short.map((series) => resampledOn(grid, series)),
      grid.rate,
      { from, to, resolution, crossingTime, passageAt, keeps },
    ),
    'short waves',
  );
  if (!isAvailable(judged)) return judged;
  const { fit, warnings } = judged;
  const [hm0In, hm0Out] = [fit.varianceIn, fit.varianceOut].map((variance) => 4 * Math.sqrt(variance));
  if (site.gauges.some(({ isInSurf }) => isInSurf)) {
    warnings.push('Waves may break at these gauges. What they lose on the way then reads as reflection.');
  }
  if (hm0Out > hm0In) warnings.push('More comes back than goes in. Check that x rises towards the shore.');
  const { resolvedShare, misfit, spectrum } = fit;
  return {
    reflection: { hm0In, hm0Out, coefficient: hm0Out / hm0In, resolvedShare, misfit, warnings },
    spectrum,
  };
}

/** From the first gauge, at each frequency's phase speed and with linear shoaling. */
function passagesOver(site: ArraySite, from: number, to: number): (frequency: number) => Passage {
  const { gauges } = site;
  const [seaward] = gauges;
  const frequencies = linspace(from, to, EXACT_FREQUENCIES);
  const times = frequencies.map((f) => timesToGauges(site, (depth) => phaseSpeed(1 / f, depth)));
  const tables = gauges.map(({ depth }, p) => ({
    times: times.map((each) => each[p]),
    gains: frequencies.map((f) => Math.sqrt(groupSpeed(1 / f, seaward.depth) / groupSpeed(1 / f, depth))),
  }));
  return (frequency) => {
    const within = Math.max(from, Math.min(frequencies.at(-1)!, frequency));
    const incoming = tables.map((table) => interpolate(frequencies, table.times, within)!);
    const gains = tables.map((table) => interpolate(frequencies, table.gains, within)!);
    return { gains, incoming, outgoing: incoming };
  };
}
