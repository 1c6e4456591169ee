import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { iso, level, range, read, START, write } from './support.js';

const ROWS = 1200;
const SAMPLES = range(ROWS, level);
const parts = (time) =>
  iso(time)
    .split(/[-T:Z]/)
    .slice(0, 6);
const datenum = (time) => time / 86_400 + 719_529;

/** A file of [time, value] rows. */
const series = (rows, name = 'eta') =>
  write([`time,${name}`, ...rows.map(([time, value]) => `${iso(time)},${value}`)]);
const evenly = (from, seconds, rate = 2) =>
  range(seconds * rate, (i) => [START + from + i / rate, level(from * rate + i)]);
const valuesOf = (rows) => rows.map(([, value]) => value);
const termsOf = ({ records }) =>
  records.map(({ gauge, term, record }) => [gauge, term.label.slice(11), record.samples.length]);

describe('time columns', () => {
  it.each([
    ['ISO', 'time', iso],
    ['ISO with an offset', 'time', (t) => iso(t + 19_800).replace('Z', '+05:30')],
    ['day first', 'time', (t) => `15/03/2024 ${iso(t).slice(11, -1)}`],
    ['month first, twelve hours', 'time', (t) => `3/15/2024 ${iso(t).slice(11, -1)} AM`],
    ["a month's name", 'time', (t) => `15-Mar-2024 ${iso(t).slice(11, -1)}`],
    ['date and time apart', 'date,time', (t) => `15.03.2024,${iso(t).slice(11, -1)}`],
    ['epoch seconds', null, (t) => t.toFixed(2)],
    ['epoch milliseconds', null, (t) => 1000 * t],
    ['epoch nanoseconds', 'time', (t) => `${1000 * t}000000`],
    ['digits run together', 'time', (t) => parts(t).join('')],
    ['MATLAB datenum', null, (t) => datenum(t).toFixed(9)],
    ['MATLAB datenum, coarsely rounded', null, (t) => datenum(t).toFixed(6)],
    ['Excel serial', 'time', (t) => (t / 86_400 + 25_569).toFixed(8)],
    ['named parts', 'YY,MM,DD,hh,mm,ss', (t) => parts(t).join()],
    ['unnamed parts', null, (t) => parts(t).join()],
    [
      'a date and named parts of the day',
      'date,hour,minute,second',
      (t) => ['2024-03-15', ...parts(t).slice(3)].join(),
    ],
    ['unnamed parts, day first', null, (t) => ['15,3,2024', ...parts(t).slice(3)].join()],
    ['unnamed parts after a row number', null, (t) => [4 * (t - START), ...parts(t)].join()],
    ['day of the year', 'year,doy,hour,min,sec', (t) => ['2024,75', ...parts(t).slice(3)].join()],
    ['unnamed day of the year', null, (t) => ['2024,75', ...parts(t).slice(3)].join()],
    ['day of the year and hhmm', null, (t) => `2024,75,${parts(t)[3]}${parts(t).slice(4)}`],
    ['decimal day of the year', 'year,yearday', (t) => `2024,${(75 + (t % 86_400) / 86_400).toFixed(9)}`],
    ['milliseconds apart', 'time,ms', (t) => `${iso(t).slice(0, 19)},${(t % 1) * 1000}`],
    ['whole seconds only', 'time', (t) => iso(t).slice(0, 19)],
    ['whole minutes only', 'time', (t) => iso(t).slice(0, 16)],
    ['tenths of a second only', 'time', (t) => iso(t).slice(0, 21)],
  ])('%s', async (_, header, stamp) => {
    const lines = range(ROWS, (i) => `${stamp(START + i / 4)},${level(i)}`);
    const { records, samples } = await read({ file: write(header ? [`${header},eta`, ...lines] : lines) });
    expect(records).toMatchObject([{ record: { rate: 4 }, term: { label: '2024-03-15 10:00' } }]);
    expect(Math.abs(records[0].term.start - 1000 * START)).toBeLessThan(50);
    expect(samples).toEqual([SAMPLES]);
  });

  it.each([
    ['t', 1.28, (i) => (i / 1.28).toFixed(3)],
    ['t', 6, (i) => (i / 6).toFixed(2)],
    ['time', 1, (i) => i],
    ['time (ms)', 10, (i) => 100 * i],
    ['time [min]', 2, (i) => (i / 120).toFixed(5)],
    ['time', 2, (i) => iso(86_300 + i / 2).slice(11, -1)],
    ['time', 5, (i) => (i / 5 + 0.06 * Math.sin(i * i)).toFixed(3)],
  ])('elapsed "%s" at %s Hz', async (name, rate, stamp) => {
    const { records, samples } = await read({
      file: write([`eta,${name}`, ...range(ROWS, (i) => `${level(i)},${stamp(i)}`)]),
    });
    expect(records).toMatchObject([{ gauge: 'eta', record: { rate }, term: { start: null } }]);
    expect(samples).toEqual([SAMPLES]);
  });

  it('asks when day and month could be either, unless a later date tells', async () => {
    const lines = (day) => range(12_000, (i) => `${day}/03/2024 ${iso(START + i).slice(11, 19)},${level(i)}`);
    const file = write(lines('05'));
    await expect(read({ file })).rejects.toThrow(/day and month in "05\/03\/2024.*--date-order/);
    expect((await read({ file, dateOrder: 'mdy' })).records[0].term.label).toBe('2024-05-03 10:00');
    expect((await read({ file: write([...lines('05'), ...lines('13')]) })).records[0].term.label).toBe(
      '2024-03-05 10:00',
    );
  });

  it.each([[['hour,minute,second,eta']], [[]]])(
    'takes hours, minutes and seconds through midnight',
    async (header) => {
      const lines = range(ROWS, (i) => `${parts(86_300 + i / 2).slice(3)},${level(i)}`);
      const { records, samples } = await read({ file: write([...header, ...lines]) });
      expect(records).toMatchObject([{ record: { rate: 2 }, term: { start: null } }]);
      expect(samples).toEqual([SAMPLES]);
    },
  );

  it.each([
    ['5,3,2024', 'dmy', '2024-03-05'],
    ['5,3,2024', 'mdy', '2024-05-03'],
    ['24,3,15', 'ymd', '2024-03-15'],
    ['24,3,15', 'dmy', '2015-03-24'],
  ])('asks for the order of the columns %s, and takes %s', async (date, dateOrder, day) => {
    const file = write(range(ROWS, (i) => `${date},${parts(START + i / 4).slice(3)},${level(i)}`));
    await expect(read({ file })).rejects.toThrow(/order of year, month and day.*--date-order/);
    const { records, samples } = await read({ file, dateOrder });
    expect(records[0].term.label).toBe(`${day} 10:00`);
    expect(samples).toEqual([SAMPLES]);
  });

  it('finds any layout of unnamed columns at any time, beside a level that lies in the range of seconds', async () => {
    const yearday = (t) => Math.floor((t - Date.UTC(parts(t)[0], 0, 0) / 1000) / 86_400);
    const layouts = [
      ['ymd', (t) => parts(t)],
      ['ymd', (t) => parts(t).with(0, parts(t)[0].slice(2))],
      ['dmy', (t) => [...parts(t).slice(0, 3).reverse(), ...parts(t).slice(3)]],
      [undefined, (t) => [parts(t)[0], yearday(t), ...parts(t).slice(3)]],
      [undefined, (t) => [parts(t)[0], yearday(t), parts(t).slice(3, 5).join(''), parts(t)[5]]],
    ];
    const days = fc.integer({ min: -75, max: 300 });
    const cases = [fc.constantFrom(...layouts), days, fc.nat(86_399), fc.constantFrom(1, 2, 8)];
    const property = fc.asyncProperty(...cases, async ([dateOrder, stamp], day, second, rate) => {
      const start = START - 36_000 + 86_400 * day + second;
      const file = write(
        range(ROWS, (i) => `${stamp(start + i / rate).map(Number)},${(2 + level(i)).toFixed(3)}`),
      );
      const { records } = await read({ file, dateOrder });
      expect(records).toMatchObject([
        { record: { rate, samples: { length: ROWS } }, term: { start: 1000 * start } },
      ]);
    });
    await fc.assert(property, { numRuns: 40 });
  });

  it('takes no clock from dead gauges beside a live one', async () => {
    const { records } = await read({ file: write(range(ROWS, (i) => `0,0,${2 + level(i)}`)), rate: 2 });
    expect(records).toHaveLength(3);
  });

  it('runs on through the hour that autumn repeats', async () => {
    const from = Date.UTC(2024, 9, 27, 0, 50) / 1000;
    const wall = (i) => iso(from + i + (i < 600 ? 7200 : 3600)).slice(0, 19);
    const file = write(['time,eta', ...range(ROWS, (i) => `${wall(i)},${level(i)}`)]);
    const { records, samples } = await read({ file, timeZone: 'Europe/Amsterdam' });
    expect(records[0].term.start).toBe(1000 * from);
    expect(samples).toEqual([SAMPLES]);
    expect((await read({ file, timeZone: '-03:30' })).records[0].term.label).toMatch(
      /^2024-10-27 0[56]:[23]0/,
    );
    await expect(read({ file, timeZone: 'Mars' })).rejects.toThrow(/no time zone/);
  });

  it.each([
    ['a rate that the times contradict', evenly(0, 100), { rate: 4 }, /give 2 Hz, not 4 Hz/],
    ['rows from new to old', evenly(0, 100).reverse(), {}, /runs backwards/],
    ['the time as a gauge', evenly(0, 100), { columns: [1] }, /holds the time/],
  ])('refuses %s', (_, rows, choices, message) =>
    expect(read({ file: series(rows), ...choices })).rejects.toThrow(message),
  );
});

describe('faults of the clock', () => {
  const rows = evenly(0, 600);

  it('keeps the place of lost rows, however many', async () => {
    const isLost = (i) => i > 0 && i < ROWS - 1 && Math.sin(i * i) > 0.9;
    const { records, samples } = await read({ file: series(rows.filter((_, i) => !isLost(i))) });
    expect(records[0].record.rate).toBe(2);
    expect(samples).toEqual([SAMPLES.map((value, i) => (isLost(i) ? NaN : value))]);
  });

  it.each([
    ['one row', rows.toSpliced(100, 0, rows[99])],
    ['a stretch', rows.toSpliced(500, 0, ...rows.slice(200, 500))],
    ['every row', rows.flatMap((row) => [row, row])],
  ])('takes %s once when it is repeated', async (_, repeated) => {
    const { samples, warnings } = await read({ file: series(repeated) });
    expect(samples).toEqual([SAMPLES]);
    expect(warnings).toEqual([expect.stringMatching(/repeat earlier ones/)]);
  });

  it.each([1e7, -1e7, -0.5])('leaves out one stamp that is off by %s s', async (error) => {
    const { samples, warnings } = await read({ file: series(rows.with(300, [rows[300][0] + error, 0.5])) });
    expect(samples).toEqual([SAMPLES.with(300, NaN)]);
    expect(warnings).toEqual([expect.stringMatching(/out of order.*line 302/)]);
  });

  it('starts a new term where the clock is set back, and loses nothing', async () => {
    const { records, samples, warnings } = await read({
      file: series([...rows, ...rows.map(([t, v]) => [t, v + 1])]),
    });
    expect(records.map(({ term }) => term.label)).toEqual(['2024-03-15 10:00', '2024-03-15 10:00 (2)']);
    expect(samples).toEqual([SAMPLES, SAMPLES.map((value) => value + 1)]);
    expect(warnings).toEqual([expect.stringMatching(/clock runs backwards.*line 1202/)]);
  });
});

describe('terms', () => {
  it('cuts a file without times, and keeps what is left over', async () => {
    const { records, samples } = await read({
      file: write(SAMPLES),
      rate: 2,
      burst: 250,
      waterLevel: [1, 2, null],
    });
    expect(samples).toEqual([SAMPLES.slice(0, 500), SAMPLES.slice(500, 1000), SAMPLES.slice(1000)]);
    expect(records.map(({ term }) => [term.label, term.waterLevel])).toEqual([
      ['Term 1', 1],
      ['Term 2', 2],
      ['Term 3', null],
    ]);
    await expect(read({ file: write(SAMPLES), rate: 2, burst: 250, waterLevel: [1, 2] })).rejects.toThrow(
      /makes 3 terms/,
    );
  });

  it.each([undefined, 600, 700])('finds bursts from the gaps, with a term length of %s', async (burst) => {
    const bursts = [0, 1000, 3000].map((from) => evenly(from, 600));
    expect((await read({ file: series(bursts.flat()), burst })).samples).toEqual(bursts.map(valuesOf));
  });

  it('keeps to its grid after a dropout, so that the neighbours are whole', async () => {
    const { samples } = await read({ file: series([...evenly(0, 600), ...evenly(700, 1100)]), burst: 600 });
    expect(samples).toEqual([
      SAMPLES,
      valuesOf(evenly(600, 600)).fill(NaN, 0, 200),
      valuesOf(evenly(1200, 600)),
    ]);
  });

  it("joins one gauge's files in order of time, taking overlaps and copies once", async () => {
    const files = [evenly(400, 200), evenly(0, 210), evenly(200, 200), evenly(0, 210)].map((rows) => ({
      file: series(rows),
    }));
    const { samples, warnings } = await read(...files);
    expect(samples).toEqual([SAMPLES]);
    expect(warnings).toEqual([
      expect.stringMatching(/is a copy/),
      expect.stringMatching(/overlaps .* by 10 s/),
    ]);
  });

  it('refuses two different files for one gauge at one time', async () => {
    const other = evenly(0, 100).map(([time, value]) => [time, -value]);
    await expect(read({ file: series(evenly(0, 100)) }, { file: series(other) })).rejects.toThrow(
      /both hold gauge eta/,
    );
  });

  it('aligns gauges of different rates and starts on one grid', async () => {
    const untimed = {
      file: write(valuesOf(evenly(100, 1200, 4))),
      rate: 4,
      start: iso(START + 100),
      gauges: ['B'],
    };
    const result = await read({ file: series(evenly(0, 1300), 'A'), burst: 600 }, untimed);
    expect(termsOf(result).slice(1)).toEqual([
      ['A', '10:01:40', 1200],
      ['B', '10:01:40', 2400],
      ['A', '10:11:40', 1200],
      ['B', '10:11:40', 2400],
    ]);
    expect(result.samples[3]).toEqual(valuesOf(evenly(700, 600)));
    expect(result.samples[4]).toEqual(valuesOf(evenly(700, 600, 4)));
  });

  it('trims bursts that start a little apart to their common time', async () => {
    const bursts = (delay, rate) => [0, 3600].flatMap((from) => evenly(from + delay, 600, rate));
    const result = await read({ file: series(bursts(0, 2), 'A') }, { file: series(bursts(20, 4), 'B') });
    expect(termsOf(result)).toEqual([
      ['A', '10:00:20', 1160],
      ['B', '10:00:20', 2320],
      ['A', '11:00:20', 1160],
      ['B', '11:00:20', 2320],
    ]);
    expect(result.warnings[0]).toMatch(/40 s lie outside the common terms/);
  });

  it("does not let one gauge's dropout split the other's record", async () => {
    const result = await read(
      { file: series(evenly(0, 1500), 'A') },
      { file: series([...evenly(0, 900), ...evenly(1000, 500)], 'B') },
    );
    expect(termsOf(result)).toEqual([
      ['A', '10:00', 3000],
      ['B', '10:00', 3000],
    ]);
  });
});
