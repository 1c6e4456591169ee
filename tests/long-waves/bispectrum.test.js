import { analyzeBispectrum } from '@core/index';
import { seededRandom } from '@core/numeric/random';
import { bispectrumOf, strongestTriad, triadTransfer } from '@core/record/long-waves/bispectrum';
import { transferToLfw } from '@core/record/long-waves/group-forcing';
import { GRAVITY } from '@core/theory/dispersion';
import { expect, it } from 'vitest';
import { offBy } from '../support/agreement.js';
import { cosine, sampled, sum } from '../support/signals.js';

it.each([0, 60, -90])(
  "gives a wave's skewness, asymmetry and biphase, with its harmonic at %d°",
  (degrees) => {
    const [a, phase] = [0.3, (degrees * Math.PI) / 180];
    const wave = sampled(sum(cosine(1, 8), cosine(a, 4, phase)), 2400, 2);
    const found = bispectrumOf([wave], 2, 256, 1);
    const size = (0.75 * a) / ((1 + a * a) / 2) ** 1.5;
    expect(found.skewness).toBeCloseTo(size * Math.cos(phase), 6);
    expect(found.asymmetry).toBeCloseTo(-size * Math.sin(phase), 6);
    const triad = strongestTriad(found);
    expect(triad).toMatchObject({ f1: 0.125, f2: 0.125 });
    expect(triad.bicoherence).toBeCloseTo(1, 6);
    expect(triad.biphase).toBeCloseTo(-degrees, 4);
  },
);

it('finds about 5 % of the pairs of Gaussian noise above its significance level', () => {
  const random = seededRandom(5);
  const noise = Float64Array.from({ length: 30_000 }, () => random.normal());
  const { arrays, significanceLevel } = bispectrumOf([noise], 2, 128, 1);
  const share =
    arrays.bicoherence.filter((value) => value > significanceLevel).length / arrays.bicoherence.length;
  expect(Math.abs(share - 0.05)).toBeLessThan(0.015);
});

it('gives the transfer of one triad in closed form, by frequency and summed, and conserves energy', () => {
  const [f1, f2, a1, a2, a3, lag, depth] = [24 / 256, 29 / 256, 0.5, 0.3, 0.05, 0.6, 4];
  const waves = sum(cosine(a1, 1 / f1), cosine(a2, 1 / f2), cosine(-a3, 1 / (f2 - f1), -lag));
  const found = analyzeBispectrum({ samples: sampled(waves, 4096, 2), rate: 2 }, { split: 0.04 });
  const expected = ((1.5 * 1025 * GRAVITY) / depth) * Math.PI * (f2 - f1) * a1 * a2 * a3 * Math.sin(lag);
  const byFrequency = triadTransfer(found, depth, 1025);
  const total = (values) => found.resolution * values.reduce((all, value) => all + value);
  expect(offBy(total(byFrequency.subarray(0, 11)), expected)).toBeLessThan(0.01);
  expect(offBy(transferToLfw(found.forcing.work, depth, 1025), expected)).toBeLessThan(0.01);
  expect(total(byFrequency)).toBeCloseTo(0, 9);
  expect(found.forcing.boundShare).toBeCloseTo(1, 2);
  expect(found.forcing.biphase).toBeCloseTo(180 - (180 * lag) / Math.PI, 0);
});

it('keeps its segments inside the stretches, and gives a reason for too few', () => {
  const wave = sampled(cosine(1, 8), 1100, 2);
  expect(bispectrumOf([wave, wave.subarray(5)], 2, 256, 1).skewness).toBeCloseTo(0, 9);
  expect(bispectrumOf([wave.subarray(0, 200)], 2, 256, 1).reason).toMatch(/too short/);
});
