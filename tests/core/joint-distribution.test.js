import { deepWaterWaves, DEFAULT_DEEP_SEA, sigmaForCorrelation } from '@core/distributions/joint/deep-water';
import { DENSITY_GRID, estimateDensity } from '@core/distributions/joint/density';
import { derivedSpectrum } from '@core/record/joint/derived-spectrum';
import { describeJoint } from '@core/record/joint/describe';
import { longuetHigginsDensity } from '@core/distributions/joint/longuet-higgins';
import { correlationOf } from '@core/distributions/joint/population';
import { transformDeepSea } from '@core/beach/joint/transform';
import { integrate } from '@core/numeric/quadrature';
import { extent, mean } from '@core/numeric/statistics';
import { deepWaterLength } from '@core/theory/dispersion';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { expectFinite } from '../support/finite.js';

const wavesOf = (changes) => deepWaterWaves({ ...DEFAULT_DEEP_SEA, ...changes });
const population = (heights, periods) => ({
  heights: Float64Array.from(heights),
  periods: Float64Array.from(periods),
});
const totalOf = (density) => density.reduce((sum, value) => sum + value) * DENSITY_GRID.step ** 2;

describe('deep water', () => {
  test.each([
    [1, 0.51],
    [2, 0.68],
    [3, 0.79],
  ])("σ′η = %i gives Table 1's r = %f for any seed", (sigma, printed) => {
    fc.assert(
      fc.property(fc.maxSafeInteger(), (seed) => {
        expect(Math.abs(correlationOf(wavesOf({ sigma, seed })) - printed)).toBeLessThan(0.05);
      }),
      { numRuns: 5 },
    );
  });

  test('the waves have the mean steepness asked for, and pass both filters', () => {
    const { heights, periods, warnings } = wavesOf({ sigma: 2, steepness: 0.06, swellLimit: 2.5 });
    const lengths = periods.map(deepWaterLength);
    expect(mean(heights)).toBeCloseTo(1, 9);
    expect(mean(heights) / mean(lengths)).toBeCloseTo(0.06, 9);
    expect(extent(heights.map((height, i) => height / lengths[i]))[1]).toBeLessThan(1.001 / 7);
    expect(extent(periods)[1] / mean(periods)).toBeLessThan(2.501);
    expect(warnings).toEqual([]);
  });

  test('a target r is met, or refused with the range', () => {
    const sigma = sigmaForCorrelation(DEFAULT_DEEP_SEA, 0.62);
    expect(correlationOf(wavesOf({ sigma }))).toBeCloseTo(0.62, 2);
    expect(() => sigmaForCorrelation(DEFAULT_DEEP_SEA, 0.1)).toThrow(/from 0\.3\d to 0\.9\d/);
  });

  test('filters that contradict each other are reported', () => {
    expect(wavesOf({ swellLimit: 1.2, steepness: 0.1 }).warnings.join()).toMatch(/no drawn period passed/);
  });

  test.each([
    [{ sigma: 0.5, swellLimit: null, steepness: 0.002 }, 0.001, 0.05],
    [{ sigma: 20, swellLimit: 100, steepness: 0.12, breaking: false }, 0.5, 10_000],
  ])('the ends of the ranges give finite numbers: %o', (changes, slope, depth) => {
    expectFinite(transformDeepSea({ ...DEFAULT_DEEP_SEA, ...changes }, slope, depth));
  });
});

describe('describing waves', () => {
  test('r is that of a worked example, and null without spread', () => {
    expect(correlationOf(population([1, 2, 3], [4, 6, 5]))).toBeCloseTo(0.5, 12);
    expect(correlationOf(population([1, 2, 3], [5, 5, 5]))).toBeNull();
  });

  test("Longuet-Higgins' density integrates to 1", () => {
    for (const nu of [0.1, 0.3, 0.6]) {
      const overHeight = (tau) => integrate((r) => longuetHigginsDensity(r, tau, nu), 0, 6);
      const long = integrate((inverse) => overHeight(1 / inverse) / inverse ** 2, 0, 1);
      expect(integrate(overHeight, 0, 1) + long).toBeCloseTo(1, 4);
    }
  });

  test('the grids hold all the probability, with heights along their columns', () => {
    const waves = wavesOf({ sigma: 2 });
    const { density, longuetHiggins } = describeJoint(waves, {
      ...waves,
      spectral: { hm0: 1.5, tm01: 3.5, nu: 0.1 },
    });
    expect(totalOf(density)).toBeCloseTo(1, 2);
    expect(totalOf(longuetHiggins.density)).toBeCloseTo(1, 2);

    const lopsided = estimateDensity(
      population([...Array(900).fill(0.8), ...Array(100).fill(2.8)], Array(1000).fill(5)),
    );
    const peak = lopsided.indexOf(Math.max(...lopsided));
    expect(Math.floor(peak / DENSITY_GRID.size) * DENSITY_GRID.step).toBeCloseTo(0.8, 1);
    expect((peak % DENSITY_GRID.size) * DENSITY_GRID.step).toBeCloseTo(1, 1);
  });

  test('the derived spectrum of two wave trains has their variance and widths', () => {
    // Equal lines at f and 2f: ν = 1/3 and ε = 3/√34.
    const { density, frequency, widths } = derivedSpectrum(population([2, 2], [5, 10]));
    expect(density.reduce((sum, value) => sum + value) * (frequency[1] - frequency[0])).toBeCloseTo(0.5, 12);
    expect(widths).toEqual({
      nu: expect.closeTo(1 / 3, 12),
      epsilon: expect.closeTo(3 / Math.sqrt(34), 12),
      tm01: expect.closeTo(20 / 3, 12),
    });
  });
});
