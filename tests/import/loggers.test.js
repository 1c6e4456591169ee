import { describe, expect, it } from 'vitest';
import { decodingOf } from '../../src/main/formats/readers/cf';
import { iso, level, range, read, START, write } from './support.js';

const ROWS = 600;
const SAMPLES = range(ROWS, level);
const readRows = (head, row, choices) => read({ file: write([...head, ...range(ROWS, row)]), ...choices });

describe('a dead first gauge', () => {
  it('does not make bursts that each start at 0 look repeated', async () => {
    const { samples } = await readRows(['t,a,b'], (i) => `${(i % 200) / 2},0,${level(i)}`);
    expect(samples.filter((_, index) => index % 2).flat()).toEqual(SAMPLES);
  });

  it('does not hide samples that share a stamp', async () => {
    const { records, samples } = await readRows(['t,a,b'], (i) => `${iso(START + (i >> 2))},NaN,${level(i)}`);
    expect(records.at(-1).record.rate).toBe(4);
    expect(samples.at(-1)).toEqual(SAMPLES);
  });
});

describe('units', () => {
  it.each([
    [['# units: cm', 'time,eta'], (i) => `${i / 2},${i % 7}`],
    [['% Surface elevation in cm'], (i) => `${i / 2} ${i % 7}`],
    [['Time (s) Water level (cm)'], (i) => `${i / 2} ${i % 7}`],
    [['"t" "eta_cm"'], (i) => `"${i + 1}" ${i / 2} ${i % 7}`],
  ])('are found in %j', async (head, row) => {
    expect((await readRows(head, row)).samples.map((values) => values[1])).toEqual([0.01]);
  });

  it('in a heading that does not fit the columns give a warning', async () => {
    const { warnings } = await readRows(['time water level in ft'], (i) => `${i / 2} ${level(i)}`);
    expect(warnings).toEqual([expect.stringMatching(/taken as a title/)]);
  });

  it('of depth may hide a pressure sensor', async () => {
    const { warnings } = await readRows(['t,Depth (m)'], (i) => `${i / 2},${5 + level(i)}`);
    expect(warnings).toEqual([expect.stringMatching(/read as elevation/)]);
  });
});

it('reads a HOBO export, with its events, unit and time zone', async () => {
  const { records } = await readRows(
    [
      '"Plot Title: 1"',
      '"#","Date Time, GMT-04:00","Abs Pres, kPa (LGR S/N: 1)","Coupler Detached (LGR S/N: 1)"',
    ],
    (i) => `${i + 1},03/15/2024 ${iso(START + i).slice(11, 19)} AM,${120 + level(i)},${i ? '' : 'Logged'}`,
  );
  expect(records).toMatchObject([
    { term: { start: 1000 * (START + 4 * 3600) }, record: { rate: 1, pressure: { unit: 'kPa' } } },
  ]);
});

it('reads air pressure in the zone that its own file names', async () => {
  const air = write(['"Time, GMT+05:00",baro (mbar)', '2024-03-15 15:00,1000', '2024-03-15 16:00,1010']);
  const { records } = await readRows(['t,p (mbar)'], (i) => `${iso(START + i)},${1500 + level(i)}`, {
    airPressure: { file: air },
  });
  expect(records[0].record.airPressure[360]).toBeCloseTo(1001, 6);
});

it("reads Excel's minutes and seconds through the hour", async () => {
  const { records, samples } = await readRows(
    ['Time,eta'],
    (i) => `${iso(START - 100 + i / 2).slice(14, 21)},${level(i)}`,
  );
  expect(samples).toEqual([SAMPLES]);
  expect(records[0].record.rate).toBe(2);
});

it('takes no gauge from an empty margin', async () => {
  expect((await readRows([',t,eta'], (i) => `,${i / 2},${level(i)}`)).samples).toEqual([SAMPLES]);
});

it('says that a description is no data file', async () => {
  await expect(read({ file: write('{\n "rate": 2,\n "x": 1\n}') })).rejects.toThrow(/surfbeat import/);
});

it('follows the meanings of NetCDF flags', () => {
  const attributes = { flag_values: [1, 2, 3, 4], flag_meanings: 'PASS NOT_EVALUATED SUSPECT FAIL' };
  expect([1, 2, 3, 4].map(decodingOf('a.nc', { name: 'qc', attributes }).decode)).toEqual([0, 0, 3, 4]);
});

it.each([[''], [':']])('reads a date of eight digits beside a time split by "%s"', async (mark) => {
  const midnight = START + 14 * 3600;
  const { records, samples } = await readRows([], (i) => {
    const [date, time] = iso(midnight - 100 + i / 2).split(/[TZ]/);
    return `${date.replaceAll('-', '')},${time.replaceAll(':', mark)},${level(i)}`;
  });
  expect(samples).toEqual([SAMPLES]);
  expect(records).toMatchObject([{ term: { start: 1000 * (midnight - 100) }, record: { rate: 2 } }]);
});

it("does not give one gauge another's rate", async () => {
  const twoClocks = (rate, choices) =>
    readRows(['t1,a,t2,b'], (i) => `${i / 2},${level(i)},${i / rate},${level(i, 1)}`, choices);
  await expect(twoClocks(4)).rejects.toThrow(/different rates/);
  expect((await twoClocks(4, { time: ['t2'], columns: ['b'] })).records[0].record.rate).toBe(4);
  expect((await twoClocks(2)).records).toHaveLength(2);
});

it.each([
  ['time,eta', /read as seconds/],
  ['time (s),Range (m)', /crests and troughs/],
])('says what it assumes of %s', async (head, message) => {
  expect((await readRows([head], (i) => `${i},${level(i)}`)).warnings).toEqual([
    expect.stringMatching(message),
  ]);
});

it("keeps the names beside LabVIEW's unused column of comments", async () => {
  const { records } = await readRows(['X_Value\tWG1\tComment'], (i) => `${i / 2}\t${level(i)}`);
  expect(records[0].gauge).toBe('WG1');
});
