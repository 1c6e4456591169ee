import { bandsAnalysis } from '@core/campaign/analyses/bands';
import { mixedBandsNote } from '@core/campaign/mixed-bands';
import { analyzeRecord } from '@core/record/analyze';
import { chooseBands } from '@core/record/choose-bands';
import { DEFAULT_SETTINGS } from '@core/record/settings';
import { describe, expect, it } from 'vitest';
import { offBy } from '../support/agreement.js';
import { fieldColumns, hasFieldData } from '../support/field-data.js';
import { added } from '../support/signals.js';
import { flatBetween, gaussianSea, hm0Of, jonswap } from './seas.js';

/** 200 waves, over LFW between a twentieth and a half of their frequency. */
function sea(seed, period, rate, lfwShare = 0.1) {
  const [count, hm0] = [Math.round(200 * period * rate), Math.min(2, 0.02 * period ** 2)];
  const short = gaussianSea(seed, jonswap(period), hm0, count, rate);
  const lfw = gaussianSea(seed + 50, flatBetween(0.07 / period, 0.42 / period), lfwShare * hm0, count, rate);
  return { samples: added(short, lfw), rate, short, lfw };
}

describe('with no split given', () => {
  it.each([
    [0.8, 50],
    [2, 20],
    [3, 25],
    [17, 1],
    [22, 2],
    [26, 1],
  ])('waves of %s s at %s Hz get half their frequency, and the right heights', (period, rate) => {
    for (const seed of [1, 2, 3]) {
      const record = sea(seed, period, rate, 0.05);
      const { bands, spectral, lfw, quality } = analyzeRecord(record);
      expect(offBy(bands.split, 0.5 / period)).toBeLessThan(0.15);
      expect(bands.floor).toBeCloseTo(bands.split / 10, 9);
      expect(offBy(spectral.hm0, hm0Of(record.short))).toBeLessThan(0.02);
      expect(offBy(lfw.hm0, hm0Of(record.lfw))).toBeLessThan(0.03);
      expect(quality.flags).toEqual([]);
    }
  });

  it.each([4.5, 7, 10, 14])('waves of %s s keep 0.04 Hz', (period) => {
    for (const seed of [1, 2, 3])
      expect(chooseBands([sea(seed, period, 2)])).toMatchObject({ split: 0.04, floor: 0.004 });
  });

  it('a calm in the field keeps it, by its spectrum or by its deployment', () => {
    const { short } = sea(1, 3, 4);
    const samples = added(short, gaussianSea(2, flatBetween(0.005, 0.03), 0.02, short.length, 4));
    expect(chooseBands([{ samples, rate: 4 }]).why).toMatch(/calm/);
    expect(chooseBands([sea(1, 3, 16)], [], true).split).toBe(0.04);
    expect(chooseBands([sea(1, 22, 1)], [], true).split).toBeLessThan(0.03);
  });

  it('a dead gauge, and one that sees mostly LFW, are passed over', () => {
    const dead = { samples: new Float64Array(4000), rate: 20 };
    const { split, why } = chooseBands([dead, sea(1, 2, 20, 2), sea(2, 2, 20)], ['A', 'B', 'C']);
    expect(offBy(split, 0.25)).toBeLessThan(0.15);
    expect(why).toMatch(/at C/);
    expect(chooseBands([dead]).split).toBe(0.04);
  });

  it('a floor or a segment that is given stays', () => {
    const record = sea(1, 2, 20);
    expect(analyzeRecord(record, { floor: 0.01 }).bands).toMatchObject({
      split: 0.25,
      floor: 0.01,
      segmentDuration: 41,
    });
    expect(analyzeRecord(record, { segmentDuration: 20 }).bands).toMatchObject({
      floor: 0.025,
      segmentDuration: 20,
    });
    expect(analyzeRecord(sea(1, 22, 1), { floor: 0.03 }).quality.flags).toMatchObject([{ code: 'split' }]);
  });

  it.skipIf(!hasFieldData)("the shallowest gauge of Mase and Kirby finds the flume's 1 s sea", () => {
    const samples = fieldColumns('mase-kirby/r2d025.dat')[0].map((value) => value / 100);
    expect(offBy(analyzeRecord({ samples, rate: 20 }).spectral.tp, 1)).toBeLessThan(0.3);
  });
});

describe('a split that is given', () => {
  it('stays, and is questioned when it cuts the sea or lies far from it', () => {
    const cut = analyzeRecord(sea(1, 22, 1), { split: 0.045 });
    expect(cut.bands).toBeUndefined();
    expect(cut.quality).toMatchObject({ verdict: 'suspect', flags: [{ code: 'split' }] });
    expect(analyzeRecord(sea(1, 2, 20), { split: 0.4 }).quality.flags).toMatchObject([{ code: 'split' }]);
    expect(analyzeRecord(sea(1, 2, 20), { split: 0.04 }).advice).toEqual([
      expect.stringMatching(/far below/),
    ]);
    expect(analyzeRecord(sea(1, 8, 4), { split: 0.3 }).advice).toContainEqual(
      expect.stringMatching(/below the split/),
    );
  });
});

describe("a term's choice", () => {
  const row = (name, x, more = {}) => ({
    gauge: { name, x },
    depth: null,
    record: { channels: [], recipe: {} },
    ...more,
  });
  const campaign = { chosenSettings: [], settings: DEFAULT_SETTINGS, terms: [] };
  const asked = (rows) => bandsAnalysis.gather(rows, campaign).parameters.names.join('');

  it('asks the seaward gauges, or the deepest, or both ends of the list', () => {
    const excluded = { record: { channels: [], recipe: { excluded: true } } };
    expect(asked([row('a', 9), row('b', 0, excluded), row('c', 1), row('d', 5), row('e', 7)])).toBe('cde');
    expect(asked([row('a', null, { depth: 1 }), row('b', null, { depth: 4 })])).toBe('ba');
    expect(asked([...'abcde'].map((name) => row(name, null)))).toBe('aec');
    expect(bandsAnalysis.gather([row('a', 0)], { ...campaign, chosenSettings: ['split'] })).toBeNull();
  });

  it('takes bursts by the clock for a deployment', () => {
    const isDeployment = (hours) =>
      bandsAnalysis.gather([row('a', 0)], {
        ...campaign,
        terms: hours.map((hour) => ({ start: 3.6e6 * hour })),
      }).parameters.isDeployment;
    expect(isDeployment([0, 1, 2, 3, 5, 6, 7])).toBe(true);
    expect(isDeployment([0, 0.7, 2, 2.4, 5, 6.1, 7])).toBe(false);
  });

  it('is named where terms differ', () => {
    const term = (label, split) => ({
      term: { label },
      result: {},
      verdict: 'good',
      settings: { split, floor: split / 10 },
    });
    expect(mixedBandsNote([term('a', 0.04), term('b', 0.04)])).toBeNull();
    expect(mixedBandsNote([term('a', 0.04), term('b', 0.04), term('c', 0.02)])).toMatch(
      /0.004–0.04 Hz in 2 terms, 0.002–0.02 Hz in c/,
    );
  });
});
