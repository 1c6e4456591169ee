import { describe, expect, it } from 'vitest';
import { iso, level, range, read, START, write } from './support.js';

/** 200 rows at 4 Hz. `stamp` gets the parts of each row's time as text: year, month, day, hour, minute, second, ms. */
const fileOf = (heading, stamp, start = START, step = 0.25) =>
  write([
    ...(heading ? [heading] : []),
    ...range(200, (i) => stamp(iso(start + i * step).split(/\D/), level(i))),
  ]);
const HOUR = 3600;

describe('a time of day', () => {
  it.each([
    [
      'ms after a colon',
      'Date,Time,eta',
      ([y, m, d, h, n, s, f], e) => `${y}-${m}-${d},${h}:${n}:${s}:${f},${e}`,
    ],
    ['those in a stamp', 'Time,eta', ([y, m, d, h, n, s, f], e) => `${y}-${m}-${d} ${h}:${n}:${s}:${f},${e}`],
    ['µs after a colon', '', ([y, m, d, h, n, s, f], e) => `${y}/${m}/${d} ${h}:${n}:${s}:${f}000 ${e}`],
    ['full stops', 'Pvm;Aika;eta', ([y, m, d, h, n, s, f], e) => `${d}.${m}.${y};${h}.${n}.${s},${f};${e}`],
    ['those in a stamp', 'Aika;eta', ([y, m, d, h, n, s, f], e) => `${d}.${m}.${y} ${h}.${n}.${s}.${f};${e}`],
    ['Z', 'Date,Time,eta', ([y, m, d, h, n, s, f], e) => `${y}-${m}-${d},${h}:${n}:${s}.${f}Z,${e}`],
  ])('is read with %s', async (_, heading, stamp) => {
    const { records, samples, warnings } = await read({ file: fileOf(heading, stamp, START + 50.5) });
    expect(records).toMatchObject([{ start: 1000 * (START + 50.5), record: { rate: 4 } }]);
    expect(samples).toEqual([range(200, (i) => level(i))]);
    expect(warnings).toEqual([]);
  });

  it.each([
    ['13.00.00', 3 * HOUR],
    ['10.10.01, which is a date too', 601],
  ])('is told from the date beside it in %s', async (_, later) => {
    const stamp = ([y, m, d, h, n, s], e) => `${d}.${m}.${y.slice(2)} ${h}.${n}.${s} ${e}`;
    const { records } = await read({ file: fileOf('', stamp, START + later, 1) });
    expect(records).toMatchObject([
      { start: 1000 * (START + later), record: { rate: 1, samples: { length: 200 } } },
    ]);
  });

  it.each([
    ['+02:00', 2],
    ['-0330', -3.5],
    [' UTC+11', 11],
  ])('keeps its own offset %s through midnight, whatever zone is given', async (offset, hours) => {
    const wall = START + 14 * HOUR - 20;
    const stamp = ([y, m, d, h, n, s, f], e) => `${y}-${m}-${d},${h}:${n}:${s}.${f}${offset},${e}`;
    const { records } = await read({ file: fileOf('Date,Time,eta', stamp, wall), timeZone: 'Asia/Tokyo' });
    expect(records).toMatchObject([
      { start: 1000 * (wall - hours * HOUR), record: { samples: { length: 200 } } },
    ]);
  });

  it('in another zone is not added to a whole stamp', async () => {
    const start = START + 13 * HOUR;
    const row = (i) =>
      `${iso(start + i + 2 * HOUR).replace('Z', '+02:00')},${iso(start + i).slice(11)},${level(i)}`;
    const { records } = await read({ file: write(['Local,UTC,eta', ...range(200, row)]) });
    expect(records[0].start).toBe(1000 * start);
  });

  it('in columns of its own is not added to the same time in a stamp', async () => {
    const stamp = ([y, m, d, h, n, s, f], e) => `${y}-${m}-${d} ${h}:${n},${h},${n},${s}.${f},${e}`;
    const { records } = await read({ file: fileOf('Time,Hour,Minute,Second,eta', stamp, START + 30) });
    expect(records).toMatchObject([{ start: 1000 * (START + 30), record: { samples: { length: 200 } } }]);
  });

  it('is in minutes and seconds where its heading says so', async () => {
    const file = fileOf('Time (mm:ss),eta', ([, , , , n, s], e) => `${n}:${s},${e}`);
    expect((await read({ file })).records[0].record.rate).toBe(4);
  });

  it('is not seen in a version number', async () => {
    const file = write(['Firmware,t,eta', ...range(200, (i) => `1.20.03,${i / 4},${level(i)}`)]);
    expect(await read({ file })).toMatchObject({ records: [{ record: { rate: 4 } }], warnings: [] });
  });
});

describe('a date in numbers beside a clock', () => {
  // 15 March 2024 is day 75 of its year, 45366 in Excel, 739326 in MATLAB and MJD 60384.
  const LATE = START + 14 * HOUR - 20;
  const clock = ([, , , h, n, s, f]) => `${h}:${n}:${s}.${f}`;
  const since = ([, , d], first) => first + (d - 15);
  it.each([
    ['Year,Month,Day,Time,eta', (t, e) => [t[0], +t[1], t[2], clock(t), e]],
    ['Time,dd,mm,yyyy,eta', (t, e) => [clock(t), t[2], t[1], t[0], e]],
    ['', (t, e) => [t[0], t[1], t[2], clock(t), e]],
    ['', (t, e) => [t[2], t[1], t[0], clock(t), e]],
    ['Year,DOY,Time,eta', (t, e) => [t[0], since(t, 75), clock(t), e]],
    ['Year,Month,Day,Time,ms,eta', (t, e) => [t[0], t[1], t[2], clock(t).slice(0, 8), t[6], e]],
    ['Date,Time,eta', (t, e) => [since(t, 45_366), clock(t), e]],
    ['Date,Time,eta', (t, e) => [since(t, 739_326), clock(t), e]],
    ['MJD,Time,eta', (t, e) => [since(t, 60_384), clock(t), e]],
    ['Time,eta,Date', (t, e) => [clock(t), e, since(t, 20_240_315)]],
    [
      '',
      (t, e) => [
        since(t, 20_240_315),
        clock(t)
          .replace(/^23(.*)/, '11$1,PM')
          .replace(/^00(.*)/, '12$1,AM'),
        e,
      ],
    ],
  ])('is read through midnight, and is no gauge (%#: %s)', async (heading, cells) => {
    const found = await read({ file: fileOf(heading, (t, e) => cells(t, e).join(), LATE) });
    expect(found).toMatchObject({
      records: [{ start: 1000 * LATE, record: { rate: 4 } }],
      samples: [range(200, (i) => level(i))],
      warnings: [],
    });
  });

  it('is asked about where day and month could be swapped', async () => {
    const file = fileOf('', (t, e) => `4,3,2024,${clock(t)},${e}`);
    await expect(read({ file })).rejects.toThrow(/"4 3 2024" is not clear/);
    expect((await read({ file, dateOrder: 'mdy' })).records[0].start).toBe(Date.UTC(2024, 3, 3, 10));
  });

  it.each([
    ['the date may be YYMMDD or DDMMYY', (t, e) => `240315,${clock(t)},${e}`],
    ['the clock has no hours', (t, e) => `2024-03-15,${clock(t).slice(3)},${e}`],
  ])('is left out with a warning where %s', async (_, row) => {
    const file = fileOf('Date,Time,eta', row);
    expect(await read({ file })).toMatchObject({
      records: [{ term: { start: null }, record: { rate: 4 } }],
      warnings: [expect.stringMatching(/Time is read without Date.*--start/)],
    });
    expect(await read({ file, start: iso(START) })).toMatchObject({
      records: [{ start: 1000 * START }],
      warnings: [],
    });
  });
});

it.each([
  ['s', 1],
  ['days', 86_400],
])('a date does not pass for midnight beside a time of day in %s', async (unit, seconds) => {
  const start = START + 14 * HOUR - 100;
  const row = (i) =>
    `${iso(start + i / 4).slice(0, 10)},${((start + i / 4) % (24 * HOUR)) / seconds},${level(i)}`;
  const file = write([`Date,Time (${unit}),eta`, ...range(800, row)]);
  await expect(read({ file })).rejects.toThrow(/Date has no time of day.*--time/);
  expect((await read({ file, rate: 4 })).warnings).toEqual([expect.stringContaining('starts at midnight')]);
  expect((await read({ file, rate: 4, timeZone: 'Europe/Amsterdam' })).warnings).toEqual([
    expect.stringContaining('starts at midnight'),
  ]);
  expect((await read({ file, time: ['Date', 'Time'] })).records[0].start).toBe(1000 * start);
});

describe('a time that leaves doubt', () => {
  it.each([
    [([, , , h, n, s, f]) => `${h}:${n}:${s}:${+f}`, /"10:00:00:0" in Time .* milliseconds, hundredths/],
    [([, , , h, n, s, f]) => `${h}:${n}:${s}:${f.slice(0, 2)}`, /milliseconds, hundredths/],
    [([, , , h, n]) => `${h}:${n}-05:00`, /a span of time/],
    [([, , , h, n, s]) => `${h}:${n}:${s} IST`, /several offsets/],
    [([, , , h, n, s]) => `${h}h${n}m${s}`, /no way that is known/],
  ])('is refused with its cause (%#)', async (clock, cause) => {
    const file = fileOf('Date,Time,eta', (parts, e) => `2024-03-15,${clock(parts)},${e}`);
    await expect(read({ file })).rejects.toThrow(cause);
    expect((await read({ file, time: 'none', rate: 4 })).warnings).toEqual([]);
  });

  it('is named when the rate is asked for, and when it is given', async () => {
    const file = fileOf('Time,eta', ([y, m, d, h, n, s, f], e) => `${y}-${m}-${d} ${h}:${n}:${s}:${+f},${e}`);
    await expect(read({ file })).rejects.toThrow(/hundredths.* Or give the sampling rate/);
    expect((await read({ file, rate: 4 })).warnings).toEqual([expect.stringMatching(/without dates/)]);
  });
});

describe('a tide table', () => {
  const file = fileOf(
    'time,eta',
    ([y, m, d, h, n, s], e) => `${y}-${m}-${d} ${h}:${n}:${s},${e}`,
    START - 100,
    1,
  );
  /** Hourly, from 0 m four days before the samples, and rising by 1 cm an hour. */
  const levelBy = async (heading, row) => {
    const rows = range(200, (i) => row(iso(START + (i - 96) * HOUR).split(/\D/), i / 100));
    const { records } = await read({ file, tide: { file: write([heading, ...rows]) } });
    return records[0].term.waterLevel;
  };

  it.each([
    ['Date,Hour,Level', ([y, m, d, h], z) => `${y}-${m}-${d},${+h},${z}`],
    ['year,month,day,hour,level', ([y, m, d, h], z) => `${y},${+m},${d},${+h},${z}`],
    ['# hourly', ([y, m, d, h], z) => `${y},${+m},${d},${+h},${z}`],
    ['Time,Predicted level,Measured', ([y, m, d, h], z) => `${y}-${m}-${d} ${h}:00,${z - 1},${z}`],
  ])('is read from %s', async (heading, row) => {
    expect(await levelBy(heading, row)).toBeCloseTo(0.96, 4);
  });

  it.each([
    [
      'Time,Datum,Level',
      ([y, m, d, h], z) => `${y}-${m}-${d} ${h}:00,MSL,${z}\n${y}-${m}-${d} ${h}:00,LAT,${z + 2}`,
      /several values at one time/,
    ],
    ['Date,Time,Level', ([y, m, d, h], z) => `${y}-${m}-${d},${h}.00,${z}`, /time of day/],
    [
      'Time,Tide,Surge,Total',
      ([y, m, d, h], z) => `${y}-${m}-${d} ${h}:00,${z},1,${z + 1}`,
      /say which column/,
    ],
  ])('is refused as %s', async (heading, row, cause) => {
    await expect(levelBy(heading, row)).rejects.toThrow(cause);
  });
});
