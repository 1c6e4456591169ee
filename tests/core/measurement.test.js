import { nameLooseFiles } from '@core/api/import/loose-names';
import { resample, resampleFlags } from '@core/numeric/resample';
import { applyRecipe } from '@core/record/measurement/apply-recipe';
import { measurementOf } from '@core/record/measurement/measurement';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';

const on = ({ start, rate }, count, signal) =>
  Float64Array.from({ length: count }, (_, i) => signal(start + i / rate));
const wave = (frequency) => (time) => Math.cos(2 * Math.PI * frequency * time);
const worstInside = (a, b) => Math.max(...a.map((value, i) => Math.abs(value - b[i])).slice(20, -20));

describe('resampling', () => {
  it('keeps a wave of four samples or more within 0.5 %, at any shift', () => {
    fc.assert(
      fc.property(
        fc.double({ min: 0.01, max: 0.5, noNaN: true }),
        fc.double({ min: -2, max: 2, noNaN: true }),
        (frequency, start) => {
          const [from, to] = [
            { start: 0, rate: 2 },
            { start, rate: 2, count: 200 },
          ];
          expect(
            worstInside(resample(on(from, 200, wave(frequency)), from, to), on(to, 200, wave(frequency))),
          ).toBeLessThan(0.005);
        },
      ),
    );
  });

  it('leaves out what a slower rate would fold into the waves', () => {
    const [from, to] = [
      { start: 0, rate: 16 },
      { start: 0, rate: 2, count: 200 },
    ];
    const values = on(from, 1600, (time) => wave(0.1)(time) + wave(2.1)(time));
    expect(worstInside(resample(values, from, to), on(to, 200, wave(0.1)))).toBeLessThan(0.005);
  });

  it('invents nothing in a gap or beyond the ends, and moves flags with their samples', () => {
    const [from, to] = [
      { start: 1, rate: 1 },
      { start: 0, rate: 1, count: 6 },
    ];
    expect([...resample(Float64Array.of(1, NaN, 3, 4), from, to)]).toEqual([NaN, 1, NaN, 3, 4, NaN]);
    expect([...resampleFlags(Float64Array.of(0, 7, 0, 0), from, to)]).toEqual([0, 0, 1, 0, 0, 0]);
  });
});

describe('applying a recipe', () => {
  const channel = (role, unit, value) => ({ role, unit, rate: 2, start: 0, samples: Float64Array.of(value) });

  it.each([
    [0, 4, -3],
    [90, 3, 4],
    [180, -4, 3],
    [270, -3, -4],
  ])('turns 3 m/s east and 4 m/s north to a heading of %i°', (heading, u, v) => {
    const channels = [channel('elevation', 'm', 0), channel('u', 'cm/s', 300), channel('v', 'cm/s', 400)];
    const { velocity } = applyRecipe({ channels, recipe: { bearing: 90 } }, heading);
    expect([velocity.u[0], velocity.v[0], velocity.isCrossShore]).toEqual([
      expect.closeTo(u, 12),
      expect.closeTo(v, 12),
      true,
    ]);
  });

  it.each([
    ['dm', 0.1],
    ['cm', 0.01],
    ['mm', 0.001],
    ['in', 0.0254],
    ['ft', 12 * 0.0254],
  ])('calibrates in %s, and then converts to m', (unit, metres) => {
    const recipe = { calibration: { elevation: { gain: 3, offset: 5 } } };
    expect(applyRecipe({ channels: [channel('elevation', unit, 2)], recipe }).samples[0]).toBeCloseTo(
      11 * metres,
      12,
    );
  });

  it.each([
    ['mm/s', 0.001],
    ['ft/s', 0.3048],
    ['kn', 0.514444],
  ])('takes 1 %s for %s m/s', (unit, speed) => {
    const channels = [channel('elevation', 'm', 0), channel('u', unit, 1)];
    expect(applyRecipe({ channels, recipe: {} }).velocity.u[0]).toBeCloseTo(speed, 5);
  });

  it.each([
    ['hPa', 1013.25],
    ['bar', 1.01325],
    ['psi', 14.69595],
    ['mH2O', 10.33227],
    ['cmH2O', 1033.227],
    ['mmHg', 760],
    ['inHg', 29.92126],
  ])('takes a standard atmosphere in %s for 101,325 Pa', (unit, value) => {
    const channels = [channel('pressure', 'Pa', 0), channel('air', unit, value)];
    expect(applyRecipe({ channels, recipe: {} }).airPressure[0]).toBeCloseTo(101_325, 0);
  });

  it('brings the air pressure to the unit of the samples', () => {
    const channels = [channel('pressure', 'bar', 1.3), channel('air', 'hPa', 1010)];
    const { samples, airPressure, pressure } = applyRecipe({ channels, recipe: {} });
    expect([samples[0], airPressure[0], pressure.unit]).toEqual([13, expect.closeTo(10.1, 12), 'dbar']);
  });

  it('gives back the series that a measurement was made of', () => {
    const record = {
      samples: Float64Array.of(13.1, NaN),
      rate: 4,
      depth: 3,
      pressure: { unit: 'dbar', sensorHeight: 0.2, density: 1010, airPressure: 10.1 },
      instrumentFlags: Uint8Array.of(0, 1),
      velocity: {
        u: Float64Array.of(1, 2),
        v: Float64Array.of(3, 4),
        bearing: 90,
        isCrossShore: false,
        height: 0.5,
      },
      verdictOverride: 'suspect',
      trims: [[0, 1]],
    };
    expect(applyRecipe(measurementOf(record))).toMatchObject(record);
  });
});

describe('naming loose files', () => {
  const dated = (path, day, gauges = ['p']) => ({
    path,
    gauges,
    layout: 'p',
    isDated: true,
    hasColumnNames: true,
    span: { start: 100 * day, end: 100 * day + 102 },
  });
  const gaugesOf = (files, naming = 'short') => nameLooseFiles(files, naming).flatMap(({ gauges }) => gauges);

  it('takes dated files that follow each other for one gauge', () => {
    expect(gaugesOf([dated('/a.csv', 0), dated('/b.csv', 1)])).toEqual(['p', 'p']);
  });

  it.each([
    [(gauge, day) => `/x/${gauge}_030${day}.csv`, ['north', 'south']],
    [(gauge, day) => `/x/2024-03-0${day} ${gauge}.csv`, ['north', 'south']],
    [(gauge, day) => `/x/${gauge}/day${day}.csv`, ['north', 'south']],
  ])('sorts the daily files of two instruments by their names (%#)', (pathOf, names) => {
    const files = names.flatMap((gauge) => [1, 2, 3].map((day) => dated(pathOf(gauge, day), day)));
    expect(gaugesOf(files)).toEqual(names.flatMap((name) => [name, name, name]));
  });

  it('keeps apart two files of one name', () => {
    const bare = (path) => ({
      path,
      gauges: ['Column 1'],
      layout: '',
      isDated: false,
      hasColumnNames: false,
      span: null,
    });
    const files = [bare('/runs/a/eta.txt'), bare('/runs/b/eta.txt')];
    expect(gaugesOf(files)).toEqual(['a/eta', 'b/eta']);
    expect(nameLooseFiles(files, 'whole').map(({ term }) => term)).toEqual([
      '/runs/a/eta.txt',
      '/runs/b/eta.txt',
    ]);
  });
});
