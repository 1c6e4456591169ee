/** What one record says of its LFW: which way they travel, and how much of them its groups force. */
import { withScratch } from '../../numeric/scratch';
import { waveNumber } from '../../theory/dispersion';
import { shutoNumber } from '../../theory/shoaling';
import { isAvailable, type Unavailable } from '../../unavailable';
import { SEA_WATER_DENSITY } from '../pressure';
import type { RawRecord } from '../raw-record';
import type { AnalysisSettings } from '../settings';
import { atRawSamples, endToEnd } from '../stretches';
import { boundLines, boundWaveOf } from './bound-wave';
import {
  type GroupForcing,
  groupForcing,
  type StretchLines,
  stretchLines,
  transferToLfw,
} from './group-forcing';
import type { Separation } from './separation';
import { NO_LFW_BAND, type SurfaceBands, surfaceBands } from './surface-bands';
import { separateByVelocity } from './velocity-separation';

/** Where the record stands. */
export interface LocalSea {
  /** m */
  depth: number;
  /** s, of its short waves. */
  peakPeriod: number;
  /** m, of its short waves. */
  hm0: number;
}

export interface BoundWave {
  /** m */
  hm0: number;
  /** With the measured LFW. */
  correlation: number;
  /** Why the theory fails here. */
  warnings: string[];
}

export interface LongWaves {
  separation: Separation | Unavailable;
  bound: BoundWave;
  /** `transfer` is in W/m², towards the LFW. Null where the water is too deep for its theory. */
  forcing: Omit<GroupForcing, 'work'> & { transfer: number | null };
}

/** Above this gHT²/h², waves are no longer weakly nonlinear (Shuto 1974). */
const MOST_URSELL = 30;
/** A bound wave this many times the whole measured LFW cannot be there. */
const MOST_BOUND_RATIO = 1.1;
/** Above this kh at the peak, Boussinesq theory overstates the transfer by more than half. */
const MOST_BOUSSINESQ_KH = 1.1;

export function longWavesOf(
  record: RawRecord,
  settings: AnalysisSettings,
  sea: LocalSea,
  isFaultless = false,
): LongWaves | Unavailable {
  const { depth } = sea;
  return withScratch(() => {
    const bands = surfaceBands(record, settings, isFaultless);
    if (!isAvailable(bands)) return bands;
    if (settings.split === 0) return NO_LFW_BAND;
    const separated = separateByVelocity(record, bands, settings, depth);
    const stretches = stretchLines(bands, settings, sea.peakPeriod);
    const { work, ...forcing } = groupForcing(stretches);
    const density = record.pressure?.density ?? SEA_WATER_DENSITY;
    return {
      separation: isAvailable(separated) ? separated.separation : separated,
      bound: compareBound(stretches, sea),
      forcing: { ...forcing, transfer: holdsBoussinesq(sea) ? transferToLfw(work, depth, density) : null },
    };
  }, record.samples.length);
}

/** m, at each of the record's samples. */
export function boundSeries(bands: SurfaceBands, settings: AnalysisSettings, sea: LocalSea): Float64Array {
  const pieces = stretchLines(bands, settings, sea.peakPeriod).map(({ pairs }) =>
    boundWaveOf(pairs, sea.depth),
  );
  return atRawSamples(endToEnd(pieces), bands.prepared.stretches, bands.count);
}

export function holdsBoussinesq({ depth, peakPeriod }: LocalSea): boolean {
  return waveNumber(1 / peakPeriod, depth) * depth <= MOST_BOUSSINESQ_KH;
}

function compareBound(stretches: StretchLines[], { depth, peakPeriod, hm0 }: LocalSea): BoundWave {
  let [boundPower, lfwPower, product, samples] = [0, 0, 0, 0];
  for (const { pairs, lfw } of stretches) {
    const bound = boundLines(pairs, depth);
    boundPower += pairs.product(bound, bound)[0];
    lfwPower += pairs.product(lfw, lfw)[0];
    product += pairs.product(bound, lfw)[0];
    samples += pairs.length;
  }
  return {
    hm0: 4 * Math.sqrt(boundPower / samples),
    correlation: product / Math.sqrt(boundPower * lfwPower) || 0,
    warnings: boundWarnings(Math.sqrt(boundPower / lfwPower), shutoNumber(hm0, peakPeriod, depth)),
  };
}

function boundWarnings(ratio: number, ursell: number): string[] {
  const warnings = [];
  if (ursell > MOST_URSELL) {
    warnings.push(
      `Second-order theory fails for waves this high in water this shallow (gHT²/h² over ${MOST_URSELL}).`,
    );
  }
  if (ratio > MOST_BOUND_RATIO) {
    warnings.push(
      'The bound wave of theory is higher than the whole measured LFW. The theory assumes long crests and a flat bed, and overstates it here.',
    );
  }
  return warnings;
}
