import { analyzeLongWaves, longWaveSeries } from '@core/index';
import { surfaceBands } from '@core/record/long-waves/surface-bands';
import { resolveSettings } from '@core/record/settings';
import { GRAVITY } from '@core/theory/dispersion';
import { expect, it } from 'vitest';
import { offBy } from '../support/agreement.js';
import { added } from '../support/signals.js';
import { gaugeAt, hm0, randomLines, relativeError, seriesOf, swell } from './support.js';

const { record, u, truth } = gaugeAt(200);
const withVelocity = { ...record, velocity: { u } };

it('recovers known incoming and outgoing LFW as heights, series and flux', () => {
  const { separation } = analyzeLongWaves(withVelocity);
  expect(separation).toMatchObject({
    method: 'velocity',
    resolvedShare: 1,
    alongshoreRatio: null,
    warnings: [],
  });
  expect(offBy(separation.hm0In, hm0(truth.incoming))).toBeLessThan(0.02);
  expect(offBy(separation.hm0Out, hm0(truth.outgoing))).toBeLessThan(0.02);
  const flux = 1025 * GRAVITY * Math.sqrt(GRAVITY * 7.5) * (hm0(truth.incoming) / 4) ** 2;
  expect(offBy(separation.fluxIn, flux)).toBeLessThan(0.02);
  expect(offBy(separation.periodIn, 1 / 0.021)).toBeLessThan(0.05);
  const series = longWaveSeries(withVelocity);
  // No filter knows what lies beyond the ends, so the first and last 100 s are less sure.
  for (const way of ['incoming', 'outgoing']) {
    expect(relativeError(series[way].slice(200, -200), truth[way].slice(200, -200))).toBeLessThan(0.05);
  }
});

it('leaves out a fault of either channel, and a step of the level across it', () => {
  const samples = record.samples.map((value, i) => (i < 2000 ? value : i < 2200 ? NaN : value + 0.4));
  const faulty = { ...record, samples, velocity: { u: u.slice().fill(NaN, 4000, 4200) } };
  const { incoming, outgoing } = longWaveSeries(faulty);
  expect([incoming[2100], outgoing[4100]]).toEqual([NaN, NaN]);
  expect(relativeError(incoming, truth.incoming)).toBeLessThan(0.15);
  expect(offBy(analyzeLongWaves(faulty).separation.hm0In, hm0(truth.incoming))).toBeLessThan(0.02);
});

it.each([
  ['points seaward', { u: u.map((value) => -value) }, /seaward/],
  ['is ten times too small', { u: u.map((value) => value / 10) }, /wrong unit/],
  ['runs along the shore too', { u, v: u.toReversed() }, /along the shore/],
])('warns of a velocity that %s', (_, velocity, warning) => {
  expect(analyzeLongWaves({ ...record, velocity }).separation.warnings.join(' ')).toMatch(warning);
});

it('gives a reason without a velocity, and refuses a record without a depth', () => {
  expect(analyzeLongWaves(record).separation).toEqual({ reason: 'The record has no velocity.' });
  expect(() => analyzeLongWaves({ ...record, depth: null })).toThrow(/need the depth/);
});

it('finds a bound wave beside free ones, with its share, its biphase and the way that energy goes', () => {
  const sampling = { duration: 7200, rate: 2 };
  const short = seriesOf(swell(7, 1.5), sampling);
  const { bound } = longWaveSeries({ samples: short, rate: 2, depth: 12 });
  const free = seriesOf(randomLines(8, hm0(bound), 0.005, 0.038), sampling);
  const analyze = (...parts) => analyzeLongWaves({ samples: added(short, ...parts), rate: 2, depth: 12 });

  const mixed = analyze(bound, free);
  expect(mixed.bound.warnings).toEqual([]);
  expect(mixed.bound.correlation).toBeCloseTo(Math.SQRT1_2, 1);
  expect(Math.abs(mixed.forcing.boundShare - 0.5)).toBeLessThan(0.07);
  expect(Math.abs(mixed.forcing.biphase - 180)).toBeLessThan(10);

  const unrelated = analyze(free).forcing;
  expect(unrelated.boundShare).toBeLessThan(2 * unrelated.chanceShare);

  const lagging = analyze(bound.map((_, i) => bound.at(i - 10))).forcing;
  expect(lagging.biphase).toBeLessThan(165);
  expect(lagging.transfer).toBeGreaterThan(0);
  expect(analyze(bound.map((value) => value / 2)).bound.warnings.join()).toMatch(/higher than the whole/);
});

it.each(['elevation', 'linear', 'nonlinear'])(
  'takes the same bands from a faultless record unscreened: %s',
  (kind) => {
    const pressure = { unit: 'm', sensorHeight: 0.5, density: 1025, airPressure: 10 };
    const given =
      kind === 'elevation'
        ? record
        : { rate: 2, samples: record.samples.map((value) => value + 17), pressure };
    const settings = resolveSettings(kind === 'elevation' ? {} : { pressureMethod: kind });
    const [screened, whole] = [false, true].map((isFaultless) => surfaceBands(given, settings, isFaultless));
    expect(relativeError(whole.lfw, screened.lfw)).toBe(0);
    expect(relativeError(whole.short().values, screened.short().values)).toBe(0);
  },
);
