/** What one record says of its LFW: which way they travel, and how much of them its groups force. */
import { withScratch } from '../../numeric/scratch';
import { waveNumber } from '../../theory/dispersion';
import { shutoNumber } from '../../theory/shoaling';
import { isAvailable, type Unavailable } from '../../unavailable';
import { SEA_WATER_DENSITY } from '../pressure';
import type { RawRecord } from '../raw-record';
import type { AnalysisSettings } from '../settings';
import { boundWave } from './bound-wave';
import { type GroupForcing, groupForcing, transferToLfw } from './group-forcing';
import type { Separation } from './separation';
import { byPiece, correlationBetween, hm0Of } from './sound-series';
import { NO_LFW_BAND, type SurfaceBands, surfaceBands } from './surface-bands';
import { separateByVelocity } from './velocity-separation';

/** Where the record stands. */
export interface LocalSea {
  /** m */
  depth: number;
  /** s, of its short waves. */
  peakPeriod: number;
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

/** The short waves that force the bound wave reach to the larger of these multiples of the split and of their peak. */
const FORCING_TOP = { splits: 6.25, peaks: 3 };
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
): LongWaves | Unavailable {
  const { depth, peakPeriod } = sea;
  return withScratch(() => {
    const bands = surfaceBands(record, settings);
    if (!isAvailable(bands)) return bands;
    const { lfw } = bands;
    if (!lfw) return NO_LFW_BAND;
    const separated = separateByVelocity(record, bands, settings, depth);
    const { work, ...forcing } = groupForcing({ ...bands, lfw }, settings);
    const density = record.pressure?.density ?? SEA_WATER_DENSITY;
    const bound = boundSeries(bands, settings, sea);
    const hm0 = hm0Of(bound);
    return {
      separation: isAvailable(separated) ? separated.separation : separated,
      bound: {
        hm0,
        correlation: correlationBetween(bound, lfw) || 0,
        warnings: boundWarnings(hm0 / hm0Of(lfw), shutoNumber(hm0Of(bands.short.values), peakPeriod, depth)),
      },
      forcing: { ...forcing, transfer: holdsBoussinesq(sea) ? transferToLfw(work, depth, density) : null },
    };
  });
}

/** m, at each of the record's samples. */
export function boundSeries(
  { short, rate }: SurfaceBands,
  { floor, split }: AnalysisSettings,
  { depth, peakPeriod }: LocalSea,
): Float64Array {
  const top = Math.max(FORCING_TOP.splits * split, FORCING_TOP.peaks / peakPeriod);
  return byPiece(short.values, (piece) => boundWave(piece, rate, depth, { floor, split, top }));
}

export function holdsBoussinesq({ depth, peakPeriod }: LocalSea): boolean {
  return waveNumber(1 / peakPeriod, depth) * depth <= MOST_BOUSSINESQ_KH;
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
