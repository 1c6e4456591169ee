import { pathThrough, planePath } from '@core/beach/transect';
import { deepWaterWaves, DEFAULT_DEEP_SEA } from '@core/distributions/joint/deep-water';
import { shoalAlong, shoalFromDeepWater } from '@core/beach/joint/shoal-population';
import { shoalWave } from '@core/beach/joint/shoal-wave';
import { BEACH_LIMITS } from '@core/beach/joint/transform';
import { transformGaugeWaves as transform } from '@core/beach/joint/transform-gauge';
import { mean, rootMeanSquare } from '@core/numeric/statistics';
import { brokenRatio, weggelHeight } from '@core/theory/breaking';
import { shoalingCoefficient, shutoHeight } from '@core/theory/shoaling';
import { shoaledStokesWave, stokesWave } from '@core/theory/stokes';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { expectFinite, withinLimit } from '../support/finite.js';

const transformGaugeWaves = (waves, beach) =>
  transform(waves, beach, { hRms: rootMeanSquare(waves.heights), peakPeriod: mean(waves.periods), angle: 0 });

function atCorners(height, period, { transect, indices }) {
  const { heights, broken } = shoalWave(height, period, transect);
  return indices.map((node) => ({ height: heights[node], broken: broken[node] === 1 }));
}

describe('Stokes third order', () => {
  // The last two columns are Rienecker and Fenton's Fourier solution.
  test.each([
    [2, 8, 15, 1.828, 82.27, 1.828, 82.28],
    [2, 8, 8, 1.92, 66.29, 1.922, 66.35],
    [3, 6, 10, 2.753, 49.92, 2.755, 50.04],
    [3, 6, 8, 2.761, 47.09, 2.766, 47.31],
  ])(
    '%i m and %i s, at a depth of %i m',
    (deepHeight, period, depth, height, length, exactHeight, exactLength) => {
      const wave = shoaledStokesWave(stokesWave(deepHeight, period, Infinity), period, depth);
      expect(wave.height).toBeCloseTo(height, 3);
      expect(wave.length).toBeCloseTo(length, 2);
      expect(wave.height / exactHeight).toBeCloseTo(1, 2);
      expect(wave.length / exactLength).toBeCloseTo(1, 2);
    },
  );

  test('a low wave shoals linearly', () => {
    const wave = shoaledStokesWave(stokesWave(0.001, 10, Infinity), 10, 4);
    expect(wave.height / 0.001).toBeCloseTo(shoalingCoefficient(10, 4), 5);
  });
});

describe('one wave', () => {
  test("follows Stokes, and then Shuto's laws", () => {
    expect(atCorners(2, 8, planePath(0.02, [200, 15]))[1].height).toBeCloseTo(1.828, 3);
    const [, cnoidal, later] = atCorners(1, 10, planePath(0.02, [300, 4, 2.5]));
    expect(later.height).toBeCloseTo(shutoHeight(cnoidal.height, 10, 2.5, 4), 6);
  });

  test.each([0.01, 0.05, 0.1])("decays on a slope of %f as Dally's closed form says", (slope) => {
    const start = weggelHeight(slope, 60, 2);
    const [, inner] = atCorners(start, 60, planePath(slope, [2, 0.8]));
    expect(inner.height / 0.8 / brokenRatio(0.8, 2, slope, start / 2)).toBeCloseTo(1, 2);
  });

  test('breaks on a bar, re-forms in the trough and breaks again', () => {
    const bed = [
      [0, 6],
      [200, 1.5],
      [230, 1.5],
      [300, 4],
      [340, 4],
      [500, 0.5],
    ];
    const track = atCorners(1.5, 8, pathThrough(bed.map(([x, depth]) => ({ x, depth }))));
    expect(track.map(({ broken }) => broken)).toEqual([false, true, true, false, false, true]);
    expect(track[4].height).toBeCloseTo(track[3].height, 5);
    expect(track[3].height).toBeLessThan(0.4 * 2);
  });

  test('never jumps between nodes, whatever its steepness', () => {
    fc.assert(
      fc.property(
        withinLimit({ min: 1e-4, max: 0.25 }),
        withinLimit({ min: 0.01, max: 0.2 }),
        (steepness, slope) => {
          const { heights } = shoalWave(100 * steepness, 8, planePath(slope, [150, 0.05]).transect);
          const steps = heights.slice(1).map((height, i) => height / heights[i]);
          expect(Math.max(...steps)).toBeLessThan(1.05);
          expect(Math.min(...steps)).toBeGreaterThan(0.85);
        },
      ),
    );
  });
});

describe('many waves', () => {
  const all = deepWaterWaves({ ...DEFAULT_DEEP_SEA, sigma: 2 });
  const waves = { heights: all.heights.slice(0, 200), periods: all.periods.slice(0, 200) };

  test('the table by steepness agrees with marching each wave', () => {
    const depths = [8, 3, 1.5, 0.5];
    const marched = shoalAlong(waves, planePath(0.05, [200, ...depths])).slice(1);
    shoalFromDeepWater(waves, 0.05, depths).forEach(({ heights, brokenFraction }, place) => {
      const errors = heights.map((height, i) => Math.abs(height / marched[place].heights[i] - 1));
      expect(Math.max(...errors)).toBeLessThan(0.015);
      expect(Math.abs(brokenFraction - marched[place].brokenFraction)).toBeLessThan(0.03);
    });
  });

  test('a plane given as a profile gives the same waves', () => {
    const plane = transformGaugeWaves(waves, { kind: 'plane', slope: 0.02, startDepth: 8, depth: 1.5 });
    const profile = { x: [0, 500], z: [-9, 1] };
    const measured = transformGaugeWaves(waves, {
      kind: 'profile',
      profile,
      waterLevel: 1,
      startX: 100,
      x: 425,
    });
    expect(measured.local.depth).toBeCloseTo(1.5, 9);
    expect(measured.local.hMean).toBeCloseTo(plane.local.hMean, 2);
    expect(measured.local.correlation).toBeCloseTo(plane.local.correlation, 2);
    expect(measured.recommended.local.hMean).toBeCloseTo(plane.recommended.local.hMean, 2);
  });

  test('waves of any height and period give finite numbers', () => {
    const wave = fc.tuple(withinLimit({ min: 1e-4, max: 20 }), withinLimit({ min: 0.1, max: 300 }));
    const beach = fc.record({
      kind: fc.constant('plane'),
      slope: withinLimit(BEACH_LIMITS.slope),
      startDepth: withinLimit({ min: 0.05, max: 5000 }),
      depth: fc.constant(0.05),
    });
    fc.assert(
      fc.property(fc.array(wave, { minLength: 3 }), beach, (list, plane) => {
        const [heights, periods] = [0, 1].map((part) => Float64Array.from(list, (each) => each[part]));
        expectFinite(transformGaugeWaves({ heights, periods }, plane));
      }),
      { numRuns: 20 },
    );
  });

  test('a place that the waves cannot reach is refused', () => {
    const island = {
      kind: 'profile',
      profile: { x: [0, 100, 200], z: [-5, 1, -5] },
      waterLevel: 0,
      startX: 0,
    };
    expect(() => transformGaugeWaves(waves, { ...island, x: 190 })).toThrow(/is dry, or ends/);
    expect(() => transformGaugeWaves(waves, { ...island, startX: -50, x: 10 })).toThrow(/is dry, or ends/);
    expect(() => transformGaugeWaves(waves, { ...island, startX: 50, x: 10 })).toThrow(/shoreward only/);
    expect(() => transformGaugeWaves(waves, { kind: 'plane', slope: 0.02, startDepth: 3, depth: 4 })).toThrow(
      /shoreward only/,
    );
  });
});
