import { angleOf } from '@core/numeric/angle';
import { chiSquareBounds } from '@core/numeric/chi-square';
import { doubles, keepOnly, withScratch } from '@core/numeric/scratch';
import { median, rootMeanSquare } from '@core/numeric/statistics';
import { extractBand } from '@core/record/bands';
import { withoutSlowCurve } from '@core/record/slow-curve';
import { waveStatistics } from '@core/record/waves';
import { zeroCrossingWaves } from '@core/record/zero-crossing';
import fc from 'fast-check';
import { expect, it } from 'vitest';

it('finds the angle that Math.atan2 does, at any scale and on the axes', () => {
  for (const size of [1e-100, 1e-3, 1, 1e100]) {
    const errors = Array.from({ length: 10_007 }, (_, i) => {
      const [x, y] = [size * Math.cos(i), size * Math.sin(i)];
      return Math.abs(angleOf(x, y) - Math.atan2(y, x));
    });
    expect(Math.max(...errors)).toBeLessThan(2e-15);
  }
  const axes = [angleOf(0, 0), angleOf(2, 0), angleOf(0, 2), angleOf(-2, 0), angleOf(0, -2)];
  expect(axes).toEqual([0, 0, 1, 2, -1].map((quarters) => expect.closeTo((quarters * Math.PI) / 2, 14)));
});

it.each([200, 201])('leaves of %i values what is orthogonal to every power up to the degree', (count) => {
  const places = Float64Array.from({ length: count }, (_, i) => (2 * i + 1 - count) / count);
  const values = places.map((x, i) => Math.sin(i * i) + 3 * x ** 5 - x * x + 7);
  const residuals = withoutSlowCurve(values, 5);
  const along = (power) =>
    places.reduce((sum, x, i) => sum + (1 - x * x) ** 2 * x ** power * residuals[i], 0);
  for (let power = 0; power <= 5; power++) expect(along(power)).toBeCloseTo(0, 11);
  expect(Math.abs(along(6))).toBeGreaterThan(1e-4);
});

// From scipy.stats.chi2.ppf.
it.each([
  [2, 0.05063561596857975, 7.377758908227871],
  [199, 161.82618239364686, 239.9596818276442],
  [300, 253.91232260248975, 349.87446882991526],
  [3000, 2850.084936519793, 3153.7034935989814],
  [50_000, 49_382.10144327502, 50_621.68715758982],
])('bounds 95 %% of χ² with %i degrees of freedom', (freedom, ...expected) => {
  chiSquareBounds(freedom).forEach((bound, i) =>
    expect(Math.abs(bound / expected[i] - 1)).toBeLessThan(3e-8),
  );
});

it("gives a band the rms of its values, with or without the Nyquist frequency's bin", () => {
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 200 }), fc.constantFrom(0, 0.1, 0.3, Infinity), (length, to) => {
      const series = Float64Array.from({ length }, (_, i) => Math.sin(i * i) + (-1) ** i);
      const { values, sigma } = extractBand(series, 1, 0.02, to);
      expect(sigma).toBeCloseTo(rootMeanSquare(values), 12);
    }),
  );
});

it('averages the earliest of equal waves into the highest third', () => {
  const { h13, t13 } = waveStatistics({ heights: [1, 2, 2, 3, 2, 1], periods: [1, 2, 3, 4, 5, 6] });
  expect([h13, t13]).toEqual([2.5, 3]);
});

it('takes a median that passes over NaN', () => {
  expect([median([NaN, 3, 1, NaN, 2, 10]), median([NaN]), median([])]).toEqual([2.5, NaN, NaN]);
  fc.assert(fc.property(fc.integer(), (value) => median([NaN, value, Infinity, -Infinity]) === value));
});

it('takes the median that a sort gives', () => {
  fc.assert(
    fc.property(fc.array(fc.integer({ min: -5, max: 5 }), { minLength: 1, maxLength: 40 }), (values) => {
      const sorted = values.toSorted((a, b) => a - b);
      return median(values) === (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
    }),
  );
});

it.each([
  ['down', 1],
  ['up', -1],
])(
  'gives each wave between %s-crossings the range of its samples, also with zeros and ties',
  (crossing, sign) => {
    fc.assert(
      fc.property(fc.array(fc.integer({ min: -3, max: 3 }), { maxLength: 60, size: 'max' }), (values) => {
        const before = [...values.keys()].filter((i) => sign * values[i] >= 0 && sign * values[i + 1] < 0);
        const ranges = before.slice(1).map((last, i) => {
          const wave = values.slice(before[i] + 1, last + 1);
          return Math.max(...wave) - Math.min(...wave);
        });
        const { heights, boundaries } = zeroCrossingWaves(Float64Array.from(values), 1, {
          crossing,
          refineExtremes: false,
        });
        expect([heights, boundaries.map(Math.floor)]).toEqual([ranges, before]);
      }),
    );
  },
);

it('keeps one working array, and reuses the memory of the others', () => {
  withScratch(() => {
    const first = doubles(4).fill(1);
    const kept = keepOnly(() => {
      doubles(2).fill(9);
      const made = doubles(5);
      made.set([1, 2, 3, 4, 5]);
      return made;
    });
    const next = doubles(10).fill(7);
    expect([[...first], [...kept]]).toEqual([
      [1, 1, 1, 1],
      [1, 2, 3, 4, 5],
    ]);
    expect(next.byteOffset - first.byteOffset).toBe(9 * 8);
  });
});
