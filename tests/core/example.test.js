import { bedLevelOf } from '@core/campaign/rows';
import { analyzeRecord } from '@core/record/analyze';
import { exampleCampaign } from '@core/campaign/example';
import { analyzeLongWaves, longWaveSeries } from '@core/index';
import { meanProduct } from '@core/record/long-waves/sound-series';
import { expect, it } from 'vitest';

const example = exampleCampaign();
const records = [...example.records];
const results = records.map(({ record }) => analyzeRecord(record));

it('is nine gauges from 24 m depth by 15 two-hour terms, all labelled synthetic and all good', () => {
  expect(records).toHaveLength(9 * 15);
  expect(bedLevelOf({ ...example.gauges[0], bedLevel: null }, example.profile)).toBeCloseTo(-24, 1);
  expect(
    records.every(({ synthetic, record }) => synthetic && record.samples.length / record.rate === 7200),
  ).toBe(true);
  expect(
    results.filter(({ quality }) => quality.verdict !== 'good').map(({ quality }) => quality.flags),
  ).toEqual([]);
});

it('depends on its seed alone', () => {
  const first = (seed) => exampleCampaign(seed).records.next().value.record.samples;
  expect(first()).toEqual(records[0].record.samples);
  expect(first(1)).not.toEqual(first());
});

it('breaks, loses its groups and gains LFW across the shore at the peak of the storm', () => {
  const [offshore, inshore] = [results[6 * 9], results[6 * 9 + 7]];
  expect(offshore.spectral.hm0).toBeCloseTo(3.6, 1);
  expect(inshore.orbital.h13).toBeLessThan(0.7 * offshore.orbital.h13);
  expect(inshore.groups.hMean / inshore.orbital.h13).toBeLessThan(
    (0.7 * offshore.groups.hMean) / offshore.orbital.h13,
  );
  expect(inshore.lfw.hMean).toBeGreaterThan(4 * offshore.lfw.hMean);
  expect(inshore.shape.asymmetry).toBeLessThan(-0.1);
});

it('has a bound wave offshore beside a free one that the shore has sent back', () => {
  const at = (gauge) => {
    const { record, term } = records[6 * 9 + gauge];
    const depth = term.waterLevel - bedLevelOf({ ...example.gauges[gauge], bedLevel: null }, example.profile);
    return { ...record, depth };
  };
  const { incoming, outgoing, bound } = longWaveSeries(at(0));
  const correlation = (a, b) => meanProduct(a, b) / Math.sqrt(meanProduct(a, a) * meanProduct(b, b));
  expect(correlation(incoming, bound)).toBeGreaterThan(0.7);
  expect(Math.abs(correlation(outgoing, bound))).toBeLessThan(0.15);
  expect(Math.sqrt(analyzeLongWaves(at(8)).separation.energyReflection)).toBeCloseTo(0.5, 1);
});
