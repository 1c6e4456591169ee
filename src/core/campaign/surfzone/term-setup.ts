import { incidentHm0 } from '../analyses/array';
import { stationsOf, whyNoStations } from '../stations';
import { type RecordRow, type UsableRow, waterLevelOf } from '../rows';
import type { Campaign } from '../types';
import { levelRemarks } from '../water-levels';
import type { Profile } from '../../beach/profile';
import { BREAKING_HS_RATIO } from '../../beach/sea-at-start';
import { InputError } from '../../errors';
import { type Bed, depthAt, isWetAt } from '../../beach/bed';
import type { Unavailable } from '../../unavailable';
import type { PeakSea } from '../../beach/energy-balance';
import { type PlaneEquivalent, planeEquivalent } from './closed-form-term';
import { type Path, transectOf } from '../../beach/transect';

/** What a gauge measured, in m. */
export interface Observation {
  recordId: number;
  termId: number;
  term: string;
  gaugeId: number;
  gauge: string;
  x: number;
  /** Of the orbital waves, but for `spectralHRms`, which is √(8·m0). */
  observed: { hRms: number; h13: number; groupHeight: number | null; spectralHRms: number };
}

/** All that the profile models need of one term, beside the waves of its input record. */
export interface TermSetup extends Bed {
  /** The most seaward usable gauge on the wet profile. */
  input: Observation;
  /** With the spectral Hrms. */
  sea: PeakSea;
  targets: Observation[];
  plane: PlaneEquivalent | Unavailable;
  warnings: string[];
}

/** A measured depth that differs from the profile's by more than this share is worth a warning. */
const DEPTH_MISMATCH = 0.25;

export function requireProfile({ profile }: Campaign): Profile {
  if (!profile) throw new InputError('The campaign has no bed profile. Import one to predict waves over it.');
  return profile;
}

/** The sea that a record with waves starts the models with: the incident one, where neighbours tell it from the reflected. */
export function peakSeaOf(row: UsableRow): PeakSea {
  const { result, term } = row;
  const { hm0, tp } = result.spectral!;
  return { hRms: (incidentHm0(row) ?? hm0) / Math.SQRT2, peakPeriod: tp, angle: term.waveAngle ?? 0 };
}

export function termSetup(campaign: Campaign, termRows: RecordRow[]): TermSetup | Unavailable {
  const profile = requireProfile(campaign);
  const stations = stationsOf(termRows);
  if (stations.length === 0) return { reason: whyNoStations(termRows) };
  const { term } = stations[0].row;
  const waterLevel = waterLevelOf(term, termRows, profile);
  if (waterLevel === null)
    return { reason: 'The water level is unknown. Give the term one, or its records depths.' };
  const bed = { profile, waterLevel };
  const input = stations.find(({ x }) => isWetAt(bed, x));
  if (!input) {
    return {
      reason:
        'No usable gauge stands on the wet profile. Check that positions, levels and the profile share their origin.',
    };
  }
  const targets = stations.filter(({ x }) => x > input.x);
  const name = input.row.gauge.name;

  const warnings = stations.flatMap(({ row, x, depth }) => {
    if (x < input.x) return [`${row.gauge.name} is not on the wet profile, so the models start at ${name}.`];
    return depth !== null && isWetAt(bed, x) && Math.abs(depth / depthAt(bed, x)! - 1) > DEPTH_MISMATCH
      ? [`The depth of ${row.gauge.name} differs from the profile's by more than ${100 * DEPTH_MISMATCH} %.`]
      : [];
  });
  warnings.unshift(...levelRemarks(termRows, profile));
  if (input.hs >= BREAKING_HS_RATIO * depthAt(bed, input.x)!) {
    warnings.push(
      `The start, ${name}, lies inside the surf zone. The models know nothing of the breaking and set-up seaward of it.`,
    );
  }

  if (incidentHm0(input.row) !== null) {
    warnings.push(
      `The models of spectral Hrms start from the incident waves at ${name}, without the reflected ones.`,
    );
  }

  const observe = ({
    row: { record, gauge, result },
    x,
    hRms,
    hs,
    sigma,
  }: (typeof stations)[number]): Observation => ({
    recordId: record.id,
    termId: term.id,
    term: term.label,
    gaugeId: gauge.id,
    gauge: gauge.name,
    x,
    observed: {
      hRms,
      h13: hs,
      groupHeight: result.groups?.hMean ?? null,
      spectralHRms: Math.sqrt(8) * sigma,
    },
  });
  return {
    profile,
    waterLevel,
    input: observe(input),
    sea: peakSeaOf(input.row),
    targets: targets.map(observe),
    plane: planeEquivalent(
      campaign,
      [input, ...targets].map(({ row }) => row),
    ),
    warnings,
  };
}

/** The transect as far as the last gauge that the waves reach. */
export function toGauges(setup: TermSetup): Path & { reached: Observation[] } {
  const { input, targets } = setup;
  const whole = transectOf(
    setup,
    input.x,
    targets.map(({ x }) => x),
  );
  const reached = targets.filter(({ x }) => whole.x.includes(x));
  const indices = reached.map(({ x }) => whole.x.indexOf(x));
  const cut = (values: number[]): number[] => values.slice(0, (indices.at(-1) ?? 0) + 1);
  return {
    transect: { x: cut(whole.x), depth: cut(whole.depth), slope: cut(whole.slope) },
    reached,
    indices,
  };
}
