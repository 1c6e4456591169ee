/** Incoming and outgoing LFW at a gauge from its neighbours, over a sloping bed (Battjes et al. 2004). */
import type { Grid } from '../numeric/resample';
import { median } from '../numeric/statistics';
import { LFW_BINS, type Separated, separationFrom } from '../record/long-waves/separation';
import { SEA_WATER_DENSITY } from '../record/pressure';
import type { AnalysisSettings } from '../record/settings';
import { isAvailable, type Unavailable } from '../unavailable';
import { overlapOf, sampledOn, stepFor, type Timed } from './align';
import { fitDirections } from './fit-directions';
import { judgeFit } from './judge-fit';
import { type ArraySite, freeLongWave, groupsOf, timesToGauges } from './site';

/** A fit takes the first number of gauges in a row, with its own in the middle, or the second where they fit poorly or it stands at their edge. */
const NEIGHBOURHOOD = { wide: 5, narrow: 3 };
/** The fit takes at least this many samples in a period of the split. */
const SAMPLES_PER_PERIOD = 4;
/** Between a gauge and the middle of its fit. A bound wave's height is then 20 % off Green's law. */
const NOTABLE_DEPTH_RATIO = 1.08;
/** Beyond this many periods of the split in travel time, the incoming wave has changed too much. */
const FARTHEST_PERIODS = 3;

/** The places in the array of the gauges for a fit at `centre`, itself included, from among the `trusted`. */
export function neighboursOf(
  site: ArraySite,
  centre: number,
  trusted: number[],
  split: number,
): Record<'wide' | 'narrow' | 'nearest', number[]> {
  const times = timesToGauges(site, groupsOf(site.peakPeriod));
  const distance = (i: number): number => (i === centre ? -1 : Math.abs(times[i] - times[centre]));
  const near = trusted.filter((i) => distance(i) * split <= FARTHEST_PERIODS);
  const nearest = near.toSorted((a, b) => distance(a) - distance(b)).slice(0, NEIGHBOURHOOD.narrow);
  const inRow = (count: number): number[] => {
    const first = Math.max(0, Math.min(near.indexOf(centre) - (count >> 1), near.length - count));
    return near.slice(first, first + count);
  };
  return {
    wide: inRow(NEIGHBOURHOOD.wide),
    narrow: inRow(NEIGHBOURHOOD.narrow),
    nearest: nearest.sort((a, b) => a - b),
  };
}

/** `lfw` are those of the site's gauges, all of which enter the fit. The series of the result lie on `grid`. */
export function separateByArray(
  site: ArraySite,
  lfw: Timed[],
  centre: number,
  { floor, split }: Pick<AnalysisSettings, 'floor' | 'split'>,
): (Separated & { grid: Grid }) | Unavailable {
  const { depth } = site.gauges[centre];
  const [incoming, outgoing] = [groupsOf(site.peakPeriod), freeLongWave].map((speed) =>
    timesToGauges(site, speed).map((time, _, times) => time - times[centre]),
  );
  const passage = { gains: site.gauges.map((gauge) => (gauge.depth / depth) ** -0.25), incoming, outgoing };
  const grid = overlapOf(lfw, lfw[centre], stepFor(lfw[centre].rate, SAMPLES_PER_PERIOD * split));
  const judged = judgeFit(
    fitDirections(
      lfw.map((series) => sampledOn(grid, series)),
      grid.rate,
      {
        from: floor,
        to: split,
        resolution: split / LFW_BINS,
        crossingTime: incoming.at(-1)! - incoming[0],
        passageAt: () => passage,
        keeps: () => true,
      },
    ),
    'LFW',
  );
  if (!isAvailable(judged)) return judged;
  const { fit, warnings } = judged;
  const middleDepth = median(site.gauges.map((gauge) => gauge.depth));
  if (Math.abs(Math.log(depth / middleDepth)) > Math.log(NOTABLE_DEPTH_RATIO)) {
    warnings.push(
      "Its heights are carried from the middle of its fit by Green's law, so they miss any other growth.",
    );
  }
  return {
    separation: {
      method: 'array',
      ...separationFrom([fit.varianceIn, fit.varianceOut], fit.spectrum, depth, SEA_WATER_DENSITY),
      resolvedShare: fit.resolvedShare,
      alongshoreRatio: null,
      misfit: fit.misfit,
      warnings,
    },
    spectrum: fit.spectrum,
    series: fit.series,
    grid,
  };
}
