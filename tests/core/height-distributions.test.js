import { compareAverages } from '@core/distributions/heights/averages';
import { battjesGroenendijk } from '@core/distributions/heights/battjes-groenendijk';
import { compareHeights } from '@core/record/heights/compare';
import { HEIGHT_LIMITS } from '@core/distributions/heights/limits';
import { forristall, modifiedRayleigh, rayleigh, twoWave } from '@core/distributions/heights/laws';
import { highestWave, meanOfHighest, mixture } from '@core/distributions/heights/model';
import { plottedRanks, sampleAverages } from '@core/distributions/heights/sample';
import { integrate } from '@core/numeric/quadrature';
import { resolveSettings } from '@core/record/settings';
import { shortWavesOf } from '@core/record/short-waves';
import { synthesizeSea } from '@core/synthesis/random-sea';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { expectFinite, withinLimit } from '../support/finite.js';

const averagesOf = (law) => compareAverages([1, 1, 1, 1], law).averages;
const closeTo = (values, digits) => values.map((value) => expect.closeTo(value, digits));
const white = (centre, width, hm0, lines) => ({ form: 'white', centre, width, hm0, lines });
const NO_SITE = { depth: null, slope: null, start: null };

function sampleOf(components, { samples = 65_536, site = NO_SITE, seed = 1 } = {}) {
  const record = {
    samples: synthesizeSea({ components, samples, rate: 2, seed }),
    rate: 2,
    verdictOverride: 'good',
  };
  return { name: 'A', waves: shortWavesOf(record, resolveSettings({ split: 0 })), site };
}

describe('the laws', () => {
  test("Rayleigh's averages are those of Longuet-Higgins (1952)", () => {
    expect(averagesOf(rayleigh(1))).toEqual(closeTo([0.886, 1.416, 1.8, 2.359], 3));
  });

  test("Modified Rayleigh agrees with SciPy's Nakagami distribution, and is Rayleigh's at α = 1", () => {
    expect(averagesOf(modifiedRayleigh(1, 0.6))).toEqual(closeTo([0.8247, 1.48, 1.9894, 2.7366], 3));
    expect(averagesOf(modifiedRayleigh(1, 1.5))).toEqual(closeTo([0.9213, 1.3613, 1.6689, 2.1144], 3));
    expect(modifiedRayleigh(2, 1).exceedance(3)).toBeCloseTo(Math.exp(-2.25), 12);
  });

  test('the two-wave averages are √2·sin(πr/2)/(πr/2)', () => {
    for (const r of [1, 1 / 3, 0.1, 0.01]) {
      const angle = (Math.PI * r) / 2;
      expect(meanOfHighest(twoWave(1), r)).toBeCloseTo((Math.SQRT2 * Math.sin(angle)) / angle, 4);
    }
  });

  test("Forristall's H(1/3) is 3.77·√m0", () => {
    expect(meanOfHighest(forristall(1), 1 / 3)).toBeCloseTo(3.77, 2);
  });

  test('Battjes–Groenendijk agrees with a solution by SciPy quadrature', () => {
    expect(averagesOf(battjesGroenendijk(0.5, 3, 0.01))).toEqual(closeTo([1.5223, 2.088, 2.3934, 2.7856], 3));
    expect(averagesOf(battjesGroenendijk(0.25, 5, 0.02))).toEqual(
      closeTo([0.6319, 1.0094, 1.2833, 1.682], 3),
    );
  });

  test('each density integrates to the fall in its exceedance', () => {
    const mixed = mixture([
      { model: rayleigh(1), weight: 1, unit: 0.9 },
      { model: rayleigh(3), weight: 2, unit: 2 },
    ]);
    const laws = [
      rayleigh(1),
      modifiedRayleigh(1, 0.7),
      twoWave(1),
      forristall(0.4),
      battjesGroenendijk(0.4, 2, 0.01),
      mixed,
    ];
    for (const law of laws) {
      expect(integrate(law.density, 0.2, 1.3, 2000), law.id).toBeCloseTo(
        law.exceedance(0.2) - law.exceedance(1.3),
        3,
      );
    }
  });

  test('the expected highest of 1,000 Rayleigh waves is 2.73·Hrms, and of two is exact', () => {
    expect(highestWave(rayleigh(1), 1000).mean).toBeCloseTo(2.73, 2);
    expect(highestWave(rayleigh(1), 2).mean).toBeCloseTo(Math.sqrt(Math.PI) * (1 - 8 ** -0.5), 6);
  });
});

describe('a sample', () => {
  test('averages are interpolated between whole waves, and missing with too few', () => {
    const heights = Float64Array.from({ length: 10 }, (_, i) => i + 1);
    expect(sampleAverages(heights)).toEqual([5.5, expect.closeTo(9 - 0.5 / 3, 12), 10, null]);
  });

  test('the plotted ranks reach from the lowest wave to the highest', () => {
    const ranks = plottedRanks(999);
    expect([ranks[0], ranks.at(-1)]).toEqual([
      { rank: 0, probability: 0.999 },
      { rank: 998, probability: 0.001 },
    ]);
  });
});

describe('the comparison', () => {
  const narrow = sampleOf([white(0.1, 0.1, 2)]);

  test('a narrow sea follows Rayleigh, with no warning, and says which laws it cannot try', () => {
    const { models, alpha, warnings, reasons, wavesInDuration } = compareHeights([narrow], 3);
    expect(alpha).toBeCloseTo(1, 1);
    expect(
      models
        .slice(0, 2)
        .map(({ id }) => id)
        .sort(),
    ).toEqual(['modifiedRayleigh', 'rayleigh']);
    expect(models.at(-1).id).toBe('twoWave');
    expect(wavesInDuration / 1080).toBeCloseTo(1, 2);
    expect(warnings).toEqual([]);
    expect(reasons).toEqual({
      battjesGroenendijk: 'It needs the water depth.',
      dally: 'It needs the water depth.',
    });
  });

  test('two lines follow the two-wave law, and are too few', () => {
    const { models, warnings } = compareHeights([sampleOf([white(0.1, 0.1, 2, 2)])]);
    expect(models[0].id).toBe('twoWave');
    expect(warnings.join()).toMatch(/spectral lines carry the energy, and H\(1\/10\) needs 40/);
  });

  test('a weak sea on a distant swell is warned of, and a strong one is not', () => {
    const warningsOf = (swell, sea) =>
      compareHeights([sampleOf([white(0.05, 0.2, swell), white(0.25, 0.04, sea)])]).warnings.join();
    expect(warningsOf(1.789, 0.894)).toMatch(/separation 1.33, energy ratio 0.25.*underestimates/);
    expect(warningsOf(0.894, 1.789)).not.toMatch(/underestimates/);
  });

  test('a pool of one sea at two sizes has the shape of that sea', () => {
    const [single, pool] = [
      compareHeights([narrow]),
      compareHeights([narrow, sampleOf([white(0.1, 0.1, 6)])]),
    ];
    expect(pool).toMatchObject({ unit: 'Hrms', count: 2 * single.count, hRms: expect.closeTo(1, 9) });
    expect(pool.alpha).toBeCloseTo(single.alpha, 6);
    const predicted = ({ models, hRms }) => models.find(({ id }) => id === 'forristall').averages[1] / hRms;
    expect(predicted(pool)).toBeCloseTo(predicted(single), 6);
    const { height, density } = pool.models.find(({ id }) => id === 'forristall');
    expect(density.reduce((sum, value) => sum + value) * (height[1] - height[0])).toBeCloseTo(1, 2);
  });

  test("before any wave breaks, Dally's law is Rayleigh's grown by Green's law", () => {
    const site = { depth: 20, slope: 0.02, start: { depth: 40, hRms: 1, period: 10 } };
    const dally = compareHeights([{ ...narrow, site }]).models.find(({ id }) => id === 'dally');
    expect(dally.averages[1]).toBeCloseTo(1.4157 * 2 ** 0.25, 3);
  });

  test('regular waves have no α', () => {
    const waves = { ...narrow.waves, heights: narrow.waves.heights.map(() => 1) };
    expect(compareHeights([{ ...narrow, waves }])).toMatchObject({
      alpha: null,
      reasons: { modifiedRayleigh: expect.any(String) },
    });
  });

  test('any site and duration give finite numbers', () => {
    const depths = withinLimit({ min: 0.01, max: 5000 });
    const sample = sampleOf([white(0.1, 0.4, 2)], { samples: 2048 });
    fc.assert(
      fc.property(
        depths,
        depths,
        withinLimit(HEIGHT_LIMITS.slope),
        withinLimit(HEIGHT_LIMITS.duration),
        (depth, deeper, slope, duration) => {
          const site = { depth, slope, start: { depth: depth + deeper, hRms: 1.4, period: 10 } };
          expectFinite(compareHeights([{ ...sample, site }], duration));
        },
      ),
      { numRuns: 40 },
    );
  });
});
