/** A term's gauges as the array methods take them. */
import { type ArraySite, type DepthLine, siteOf } from '../../array/site';
import { depthAt, firstRiseTo } from '../../beach/bed';
import type { Profile } from '../../beach/profile';
import type { AnalysisSettings } from '../../record/settings';
import type { Unavailable } from '../../unavailable';
import { type RecordRow, startInTerm, type UsableRow } from '../rows';
import { stationsOf } from '../stations';
import type { Campaign } from '../types';
import { surfZoneOf, zoneAt } from '../zones';
import type { Inputs } from './analysis';
import { isFaultless } from './long-waves';
import { surfaceInputs } from './record';

export interface TermArray {
  /** Those of the site's gauges. */
  rows: UsableRow[];
  site: ArraySite;
}

export interface ArrayParameters {
  site: ArraySite;
  gaugeIds: number[];
  /** Of each record. */
  settings: Partial<AnalysisSettings>[];
  faultless: boolean[];
}

/** m */
export interface Sounding {
  x: number;
  depth: number;
}

/** The bed between two gauges is followed in this many steps. */
const STEPS = 16;

/** The usable records with a position and a depth, from the sea as far as the water is unbroken. */
export function arrayOf(termRows: RecordRow[], campaign: Campaign): TermArray | Unavailable {
  const wet = stationsOf(termRows).flatMap(({ row, x, depth }) => (depth === null ? [] : { row, x, depth }));
  const line = depthLineThrough(wet, campaign.profile);
  const joined = wet.filter(({ x }) => x <= line.x.at(-1)!);
  if (joined.length < 2) {
    return {
      reason: 'An array needs two usable gauges, each with a position and a depth, and water between them.',
    };
  }
  const zone = surfZoneOf(campaign, termRows);
  const { tp, te } = joined[0].row.result.spectral!;
  const gauges = joined.map(({ row, x, depth }) => ({
    x,
    depth,
    start: startInTerm(row.record),
    isInSurf: (zoneAt(zone, x) ?? 'outside') !== 'outside',
  }));
  return { rows: joined.map(({ row }) => row), site: { gauges, line, peakPeriod: tp, energyPeriod: te } };
}

/** Of all its gauges, or of those at these ascending places. */
export function arrayInputs({ rows, site }: TermArray, places?: number[]): Inputs<ArrayParameters> {
  const chosen = places?.map((i) => rows[i]) ?? rows;
  const inputs = chosen.map(({ record, settings }) => surfaceInputs(record, settings));
  return {
    records: inputs.flatMap(({ records }) => records),
    parameters: {
      site: places ? siteOf(site, places) : site,
      gaugeIds: chosen.map(({ gauge }) => gauge.id),
      settings: inputs.map(({ parameters }) => parameters),
      faultless: chosen.map(isFaultless),
    },
  };
}

/**
 * Through each sounding's own depth, which may hold set-up, and between them in the shape of the profile, or straight
 * where there is none. It ends at the last sounding before the bed falls dry.
 */
export function depthLineThrough(soundings: Sounding[], profile: Profile | null): DepthLine {
  const line: DepthLine = { x: [], depth: [] };
  soundings.every((to, i) => {
    const points = i > 0 && to.x > soundings[i - 1].x ? stepsBetween(soundings[i - 1], to, profile) : [to];
    if (points.some(({ depth }) => depth < 0)) return false;
    line.x.push(...points.map(({ x }) => x));
    line.depth.push(...points.map(({ depth }) => depth));
    return true;
  });
  return line;
}

/** Where the water that stands at a sounding meets the profile. Null where the profile does not reach that far. */
export function shorelineBeyond({ x, depth }: Sounding, profile: Profile | null): number | null {
  const below = profile && depthAt({ profile, waterLevel: 0 }, x);
  return profile && below !== null ? firstRiseTo({ profile, waterLevel: depth - below }, 0, x) : null;
}

/** With its line carried on to the shoreline, where the profile reaches one. */
export function toShoreline(site: ArraySite, profile: Profile | null): ArraySite {
  const x = shorelineBeyond(site.gauges.at(-1)!, profile);
  return x === null ? site : { ...site, line: depthLineThrough([...site.gauges, { x, depth: 0 }], profile) };
}

function stepsBetween(from: Sounding, to: Sounding, profile: Profile | null): Sounding[] {
  const below = (x: number): number | null => profile && depthAt({ profile, waterLevel: 0 }, x);
  const [first, last] = [below(from.x), below(to.x)];
  const inner = Array.from({ length: STEPS - 1 }, (_, i) => {
    const along = (a: number, b: number): number => a + ((b - a) * (i + 1)) / STEPS;
    const x = along(from.x, to.x);
    const relief = first === null || last === null ? 0 : below(x)! - along(first, last);
    return { x, depth: along(from.depth, to.depth) + relief };
  });
  return [...inner, to];
}
