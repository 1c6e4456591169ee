import {
  analyzeArray,
  analyzeBispectrum,
  analyzeLongWaves,
  differenceCoefficient,
  longWaveSeries,
} from '@core/index';
import { forEachPair } from '@core/record/long-waves/bispectrum';
import { describe, expect, it } from 'vitest';
import { expectWithin, offBy } from '../support/agreement.js';
import {
  columnsOf,
  ENDS,
  EXPECTED,
  flumeGauges,
  pressureRecord,
  seriesError,
  steepRecord,
} from './support.js';

describe('incoming and outgoing waves, against those that a synthetic sea was made with', () => {
  it('by pressure and velocity', () => {
    const { separation, every16th } = EXPECTED.pressure;
    const found = analyzeLongWaves(pressureRecord()).separation;
    expect(found).toMatchObject({ method: 'velocity', warnings: [] });
    expectWithin(found, separation, 0.02);
    const { incoming, outgoing } = longWaveSeries(pressureRecord());
    expect(seriesError(incoming, every16th.incoming, ENDS)).toBeLessThan(0.05);
    expect(seriesError(outgoing, every16th.outgoing, ENDS)).toBeLessThan(0.05);
  });

  it('by five gauges on a slope, whose clocks agree', () => {
    const { gauges, groupLags } = EXPECTED.array;
    const { lfw, pairs, doubts } = analyzeArray(
      columnsOf('array.csv').map((samples, i) => ({
        x: gauges[i].x,
        record: { samples, rate: 1, depth: gauges[i].depth },
      })),
    );
    expectWithin(
      lfw,
      gauges.map(({ hm0In, hm0Out }) => ({ hm0In, hm0Out })),
      0.015,
    );
    expect(Math.max(...lfw.map(({ misfit }) => misfit))).toBeLessThan(0.002);
    expectWithin(
      pairs.map(({ expectedLag }) => expectedLag),
      groupLags,
      1e-3,
    );
    // The groups of a broad sea travel at no single speed.
    expectWithin(
      pairs.map(({ measuredLag }) => measuredLag),
      groupLags,
      0.07,
    );
    expect(doubts).toEqual([]);
  });

  it('by three gauges in a flume with a reflecting wall', () => {
    const { reflection } = analyzeArray(flumeGauges());
    expectWithin(reflection, EXPECTED.flume.reflection, 0.02);
    expect(reflection.misfit).toBeLessThan(0.001);
  });
});

describe('the bound wave, against the sum over every pair in NumPy', () => {
  it.each(EXPECTED.theory.pairs)('D for $f1 and $f2 Hz in $h m', ({ f1, f2, h, coefficient }) => {
    expect(offBy(differenceCoefficient(f1, f2, h), coefficient)).toBeLessThan(1e-8);
  });

  it('its series, its height and its correlation with the LFW', () => {
    const { every16th, hm0, correlation } = EXPECTED.steep.bound;
    expect(seriesError(longWaveSeries(steepRecord()).bound, every16th)).toBeLessThan(0.005);
    expectWithin(analyzeLongWaves(steepRecord()).bound, { hm0, correlation }, 0.005);
  });

  it('the biphase of LFW that lag behind the groups, and the energy that they gain', () => {
    const { forcing } = analyzeLongWaves(steepRecord());
    expect(forcing.biphase).toBeCloseTo(EXPECTED.steep.biphase, 0);
    // 73 lines lie between the floor and the split. By chance, their squared coherence exceeds this in 5 % of records.
    expect(offBy(forcing.chanceShare, 1 - 0.05 ** (1 / 72))).toBeLessThan(0.02);
    expect(offBy(forcing.transfer, EXPECTED.steep.transfer)).toBeLessThan(0.01);
  });
});

describe('the bispectrum, against NumPy', () => {
  const { resolution, lastBin, arrays, skewness, asymmetry } = analyzeBispectrum(steepRecord());

  it.each(EXPECTED.steep.bispectrum)('at bins $high and $low', ({ high, low, ...expected }) => {
    expect(resolution).toBe(1 / 256);
    const found = {};
    forEachPair(lastBin, (first, second, i) => {
      if (first === high && second === low) for (const name in arrays) found[name] = arrays[name][i];
    });
    // NumPy's LFW are those of a plain mask.
    expectWithin(found, expected, 0.01);
  });

  it('sums to the skewness and the asymmetry of the series, whose ends its windows fade', () => {
    expect(skewness).toBeCloseTo(EXPECTED.steep.shapeWithLfw.skewness, 2);
    expect(asymmetry).toBeCloseTo(EXPECTED.steep.shapeWithLfw.asymmetry, 2);
  });
});
