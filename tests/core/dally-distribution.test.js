import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { integrate } from '@core/numeric/quadrature';
import { dallyDistribution } from '@core/distributions/heights/dally-distribution';

const sea = (slope, gamma) => ({ slope, startDepth: 6, hRms: 1, gamma });
const between = (min, max) => fc.double({ min, max, noNaN: true });

describe("Dally's closed form", () => {
  test.each([
    [50, 0.8, 2, [1.0004, 1.0725, 1.4067, 0.3865, 0.2281]],
    [50, 0.8, 1, [0.5437, 0.5551, 0.6584, 0.112, 0.7701]],
    [30, 0.9, 1.5, [0.9725, 1.0238, 1.2632, 0.3202, 0.402]],
    [12, 1.1, 1.2, [1.1285, 1.2063, 1.556, 0.4262, 0.4588]],
  ])('1:%s, γ = %s, at %s m matches an independent calculation', (run, gamma, depth, expected) => {
    const found = Object.values(dallyDistribution(sea(1 / run, gamma), depth).summary());
    found.forEach((value, i) => expect(Math.abs(value - expected[i])).toBeLessThan(1e-4));
  });

  test("at the start it is Rayleigh's law, with Hgr = 0.326·Hs", () => {
    const { hMean, hRms, h13, groupHeight } = dallyDistribution(sea(0.02, 0.8), 6).summary();
    expect(hMean).toBeCloseTo(Math.sqrt(Math.PI) / 2, 6);
    expect(hRms).toBeCloseTo(1, 6);
    expect(h13).toBeCloseTo(1.4157, 4);
    // 0.326 comes from the rounded Hs = 1.42·Hrms.
    expect(groupHeight / h13).toBeCloseTo(Math.sqrt(1 - Math.PI / 4) / 1.4157, 4);
    expect(groupHeight / 1.42).toBeCloseTo(0.326, 3);
  });

  test.each([
    [1 / 50, 0.8, 2, 1.2],
    [1 / 12, 1.1, 1.2, 1.5],
  ])("the broken part on a slope of %s is the paper's equation 18, unsigned", (slope, gamma, depth, a) => {
    const [r, h] = [0.15 / slope, depth / 6];
    const alpha = (r * 0.16) / (2.5 - r);
    const f = (((a / 6) ** 2 + alpha * h * h) / ((gamma ** 2 + alpha) * h ** (r - 0.5))) ** (1 / (2.5 - r));
    const printed =
      ((5 * a * gamma ** 2 * h ** (0.5 - r) * f ** r) / ((2.5 - r) * (gamma ** 2 + alpha))) *
      Math.exp(-((6 * gamma) ** 2) * f ** 2.5);
    expect(dallyDistribution(sea(slope, gamma), depth).brokenDensity(a)).toBeCloseTo(Math.abs(printed), 7);
  });

  test.each([1 / 30, 0.06, 1 / 12, 1 / 5])('the density on a slope of %s integrates to 1', (slope) => {
    const { density, exceedance, breakerHeight, highest } = dallyDistribution(sea(slope, 0.9), 1.5);
    const upper = integrate(density, breakerHeight, highest, 2000);
    expect(integrate(density, 0, breakerHeight, 2000) + upper).toBeCloseTo(1, 4);
    expect(integrate(density, 1.2, breakerHeight, 2000) + upper).toBeCloseTo(exceedance(1.2), 4);
  });

  test.each([
    ['K/m = 5/2', 0.06, 0.8],
    ['γ² + α = 0', 0.045, 0.8],
  ])('%s gives the limit of its neighbours', (_, slope, gamma) => {
    const at = (m) => Object.values(dallyDistribution(sea(m, gamma), 1.5).summary());
    for (const near of [at(slope - 1e-8), at(slope + 1e-8)]) {
      at(slope).forEach((value, i) => expect(value).toBeCloseTo(near[i], 5));
    }
  });

  test('from 1:200 to 1:5 the heights are ordered and the exceedance gives the same mean', () => {
    fc.assert(
      fc.property(between(0.005, 0.2), between(0.5, 1.4), between(0.05, 6), (slope, gamma, depth) => {
        const { summary, exceedance, breakerHeight, highest } = dallyDistribution(sea(slope, gamma), depth);
        const { hMean, hRms, h13 } = summary();
        expect(hMean).toBeLessThanOrEqual(hRms);
        expect(hRms).toBeLessThanOrEqual(h13);
        const area =
          integrate(exceedance, 0, breakerHeight, 400) + integrate(exceedance, breakerHeight, highest);
        expect(area / hMean).toBeCloseTo(1, 2);
      }),
    );
  });

  test('impossible input is refused with its cause', () => {
    expect(() => dallyDistribution(sea(0.02, 0.8), -1)).toThrow(/depth must be a number above 0/);
    expect(() => dallyDistribution(sea(0.02, 0.8), 7)).toThrow(/seaward of the start/);
    expect(() => dallyDistribution(sea(0.02, 0.3), 2)).toThrow(/below the stable ratio/);
    expect(() => dallyDistribution({ ...sea(0.02, 0.8), startDepth: 1.5 }, 1)).toThrow(
      /inside the surf zone.*2\.69 m or deeper/,
    );
  });
});
