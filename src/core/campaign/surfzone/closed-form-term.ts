/** The plane-beach chain applied to a term's gauges, as in Veltcheva & Nakamura (2000, Figure 10). */
import { stationsOf } from '../stations';
import { type RecordRow, waterLevelOf } from '../rows';
import type { Campaign } from '../types';
import { answerOrRefusal } from '../../beach/refusal';
import { isAvailable, type Unavailable } from '../../unavailable';
import type { HeightSummary } from '../../distributions/heights/dally-distribution';
import { type PlanarSea, predictPlanar, surfZoneSlope } from '../../beach/planar';

/** A term's seaward sea on the plane beach that stands for its profile, and the gauges shoreward of it. */
export interface PlaneEquivalent {
  sea: PlanarSea;
  targets: { recordId: number; depth: number }[];
}

export interface ClosedFormTerm {
  points: ({ recordId: number } & HeightSummary)[];
  warnings: string[];
}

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
    (profile && level !== null ? surfZoneSlope({ profile, waterLevel: level }, first.x, first.hs) : null) ??
    (first.depth! - last.depth!) / (last.x - first.x);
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
