/** Whether a split suits a sea. */
import { chiSquareExceedance } from '../numeric/chi-square';
import { flag, type QualityFlag, significant } from './quality/flag';
import type { AnalysisSettings } from './settings';
import type { SpectrumLook } from './spectrum-look';

/** s. No swell has a longer peak period, so a lower peak is the LFW's. */
const LONGEST_SWELL = 30;
/** A peak may stand this far below the frequency that holds most of an octave's variance, which may be its harmonic. */
const HARMONIC_REACH = 3.3;
/** A sea has next to nothing below this share of its peak frequency: 2 parts in 100,000 of JONSWAP's variance. */
const SEA_FOOT = 0.58;
/** A split that lies above this multiple of a peak's frequency leaves it to the LFW. */
const ABOVE_PEAK = 1.25;
/** A peak with less than this share of the variance, from its foot up, may be the LFW of a shorter sea. */
const LEAST_SEA_SHARE = 0.25;
/** The sea's foot counts when it adds this share to the LFW's variance, */
const ADDED_SHARE = 0.06;
/** and when a wind sea's foot would too, or LFW of this many times their mean density give as much only by this chance. */
const LFW_UNEVENNESS = 1.3;
const CHANCE = 0.01;
/** A split below this share of the peak frequency leaves most LFW among the short waves: 0.04 Hz under waves of 4 s. */
export const LOWEST_SPLIT_RATIO = 0.16;
/** Advice starts a little sooner, because a measured peak scatters. */
const ADVISED_SPLIT_RATIO = 0.17;

/** Hz: the peak of the short waves, which in a surf zone need not be the highest. Null where none stands out. */
export function seaPeakOf(look: SpectrumLook): number | null {
  const lowest = Math.max(1 / LONGEST_SWELL, 4 / look.duration);
  const strongest = look.highest(lowest, Infinity, 1);
  if (Number.isNaN(strongest)) return null;
  return look.peakNear(look.highest(Math.max(lowest, strongest / HARMONIC_REACH), 1.01 * strongest, 0.5));
}

/** Hz: the peak of a sea or swell whose foot lies below the split and swells the LFW. Null where there is none. */
export function peakCutBy(look: SpectrumLook, split: number): number | null {
  const near = look.highest(Math.max(split / ABOVE_PEAK, 1 / LONGEST_SWELL), (1.1 * split) / SEA_FOOT);
  const peak = Number.isNaN(near) ? null : look.peakNear(near);
  if (peak === null || split < SEA_FOOT * peak) return null;
  if (look.variance(SEA_FOOT * peak, 2 * peak) < LEAST_SEA_SHARE * look.variance(SEA_FOOT * peak))
    return null;
  const [bottom, foot] = [peak / 10, SEA_FOOT * peak];
  const expected = look.density(bottom, peak / 2) * (split - foot);
  const found = look.variance(foot, split);
  // The taper leaves about one degree of freedom in a Fourier bin.
  const freedom = Math.max(2, (split - foot) * look.duration);
  const chance =
    expected > 0 ? chiSquareExceedance((freedom * found) / (LFW_UNEVENNESS * expected), freedom) : 0;
  const least = ADDED_SHARE * look.variance(bottom, foot);
  return found - expected > least && (chance < CHANCE || modelledFoot(look, peak, split) > least)
    ? peak
    : null;
}

/** m²: the variance below the split of a fully developed sea with this peak (Pierson and Moskowitz 1964). */
function modelledFoot(look: SpectrumLook, peak: number, split: number): number {
  return look.variance(SEA_FOOT * peak, 2 * peak) * Math.exp(-1.25 * (peak / split) ** 4);
}

/** What is to be said of the split in force. */
export function splitRemarks(
  look: SpectrumLook,
  { split }: Pick<AnalysisSettings, 'split'>,
  isSpotter: boolean,
): { flags: QualityFlag[]; advice: string[] } {
  if (split === 0) return { flags: [], advice: [] };
  const waves = (peak: number): string => `waves of ${significant(1 / peak)} s`;
  const better = (peak: number): string => `Half their frequency is ${significant(peak / 2)} Hz.`;
  const cut = peakCutBy(look, split);
  if (cut !== null) {
    const message = `The split of ${split} Hz cuts the ${waves(cut)}, so the LFW read high and the short waves low. ${better(cut)}`;
    const doubt = isSpotter
      ? ' But they may be no waves: a Spotter swings so when it loses its satellites.'
      : '';
    return { flags: [flag('split', 'suspect', message + doubt)], advice: [] };
  }
  const peak = seaPeakOf(look);
  const advice: string[] = [];
  if (peak !== null && peak < split) {
    advice.push(
      `The strongest ${waves(peak)} lie below the split of ${split} Hz. Unless they are LFW, as near a shoreline, lower it.`,
    );
  } else if (peak !== null && split < ADVISED_SPLIT_RATIO * peak) {
    advice.push(
      `The split of ${split} Hz lies far below the ${waves(peak)}, so their own LFW count as short waves. ${better(peak)}`,
    );
  } else if (
    peak !== null &&
    modelledFoot(look, peak, split) > ADDED_SHARE * look.variance(split / 10, split)
  ) {
    advice.push(
      `The split of ${split} Hz lies close below the ${waves(peak)}, so these weak LFW may read high. ${better(peak)}`,
    );
  }
  return { flags: [], advice };
}
