import { firstRiseTo } from '../beach/bed';
import { BREAKING_HS_RATIO } from '../beach/sea-at-start';
import { groupSpeed } from '../theory/dispersion';
import { firstCrossing, rowsByTerm, type Station, stationsOf, whyNoStations } from './stations';
import { type RecordRow, waterLevelOf } from './rows';
import type { Campaign } from './types';
import { levelRemarks } from './water-levels';

export const ZONES = ['outside', 'outer', 'inner'] as const;
export type Zone = (typeof ZONES)[number];

export const ZONE_NAMES: Record<Zone, string> = {
  outside: 'Outside the surf zone',
  outer: 'Outer surf zone',
  inner: 'Inner surf zone',
};

/** Without depths, Hs must fall this far below its peak to count as breaking. Shoaling alone takes off 9 %. */
const BROKEN_HS_SHARE = 0.85;
/** A fall of the energy flux to this share, seaward of the break point, is worth a remark. */
const NOTABLE_FLUX_SHARE = 0.7;

/** The surf zone of one term. Positions in m. */
export interface SurfZone {
  /** In force: the user's, or else the automatic one. Null when no gauge stands in breaking waves. */
  breakPoint: number | null;
  automaticBreakPoint: number | null;
  /** Halfway from the break point to `end`. */
  innerStart: number | null;
  /** The shoreline, or without one the last gauge. */
  end: number | null;
  /** False when the records cannot tell where waves break. `remarks` then says what is missing. */
  isKnown: boolean;
  remarks: string[];
}

type Finding = { x: number | null; isKnown: boolean; remarks: string[] };

/** The break point and the two parts of the surf zone, from the records of one term. */
export function surfZoneOf({ profile, gauges }: Campaign, termRows: RecordRow[]): SurfZone {
  const term = termRows.at(0)?.term;
  const automatic = findBreakPoint(termRows);
  const override = term?.breakPointOverride ?? null;
  const breakPoint = override ?? automatic.x;
  const found = {
    breakPoint,
    automaticBreakPoint: automatic.x,
    isKnown: automatic.isKnown || override !== null,
    remarks: override === null ? automatic.remarks : [],
  };
  if (!term || breakPoint === null) return { ...found, innerStart: null, end: null };
  const level = waterLevelOf(term, termRows, profile);
  const shoreline =
    profile && level !== null ? firstRiseTo({ profile, waterLevel: level }, 0, breakPoint) : null;
  const end = shoreline ?? Math.max(breakPoint, ...gauges.flatMap(({ x }) => x ?? []));
  const remarks = [...found.remarks, ...(shoreline === null ? [] : levelRemarks(termRows, profile))];
  return { ...found, remarks, innerStart: (breakPoint + end) / 2, end };
}

/** Null for a gauge without a position, or a term whose surf zone is unknown. */
export function zoneAt({ breakPoint, innerStart, isKnown }: SurfZone, x: number | null): Zone | null {
  if (x === null || !isKnown) return null;
  if (breakPoint === null || x < breakPoint) return 'outside';
  return x <= innerStart! ? 'outer' : 'inner';
}

/** The surf zone of each term that has records, by term id. */
export function surfZones(campaign: Campaign, rows: RecordRow[]): Map<number, SurfZone> {
  return new Map(rowsByTerm(rows).map(([term, termRows]) => [term.id, surfZoneOf(campaign, termRows)]));
}

export function zoneOf(zones: Map<number, SurfZone>, { term, gauge }: RecordRow): Zone | null {
  const zone = zones.get(term.id);
  return zone ? zoneAt(zone, gauge.x) : null;
}

function findBreakPoint(termRows: RecordRow[]): Finding {
  const stations = stationsOf(termRows);
  const unknown = (remark: string): Finding => ({ x: null, isKnown: false, remarks: [remark] });
  if (stations.length === 0) {
    return unknown(whyNoStations(termRows));
  }
  const wet = stations.filter(({ depth }) => depth !== null);
  if (wet.length === stations.length || wet.length >= 2) return byDepth(wet);
  if (stations.length >= 2) return byHeight(stations);
  return unknown('One gauge without a depth cannot show where waves break. Give its depth or a break point.');
}

function byDepth(stations: Station[]): Finding {
  const crossing = firstCrossing(stations, ({ hs, depth }) => hs / depth!, BREAKING_HS_RATIO);
  const remarks = unseenLoss(stations.filter(({ x }) => x < (crossing?.x ?? Infinity)));
  if (!crossing) remarks.unshift(`Hs/h stays below ${BREAKING_HS_RATIO}, so no gauge is in the surf zone.`);
  else if (crossing.isSeaward) {
    remarks.push(
      `Waves break at ${stations[0].row.gauge.name} already: the break point may lie seaward of it.`,
    );
  }
  return { x: crossing?.x ?? null, isKnown: true, remarks };
}

/** Waves that break on a bar between two gauges and re-form show only in the energy that they lose. */
function unseenLoss(outside: Station[]): string[] {
  const flux = ({ sigma, tMean, depth }: Station): number => sigma * sigma * groupSpeed(tMean, depth!);
  const after = outside.find((station) => flux(station) < NOTABLE_FLUX_SHARE * flux(outside[0]));
  if (!after) return [];
  const loss = Math.round(100 * (1 - flux(after) / flux(outside[0])));
  return [
    `The energy flux falls by ${loss} % from ${outside[0].row.gauge.name} to ${after.row.gauge.name}: waves may also break between them, and re-form.`,
  ];
}

function byHeight(stations: Station[]): Finding {
  const remarks = [
    'Without depths, the break point is put where Hs begins its fall. Give depths for a better one.',
  ];
  let peak = stations[0];
  for (const [i, station] of stations.entries()) {
    if (station.hs > peak.hs) peak = station;
    if (station.hs < BROKEN_HS_SHARE * peak.hs) {
      return { x: (stations[i - 1].x + station.x) / 2, isKnown: true, remarks };
    }
  }
  return {
    x: null,
    isKnown: true,
    remarks: ['Hs does not fall across the array, so no gauge is in the surf zone.'],
  };
}
