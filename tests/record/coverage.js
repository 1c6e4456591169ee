import { analyzeRecord } from '@core/record/analyze';
import { added } from '../support/signals.js';
import { flatBetween, gaussianSea, jonswap } from './seas.js';

/** The share of `count` synthetic records whose intervals hold the long-run values, and the share that were flagged. */
export function coverageOf(count, { period, gamma, duration }) {
  const seaOf = (seed, samples) => ({
    samples: added(
      gaussianSea(2 * seed, jonswap(period, gamma), 1, samples, 2),
      gaussianSea(2 * seed + 1, flatBetween(0.005, 0.035), 0.15, samples, 2),
    ),
    rate: 2,
  });
  // Hs has no closed form, so its share of Hm0 comes from one long record.
  const long = analyzeRecord(seaOf(1e6, 2 ** 16), { split: 0.04 });
  const truths = { hm0: 1, hs: long.orbital.h13 / long.spectral.hm0, lfwHm0: 0.15 };
  const shares = { hm0: 0, hs: 0, lfwHm0: 0, flagged: 0 };
  for (let seed = 0; seed < count; seed++) {
    const { confidence, quality } = analyzeRecord(seaOf(seed, 2 * duration), { split: 0.04 });
    for (const [name, truth] of Object.entries(truths)) {
      if (confidence[name].lower < truth && truth < confidence[name].upper) shares[name] += 1 / count;
    }
    if (quality.flags.some(({ code }) => code !== 'few-waves')) shares.flagged += 1 / count;
  }
  return shares;
}
