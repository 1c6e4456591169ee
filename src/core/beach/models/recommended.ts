/**
 * The mean of three models that err in different places. Ruessink's and Battjes and Stive's balances lose energy
 * only where the sea is high for its depth. In the third, each wave goes on breaking once it has begun, as Dally's do.
 */
import { rootMeanSquare } from '../../numeric/statistics';
import { breakerHeight } from '../../theory/breaking';
import { calibratedLaw, thresholdsOf } from '../breaking-law';
import { balanceEnergy, type PeakSea } from '../energy-balance';
import { traceRay, viscousDamping } from '../ray';
import { ENERGY_PERIOD_SHARE } from '../sea-at-start';
import { testedRange } from '../tested-range';
import type { Path } from '../transect';
import { type Marched, rayleighSea, summaryOf, WaveTrain } from '../wave-by-wave';
import { battjesStiveBalance } from './battjes-stive';
import { atPlaces, type CrossShoreModel } from './model';
import { RUESSINK_BALANCE } from './ruessink';

/** The median wave breaks at γ = this times kh. It is fitted to Hrms at six sites. */
export const GAMMA_PER_KH = 1.08;
/** Below the kh of those sites, γ is not carried on towards 0. */
const LEAST_KH = 0.2;
/** Γ, K and the scatter of γ are those of the calibrated model at Egmond. */
const LAW = calibratedLaw({ gamma: 1, scatter: 0.35 });
/** A 90 % prediction interval for a new site, from the errors at those six. */
export const BAND_FACTOR = 1.17;
const MARCHED_WAVES = 200;

/** In m. */
export interface RecommendedPoint {
  hRms: number;
  setup: number;
}

/** At the path's places, as far as the sea gets. */
export function recommendedHeights(path: Path, sea: PeakSea, gammaPerKh = GAMMA_PER_KH): RecommendedPoint[] {
  return blend(path, sea, gammaPerKh).points;
}

/**
 * Also carries individual waves (m), each in several classes of γ. They break one by one, and are then scaled so that
 * their rms changes as Hrms does.
 */
export function recommendedWaves(
  path: Path,
  sea: PeakSea,
  heights: Float64Array,
): (RecommendedPoint & { heights: Float64Array; brokenCount: number })[] {
  const { points, march } = blend(path, sea, GAMMA_PER_KH);
  const marched = march(heights);
  const perHRms = rootMeanSquare(heights) / sea.hRms;
  return points.map((point, place) => {
    const gain = (perHRms * point.hRms) / rootMeanSquare(marched.heights[place]);
    return {
      ...point,
      heights: marched.heights[place].map((height) => gain * height),
      brokenCount: marched.brokenCounts[place],
    };
  });
}

function blend(
  { transect, indices }: Path,
  sea: PeakSea,
  gammaPerKh: number,
): { points: RecommendedPoint[]; march(heights: Float64Array): Marched } {
  const period = ENERGY_PERIOD_SHARE * sea.peakPeriod;
  const [ruessink, stive] = [RUESSINK_BALANCE, battjesStiveBalance(sea, transect.depth[0])].map((balance) =>
    balanceEnergy(transect, sea, { ...balance, period, hasRollerAndFriction: true }),
  );
  const setups = ruessink.slice(0, stive.length).map(({ setup }, i) => (setup + stive[i].setup) / 2);
  const raised = { ...transect, depth: setups.map((setup, i) => transect.depth[i] + setup) };
  const reach = traceRay(raised, period, sea.angle).length;
  const reached = indices.filter((index) => index >= 0 && index < reach);
  const march = (heights: Float64Array): Marched =>
    new WaveTrain(raised, { heights, periods: heights.map(() => period) }, sea.angle, LAW.decay, {
      breakerHeight: ({ k, kh }) => breakerHeight(gammaPerKh * Math.max(LEAST_KH, kh), k, kh),
      damping: ({ kh }) => viscousDamping(period, kh),
    }).march(thresholdsOf(LAW), reached);

  const rayleigh = rayleighSea(1, period, MARCHED_WAVES).heights;
  const gain = sea.hRms / rootMeanSquare(rayleigh);
  const { heights } = march(rayleigh.map((height) => gain * height));
  const points = reached.map((index, place) => {
    const oneByOne = Math.min(raised.depth[index], rootMeanSquare(heights[place]));
    const hRms = index > 0 ? (ruessink[index].hRms + stive[index].hRms + oneByOne) / 3 : sea.hRms;
    return { hRms, setup: setups[index] };
  });
  return { points, march };
}

export const recommended: CrossShoreModel<'recommended'> = {
  id: 'recommended',
  name: 'Recommended',
  height: 'spectral',
  predict(crossing) {
    const { transect, sea, waves } = crossing;
    const places = recommendedWaves(crossing, sea, waves.heights);
    const { faultAt, warnings } = testedRange(transect, sea);
    const points = atPlaces(crossing, (index, place) => {
      if (place >= places.length) return undefined;
      const { hRms, setup, heights, brokenCount } = places[place];
      return {
        ...summaryOf(heights, brokenCount),
        hRms,
        setup,
        band: { low: hRms / BAND_FACTOR, high: hRms * BAND_FACTOR },
        outOfRange: faultAt(index),
      };
    });
    return { points, warnings };
  },
};
