import { boundWave, differenceCoefficient } from '@core/record/long-waves/bound-wave';
import { seededRandom } from '@core/numeric/random';
import { rootMeanSquare } from '@core/numeric/statistics';
import { GRAVITY, groupSpeed, phaseSpeed, waveNumber } from '@core/theory/dispersion';
import { expect, it } from 'vitest';
import { cosine, sampled, sum } from '../support/signals.js';

it("gives Longuet-Higgins and Stewart's set-down for close frequencies", () => {
  expect(differenceCoefficient(0.1, 0.1005, 15)).toBeCloseTo(-0.1632, 4);
  for (const [period, depth] of [
    [10, 15],
    [1, 0.47],
    [16, 3],
    [6, 40],
  ]) {
    const cg = groupSpeed(period, depth);
    const expected = (-GRAVITY * ((2 * cg) / phaseSpeed(period, depth) - 0.5)) / (GRAVITY * depth - cg ** 2);
    expect(differenceCoefficient(1 / period, 1.000001 / period, depth) / expected).toBeCloseTo(1, 4);
  }
});

it('gives −(k₂ − k₁)/2 in deep water', () => {
  const expected = -(waveNumber(0.13, Infinity) - waveNumber(0.1, Infinity)) / 2;
  expect(differenceCoefficient(0.1, 0.13, 4000)).toBeCloseTo(expected, 10);
});

it.each([2, 12, 200])(
  'is the sum over all pairs of lines within half a percent, in %d m of water',
  (depth) => {
    const [duration, rate, random] = [1000, 1, seededRandom(depth)];
    const lines = Array.from({ length: 24 }, (_, i) => ({
      frequency: (50 + 5 * i + Math.floor(5 * random.uniform())) / duration,
      amplitude: 0.1 * random.uniform(),
      phase: 2 * Math.PI * random.uniform(),
    }));
    const forced = lines.flatMap((a) =>
      lines
        .filter((b) => b.frequency - a.frequency > 0.0035 && b.frequency - a.frequency < 0.0395)
        .map((b) =>
          cosine(
            differenceCoefficient(a.frequency, b.frequency, depth) * a.amplitude * b.amplitude,
            1 / (b.frequency - a.frequency),
            b.phase - a.phase,
          ),
        ),
    );
    const short = sum(
      ...lines.map(({ amplitude, frequency, phase }) => cosine(amplitude, 1 / frequency, phase)),
    );
    const expected = sampled(sum(...forced), duration, rate);
    const found = boundWave(sampled(short, duration, rate), rate, depth, {
      floor: 0.004,
      split: 0.04,
      top: 0.25,
    });
    expect(rootMeanSquare(found.map((value, i) => value - expected[i]))).toBeLessThan(
      0.005 * rootMeanSquare(expected),
    );
  },
);
