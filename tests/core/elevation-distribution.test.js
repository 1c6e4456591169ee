import { fitElevation } from '@core/distributions/elevation/elevation-fit';
import { fitOchiAhn, ochiAhnDensity } from '@core/distributions/elevation/ochi-ahn';
import { inverseFft } from '@core/numeric/fft';
import { integrate } from '@core/numeric/quadrature';
import { seededRandom } from '@core/numeric/random';
import { mean, standardDeviation } from '@core/numeric/statistics';
import { offshoreHsFrom, parametersFrom, predictNearshore } from '@core/beach/nearshore';
import { nearshoreTerm } from '@core/campaign/surfzone/nearshore-term';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { sketchCampaign } from '../support/sketch-campaign.js';

const moment = (parameters, power) =>
  [
    [-10, 0],
    [0, 60],
  ].reduce(
    (sum, ends) => sum + integrate((y) => y ** power * ochiAhnDensity(parameters, y), ...ends, 300),
    0,
  );

describe('the Ochi–Ahn density', () => {
  test('skewness 0.715 gives a = 0.117, σ* = 1.0144 and μ* = −0.1221', () => {
    const { a, sigmaStar, muStar } = fitOchiAhn(1, 0.715);
    expect(a).toBeCloseTo(0.117, 3);
    expect(sigmaStar).toBeCloseTo(1.0144, 4);
    expect(Math.abs(muStar + 0.1221)).toBeLessThan(1e-4);
  });

  test('with equations 2 and 3 it has its check values, integral 1 and mean 0', () => {
    const parameters = parametersFrom(1, 0.117);
    expect(ochiAhnDensity(parameters, 0)).toBeCloseTo(0.3909, 4);
    expect(ochiAhnDensity(parameters, 2)).toBeCloseTo(0.0555, 4);
    expect(moment(parameters, 0)).toBeCloseTo(1, 3);
    expect(moment(parameters, 1)).toBeCloseTo(0, 3);
  });

  test('a fit solves the three cumulant equations', () => {
    fc.assert(
      fc.property(
        fc.double({ min: 0.01, max: 3, noNaN: true }),
        fc.double({ min: -2.8, max: 2.8, noNaN: true }),
        (sigma, skewness) => {
          const { a, muStar, sigmaStar: s } = fitOchiAhn(sigma, skewness);
          expect(a * s * s + a * muStar ** 2 + muStar).toBeCloseTo(0, 9);
          expect(s * s - 2 * a * a * s ** 4).toBeCloseTo(sigma ** 2, 9);
          expect(2 * a * s ** 4 * (3 - 8 * a * a * s * s)).toBeCloseTo(skewness * sigma ** 3, 8);
        },
      ),
    );
  });

  test('no skewness is Gaussian, a negative one is the mirror image, and too much has no fit', () => {
    expect(ochiAhnDensity(fitOchiAhn(2, 0), 2)).toBeCloseTo(0.2419707 / 2, 6);
    expect(ochiAhnDensity(fitOchiAhn(1, -0.5), -1.3)).toBeCloseTo(
      ochiAhnDensity(fitOchiAhn(1, 0.5), 1.3),
      12,
    );
    expect(fitOchiAhn(1, 3)).toBeNull();
  });
});

describe('the χ² test on correlated samples', () => {
  const LENGTH = 4096;

  /** A Gaussian sea with σ = 1, from a peak at `peak` cycles a sample and of relative `width`. */
  function gaussianSea(random, peak, width) {
    const spectrum = new Float64Array(2 * LENGTH);
    for (let k = 1; k < LENGTH / 2; k++) {
      const size = Math.exp(-(((k / LENGTH / peak - 1) / width) ** 2) / 4);
      if (size > 1e-4) spectrum.set([size * random.normal(), size * random.normal()], 2 * k);
    }
    const series = inverseFft(spectrum)[0];
    const sigma = standardDeviation(series);
    return series.map((value) => value / sigma);
  }
  const fitsOf = (peak, width, distort = (value) => value) => {
    const random = seededRandom(7);
    return Array.from({ length: 200 }, () => fitElevation(gaussianSea(random, peak, width).map(distort)));
  };
  const rejections = (fits, name) => mean(fits.map((fit) => Number(fit[name].rejected)));

  test.each([
    ['a wind sea', 0.08, 0.25],
    ['a narrow swell', 0.05, 0.05],
    ['a finely sampled sea', 0.015, 0.2],
  ])('for %s it rejects about one Gaussian record in twenty', (_, peak, width) => {
    const fits = fitsOf(peak, width);
    // 200 trials at 5 % fall within these bounds 99 times in 100.
    expect(rejections(fits, 'gaussianTest')).toBeGreaterThanOrEqual(0.015);
    expect(rejections(fits, 'gaussianTest')).toBeLessThanOrEqual(0.095);
  });

  test('it tells an Ochi–Ahn sea from a Gaussian one', () => {
    const { a, muStar, sigmaStar } = fitOchiAhn(1, 0.5);
    const fits = fitsOf(0.08, 0.25, (score) => {
      const u = muStar + sigmaStar * score;
      const rate = a * (u >= 0 ? 1.28 : 3);
      return -Math.log(1 - rate * u) / rate;
    });
    expect(rejections(fits, 'gaussianTest')).toBeGreaterThan(0.95);
    expect(rejections(fits, 'ochiAhnTest')).toBeLessThan(0.12);
  });

  test('independent samples get the textbook test, and a short record none', () => {
    const { normal } = seededRandom(3);
    const { gaussianTest, histogram, sigma } = fitElevation(Float64Array.from({ length: LENGTH }, normal));
    expect(gaussianTest.inflation).toBeCloseTo(1, 1);
    // Twelve classes and two moments fitted to the raw samples: between 9 and 11 (Chernoff and Lehmann).
    expect(gaussianTest.degreesOfFreedom).toBeGreaterThan(9);
    expect(gaussianTest.degreesOfFreedom).toBeLessThan(11);
    expect((histogram.densities.reduce((sum, value) => sum + value) * sigma) / 4).toBeCloseTo(1, 9);
    const short = fitElevation(Float64Array.from({ length: 40 }, normal));
    expect(short).toMatchObject({ gaussianTest: null, remarks: [expect.stringMatching(/too short/)] });
  });
});

describe('the sea near the shore from the offshore Hs', () => {
  test('Hs = 4.28 m gives the Duck example', () => {
    const { limitDepth, points, warnings } = predictNearshore(4.28, [24.7, 10.04, 6.52, 4.66, 2.23]);
    expect(limitDepth).toBeCloseTo(17.85, 2);
    expect(points[0]).toMatchObject({ gaussian: true, sigma: 1.07, a: 0, muStar: 0, sigmaStar: 1.07 });
    expect(points.slice(1).map(({ sigma, depth }) => (sigma / depth).toFixed(3))).toEqual([
      '0.084',
      '0.108',
      '0.131',
      '0.200',
    ]);
    expect(warnings).toEqual([]);
  });

  test('aσ rises in a straight line from σ/D = 0.06 to equation 4 at 0.12', () => {
    const depthAt = (severity) => 4.17 * (severity / 0.06) ** (-1 / 0.58);
    const aSigma = (depth, rise) =>
      predictNearshore(1, [depth], rise).points.map(({ a, sigma }) => a * sigma)[0];
    expect(aSigma(depthAt(0.09))).toBeCloseTo(0.117 / 2, 9);
    expect(aSigma(depthAt(0.15))).toBeCloseTo(0.117, 9);
    expect(aSigma(0.9, 0.3)).toBeCloseTo(0.032 + 0.085 * 1.5, 9);
  });

  test('it says when it leaves its data, and refuses a dry bed', () => {
    expect(predictNearshore(7, [1]).warnings.join()).toMatch(/beyond 25 m.*extrapolated/);
    expect(() => predictNearshore(2, [-1])).toThrow(/depth must be a number above 0/);
    expect(() => predictNearshore(2, [1], 1.5)).toThrow(/dry in calm water/);
  });

  test('a seaward gauge past the limit gives back the offshore Hs', () => {
    const [{ sigma }] = predictNearshore(3, [6]).points;
    expect(offshoreHsFrom(sigma, 6)).toBeCloseTo(3, 9);
    const { campaign, rows } = sketchCampaign([
      [
        { x: 400, hs: 1 },
        { x: 200, hs: 4 * sigma },
      ],
    ]);
    expect(nearshoreTerm(campaign, rows, 0)).toMatchObject({
      hs: expect.closeTo(3, 9),
      warnings: [expect.stringMatching(/G2 is past/)],
    });
  });
});
