/** Robillard & Ochi's (1996) estimate beside a term's measurements, as in their Figure 9. */
import { rowsByTerm, type Station, stationsOf } from '../stations';
import { type RecordRow, waterLevelOf } from '../rows';
import type { Campaign } from '../types';
import { levelRemarks } from '../water-levels';
import { fitOchiAhn, type OchiAhn } from '../../distributions/elevation/ochi-ahn';
import { mean } from '../../numeric/statistics';
import type { Unavailable } from '../../unavailable';
import { GAUSSIAN_LIMIT, type NearshorePoint, offshoreHsFrom, predictNearshore } from '../../beach/nearshore';

export interface NearshoreTerm {
  /** m: offshore, inferred from the first of `gauges`. */
  hs: number;
  limitDepth: number;
  /** m of tide and surge. */
  rise: number;
  /** From the sea to the shore. The prediction is null at a gauge that is dry in calm water. */
  gauges: { station: Station; fitted: OchiAhn | null; predicted: NearshorePoint | null }[];
  warnings: string[];
}

/** The mean of the terms' water levels (m) stands for the calm-water level, whatever the datum. */
export function calmLevel({ profile }: Campaign, rows: RecordRow[]): number | null {
  const levels = rowsByTerm(rows).flatMap(([term, termRows]) => waterLevelOf(term, termRows, profile) ?? []);
  return levels.length > 0 ? mean(levels) : null;
}

export function nearshoreTerm(
  { profile }: Campaign,
  termRows: RecordRow[],
  calm: number | null,
): NearshoreTerm | Unavailable {
  const stations = stationsOf(termRows).filter(({ depth }) => depth !== null);
  if (stations.length === 0) {
    return {
      reason:
        'No usable record has both a position and a depth. Give the gauges their x, and a profile with water levels or depths.',
    };
  }
  const [{ sigma, depth, row }] = stations;
  const level = waterLevelOf(row.term, termRows, profile);
  const rise = level !== null && calm !== null ? level - calm : 0;
  const hs = offshoreHsFrom(sigma, depth!);
  const wet = stations.filter((station) => station.depth! > rise);
  const { limitDepth, points, warnings } = predictNearshore(
    hs,
    wet.map((station) => station.depth!),
    rise,
  );
  if (sigma > GAUSSIAN_LIMIT * depth!) {
    warnings.unshift(
      `${row.gauge.name} is past the Gaussian limit, so the offshore Hs is inferred from it by the same relation.`,
    );
  }
  const gauges = stations.map((station) => ({
    station,
    fitted: fitOchiAhn(station.sigma, station.row.result.shape!.skewness),
    predicted: points[wet.indexOf(station)] ?? null,
  }));
  return { hs, limitDepth, rise, gauges, warnings: [...levelRemarks(termRows, profile), ...warnings] };
}
