import { describe, expect, it } from 'vitest';
import { level, range, read, write } from './support.js';

describe('an uneven step', () => {
  const wave = (time) => Math.sin((2 * Math.PI * time) / 1.6);
  const timesOf = (count, stepAt) => {
    let time = 0;
    return range(count, (i) => +(time += stepAt(i)).toFixed(6));
  };

  it.each([
    ['drifts', timesOf(3000, (i) => 0.04 - i * 5e-6)],
    ['swings', timesOf(3000, (i) => 0.04 + 0.01 * Math.sin(i / 40))],
    ['is scattered', timesOf(3000, (i) => 0.02 + 0.04 * ((i * i * 0.618) % 1))],
    ['halves late', timesOf(10_000, (i) => (i < 9000 ? 0.04 : 0.02))],
    ['doubles late', timesOf(10_000, (i) => (i < 9000 ? 0.02 : 0.04))],
  ])('that %s is resampled, and says so', async (_, times) => {
    const { records, samples, warnings } = await read({
      file: write(['time,eta', ...times.map((time) => `${time},${wave(time)}`)]),
    });
    const { rate } = records[0].record;
    expect(samples).toHaveLength(1);
    expect(samples[0].length / rate).toBeCloseTo(times.at(-1) - times[0], 1);
    // A cubic misses a sine by about (ω Δt)⁴ / 40.
    expect(
      Math.max(...samples[0].map((value, i) => Math.abs(value - wave(times[0] + i / rate)))),
    ).toBeLessThan(1e-3);
    expect(warnings.at(-1)).toContain(`resampled to ${rate} Hz`);
  });

  it('neither bridges a gap nor smears a missing code', async () => {
    const times = timesOf(3000, (i) => (i === 2000 ? 5 : 0.04 - i * 5e-6));
    const file = write(['time,eta', ...times.map((time, i) => `${time},${i === 500 ? -9999 : wave(time)}`)]);
    const { records, samples } = await read({ file });
    expect(samples[0].filter(Number.isNaN).length / records[0].record.rate).toBeCloseTo(5.07, 1);
    expect(Math.min(...samples[0].filter(Number.isFinite))).toBeGreaterThan(-1.001);
  });
});

describe('points that take turns', () => {
  const rowsOf = (points, row) => range(300 * points, (k) => row(Math.floor(k / points), k % points));
  const series = (points) => range(points, (point) => range(300, (i) => level(i, 7 * point)));

  it.each([
    [2, ['t,station,eta'], (i, p) => `${i / 2},${'AB'[p]},${level(i, 7 * p)}`, 'B'],
    [12, ['t,station,eta'], (i, p) => `${i / 2},WG${p},${level(i, 7 * p)}`, 'WG11'],
    [3, ['id,t,eta'], (i, p) => `${p + 1},${i / 2},${level(i, 7 * p)}`, 'eta 3'],
    [
      4,
      ['Tsec Xp Yp Watlev'],
      (i, p) => `${i / 2} ${10 * (p >> 1)} ${p & 1} ${level(i, 7 * p)}`,
      'Watlev 10 1',
    ],
    [3, [], (i, p) => `${i / 2} ${100 + 2.5 * p} ${level(i, 7 * p)}`, 'Column 3 105'],
  ])('%s under %j are gauges', async (points, head, row, last) => {
    const { records, samples } = await read({ file: write([...head, ...rowsOf(points, row)]) });
    expect(samples).toEqual(series(points));
    expect(records.at(-1)).toMatchObject({ gauge: last, record: { rate: 2 } });
  });

  it('lose only the row that is lost', async () => {
    const rows = rowsOf(2, (i, p) => `${i / 2},${'AB'[p]},${level(i, 7 * p)}`).toSpliced(100, 1);
    const { samples } = await read({ file: write(['t,station,eta', ...rows]) });
    expect(samples).toEqual([series(2)[0].with(50, NaN), series(2)[1]]);
  });

  it('are not seen in a count of the samples within a second', async () => {
    const file = write([
      'time,tick,eta',
      ...range(1200, (i) => `${i >> 2},${i & 3},${Math.sin(i / 5).toFixed(3)}`),
    ]);
    expect((await read({ file, columns: ['eta'] })).records).toMatchObject([{ record: { rate: 4 } }]);
  });
});

it.each([
  [2, 0, ['Time,eta']],
  [1, 35_990, []],
  [100, 37_800, ['t,eta']],
  [2, 86_000, ['Time,eta']],
])('reads hhmmss at %s Hz from %s s', async (rate, from, head) => {
  const stamp = (i) =>
    new Date(1000 * from + (1000 * i) / rate).toISOString().slice(11, 23).replaceAll(':', '');
  const { records, samples } = await read({
    file: write([...head, ...range(7000, (i) => `${stamp(i)},${level(i)}`)]),
  });
  expect(records[0].record.rate).toBe(rate);
  expect(samples).toEqual([range(7000, (i) => level(i))]);
});

it.each([1, 50, 3000])(
  'leaves out %s rows of zero padding, and keeps a first row of zeros',
  async (padding) => {
    const values = range(400, (i) => i && level(i));
    const file = write([
      ...values.map((value, i) => `${i / 2} ${value}`),
      ...range(padding, () => '0.0 0.0'),
    ]);
    const { samples, warnings } = await read({ file });
    expect(samples).toEqual([values]);
    expect(warnings).toEqual([
      expect.stringContaining(`padding, and left out (${padding}, first at line 401)`),
    ]);
  },
);
