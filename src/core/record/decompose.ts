import { withScratch } from '../numeric/scratch';
import { extent, mean, rootMeanSquare, square } from '../numeric/statistics';
import { isAvailable, type Unavailable } from '../unavailable';
import { type Band, type BandFilter, envelopeOf, extractBand, type FourierBand } from './bands';
import { type LagCorrelation, bandCorrelation } from './coupling';
import { type HalfWaves, halfWavesOf } from './half-waves';
import { surfaceFilters } from './surface';
import { carrierFrequency, orbitalWaves } from './orbital';
import type { PreparedRecord } from './prepare';
import type { AnalysisSettings } from './settings';
import { endToEnd, piecesOf, type Stretch } from './stretches';
import { joinWaves, MIN_WAVES, type Waves } from './waves';
import { zeroCrossingWaves } from './zero-crossing';

/** A band with the waves that the orbital criterion cuts from it. */
export interface OrbitalBand extends Band {
  /** The rms of its values. */
  sigma: number;
  waves: Waves;
  /** The same, a stretch at a time. */
  pieces: FourierBand[];
}

/** Everything that the statistics and the plots of one record are made from. Each series holds the stretches end to end. */
export interface Decomposition {
  stretches: Stretch[];
  /** Of each stretch's elevation. */
  filters: BandFilter[];
  short: OrbitalBand;
  zeroCrossing: Waves;
  /** The zero-crossing waves of each stretch, with times from its own start. */
  trains: Waves[];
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

export const BUOY_LFW = 'A buoy cannot measure LFW: its filter and its mooring take most of them away.';

/** Splits each stretch of a record that has a series into short waves, groups and LFW (Veltcheva & Nakamura 2000, §2). */
export function decompose(
  prepared: PreparedRecord,
  rate: number,
  settings: AnalysisSettings,
): Decomposition | Unavailable {
  const { split, floor, refineExtremes } = settings;
  const [series, stretches] = [prepared.series!, prepared.stretches];
  if (split >= rate / 2) {
    return { reason: `The split (${split} Hz) is not below the Nyquist frequency (${rate / 2} Hz).` };
  }
  const filters = surfaceFilters(prepared, rate);
  const [lowest, highest] = extent(series);
  const noise = Math.max(
    ROUNDING_LEVEL * Math.max(-lowest, highest),
    LEAKAGE_LEVEL * rootMeanSquare(endToEnd(filters.map(({ residuals }) => residuals))),
  );
  const delays = stretches.map(({ offset }) => (offset - stretches[0].offset) / rate);
  const shareOf = ({ length }: Float64Array): number => length / series.length;
  const bandsBetween = (from: number, to: number): FourierBand[] =>
    filters.map((filter) => filter.band(from, to));

  const orbitalBand = (
    bands: FourierBand[],
    least: number,
    what: string,
    refine = false,
    halves: HalfWaves[] = [],
  ): OrbitalBand | Unavailable => {
    const values = endToEnd(bands.map((band) => band.values));
    const sigma = Math.sqrt(bands.reduce((sum, band) => sum + shareOf(band.values) * square(band.sigma), 0));
    if (!(sigma > least)) return { reason: `The record holds no ${what}.` };
    const waves = joinWaves(
      bands.map((band, i) => withScratch(() => orbitalWaves(band, rate, refine, halves[i]))),
      delays,
    );
    if (waves.heights.length >= MIN_WAVES)
      return { values, hilbert: endToEnd(bands.map((band) => band.hilbert)), sigma, waves, pieces: bands };
    return { reason: `The record is too short for ${what}: it holds fewer than ${MIN_WAVES}.` };
  };

  const shortBands = bandsBetween(split, Infinity);
  const halves = shortBands.map(({ values }) => halfWavesOf(values));
  const short = orbitalBand(shortBands, noise, 'waves', refineExtremes, halves);
  if (!isAvailable(short)) return short;
  const carrier = shortBands.reduce(
    (sum, band) => sum + shareOf(band.values) * carrierFrequency(band, rate),
    0,
  );
  if (!(carrier > 0)) return { reason: 'The record holds no waves: its phase does not advance.' };
  const envelope = envelopeOf(short);
  const pieces = piecesOf(envelope, stretches);
  const levels = pieces.map(mean);
  const level = pieces.reduce((sum, piece, i) => sum + shareOf(piece) * levels[i], 0);
  const groupBands = pieces.map((piece, i) => groupBand(piece, levels[i] - level, rate, carrier));
  const groups = orbitalBand(groupBands, MIN_MODULATION * level, 'wave groups');
  const noLfw = split === 0 ? 'A split of 0 Hz leaves no LFW band.' : prepared.instrument?.isBuoy && BUOY_LFW;
  const lfw = noLfw
    ? { reason: noLfw }
    : orbitalBand(bandsBetween(floor, split), noise, 'low-frequency waves');
  const trains = shortBands.map(({ values }, i) => zeroCrossingWaves(values, rate, settings, halves[i]));
  return {
    stretches,
    filters,
    short,
    zeroCrossing: joinWaves(trains, delays),
    trains,
    carrier,
    envelope,
    groups,
    lfw,
    coupling: couple(groups, lfw, rate),
  };
}

/** A stretch's envelope, low-passed, about the whole record's mean. Its own mean is higher by `excess`. */
function groupBand(envelope: Float64Array, excess: number, rate: number, carrier: number): FourierBand {
  const band = extractBand(envelope, rate, 0, carrier / 2);
  if (excess !== 0) band.values.forEach((value, i) => (band.values[i] = value + excess));
  return { ...band, sigma: Math.hypot(band.sigma, excess) };
}

function couple(
  groups: Decomposition['groups'],
  lfw: Decomposition['lfw'],
  rate: number,
): Decomposition['coupling'] {
  if (!isAvailable(groups)) return groups;
  if (!isAvailable(lfw)) return lfw;
  const reach = LAG_REACH_IN_GROUPS * mean(groups.waves.periods);
  return withScratch(() => bandCorrelation(groups.pieces, lfw.pieces, rate, reach));
}
