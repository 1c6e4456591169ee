import { fftOfReal } from '@core/numeric/fft';
import { integrate } from '@core/numeric/quadrature';
import { rootMeanSquare } from '@core/numeric/statistics';
import { runEnsemble } from '@core/synthesis/ensemble';
import { LONG_CASES, runLongCase } from '@core/synthesis/long-cases';
import { synthesizeSea } from '@core/synthesis/random-sea';
import { COMPONENT_LIMITS, DEFAULT_SAMPLING, SEA_LIMITS } from '@core/synthesis/sea';
import { previewSea } from '@core/synthesis/sea-preview';
import { spectralLines } from '@core/synthesis/spectral-lines';
import { modelDensity, SPECTRUM_FORMS } from '@core/theory/model-spectra';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { answersFinitely, withinLimit } from '../support/finite.js';

const white = (centre, width, hm0, lines) => ({ form: 'white', centre, width, hm0, lines });
const seaOf = (components, changes) => ({ ...DEFAULT_SAMPLING, components, ...changes });

describe('Long (1991)', () => {
  test.each([
    [8, [white(0.1, 0.1, 2)], 1.408, 1.677, 0.0577],
    [9, [white(0.1, 1.6, 2)], 1.308, 1.504, 0.6138],
    [12, [white(0.095, 0.105, 1.789), white(0.105, 0.095, 0.894)], 1.407, 1.672, 0.103],
    [13, [white(0.07, 0.143, 1.789), white(0.13, 0.0769, 0.894)], 1.374, 1.611, 0.5512],
    [14, [white(0.05, 0.2, 0.894), white(0.25, 0.04, 1.789)], 1.317, 1.53, 0.4295],
    [15, [white(0.05, 0.2, 1.789), white(0.25, 0.04, 0.894)], 1.157, 1.476, 0.856],
  ])('Figure %i is reproduced', (_, modes, hRms, hRmq, epsilon) => {
    const ensemble = runEnsemble(seaOf(modes), 20);
    expect(Math.abs(ensemble.hRms.mean - hRms)).toBeLessThan(0.015);
    expect(Math.abs(ensemble.hRmq.mean - hRmq)).toBeLessThan(0.02);
    expect(Math.abs(ensemble.epsilon - epsilon)).toBeLessThan(0.001);
  });

  test('there are 53 unimodal cases, each with its printed number of lines, and 55 bimodal ones', () => {
    const range = (first, count) => Array.from({ length: count }, (_, i) => first + i);
    expect(LONG_CASES.map(({ number }) => number).sort((a, b) => a - b)).toEqual([
      ...range(1, 53),
      ...range(100, 55),
    ]);
    for (const { modes } of LONG_CASES.filter(({ number }) => number <= 53)) {
      expect(spectralLines(seaOf(modes))[0].variances).toHaveLength(modes[0].lines);
    }
  });

  test("in case 121, H(1/100) is almost 20 % above Rayleigh's", () => {
    const { rayleigh, separation } = runLongCase(
      LONG_CASES.find(({ number }) => number === 121),
      1,
    );
    expect(separation).toBeCloseTo(1.33, 2);
    expect(rayleigh[3]).toBeGreaterThan(16);
    expect(rayleigh[3]).toBeLessThan(22);
  });
});

describe('a random sea', () => {
  test('has exactly the variance asked for, at any length', () => {
    for (const samples of [4096, 3001]) {
      for (const form of SPECTRUM_FORMS) {
        const elevation = synthesizeSea(seaOf([{ form, peakPeriod: 9, hm0: 3, depth: 5 }], { samples }));
        expect(4 * rootMeanSquare(elevation)).toBeCloseTo(3, 9);
      }
    }
  });

  test('decimation leaves equal, evenly spaced lines within the band', () => {
    const transform = fftOfReal(synthesizeSea(seaOf([white(0.25, 0.5, 2, 4)], { samples: 1024 })));
    const amplitude = (bin) => Math.hypot(transform[2 * bin], transform[2 * bin + 1]) / 512;
    const bins = Array.from({ length: 512 }, (_, bin) => bin).filter((bin) => amplitude(bin) > 1e-9);
    expect(bins).toEqual([103, 119, 135, 151]);
    for (const bin of bins) expect(amplitude(bin)).toBeCloseTo(Math.sqrt(0.125), 9);
  });

  test('follows its seed', () => {
    const run = (seed) => synthesizeSea(seaOf([white(0.1, 0.5, 2)], { samples: 512, seed }));
    expect(run(7)).toEqual(run(7));
    expect(run(7)).not.toEqual(run(8));
  });

  test('says what the sampling cuts off, and what it cannot hold', () => {
    const ensembleOf = (component, runs = 1) => runEnsemble(seaOf([component], { samples: 4096 }), runs);
    expect(ensembleOf({ form: 'phillips', peakPeriod: 2 }).warnings[0]).toMatch(/6 % of its variance above/);
    expect(ensembleOf(white(0.1, 0.1, 2, 500)).warnings[0]).toMatch(/has 20 lines/);
    // In shallow water Miche's limit tends to 2πh/7, and in deep water it is gT²/14π.
    expect(ensembleOf({ form: 'tma', peakPeriod: 20, hm0: 3, depth: 2 }).warnings.at(-1)).toMatch(
      /breaks at 1.8 m/,
    );
    expect(ensembleOf(white(0.5, 0.1, 2)).warnings).toEqual([expect.stringMatching(/breaks at 0.89 m/)]);
    expect(ensembleOf(white(0.1, 0.1, 2)).warnings).toEqual([]);
    expect(ensembleOf(white(0.1, 0.1, 2)).hRms.deviation).toBeNull();
    expect(() => ensembleOf(white(0.9, 0.5, 2))).toThrow(/reaches the Nyquist frequency/);
    expect(() => ensembleOf({ form: 'tma', peakPeriod: 8 })).toThrow(/needs a depth/);
    expect(() => ensembleOf(white(0.1, 0.1, NaN))).toThrow(/Hm0 must lie between/);
    expect(() => runEnsemble(seaOf([white(0.1, 0.1, 2)]), 5000)).toThrow(/the most is 1024 runs/);
  });

  test('any component gives finite numbers or a refusal', () => {
    const { centre, width, hm0, peakPeriod, gamma, depth } = COMPONENT_LIMITS;
    const component = fc.oneof(
      fc.record({
        form: fc.constant('white'),
        centre: withinLimit(centre),
        width: withinLimit(width),
        hm0: withinLimit(hm0),
        lines: fc.option(fc.integer({ min: 1, max: 50 })),
      }),
      fc.record({
        form: fc.constantFrom(...SPECTRUM_FORMS),
        peakPeriod: withinLimit(peakPeriod),
        hm0: fc.option(withinLimit(hm0)),
        gamma: withinLimit(gamma),
        depth: withinLimit(depth),
      }),
    );
    const { min, max } = SEA_LIMITS.rate;
    const answered = { ensembles: 0, previews: 0 };
    fc.assert(
      fc.property(component, fc.integer({ min: 256, max: 2000 }), (each, samples) => {
        // A rate that suits the component, or nearly all would be refused as too fast or too slow for it.
        const rate = Math.min(Math.max(12 * (each.centre ?? 1 / each.peakPeriod), min), max);
        const sea = seaOf([each], { samples, rate });
        answered.ensembles += answersFinitely(() => runEnsemble(sea, 2));
        answered.previews += answersFinitely(() => previewSea(sea));
      }),
    );
    expect(Math.min(answered.ensembles, answered.previews)).toBeGreaterThan(40);
  });
});

describe('model spectra', () => {
  const at = (form, frequency, depth) => modelDensity({ form, peakFrequency: 0.1, depth }, frequency);
  const hm0 = (form) => 4 * Math.sqrt(integrate((f) => at(form, f), 0, 5, 2000));

  test('Pierson–Moskowitz has Hm0 = 0.04/fp², and Phillips 5/4 of its variance', () => {
    expect(hm0('piersonMoskowitz')).toBeCloseTo(4, 2);
    expect((hm0('phillips') / hm0('piersonMoskowitz')) ** 2).toBeCloseTo(1.25, 4);
  });

  test('JONSWAP is γ times that at the peak, with 1.525 times the variance', () => {
    expect(at('jonswap', 0.1) / at('piersonMoskowitz', 0.1)).toBeCloseTo(3.3, 12);
    expect((hm0('jonswap') / hm0('piersonMoskowitz')) ** 2).toBeCloseTo(1.525, 2);
  });

  test('TMA is JONSWAP in deep water, and ω²h/2g of it in shallow water', () => {
    expect(at('tma', 0.12, 5000)).toBe(at('jonswap', 0.12));
    expect(at('tma', 0.1, 0.1) / at('jonswap', 0.1) / (((0.2 * Math.PI) ** 2 * 0.1) / 19.62)).toBeCloseTo(
      1,
      2,
    );
  });
});
