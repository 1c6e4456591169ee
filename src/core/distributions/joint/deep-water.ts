/**
 * The deep-water model of Memos & Tzanis (2000). Their wave generator is not published: this one is a
 * reconstruction that was chosen to match their Table 1.
 */
import { InputError } from '../../errors';
import { limit, requireWithin, SEED_LIMIT } from '../../numeric/limits';
import { type Random, seededRandom } from '../../numeric/random';
import { mean, rootMeanSquare } from '../../numeric/statistics';
import { GRAVITY } from '../../theory/dispersion';
import { correlationOf } from './population';
import type { WaveList } from '../wave-list';

export interface DeepSea {
  /** σ′η: the rms elevation in level steps. */
  sigma: number;
  /** M: no period exceeds M·Tm. Null keeps the swell. */
  swellLimit: number | null;
  /** α = Hm/Lm, with Lm = g·⟨T²⟩/2π (eqs. 10 and 11). */
  steepness: number;
  /** Redraw the periods of waves steeper than 1/7. */
  breaking: boolean;
  seed: number;
}

export const DEFAULT_DEEP_SEA: DeepSea = {
  sigma: 1,
  swellLimit: 2,
  steepness: 0.05,
  breaking: true,
  seed: 1,
};

export const DEEP_SEA_LIMITS = {
  sigma: limit('σ′η', '', 0.5, 20),
  correlation: limit('The target r(H,T)', '', 0, 1),
  swellLimit: limit('The swell limit M', '', 1.1, 100),
  steepness: limit('The steepness α', '', 0.002, 0.12),
  seed: SEED_LIMIT,
};

/** With a mean height of 1 m. The model has no scale of its own, so any other follows by Froude's law. */
export interface DeepWaves extends WaveList {
  /** The same waves with each height spread between its neighbouring levels, so that contours show no steps. */
  smoothed: WaveList;
  warnings: string[];
}

const WAVE_COUNT = 50_000;
/** Half-normal draws that all waves take their slopes from. */
const SLOPE_DRAWS = 2 ** 19;
const MAX_TRIES = 200;
const MAX_ROUNDS = 60;
/** More waves than this share held at a limit bend the distribution visibly. */
const NOTABLE_SHARE = 0.01;
/** Keeps a smoothed height above 0. */
const LEAST_LEVELS = 0.1;
const CORRELATION_TOLERANCE = 0.002;
const SEARCH_STEPS = 12;

/**
 * 50,000 synthetic heights and periods by the deep-water model of Memos and Tzanis (2000), with a mean height of 1 m.
 *
 * @throws {InputError} for a parameter beyond its limits.
 * @example
 * const { heights, periods } = deepWaterWaves({ ...DEFAULT_DEEP_SEA, steepness: 0.05 });
 * const mean = (values) => values.reduce((sum, value) => sum + value) / values.length;
 * mean(heights); // => 1.000
 * (2 * Math.PI) / (GRAVITY * mean(periods.map((period) => period ** 2))); // => 0.0500 (Hm/Lm)
 */
export function deepWaterWaves(sea: DeepSea): DeepWaves {
  requireWithin(DEEP_SEA_LIMITS, sea);
  return generate(sea, seededRandom(sea.seed));
}

/** The σ′η at which the model has this r(H,T). r rises with σ′η. */
export function sigmaForCorrelation(sea: Omit<DeepSea, 'sigma'>, correlation: number): number {
  requireWithin(DEEP_SEA_LIMITS, { ...sea, correlation });
  const at = (sigma: number): number => correlationOf(deepWaterWaves({ ...sea, sigma }))!;
  let { min: low, max: high } = DEEP_SEA_LIMITS.sigma;
  const [least, most] = [at(low), at(high)];
  if (correlation < least || correlation > most) {
    throw new InputError(
      `With these filters the model gives r(H,T) from ${least.toFixed(2)} to ${most.toFixed(2)}, so it cannot reach ${correlation}.`,
    );
  }
  let best = { sigma: low, miss: Infinity };
  for (let step = 0; step < SEARCH_STEPS && best.miss > CORRELATION_TOLERANCE; step++) {
    const sigma = Number(Math.sqrt(low * high).toPrecision(4));
    const excess = at(sigma) - correlation;
    if (Math.abs(excess) < best.miss) best = { sigma, miss: Math.abs(excess) };
    if (excess < 0) low = sigma;
    else high = sigma;
  }
  return best.sigma;
}

/**
 * Eqs. 7–9 for a Gaussian sea: T ∝ H over the mean of H draws of |N(0,1)|, one a level. A wave takes
 * a random stretch of one long run of draws, so that a period costs the same at any height.
 */
function periodDrawer(random: Random): (levels: number) => number {
  const sums = new Float64Array(SLOPE_DRAWS + 1);
  for (let i = 0; i < SLOPE_DRAWS; i++) sums[i + 1] = sums[i] + Math.abs(random.normal());
  return (levels) => {
    const first = Math.floor(random.uniform() * (SLOPE_DRAWS - levels));
    return (levels * levels) / (sums[first + levels] - sums[first]);
  };
}

function generate(sea: DeepSea, random: Random): DeepWaves {
  const draw = periodDrawer(random);
  const { sigma, swellLimit, steepness, breaking } = sea;
  const levels = new Float64Array(WAVE_COUNT).map(
    () => 2 * Math.max(1, Math.ceil(sigma * Math.sqrt(-2 * Math.log(1 - random.uniform())))),
  );
  const periods = levels.map(draw);
  const meanLevels = mean(levels);
  /** Waves for which no draw passed. They stay on the limit that they failed. */
  const held = new Set<number>();

  /** Redraws each period that fails, and says whether none did. */
  const filter = (limitSteepness: boolean): boolean => {
    const longest = (swellLimit ?? Infinity) * mean(periods);
    // Eq. 13, with K_T from eq. 12.
    const squarePerLevel = limitSteepness ? (7 * steepness * rootMeanSquare(periods) ** 2) / meanLevels : 0;
    let isSettled = true;
    for (let i = 0; i < WAVE_COUNT; i++) {
      const shortest = Math.sqrt(squarePerLevel * levels[i]);
      let tries = held.has(i) || shortest > longest ? MAX_TRIES : 0;
      while (periods[i] < shortest || periods[i] > longest) {
        if (tries++ === MAX_TRIES) {
          held.add(i);
          periods[i] = Math.max(shortest, Math.min(longest, periods[i]));
          break;
        }
        periods[i] = draw(levels[i]);
        isSettled = false;
      }
    }
    return isSettled;
  };
  const settle = (limitSteepness: boolean): boolean => {
    for (let round = 0; round < MAX_ROUNDS; round++) if (filter(limitSteepness)) return true;
    return false;
  };
  // Swell goes first, as in the paper's steps 3 and 4: before that ⟨T²⟩ hangs on a few huge periods.
  const isSettled = settle(false) && (!breaking || settle(true));

  const timeScale = Math.sqrt((2 * Math.PI) / (GRAVITY * steepness)) / rootMeanSquare(periods);
  const seconds = periods.map((period) => period * timeScale);
  const spread = (count: number): number =>
    Math.max(LEAST_LEVELS, count + 2 * (random.uniform() - random.uniform()));
  return {
    heights: levels.map((count) => count / meanLevels),
    periods: seconds,
    smoothed: { heights: levels.map((count) => spread(count) / meanLevels), periods: seconds },
    warnings: warningsFor(sea, held.size / WAVE_COUNT, isSettled),
  };
}

function warningsFor(
  { sigma, steepness, swellLimit }: DeepSea,
  heldShare: number,
  isSettled: boolean,
): string[] {
  return [
    (sigma < 1 || sigma > 3) && `σ′η = ${sigma} lies outside the 1 to 3 for which the model was calibrated.`,
    (steepness < 0.04 || steepness > 0.07) && `α = ${steepness} lies outside the paper's usual 0.04 to 0.07.`,
    swellLimit === null &&
      'Without a swell limit a few very long periods decide r(H,T), which then varies with the seed.',
    heldShare > NOTABLE_SHARE &&
      `For ${(100 * heldShare).toFixed(0)} % of the waves no drawn period passed the filters, so it was put on the limit. Raise M or lower α.`,
    !isSettled && `The filters had not settled after ${MAX_ROUNDS} rounds.`,
  ].filter((warning) => warning !== false);
}
