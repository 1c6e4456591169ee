import { seededRandom } from '@core/numeric/random';
import { groupStatistics } from '@core/record/long-waves/group-statistics';
import { expect, it } from 'vitest';
import { cosine, sampled } from '../support/signals.js';

const steady = sampled(cosine(1, 10), 600, 2);

it('finds runs of 2 and 4 waves, and no correlation, among independent heights', () => {
  const random = seededRandom(1);
  const heights = Array.from({ length: 40_000 }, () => random.uniform());
  const found = groupStatistics([{ short: steady, heights }], 2, 10);
  expect(found.runLength).toBeCloseTo(2, 1);
  expect(found.totalRunLength).toBeCloseTo(4, 1);
  expect(Math.abs(found.heightCorrelation)).toBeLessThan(0.02);
  expect(found.groupinessFactor).toBeCloseTo(0, 5);
});

it('gives the closed forms of a beat', () => {
  const [period, beat] = [10, 100];
  const short = sampled((t) => Math.cos((Math.PI * t) / beat) * cosine(1, period)(t), 20_000, 2);
  const heights = Array.from({ length: 2000 }, (_, i) => 2 + Math.sin((2 * Math.PI * (i + 0.5)) / 10));
  const found = groupStatistics([{ short, heights }], 2, period);
  const smoothing = (Math.sin((Math.PI * period) / beat) / ((Math.PI * period) / beat)) ** 2;
  expect(found.groupinessFactor).toBeCloseTo(smoothing / Math.SQRT2, 2);
  expect(found).toMatchObject({ runLength: 5, totalRunLength: 10 });
  expect(found.heightCorrelation).toBeCloseTo(Math.cos((2 * Math.PI) / 10), 2);
});

it('ends a run at a fault', () => {
  const [low, high] = [Array(10).fill(1), Array(10).fill(2)];
  const trains = [
    [...low, ...high],
    [...high, ...low],
  ].map((heights) => ({ short: steady, heights }));
  expect(groupStatistics(trains, 2, 10).runLength).toBe(10);
});

it('gives a reason for regular waves, and for too few', () => {
  expect(groupStatistics([{ short: steady, heights: Array(60).fill(2) }], 2, 10).reason).toMatch(/regular/);
  expect(groupStatistics([{ short: steady, heights: [1, 2, 3] }], 2, 10).reason).toMatch(/at least 20/);
});
