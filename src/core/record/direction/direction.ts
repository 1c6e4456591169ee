import { requirePositive } from '../../errors';
import { isAvailable, type Unavailable } from '../../unavailable';
import { type PreparedRecord, prepareRecord } from '../prepare';
import type { RawRecord } from '../raw-record';
import { type AnalysisSettings, resolveSettings } from '../settings';
import { cleanMotion, type MotionQuality } from './clean-motion';
import { angleOf, lengthOf, type Moments, onCompass, spreadOf, type Triplet, waveMoments } from './moments';
import { shoreVelocity, type ShoreVelocity } from './shore-velocity';

const EAST = 90;
/** Motion out of phase with the surface, over that in phase. Travelling waves stay well below it. */
const SUSPECT_OFF_PHASE = 0.7;

/** Angles are in degrees. */
export interface Direction {
  /**
   * What `peak`, `mean` and the directions by frequency are measured from. From `north` they run clockwise to where
   * the waves come from. From the `shore normal` they are as `meanAngle`.
   */
  reference: 'north' | 'shore normal';
  peak: number;
  mean: number;
  /** Over all the short waves, so a direction that turns with frequency widens it. */
  spread: number;
  peakSpread: number;
  /** Hz */
  peakFrequency: number;
  /** Of the waves' travel, anticlockwise from the shoreward normal. Null where no normal is given. */
  meanAngle: number | null;
  /** Hz: the first and last frequency that went into the means. */
  band: [number, number];
  source: 'velocity' | 'buoy';
  cautions: string[];
}

/** The short waves, bin by bin: Hz, m²/Hz, and degrees. */
export type DirectionByFrequency = Record<'frequency' | 'density' | 'direction' | 'spread', Float64Array>;

export interface DirectionResult {
  direction: Direction | Unavailable;
  /** Of the velocity or the buoy's sideways motion. It never bears on the record's verdict. */
  motion: (MotionQuality & Partial<Pick<ShoreVelocity, 'normal' | 'bearing'>>) | Unavailable;
  /** Empty where there is no direction. */
  byFrequency: DirectionByFrequency;
}

/** Clean motion in known axes. */
interface Measured extends Omit<Triplet, 'y'> {
  y: Float64Array | null;
  /** Degrees clockwise from north, of x. */
  bearing: number | null;
  isCrossShore: boolean;
  motion: DirectionResult['motion'] & MotionQuality;
}

/**
 * The short waves' direction and spread, from a record's velocity or from a buoy's sideways motion.
 * A record that has neither gets `{ reason }` as its `direction`.
 *
 * @throws {InputError} for a rate that is not above 0, or an impossible setting.
 * @example
 * // Waves that travel 20° anticlockwise from the shoreward normal.
 * const components = [{ form: 'jonswap', peakPeriod: 10, hm0: 1 }];
 * const samples = synthesizeSea({ components, samples: 4096, rate: 2, seed: 1 });
 * const [u, v] = [Math.cos, Math.sin].map((part) => samples.map((eta) => eta * part(Math.PI / 9)));
 * analyzeDirection({ samples, rate: 2, depth: 8, velocity: { u, v } }).direction.meanAngle; // => 20.0
 */
export function analyzeDirection(
  record: RawRecord,
  changes: Partial<AnalysisSettings> = {},
): DirectionResult {
  requirePositive('The sampling rate', record.rate);
  const settings = resolveSettings(changes);
  // A buoy's filter shifts all three of its motions alike, so undoing it for the heave alone would part them.
  const instrument = record.instrument && { ...record.instrument, filter: undefined };
  const prepared = prepareRecord({ ...record, instrument }, settings);
  const measured = record.displacement
    ? ofBuoy(record.displacement, record, prepared)
    : ofCurrentMeter(record, prepared, settings);
  if (!isAvailable(measured)) return withoutDirection(measured, measured);
  const { y, bearing, motion } = measured;
  if (!y) return withoutDirection({ reason: 'A direction needs v as well as u.' }, motion);
  if (bearing === null && !measured.isCrossShore) {
    return withoutDirection({ reason: 'Neither north nor the shore normal is known.' }, motion);
  }
  const moments = waveMoments({ ...measured, y }, record.rate, settings, prepared.correction);
  if (!isAvailable(moments)) return withoutDirection(moments, motion);

  const { bins, mean, peak, peakFrequency } = moments;
  const directionOf = (of: Moments): number =>
    bearing === null ? angleOf(of) : onCompass(bearing - angleOf(of) + 180);
  const cautions = [];
  if (mean.offPhase > SUSPECT_OFF_PHASE * lengthOf(mean)) {
    cautions.push(
      'The horizontal motion is out of phase with the surface, as under standing waves or with clocks that disagree. The direction is doubtful, and the spread too wide.',
    );
  }
  return {
    direction: {
      reference: bearing === null ? 'shore normal' : 'north',
      peak: directionOf(peak),
      mean: directionOf(mean),
      spread: spreadOf(mean),
      peakSpread: spreadOf(peak),
      peakFrequency,
      meanAngle: measured.isCrossShore ? angleOf(mean) : null,
      band: [bins[0].frequency, bins.at(-1)!.frequency],
      source: measured.isDisplacement ? 'buoy' : 'velocity',
      cautions,
    },
    motion,
    byFrequency: {
      frequency: Float64Array.from(bins, (bin) => bin.frequency),
      density: Float64Array.from(bins, (bin) => bin.density),
      direction: Float64Array.from(bins, directionOf),
      spread: Float64Array.from(bins, spreadOf),
    },
  };
}

function ofBuoy(
  { east, north }: NonNullable<RawRecord['displacement']>,
  { instrumentFlags: flags, rate }: RawRecord,
  prepared: PreparedRecord,
): Measured | Unavailable {
  const clean = cleanMotion({ name: 'sideways motion', x: east, y: north, flags }, prepared, rate);
  if (!isAvailable(clean)) return clean;
  return { ...clean, isDisplacement: true, bearing: EAST, isCrossShore: false, motion: clean.quality };
}

function ofCurrentMeter(
  record: RawRecord,
  prepared: PreparedRecord,
  settings: AnalysisSettings,
): Measured | Unavailable {
  if (!record.velocity) return { reason: 'A direction needs the channels u and v, or east and north.' };
  const velocity = shoreVelocity(record, prepared, settings);
  if (!isAvailable(velocity)) return velocity;
  const { series, u: x, v: y, normal, bearing, quality } = velocity;
  const motion = { ...quality, normal, bearing };
  return { series, x, y, isDisplacement: false, bearing, isCrossShore: normal === 'given', motion };
}

function withoutDirection(direction: Unavailable, motion: DirectionResult['motion']): DirectionResult {
  const [frequency, density, angles, spread] = Array.from({ length: 4 }, () => new Float64Array(0));
  return { direction, motion, byFrequency: { frequency, density, direction: angles, spread } };
}
