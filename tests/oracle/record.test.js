import { analyzeDirection, analyzeRecord, groupSpeed, longWaveSeries, waveNumber } from '@core/index';
import { describe, expect, it } from 'vitest';
import { expectWithin, offBy } from '../support/agreement.js';
import {
  columnsOf,
  ENDS,
  EXPECTED,
  flumeGauges,
  pressureRecord,
  ROUNDING,
  seriesError,
  steepRecord,
} from './support.js';

/** Against the LFW that the sea was made with. The ends may add a wave, or take one. */
function expectTrueLfw({ lfw, coupling }, truth) {
  const { count, hm0, hMean, hRms, h13, hMax, tMean } = truth.lfw;
  expectWithin(lfw, { hm0 }, 0.01);
  expectWithin(lfw, { hMean, hRms, h13, hMax, tMean }, 0.04);
  expect(Math.abs(lfw.count - count)).toBeLessThanOrEqual(1);
  expect(Math.abs(coupling.zeroLag - truth.coupling.zeroLag)).toBeLessThan(0.01);
  expect(Math.abs(coupling.minimum - truth.coupling.minimum)).toBeLessThan(0.01);
  expect(Math.abs(coupling.minimumLag - truth.coupling.minimumLag)).toBeLessThanOrEqual(0.5);
}

describe('a synthetic record against NumPy and SciPy', () => {
  it.each(EXPECTED.steep.records)('$count samples of steep waves, with $settings', (expected) => {
    const { lfw, coupling, ...short } = expected.results;
    const samples = steepRecord().samples.slice(0, expected.count);
    const found = analyzeRecord({ samples, rate: 2 }, expected.settings);
    expect(found.quality).toMatchObject({ verdict: 'good', bridgedSamples: 0 });
    expectWithin(found, short, ROUNDING);
    if (expected.settings.split === 0) expect(found).toMatchObject({ lfw: null, coupling: null });
    else expectTrueLfw(found, { lfw, coupling });
  });

  it("a flume's waves, for which half the peak frequency is chosen as the split", () => {
    const [{ record }] = flumeGauges();
    const { settings, results } = EXPECTED.flume;
    expectWithin(analyzeRecord(record, settings), results, ROUNDING);
    // A chosen split is rounded to one of 20 steps a decade.
    expect(offBy(analyzeRecord(record).bands.split, 0.5 / results.spectral.tp)).toBeLessThan(0.06);
  });

  it('pressure', () => {
    const { depth, cutoffFrequency, trueHm0, results } = EXPECTED.pressure;
    const { spectral, zeroCrossing, orbital, groups, runs, shape } = results;
    const found = analyzeRecord(pressureRecord());
    expectWithin(found, { depth, cutoffFrequency }, ROUNDING);
    // The head's trend may be taken off before the correction or after it.
    expectWithin(found, { spectral, zeroCrossing, orbital, groups, runs }, 1e-3);
    for (const [name, value] of Object.entries(shape)) expect(found.shape[name], name).toBeCloseTo(value, 3);
    expect(offBy(found.spectral.hm0, trueHm0)).toBeLessThan(0.01);
    expectTrueLfw(found, results);
  });

  it('weak LFW under a high sea and a tide, which a plain mask gets wrong', () => {
    const { hm0, byPlainMask, every16th } = EXPECTED.weakLfw;
    const record = { samples: columnsOf('weak-lfw.csv')[0], rate: 2, depth: 20 };
    expect(offBy(byPlainMask, hm0)).toBeGreaterThan(0.2);
    expect(offBy(analyzeRecord(record).lfw.hm0, hm0)).toBeLessThan(0.02);
    expect(seriesError(longWaveSeries(record).lfw, every16th, ENDS)).toBeLessThan(0.04);
  });

  it('direction and spread from pressure and velocity', () => {
    const { direction } = analyzeDirection(pressureRecord());
    expect(direction.meanAngle).toBeCloseTo(EXPECTED.pressure.direction.meanAngle, 1);
    expect(direction.spread).toBeCloseTo(EXPECTED.pressure.direction.spread, 1);
  });

  it('direction and spread from a buoy', () => {
    const [samples, east, north] = columnsOf('buoy.csv');
    const { direction } = analyzeDirection({ samples, rate: 1.28, displacement: { east, north } });
    expect(direction.mean).toBeCloseTo(EXPECTED.buoy.mean, 1);
    expect(direction.spread).toBeCloseTo(EXPECTED.buoy.spread, 1);
  });
});

it.each(EXPECTED.theory.linear)('linear theory at $f Hz in $h m', ({ f, h, ...expected }) => {
  expectWithin({ waveNumber: waveNumber(f, h), groupSpeed: groupSpeed(1 / f, h) }, expected, 1e-8);
});
