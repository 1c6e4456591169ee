import { seededRandom } from '@core/numeric/random';
import { analyzeRecord } from '@core/record/analyze';
import { prepareRecord } from '@core/record/prepare';
import { depthCorrection, pressureResponse } from '@core/record/pressure';
import { DEFAULT_SETTINGS } from '@core/record/settings';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { offBy } from '../support/agreement.js';
import { fieldColumns, hasFieldData } from '../support/field-data.js';
import { added, cosine, sampled } from '../support/signals.js';

const LENGTH = 4096;

/** A synthetic Gaussian sea with σ = 0.25 m and periods of 5 to 12 s at 2 Hz. */
function sea(seed = 1, length = LENGTH) {
  const random = seededRandom(seed);
  const samples = new Float64Array(length);
  for (let line = 0; line < 100; line++) {
    const [step, phase] = [Math.PI * (0.08 + 0.12 * random.uniform()), 2 * Math.PI * random.uniform()];
    for (let i = 0; i < length; i++) samples[i] += 0.25 * Math.sqrt(2 / 100) * Math.cos(step * i + phase);
  }
  return samples;
}

const SEA = sea();
const CLEAN = analyzeRecord({ samples: SEA, rate: 2 });
const SENSOR = { unit: 'm', sensorHeight: 0.1, density: 1025, airPressure: null };

const check = (samples, more) => analyzeRecord({ samples, rate: 2, ...more });
const flagOf = ({ quality }, code) => quality.flags.find((flag) => flag.code === code);
const changed = (from, to, change) => SEA.map((value, i) => (i >= from && i < to ? change(value, i) : value));

function expectHeights(result, tolerance, clean = CLEAN) {
  expect(offBy(result.spectral.hm0, clean.spectral.hm0)).toBeLessThan(tolerance);
  expect(offBy(result.zeroCrossing.hMax, clean.zeroCrossing.hMax)).toBeLessThan(0.05);
}

describe('sound records', () => {
  it('pass with no flag', () => {
    fc.assert(
      fc.property(fc.nat(), (seed) => void expect(check(sea(seed)).quality.flags).toEqual([])),
      { numRuns: 20 },
    );
  });

  it.each([
    ['regular waves', Float64Array.from(SEA, (_, i) => Math.sin((Math.PI * i) / 8)), 2],
    ['bores', Float64Array.from(SEA, (_, i) => (1 - ((i / 17.3) % 1)) ** 2 * (1 + SEA[i >> 3])), 2],
    ['peaked crests', Float64Array.from(SEA, (_, i) => Math.cos(i / 6.1) ** 16), 2],
    ['a calm sea on a coarse sensor', SEA.map((value) => Math.round(5 * value) / 100), 2],
    ['a tide', SEA.map((value, i) => value + 1.5 * Math.sin(i / 14_000)), 2],
    [
      'a logger that holds each value',
      Float64Array.from({ length: 20 * LENGTH }, (_, i) => SEA[Math.floor(i / 20)]),
      40,
    ],
    ['a flume', SEA.map((value) => value / 20), 25],
    [
      'a freak wave',
      SEA.map(
        (value, i) =>
          value * Math.tanh(((i - 2000) / 12) ** 2) +
          1.5 * Math.cos((i - 2000) / 2) * Math.exp(-(((i - 2000) / 8) ** 2)),
      ),
      2,
    ],
  ])('%s', (_, samples, rate) => {
    const { quality, series } = prepareRecord({ samples, rate }, DEFAULT_SETTINGS);
    expect(quality).toMatchObject({ verdict: 'good', bridgedSamples: 0 });
    expect(series).toEqual(samples);
  });
});

describe('flags', () => {
  it.each([
    ['a single spike', 1000, 1001, 2],
    ['a pair', 1000, 1002, -2],
    ['three together', 1000, 1003, 500],
    ['four together', 1000, 1004, -1.6],
    ['the first sample', 0, 1, 2],
    ['the first two', 0, 2, -3],
    ['the last sample', LENGTH - 1, LENGTH, 2],
  ])('spike: %s', (_, from, to, size) => {
    const result = check(changed(from, to, (value) => value + size));
    expect(result.quality.flags).toMatchObject([{ code: 'spike', ranges: [[from, to - 1]] }]);
    expectHeights(result, 0.002);
  });

  it('spike: one up and one down', () => {
    const result = check(changed(1000, 1002, (_, i) => (i % 2 ? -2 : 2)));
    expect(flagOf(result, 'spike').ranges).toEqual([[1000, 1001]]);
  });

  describe('in a flume at 100 Hz', () => {
    const flume = (from, to, value) => ({
      rate: 100,
      samples: Float64Array.from({ length: 20_000 }, (_, i) =>
        i >= from && i < to ? value : 0.05 * Math.sin((2 * Math.PI * i) / 150.3),
      ),
    });

    it.each([6, 40])('spike: one of %s samples does not reach Hmax', (width) => {
      const result = analyzeRecord(flume(9000, 9000 + width, 0.15));
      expect(flagOf(result, 'spike').ranges).toEqual([[9000, 8999 + width]]);
      expect(offBy(result.zeroCrossing.hMax, 0.1)).toBeLessThan(0.02);
    });

    it('gap: a whole wave is not bridged', () => {
      expect(analyzeRecord(flume(900, 930, NaN)).quality).toMatchObject({
        verdict: 'good',
        bridgedSamples: 30,
      });
      expect(analyzeRecord(flume(900, 1050, NaN)).quality).toMatchObject({
        verdict: 'suspect',
        bridgedSamples: 0,
      });
    });
  });

  it('noise, but not waves of four samples', () => {
    const random = seededRandom(1);
    expect(flagOf(check(SEA.map(() => random.uniform() / 100)), 'noise').severity).toBe('suspect');
    expect(
      check(
        sea(1, 4 * LENGTH).filter((_, i) => i % 4 === 0),
        { rate: 0.5 },
      ).quality.flags,
    ).toEqual([]);
  });

  it('gap: a short one is bridged along the wave and counted', () => {
    const { quality, series } = prepareRecord(
      { samples: changed(50, 53, () => NaN), rate: 2 },
      DEFAULT_SETTINGS,
    );
    expect(quality).toMatchObject({
      verdict: 'good',
      bridgedSamples: 3,
      flags: [{ code: 'gap', ranges: [[50, 52]] }],
    });
    expect(series[51]).toBeCloseTo(SEA[51], 3);
  });

  it('shortened: a long gap leaves both sides', () => {
    const result = check(changed(1000, 1100, () => NaN));
    expect(result.quality).toMatchObject({ verdict: 'suspect', bridgedSamples: 0 });
    expect(flagOf(result, 'shortened').ranges).toEqual([[1000, 1099]]);
    expect(result.duration).toBe(1998);
    expectHeights(result, 0.01);
  });

  it('shortened: too little left rejects the record', () => {
    const result = check(changed(600, 3496, () => NaN));
    expect(result.spectral).toBeNull();
    expect(flagOf(result, 'shortened')).toMatchObject({
      severity: 'rejected',
      message: expect.stringMatching(/only 600 s/),
    });
  });

  it.each([
    [100, 'suspect', 41],
    [10, 'rejected', 1],
  ])('bridged: every %sth sample is %s, in a bounded list of ranges', (every, verdict, ranges) => {
    const result = check(SEA.map((value, i) => (i % every === 5 ? 9 : value)));
    expect(flagOf(result, 'bridged').severity).toBe(verdict);
    expect(flagOf(result, 'spike').ranges).toHaveLength(ranges);
  });

  it('instrument', () => {
    const instrumentFlags = new Uint8Array(LENGTH).fill(1, 0, 400);
    const result = check(
      changed(0, 400, (value) => 3 * value),
      { instrumentFlags },
    );
    expect(flagOf(result, 'instrument').ranges).toEqual([[0, 399]]);
    expect(result.spectral).toEqual(check(SEA.slice(400)).spectral);
  });

  it('flat', () => {
    expect(flagOf(check(changed(3000, 3020, () => 0.1)), 'flat').ranges).toEqual([[3000, 3019]]);
    expect(flagOf(check(new Float64Array(LENGTH)), 'flat').severity).toBe('rejected');
  });

  it.each([
    [0.6, 'suspect'],
    [0.3, 'rejected'],
  ])('clipping at %s m is %s', (limit, severity) => {
    expect(flagOf(check(SEA.map((value) => Math.min(value, limit))), 'clipping').severity).toBe(severity);
  });

  it.each([
    [1000, 0.4],
    [2990, -5],
    [60, 1],
    [4050, 1],
  ])('jump at sample %s of %s m stays out of the long waves', (at, size) => {
    const waves = added(SEA, sampled(cosine(0.02, 70), LENGTH / 2, 2));
    const result = check(waves.map((value, i) => (i < at ? value : value + size)));
    expect(flagOf(result, 'jump').ranges.some(([first, last]) => first <= at && at <= last + 1)).toBe(true);
    expect(offBy(result.lfw.hm0, 0.08 / Math.SQRT2)).toBeLessThan(0.02);
  });

  it.each([
    [1.5, 'suspect'],
    [20, 'rejected'],
  ])('drift of %s m is %s', (size, severity) => {
    const { flags } = check(SEA.map((value, i) => value + (size * i) / LENGTH)).quality;
    expect(flags).toMatchObject([{ code: 'drift', severity }]);
  });

  it('transient', () => {
    const result = check(changed(500, 600, (value, i) => value + 5 * Math.sin((Math.PI * i) / 25)));
    expect(flagOf(result, 'transient').ranges[0]).toEqual([expect.closeTo(500, -2), expect.closeTo(600, -2)]);
    expectHeights(result, 0.01);
  });

  it('unsteady', () => {
    const samples = Float64Array.from(SEA, (_, i) => Math.sin(i / 2.1) * (i % 1000 < 120 ? 1 : 0.2));
    expect(flagOf(check(samples), 'unsteady').severity).toBe('suspect');
  });

  it('height-change: a gain that triples halfway, but not a sea that grows by half', () => {
    const tripled = check(changed(LENGTH / 2, LENGTH, (value) => 3 * value));
    expect(flagOf(tripled, 'height-change').severity).toBe('suspect');
    expect(check(changed(0, LENGTH, (value, i) => value * (1 + i / LENGTH / 2))).quality.flags).toEqual([]);
  });

  it('few-waves and too-short', () => {
    expect(flagOf(check(SEA.slice(0, 600)), 'few-waves').severity).toBe('suspect');
    expect(flagOf(check(SEA.slice(0, 80)), 'few-waves').severity).toBe('rejected');
    expect(flagOf(check(SEA.slice(0, 20)), 'too-short').severity).toBe('rejected');
  });

  it('range: millimetres taken for metres', () => {
    expect(flagOf(check(SEA.map((value) => 1000 * value)), 'range').severity).toBe('rejected');
  });

  it('steepness: centimetres of a flume taken for metres', () => {
    expect(
      flagOf(
        check(
          SEA.map((value) => 5 * value),
          { rate: 25 },
        ),
        'steepness',
      ).severity,
    ).toBe('suspect');
  });

  it('out-of-water, even where the air pressure is a little off', () => {
    const { normal } = seededRandom(2);
    for (const offset of [0, 0.15]) {
      const result = check(
        SEA.map((value, i) => (i < 1000 ? offset + 0.003 * normal() : 2 + value)),
        { pressure: SENSOR },
      );
      expect(flagOf(result, 'out-of-water')).toMatchObject({ severity: 'rejected', ranges: [[0, 999]] });
    }
  });

  it('absolute-pressure', () => {
    const samples = SEA.map((value) => 12 + value);
    const severity = (more) =>
      flagOf(check(samples, { pressure: SENSOR, ...more }), 'absolute-pressure')?.severity;
    expect(severity({})).toBe('suspect');
    expect(severity({ depth: 2 })).toBe('rejected');
    expect(severity({ rate: 6 })).toBe('rejected');
    expect(severity({ depth: 12 })).toBeUndefined();
    expect(severity({ pressure: { ...SENSOR, airPressure: 0 } })).toBeUndefined();
    expect(severity({ pressure: { ...SENSOR, airPressure: 10.08 } })).toBeUndefined();
  });

  it('attenuated: waves just below the cut-off, whose shorter neighbours are lost', () => {
    const under = (depth) =>
      check(
        SEA.map((value) => depth + value),
        { pressure: { ...SENSOR, airPressure: 0 } },
      );
    expect(flagOf(under(40), 'attenuated').severity).toBe('suspect');
    expect(under(8).quality.flags).toEqual([]);
  });

  it('depth and attenuated', () => {
    const pressure = { ...SENSOR, airPressure: 0 };
    expect(
      flagOf(
        check(
          SEA.map((value) => 2 + value),
          { pressure, depth: 20 },
        ),
        'depth',
      ).severity,
    ).toBe('suspect');
    expect(
      flagOf(
        check(
          SEA.map((value) => 60 + value),
          { pressure },
        ),
        'attenuated',
      ).severity,
    ).toBe('suspect');
  });
});

describe('verdicts', () => {
  it("follow the user's, and an accepted record is analysed if at all possible", () => {
    const clipped = SEA.map((value) => Math.min(value, 0.3));
    expect(check(clipped).spectral).toBeNull();
    const accepted = check(clipped, { verdictOverride: 'good' });
    expect(accepted).toMatchObject({
      quality: { verdict: 'good', automaticVerdict: 'rejected' },
      duration: 2048,
    });
    expect(check(SEA, { verdictOverride: 'rejected' }).spectral).toBeNull();
    expect(
      check(
        SEA.map(() => NaN),
        { verdictOverride: 'good' },
      ).reasons.spectral,
    ).toMatch(/Missing/);
  });

  it('never alter the raw samples, nor let a NaN through', () => {
    const value = fc.oneof(fc.double({ min: -1e6, max: 1e6 }), fc.constantFrom(0, NaN, Infinity));
    const faults = fc.array(fc.tuple(fc.nat(600), fc.nat(80), value), { maxLength: 8 });
    const more = fc.record(
      { pressure: fc.constant(SENSOR), verdictOverride: fc.constant('good') },
      { requiredKeys: [] },
    );
    fc.assert(
      fc.property(fc.nat(600), faults, more, (length, list, extra) => {
        const samples = SEA.slice(0, length).map((sample) => sample + 1);
        for (const [at, count, fill] of list) samples.fill(fill, at, at + count);
        const before = samples.slice();
        const result = check(samples, extra);
        expect(samples).toEqual(before);
        JSON.stringify(result, (key, item) => (expect(`${item}`, key).not.toMatch(/NaN|Infinity/), item));
        if (!result.spectral) expect(result.reasons.spectral).not.toMatch(/by the user/);
      }),
    );
  });

  it.skipIf(!hasFieldData)('keep spikes of 7 σ out of every Egmond record', () => {
    for (const samples of ['low', 'high'].flatMap((tide) => fieldColumns(`egmond/${tide}Tide.txt`))) {
      const clean = check(samples);
      const spiked = samples.slice();
      for (const at of [0, 700, 1500, 1501, 2900, 4095])
        spiked[at] = 1.75 * clean.spectral.hm0 * (at === 700 ? -1 : 1);
      const result = check(spiked);
      expect(flagOf(result, 'spike').ranges.flat()).toEqual([
        0, 0, 700, 700, 1500, 1501, 2900, 2900, 4095, 4095,
      ]);
      expectHeights(result, 0.005, clean);
    }
  });
});

describe('pressure', () => {
  it.each([
    ['Pa', 1],
    ['kPa', 1e3],
    ['mbar', 100],
    ['dbar', 1e4],
    ['psi', 6894.757],
    ['m', 1025 * 9.81],
  ])('recovers a linear wave from absolute pressure in %s', (unit, pascals) => {
    // With k = 0.2 rad/m in 5 m of water, kh = 1.
    const omega = Math.sqrt(9.81 * 0.2 * Math.tanh(1));
    const rate = (20 * omega) / (2 * Math.PI);
    const head = (i) => 4.5 + (0.5 * Math.cos((Math.PI * (i + 0.5)) / 10) * Math.cosh(0.1)) / Math.cosh(1);
    const samples = Float64Array.from(
      { length: 4000 },
      (_, i) => (101_000 + 1025 * 9.81 * head(i)) / pascals,
    );
    const pressure = { unit, sensorHeight: 0.5, density: 1025, airPressure: 101_000 / pascals };
    const result = analyzeRecord({ samples, rate, pressure });
    expect(result.depth).toBeCloseTo(5, 5);
    expect(result.spectral.hm0).toBeCloseTo(Math.SQRT2, 5);
  });

  it('stops amplifying where the response falls to its limit', () => {
    const { gain, cutoffFrequency } = depthCorrection(5, 0, 0.2, 2);
    const k = Math.acosh(5) / 5;
    expect(cutoffFrequency).toBeCloseTo(Math.sqrt(9.81 * k * Math.tanh(5 * k)) / (2 * Math.PI), 10);
    expect([gain(0.999 * cutoffFrequency), gain(1.001 * cutoffFrequency)]).toEqual([expect.closeTo(5, 1), 1]);
    expect(pressureResponse(5, 4000, 3999)).toBeGreaterThan(0);
  });
});
