import { stillWaterTrims } from '@core/campaign/still-water-trims';
import { seededRandom } from '@core/numeric/random';
import { analyzeRecord } from '@core/record/analyze';
import { prepareRecord } from '@core/record/prepare';
import { DEFAULT_SETTINGS } from '@core/record/settings';
import { describe, expect, it } from 'vitest';
import { read } from '../import/support.js';
import { offBy } from '../support/agreement.js';
import { fieldColumns, fieldFile, hasFieldData } from '../support/field-data.js';
import { added, cosine, sampled } from '../support/signals.js';
import { gaussianSea, hm0Of, jonswap } from './seas.js';

const flagOf = ({ quality }, code) => quality.flags.find((flag) => flag.code === code);
const SENSOR = { unit: 'm', sensorHeight: 0.1, density: 1025, airPressure: 0 };

describe('still water', () => {
  /** A run of 150 waves with ramps of 3, between stretches of still water given in waves. */
  function flume(seed, period, rate, before, after, noise) {
    const { normal } = seededRandom(seed);
    const wave = period * rate;
    const run = gaussianSea(seed, jonswap(period), 0.02 * period ** 2, 150 * wave, rate);
    const samples = Float64Array.from({ length: (before + 150 + after) * wave }, (_, i) => {
      const at = i - before * wave;
      const ramp = Math.min(1, before ? at / wave / 3 : 1, after ? (150 - at / wave) / 3 : 1);
      return 0.3 + ramp * (run[at] ?? 0) + noise * normal();
    });
    return { record: { samples, rate }, run: { samples: run, rate } };
  }

  it.each([
    [1, 50, 30, 30, 1e-4],
    [2, 20, 0, 300, 1e-3],
    [1.5, 20, 15, 0, 0],
  ])('is left out of a run of %s s at %s Hz', (...sizes) => {
    const { record, run } = flume(1, ...sizes);
    const [result, clean] = [record, run].map((each) => analyzeRecord(each));
    expect(result.quality).toMatchObject({ verdict: 'good', flags: [{ code: 'still-water' }] });
    expect(offBy(result.spectral.hm0, clean.spectral.hm0)).toBeLessThan(0.03);
    expect(offBy(result.orbital.h13, clean.orbital.h13)).toBeLessThan(0.03);
  });

  it('becomes trims that give the same numbers, and one window for a term', () => {
    const records = [flume(1, 1, 20, 30, 30, 1e-4).record, flume(2, 1, 20, 40, 20, 1e-4).record];
    const rows = records.map((record, id) => ({
      record: { id, start: 0, rate: 20, sampleCount: record.samples.length, recipe: {} },
      result: analyzeRecord(record),
    }));
    const trimmed = analyzeRecord({ ...records[0], ...stillWaterTrims([rows[0]])[0].recipe });
    expect(trimmed.quality.flags).toEqual([]);
    expect(trimmed.orbital).toEqual(rows[0].result.orbital);
    const [first, second] = stillWaterTrims(rows).map(({ recipe }) => recipe.trims);
    expect(first).toEqual(second);
    expect(first).toEqual([
      [0, expect.closeTo(42, -1)],
      [expect.closeTo(178, -1), 210],
    ]);
  });
});

describe('faults that hide among the waves', () => {
  it.each([
    [2.5, 10, 8],
    [10, 8, 20],
    [50, 1.5, 25],
  ])('a held echo at %s Hz', (rate, period, length) => {
    const { uniform } = seededRandom(1);
    const clean = gaussianSea(1, jonswap(period), 0.02 * period ** 2, 150 * period * rate, rate);
    const count = hm0Of(clean) / 500;
    const samples = clean.map((value) => count * Math.round(value / count));
    for (let at = 100; at < samples.length - length; at += 15 * period * rate) {
      const first = Math.round(at);
      for (let i = 1; i < length; i++) samples[first + i] = samples[first] + count * Math.round(uniform());
    }
    const [result, truth] = [samples, clean].map((each) => analyzeRecord({ samples: each, rate }));
    expect(flagOf(result, 'flat').ranges.length).toBeGreaterThanOrEqual(8);
    expect(offBy(result.spectral.tm02, truth.spectral.tm02)).toBeLessThan(0.02);
  });

  it.each([
    [1, 6, 5],
    [1, 9, -5],
    [2, 4, 5],
  ])('many spikes at %s Hz in waves of %s s, of %s σ', (rate, period, size) => {
    const { uniform } = seededRandom(period);
    const clean = gaussianSea(2, jonswap(period), 0.5, 1800, rate);
    const samples = clean.map((value) => value + (uniform() < 0.02 ? size / 8 : 0));
    const result = analyzeRecord({ samples, rate });
    const spikes = [...samples.keys()].filter((i) => samples[i] !== clean[i]);
    const { ranges } = flagOf(result, 'spike');
    const found = spikes.filter((i) => ranges.some(([first, last]) => first <= i && i <= last));
    expect(found.length / spikes.length).toBeGreaterThan(0.9);
    expect(result.quality.bridgedSamples).toBe(found.length);
    expect(offBy(result.spectral.hm0, hm0Of(clean))).toBeLessThan(0.05);
  });

  it.each([
    [30, 0.6],
    [20, 2],
    [90, 0.8],
  ])('a sensor lifted for %s s by %s m', (seconds, height) => {
    const waves = added(gaussianSea(3, jonswap(8), 1, 2048, 2), sampled(cosine(0.02, 70), 1024, 2));
    const samples = waves.map((value, i) => {
      const share = (i - 900) / (2 * seconds);
      return 5 + value - (share > 0 && share < 1 ? height * Math.min(1, 2 * Math.sin(Math.PI * share)) : 0);
    });
    const result = analyzeRecord({ samples, rate: 2, pressure: SENSOR });
    expect(result.quality.verdict).toBe('suspect');
    expect(offBy(result.lfw.hm0, 0.08 / Math.SQRT2)).toBeLessThan(0.05);
  });
});

describe('flags that stay worth reading', () => {
  it('a burst of 17 minutes in a storm is good, with its uncertainty', () => {
    const { quality } = analyzeRecord({ samples: gaussianSea(1, jonswap(14), 5, 2048, 2), rate: 2 });
    expect(quality).toMatchObject({
      verdict: 'good',
      flags: [{ code: 'few-waves', message: expect.stringMatching(/±1\d %/) }],
    });
  });

  it('a dry sensor is dry, and only a wrong air pressure is called that', () => {
    const { normal } = seededRandom(1);
    const flagsOf = (samples) => analyzeRecord({ samples, rate: 2, pressure: SENSOR }).quality.flags;
    const waves = gaussianSea(1, jonswap(8), 0.2, 2048, 2);
    for (const [head, noise] of [
      [0, 0.003],
      [-0.1, 0.002],
      [0.15, 0.002],
      [0.1, 0],
    ]) {
      expect(flagsOf(waves.map(() => head + noise * normal()))).toMatchObject([
        { code: 'dry', message: 'The sensor is dry.' },
      ]);
    }
    for (const head of [-8, -0.3])
      expect(flagsOf(waves.map((value) => head + value))[0].message).toMatch(/air pressure/);
  });
});

describe.skipIf(!hasFieldData)('real crests', () => {
  function lost(record) {
    const { series, quality } = prepareRecord(record, DEFAULT_SETTINGS);
    return record.samples.length - (series?.length ?? 0) + quality.bridgedSamples;
  }
  const lostIn = async (source) => (await read(source)).records.map(({ record }) => lost(record));

  it('at Egmond and Anglet, and in the flume of Mase and Kirby, lose no sample', async () => {
    const depths = ['025', '050', '075', '100', '125', '150', '175', '200', '250', '300', '350', '470'];
    const records = [
      ...['low', 'high']
        .flatMap((tide) => fieldColumns(`egmond/${tide}Tide.txt`))
        .map((samples) => ({ samples, rate: 2 })),
      ...depths.map((depth) => ({
        samples: fieldColumns(`mase-kirby/r2d${depth}.dat`)[0].map((cm) => cm / 100),
        rate: 20,
      })),
    ];
    expect(records.map(lost)).toEqual(Array(22).fill(0));
    expect(
      await lostIn({ file: fieldFile('anglet/AST_Anglet_13OCT2018_CASE_A.mat'), rate: 4, columns: ['zeta'] }),
    ).toEqual([0]);
  });

  it('at Agate Beach lose one spike, and the gauge in the swash', async () => {
    expect(await lostIn({ file: fieldFile('agate/eta-201309292100.csv'), rate: 2 })).toEqual([
      0, 0, 0, 0, 0, 2, 7167,
    ]);
    expect(await lostIn({ file: fieldFile('agate/eta-201310161100.csv'), rate: 2 })).toEqual(
      Array(8).fill(0),
    );
  });
});
