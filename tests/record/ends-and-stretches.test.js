import { analyzeRecord, examineRecord } from '@core/record/analyze';
import { bandOf } from '@core/record/bands';
import { recordDetailRows } from '@core/record/detail-tables';
import { burgModel } from '@core/record/prediction';
import { DEFAULT_SETTINGS } from '@core/record/settings';
import { atRawSamples } from '@core/record/stretches';
import { traceRecord } from '@core/record/trace';
import { welchSpectrum } from '@core/record/welch';
import { seededRandom } from '@core/numeric/random';
import { describe, expect, it } from 'vitest';
import { offBy } from '../support/agreement.js';
import { added } from '../support/signals.js';
import { flatBetween, gaussianSea, hm0Of, jonswap } from './seas.js';

/** A 2 m sea of 10 s over 0.05 m of LFW, with all its times multiplied by `scale`. */
function weakLfw(seed, rate = 2, duration = 1200, scale = 1) {
  const count = Math.round(rate * duration * scale);
  const lfw = gaussianSea(seed + 100, flatBetween(0.005 / scale, 0.036 / scale), 0.05, count, rate);
  return { lfw, samples: added(lfw, gaussianSea(seed, jonswap(10 * scale), 2, count, rate)), rate };
}

describe("a record's ends", () => {
  it.each([
    [2, 1, 40],
    [16, 1, 4],
    [50, 0.1, 6],
  ])('leak under 5 %% into weak LFW at %s Hz and scale %s', (rate, scale, seeds) => {
    for (let seed = 0; seed < seeds; seed++) {
      const { samples, lfw } = weakLfw(seed, rate, 1200, scale);
      const { values } = bandOf(samples, rate, 0.004 / scale, 0.04 / scale);
      expect(offBy(hm0Of(values), hm0Of(lfw))).toBeLessThan(0.05);
    }
  });

  it('leave the LFW series within 5 % rms, a minute away from them', () => {
    const errors = Array.from({ length: 20 }, (_, seed) => {
      const { samples, lfw } = weakLfw(seed);
      const leak = bandOf(samples, 2, 0.004, 0.04).values.map((value, i) => value - lfw[i]);
      return hm0Of(leak.subarray(120, -120)) / hm0Of(lfw);
    });
    expect(hm0Of(errors) / 4).toBeLessThan(0.05);
  });

  it('do not shorten the mean period on a fast logger', () => {
    const samples = Float64Array.from({ length: 30_250 }, (_, i) => Math.cos((2 * Math.PI * i) / 500));
    expect(offBy(analyzeRecord({ samples, rate: 100 }, { split: 0.04 }).spectral.tm02, 5)).toBeLessThan(0.01);
  });

  it('let no tide into the LFW of three hours', () => {
    const { samples, lfw } = weakLfw(1, 1, 10_800);
    const tidal = samples.map((value, i) => value + 2 * Math.cos(1 + 1.405e-4 * i));
    expect(offBy(hm0Of(bandOf(tidal, 1, 0.004, 0.04).values), hm0Of(lfw))).toBeLessThan(0.01);
  });

  it("are predicted by Burg's model, which finds a known process", () => {
    const { normal } = seededRandom(1);
    const x = new Float64Array(20_000);
    for (let i = 2; i < x.length; i++) x[i] = 1.5 * x[i - 1] - 0.8 * x[i - 2] + normal();
    burgModel(x, 5).forEach((term, k) =>
      expect(Math.abs(term - ([1, -1.5, 0.8][k] ?? 0))).toBeLessThan(0.04),
    );
  });
});

describe('a record with long faults', () => {
  const whole = weakLfw(3);
  const GAPS = [400, 900, 1450, 1900];
  const samples = whole.samples.slice();
  for (const at of GAPS) samples.fill(NaN, at, at + 12);
  const record = { samples, rate: 2 };

  it('is analysed over all its stretches', () => {
    const [result, clean] = [analyzeRecord(record), analyzeRecord(whole)];
    expect(result.duration).toBe(1176);
    expect(offBy(result.spectral.hm0, clean.spectral.hm0)).toBeLessThan(0.02);
    expect(offBy(result.spectral.tm02, clean.spectral.tm02)).toBeLessThan(0.02);
    expect(offBy(result.lfw.hm0, hm0Of(whole.lfw))).toBeLessThan(0.03);
  });

  it('has no wave or group that spans a fault', () => {
    const rows = ['waves', 'groups'].flatMap((content) =>
      recordDetailRows(record, DEFAULT_SETTINGS, content),
    );
    expect(rows.length).toBeGreaterThan(250);
    for (const [start, , period] of rows.map((row) => row.slice(-3))) {
      expect(GAPS.filter((at) => start < (at + 12) / 2 && start + period > at / 2)).toEqual([]);
    }
  });

  it('has no Welch segment that spans one', () => {
    const pieces = [0, 100].map((level) => new Float64Array(600).fill(level));
    expect(welchSpectrum(pieces, 2, 256)).toMatchObject({
      degreesOfFreedom: 4,
      density: new Float64Array(257),
    });
  });

  it('is drawn with a gap at each, and exported at its own times', () => {
    const { surface, detail } = traceRecord(record, DEFAULT_SETTINGS, false);
    for (const values of [surface.elevation, detail.lfw, detail.groupEnvelope]) {
      expect(values.map((value) => value === null)).toEqual(Array.from(samples, Number.isNaN));
    }
    expect(recordDetailRows(record, DEFAULT_SETTINGS, 'series')[400][0]).toBe(206);
  });

  it('has the bands that bandOf gives for any series', () => {
    const { parts } = examineRecord(record, DEFAULT_SETTINGS);
    const onGrid = ({ values }) => atRawSamples(values, parts.stretches, samples.length);
    expect(bandOf(samples, 2, 0.004, 0.04).values).toEqual(onGrid(parts.lfw));
    expect(bandOf(samples, 2, 0.04, Infinity).values).toEqual(onGrid(parts.short));
  });

  it('keeps its LFW across short faults, which straight lines would swamp', () => {
    const holed = whole.samples.map((value, i) => (i % 300 >= 297 && i < 2200 ? NaN : value));
    expect(offBy(analyzeRecord({ samples: holed, rate: 2 }).lfw.hm0, hm0Of(whole.lfw))).toBeLessThan(0.05);
  });
});

describe('trims', () => {
  const { samples } = weakLfw(5, 2, 2000);

  it('at the ends give the result of the samples between them', () => {
    const spoilt = samples.map((value, i) => (i < 300 ? 50 * value : i >= 3700 ? 7 : value));
    const trims = [
      [0, 150],
      [1850, 9000],
    ];
    expect(analyzeRecord({ samples: spoilt, rate: 2, trims })).toEqual(
      analyzeRecord({ samples: samples.slice(300, 3700), rate: 2 }),
    );
  });

  it('in the middle hide a jump and cost no verdict, and flags keep their raw places', () => {
    const spoilt = samples.map((value, i) => (i >= 1010 ? value + 3 : value));
    spoilt[3000] += 9;
    const { quality, duration } = analyzeRecord({ samples: spoilt, rate: 2, trims: [[500, 510]] });
    expect(quality).toMatchObject({ verdict: 'good', flags: [{ code: 'spike', ranges: [[3000, 3000]] }] });
    expect(duration).toBe(1990);
  });

  it('that leave nothing give a reason', () => {
    expect(analyzeRecord({ samples, rate: 2, trims: [[0, 2000]] }).reasons.spectral).toMatch(/only 0 usable/);
  });
});
