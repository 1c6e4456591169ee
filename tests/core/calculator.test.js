import { integrate } from '@core/numeric/quadrature';
import { developedSea, WIND_LIMITS } from '@core/distributions/calculator/developed-sea';
import { modelDensity } from '@core/theory/model-spectra';
import { REGULAR_WAVE_LIMITS, regularWave } from '@core/theory/regular-wave';
import { SEA_STATE_LIMITS, seaState } from '@core/distributions/calculator/sea-state';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { answersFinitely, expectFinite, withinLimit } from '../support/finite.js';

const inputsWithin = (limits) =>
  fc.record(Object.fromEntries(Object.entries(limits).map(([name, limit]) => [name, withinLimit(limit)])));

test('in deep water L = 1.56·T², orbits are circles, and at L/2 they are 4 % of those at the surface', () => {
  const wave = regularWave({ period: 10, height: 2 });
  expect(wave).toMatchObject({
    depthClass: 'deep',
    shoaling: 1,
    bedSpeed: null,
    depthLimit: null,
    warnings: [],
  });
  expect(wave.length).toBeCloseTo(156.13, 2);
  expect(wave.groupSpeed).toBeCloseTo(wave.phaseSpeed / 2, 12);
  expect([wave.horizontalRadius, wave.verticalRadius]).toEqual([1, 1]);
  expect(wave.horizontalSpeed).toBeCloseTo(Math.PI / 5, 12);
  expect(wave.energy).toBeCloseTo(5027.6, 1);
  expect(regularWave({ period: 10, height: 2, below: wave.length / 2 }).verticalRadius).toBeCloseTo(
    0.0432,
    4,
  );
});

test('in shallow water c = √(gh), and the motion at the bed is horizontal', () => {
  const wave = regularWave({ period: 200, height: 0.001, depth: 4, below: 4 });
  expect(wave).toMatchObject({ depthClass: 'shallow', verticalSpeed: 0 });
  expect(wave.phaseSpeed).toBeCloseTo(Math.sqrt(9.81 * 4), 2);
  expect(wave.horizontalSpeed).toBeCloseTo(wave.bedSpeed, 12);
  expect(wave.bedSpeed).toBeCloseTo((wave.height / 2) * Math.sqrt(9.81 / 4), 5);
});

test("an oblique wave keeps Snell's ratio and its shoreward power", () => {
  const [deep, local] = [null, 6].map((depth) => regularWave({ period: 9, height: 1, angle: 40, depth }));
  const radians = ({ angle }) => (angle * Math.PI) / 180;
  expect(Math.sin(radians(local)) / local.phaseSpeed).toBeCloseTo(
    Math.sin(radians(deep)) / deep.phaseSpeed,
    12,
  );
  expect(local.power * Math.cos(radians(local))).toBeCloseTo(deep.power * Math.cos(radians(deep)), 6);
  expect(
    regularWave({ period: 9, height: local.height, heightIsLocal: true, angle: 40, depth: 6 }).deepHeight,
  ).toBeCloseTo(1, 12);
});

test('the wave meets h = 1.28·H at the breaking depth, and is warned of beyond it', () => {
  const { breakingDepth } = regularWave({ period: 8, height: 2 });
  expect(breakingDepth / regularWave({ period: 8, height: 2, depth: breakingDepth }).height).toBeCloseTo(
    1.28,
    9,
  );
  expect(regularWave({ period: 8, height: 2, depth: 2 })).toMatchObject({
    stokesHeight: null,
    warnings: [expect.stringMatching(/has broken/)],
  });
  expect(regularWave({ period: 2, height: 1 }).warnings[0]).toMatch(/steeper than 1\/7/);
  expect(() => regularWave({ period: 8, height: 1, depth: 3, below: 4 })).toThrow(/under the bed/);
});

test("the WMO guide's sea: 5.6 % of waves exceed 6 m when Hs is 5 m", () => {
  const sea = seaState({ hs: 5, period: 8, duration: 6, height: 6, energyPeriod: 10 });
  expect(sea.count).toBe(2700);
  expect(sea.exceedance).toBeCloseTo(0.056, 3);
  expect(sea.hMaxMode).toBeCloseTo(5 * Math.sqrt(Math.log(2700) / 2), 9);
  expect(sea.hMaxMedian).toBeCloseTo(5 * Math.sqrt((Math.log(2700) - Math.log(Math.LN2)) / 2), 3);
  expect(sea.power / 1000 / (25 * 10)).toBeCloseTo(0.49, 2);
});

test('the fully developed sea has Hm0 = 0.0246·U², and the periods of its spectrum', () => {
  const { hm0, peakFrequency, te, tm02 } = developedSea(15);
  const moment = (n) =>
    integrate((f) => f ** n * modelDensity({ form: 'piersonMoskowitz', peakFrequency }, f), 0, 20, 4000);
  expect(hm0 / 225).toBeCloseTo(0.0246, 4);
  expect(4 * Math.sqrt(moment(0))).toBeCloseTo(hm0, 4);
  expect(moment(-1) / moment(0)).toBeCloseTo(te, 4);
  expect(Math.sqrt(moment(0) / moment(2))).toBeCloseTo(tm02, 3);
});

test('any input gives finite numbers or a refusal', () => {
  fc.assert(
    fc.property(inputsWithin(REGULAR_WAVE_LIMITS), fc.boolean(), (input, heightIsLocal) =>
      expectFinite(regularWave({ ...input, heightIsLocal, below: Math.min(input.below, input.depth) })),
    ),
    { numRuns: 1000 },
  );
  const seas = fc.sample(inputsWithin(SEA_STATE_LIMITS));
  expect(seas.filter((input) => answersFinitely(() => seaState(input))).length).toBeGreaterThan(
    seas.length / 2,
  );
  fc.assert(fc.property(withinLimit(WIND_LIMITS.wind), (wind) => developedSea(wind).power > 0));
});
