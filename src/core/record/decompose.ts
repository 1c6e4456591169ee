import { type ComplexArray, fftOfReal } from '../numeric/fft';
import { extent, mean, rootMeanSquare } from '../numeric/statistics';
import { detrend } from '../numeric/trend';
import { isAvailable, type Unavailable } from '../unavailable';
import { type Band, envelopeOf, extractBand } from './bands';
import { type LagCorrelation, lagCorrelation } from './coupling';
import { carrierFrequency, orbitalWaves, unwrappedPhase } from './orbital';
import type { PreparedRecord } from './prepare';
import type { AnalysisSettings } from './settings';
import { MIN_WAVES, type Waves } from './waves';
import { zeroCrossingWaves } from './zero-crossing';

/** A band with the waves that the orbital criterion cuts from it. */
export interface OrbitalBand extends Band {
  waves: Waves;
}

/** Everything that the statistics and the plots of one record are made from. */
export interface Decomposition {
  /** The transform of the detrended elevation. */
  transform: ComplexArray;
  short: OrbitalBand;
  zeroCrossing: Waves;
  /** Hz */
  carrier: number;
  envelope: Float64Array;
  /** The envelope minus its mean, low-passed at half the carrier. */
  groups: OrbitalBand | Unavailable;
  lfw: OrbitalBand | Unavailable;
  coupling: LagCorrelation | Unavailable;
}

/** A band this small beside the record's own values is rounding error. */
const ROUNDING_LEVEL = 1e-10;
/** A band this small beside the record's variation is leakage from the other frequencies. */
const LEAKAGE_LEVEL = 1e-4;
/** An envelope that varies by less than this share of its mean belongs to regular waves. */
const MIN_MODULATION = 0.01;
const LAG_REACH_IN_GROUPS = 4;

/** Splits a series into short waves, groups and LFW (Veltcheva & Nakamura 2000, §2). */
export function decompose(
  series: Float64Array,
  rate: number,
  settings: AnalysisSettings,
  correction: PreparedRecord['correction'] = null,
): Decomposition | Unavailable {
  const { split, floor, refineExtremes } = settings;
  if (split >= rate / 2) {
    return { reason: `The split (${split} Hz) is not below the Nyquist frequency (${rate / 2} Hz).` };
  }
  const residuals = detrend(series);
  const transform = fftOfReal(residuals);
  if (correction) applyGain(transform, rate, correction.gain);
  const [lowest, highest] = extent(series);
  const noise = Math.max(
    ROUNDING_LEVEL * Math.max(-lowest, highest),
    LEAKAGE_LEVEL * rootMeanSquare(residuals),
  );

  const orbitalBand = (
    band: Band,
    least: number,
    what: string,
    refine = false,
  ): OrbitalBand | Unavailable => {
    if (!(rootMeanSquare(band.values) > least)) return { reason: `The record holds no ${what}.` };
    const waves = orbitalWaves(band, rate, refine);
    if (waves.heights.length >= MIN_WAVES) return { ...band, waves };
    return { reason: `The record is too short for ${what}: it holds fewer than ${MIN_WAVES}.` };
  };

  const short = orbitalBand(extractBand(transform, rate, split, Infinity), noise, 'waves', refineExtremes);
  if (!isAvailable(short)) return short;
  const carrier = carrierFrequency(unwrappedPhase(short), rate);
  if (!(carrier > 0)) return { reason: 'The record holds no waves: its phase does not advance.' };
  const envelope = envelopeOf(short);
  const groupBand = extractBand(fftOfReal(envelope), rate, 0, carrier / 2);
  const groups = orbitalBand(groupBand, MIN_MODULATION * mean(envelope), 'wave groups');
  const lfw =
    split > 0
      ? orbitalBand(extractBand(transform, rate, floor, split), noise, 'low-frequency waves')
      : { reason: 'A split of 0 Hz leaves no LFW band.' };
  const zeroCrossing = zeroCrossingWaves(short.values, rate, settings);
  return {
    transform,
    short,
    zeroCrossing,
    carrier,
    envelope,
    groups,
    lfw,
    coupling: couple(groups, lfw, rate),
  };
}

function couple(
  groups: Decomposition['groups'],
  lfw: Decomposition['lfw'],
  rate: number,
): Decomposition['coupling'] {
  if (!isAvailable(groups)) return groups;
  if (!isAvailable(lfw)) return lfw;
  return lagCorrelation(groups, lfw, rate, LAG_REACH_IN_GROUPS * mean(groups.waves.periods));
}

function applyGain(transform: ComplexArray, rate: number, gain: (frequency: number) => number): void {
  const length = transform.length / 2;
  for (let k = 1; k < length; k++) {
    const factor = gain((Math.min(k, length - k) * rate) / length);
    transform[2 * k] *= factor;
    transform[2 * k + 1] *= factor;
  }
}
