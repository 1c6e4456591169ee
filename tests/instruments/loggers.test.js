import { analyzeRecord } from '@core/record/analyze';
import { analyzeDirection } from '@core/record/direction/direction';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { level, range, read, START, write } from '../import/support.js';
import { fieldFile, hasFieldData } from '../support/field-data.js';
import { apart, directionalSea } from './directional-sea.js';
import { largestDifference, samplesOf } from './support.js';
import { datawellLines, psi, seaBirdLines, spotterLines } from './text-files.js';

describe('Sea-Bird', () => {
  test('bursts of absolute pressure, dated from 2000, whose last row may be short', async () => {
    const { records, samples } = await read({ file: write(seaBirdLines(3, 258).map((line) => `${line}\r`)) });
    expect(records.map(({ start }) => start / 1000 - START)).toEqual([0, 3600, 7200]);
    expect(samples.flat()).toEqual(range(774, psi));
    expect(records[0].record.rate).toBe(4);
    expect(records[0].record.pressure.airPressure).toBeCloseTo(14.696, 3);
  });

  test('a garbled row is a gap, and a garbled heading costs only its burst', async () => {
    const lines = seaBirdLines(3, 256);
    [lines[4], lines[66]] = ['20.01 2#.5', '* 1 76381x600 0.25 256'];
    const { pressure, time, warnings } = await samplesOf(write(lines));
    expect(pressure).toEqual([...range(256, psi).fill(NaN, 8, 12), ...range(256, (i) => psi(512 + i))]);
    expect(time[256]).toBe(START + 7200);
    expect(warnings).toEqual([expect.stringMatching(/missing: 66. The first is line 5/)]);
  });
});

describe('Datawell', () => {
  const sea = directionalSea({ from: 115, rate: 1.28, duration: 1800 });

  test('the name gives station and start, and the third column points west', async () => {
    const { records } = await read({
      file: write(datawellLines(sea), 'Pier}2024-03-15T10h30Z.raw'),
      timeZone: '+02:00',
    });
    const [{ gauge, start, record, instrument }] = records;
    expect([gauge, start, record.rate, instrument.isBuoy]).toEqual([
      'Waverider Pier',
      1000 * (START + 1800),
      1.28,
      true,
    ]);
    expect(largestDifference(record.samples, sea.elevation)).toBeLessThan(0.0051);
    expect(apart(analyzeDirection(record).direction.mean, 115)).toBeLessThan(0.1);
  });

  test('a status flags its sample, and a garbled row keeps its place', async () => {
    const lines = datawellLines(sea).with(3, '0, 1#').with(5, '2, 900, 1, 1');
    const { flag, elevation, time } = await samplesOf(write(lines, 'undated.RAW'));
    expect([flag.indexOf(1), elevation[3], elevation.length, time[0]]).toEqual([5, NaN, 2304, null]);
  });

  test('chosen columns read it as a plain table', async () => {
    const { records } = await read({
      file: write(datawellLines(sea), 'plain.raw'),
      columns: [2],
      rate: 1.28,
      unit: 'cm',
    });
    expect(records[0].channels).toHaveLength(1);
  });

  test.skipIf(!hasFieldData)('the real file has Hm0 1.835 m, from 336°', async () => {
    const [{ record }] = (await read({ file: fieldFile('datawell/cdip.raw') })).records;
    expect(analyzeRecord(record).spectral.hm0).toBeCloseTo(1.835, 3);
    expect(apart(analyzeDirection(record).direction.mean, 336)).toBeLessThan(1);
  });
});

test.each(['cdip3.nc', 'cdip4.nc'])(
  "CDIP's %s: the start less the filter's delay, flags and fill values",
  async (name) => {
    const { time, elevation, east, north, flag, opened } = await samplesOf(
      join(import.meta.dirname, 'fixtures', name),
    );
    expect([time[0], time[32], elevation[7]]).toEqual([START - 133.25, START - 108.25, NaN]);
    [1, 2, -3].forEach((factor, axis) =>
      expect([elevation, north, east][axis][20]).toBeCloseTo(factor * level(20), 6),
    );
    expect([...flag.keys()].filter((i) => flag[i])).toEqual([7, 9]);
    expect(opened.instrument).toEqual({ model: 'CDIP', serial: '067', isBuoy: true });
  },
);

describe('Spotter', () => {
  const sea = directionalSea({ from: 20, rate: 2.5, duration: 600 });

  test('a sideways column that is chosen alone is analysed, with a warning', async () => {
    const { samples, warnings } = await read({ file: write(spotterLines(sea, {})), columns: [3] });
    expect(largestDifference(samples[0], sea.east)).toBeLessThan(1e-5);
    expect(warnings.join()).toMatch(/sideways motion/);
  });

  test.each([{ flagAt: 4 }, { flagAt: 900 }, {}, { hasN: true }, { hasN: true, flagAt: 4 }])(
    'x, y and z with %o',
    async (layout) => {
      const { records } = await read({ file: write(spotterLines(sea, layout)) });
      const [{ record }] = records;
      expect(records).toHaveLength(1);
      expect(record.instrument).toEqual({ model: 'Spotter', isBuoy: true, filter: 'spotter' });
      expect(record.instrumentFlags?.indexOf(1)).toBe(layout.flagAt);
      expect(largestDifference(record.samples, sea.elevation)).toBeLessThan(1e-5);
      const { direction } = analyzeDirection(record);
      expect(apart(direction.mean, 20)).toBeLessThan(0.01);
      expect(direction.spread).toBeLessThan(2);
    },
  );
});

test.each([
  ['wide.wb', seaBirdLines(1, 256)],
  ['wide.raw', datawellLines(directionalSea({ from: 0, duration: 100 }))],
  ['wide_FLT.csv', ['sep=,', ...spotterLines(directionalSea({ from: 0, duration: 100 }), { hasN: true })]],
])('%s is the same in UTF-16', async (name, lines) => {
  const plain = await read({ file: write(lines, name) });
  const wide = await read({ file: write(Buffer.from(`\ufeff${lines.join('\r\n')}`, 'utf16le'), name) });
  expect(plain.records).toMatchObject([{ instrument: { model: expect.any(String) } }]);
  expect(wide.records).toEqual(plain.records);
});
