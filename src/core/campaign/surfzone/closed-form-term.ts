/** The plane-beach chain applied to a term's gauges, as in Veltcheva & Nakamura (2000, Figure 10). */
import { stationsOf } from '../stations';
import { type RecordRow, waterLevelOf } from '../rows';
import type { Campaign } from '../types';
import { type Bed, depthAt, firstRiseTo } from '../../beach/bed';
import { answerOrRefusal } from '../../beach/refusal';
import { isAvailable, type Unavailable } from '../../unavailable';
import type { HeightSummary } from '../../distributions/heights/dally-distribution';
import { type PlanarSea, predictPlanar } from '../../beach/planar';

/** A term's seaward sea on the plane beach that stands for its profile, and the gauges shoreward of it. */
export interface PlaneEquivalent {
  sea: PlanarSea;
  targets: { recordId: number; depth: number }[];
}

export interface ClosedFormTerm {
  points: ({ recordId: number } & HeightSummary)[];
  warnings: string[];
}

/** The plane's slope is the mean from this many Hs of depth, where the highest waves begin to break. */
const SURF_ZONE_DEPTH = 2.5;

export function planeEquivalent({ profile }: Campaign, termRows: RecordRow[]): PlaneEquivalent | Unavailable {
  const [first, ...others] = stationsOf(termRows).filter(({ depth }) => depth !== null);
  const last = others.at(-1);
  if (!last) {
    return {
      reason:
        'The model needs two usable gauges with a position and a depth. Give a profile and water levels, or depths.',
    };
  }
  const level = waterLevelOf(first.row.term, termRows, profile);
  const slope =
    (profile && level !== null
      ? meanSlope({ profile, waterLevel: level }, first.x, SURF_ZONE_DEPTH * first.hs)
      : null) ?? (first.depth! - last.depth!) / (last.x - first.x);
  if (!(slope > 0 && slope <= 1))
    return {
      reason: 'The bed does not rise shoreward like a beach. Check the depths, and that x grows shoreward.',
    };
  return {
    sea: { slope, hRms: first.hRms, startDepth: first.depth, period: first.tMean },
    targets: others.map(({ row, depth }) => ({ recordId: row.record.id, depth: depth! })),
  };
}

/** A sea that the model refuses gives no points, and its reason as the warning. */
export function closedFormTerm(plane: PlaneEquivalent | Unavailable): ClosedFormTerm {
  if (!isAvailable(plane)) return { points: [], warnings: [plane.reason] };
  const { sea, targets } = plane;
  const answer = answerOrRefusal(() =>
    predictPlanar(
      sea,
      targets.map(({ depth }) => depth),
    ),
  );
  if (!isAvailable(answer)) return { points: [], warnings: [answer.reason] };
  return {
    points: answer.points.map((point, i) => ({ recordId: targets[i].recordId, ...point })),
    warnings: answer.warnings,
  };
}

/** From the first point shoreward of `start` that is no deeper than `depth`, to the shoreline. */
function meanSlope(bed: Bed, start: number, depth: number): number | null {
  const from = Math.max(start, bed.profile.x[0]);
  const outer = (depthAt(bed, from) ?? Infinity) <= depth ? from : firstRiseTo(bed, depth, from);
  const shoreline = outer === null ? null : firstRiseTo(bed, 0, outer);
  return outer === null || shoreline === null ? null : depthAt(bed, outer)! / (shoreline - outer);
}
