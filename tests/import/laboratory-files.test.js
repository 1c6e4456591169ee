import { describe, expect, it } from 'vitest';
import { readCampaign } from '../../src/main/import/description';
import { hasPython } from '../support/python.js';
import { randomSea } from '../support/signals.js';
import { writeNetcdf } from './array-files.js';
import { iso, level, quietHooks, range, read, START, write } from './support.js';

const ROWS = 200;
const series = (gauge, scale = 1) => range(ROWS, (i) => expect.closeTo(scale * level(i, gauge), 9));
/** Two gauges at 4 Hz. */
const fileOf = (header, separator = ',', time = (i) => i / 4) =>
  write([...header, ...range(ROWS, (i) => [time(i), level(i), level(i, 5)].join(separator))]);
const gaugesOf = ({ records }) => records.map(({ gauge }) => gauge);

describe('numbers above the samples', () => {
  it("are waves2Foam's coordinates in the rows of the times −1, −2 and −3", async () => {
    const file = fileOf(['Time\tg0\tg1', '-1\t5\t7.5', '-2\t-0.2\t-0.2', '-3\t0.05\t0.05'], '\t');
    expect(await read({ file })).toMatchObject({
      samples: [series(0), series(5)],
      warnings: [expect.stringContaining('--positions x=x')],
    });
    const positions = { x: 'x', y: 'start z' };
    expect((await readCampaign({ sources: [{ file, positions }] }, quietHooks())).gauges).toEqual([
      { name: 'g0', x: 5, y: 0.05 },
      { name: 'g1', x: 7.5, y: 0.05 },
    ]);
  });

  it('are those too when a spreadsheet has saved the file again', async () => {
    const file = fileOf(['-1.0,5,7.5', '', '-2.0,0,0', '-3.0,0.05,0.05', ',,']);
    expect((await read({ file })).samples).toEqual([series(0), series(5)]);
  });

  it('are samples where time rises through −3, −2 and −1', async () => {
    const { samples } = await read({ file: fileOf(['Time (s),a,b'], ',', (i) => i - 3) });
    expect(samples).toEqual([series(0), series(5)]);
  });

  it("are REEF3D's list of gauges", async () => {
    const header = [
      'number of gauges:  2',
      '',
      'x_coord  y_coord',
      '1\t 5\t 0.05',
      '2\t 10\t 0.05',
      '',
      'time\t P1\t P2',
      '',
    ];
    const found = await read({ file: fileOf(header, '\t ') });
    expect(found).toMatchObject({ samples: [series(0), series(5)], warnings: [] });
    expect(gaugesOf(found)).toEqual(['P1', 'P2']);
  });

  it("are LabVIEW's header, also where it has no column of times", async () => {
    const header = [
      'LabVIEW Measurement\t',
      `Samples\t${ROWS}\t${ROWS}\t`,
      'Y_Unit_Label\tcm\tmm\t',
      'Delta_X\t0.25\t0.25\t',
      '***End_of_Header***\t\t\t',
      'X_Value\ta\tb\tComment',
    ];
    expect(await read({ file: fileOf(header, '\t', () => '') })).toMatchObject({
      records: [{ record: { rate: 4 } }, {}],
      samples: [series(0, 0.01), series(5, 0.001)],
    });
  });

  it("make no term of their own, as the size of Delft3D's block would", async () => {
    expect(await read({ file: fileOf(['BL01', `${ROWS} 3 1`], ' ') })).toMatchObject({
      samples: [series(0), series(5)],
      warnings: [expect.stringMatching(/left out \(1, first at line 2\)/)],
    });
  });
});

describe('headings', () => {
  it.each(['\t', '    '])(
    "give MIKE's units by their codes, and its delete value is no 0",
    async (separator) => {
      const rows = range(ROWS, (i) => [
        iso(START + i)
          .slice(0, 19)
          .replace('T', ' '),
        i === 50 ? '-1E-35' : level(i),
        level(i, 5),
      ]);
      const header = [['Flume'], ['Time', 'WG 1', 'WG 2'], ['Unit', 100078, 1003, 0, 100078, 1007, 0]];
      const found = await read({ file: write([...header, ...rows].map((cells) => cells.join(separator))) });
      expect(found).toMatchObject({
        samples: [series(0, 0.3048).with(50, NaN), series(5, 0.01)],
        warnings: [],
      });
      expect(gaugesOf(found)).toEqual(['WG 1', 'WG 2']);
    },
  );

  it("give Tecplot's variables", async () => {
    const found = await read({
      file: fileOf(['VARIABLES = "t (s)", "a (cm)", "b (mm)"', 'ZONE I=200, F=POINT'], ' '),
    });
    expect(found).toMatchObject({ samples: [series(0, 0.01), series(5, 0.001)], warnings: [] });
    expect(gaugesOf(found)).toEqual(['a', 'b']);
  });

  it('are not matched word by word where commas part them', async () => {
    expect(gaugesOf(await read({ file: fileOf(['# time, water level'], ' ') }))).toEqual([
      'Column 2',
      'Column 3',
    ]);
    expect(gaugesOf(await read({ file: fileOf(['# time, a, b'], ' ') }))).toEqual(['a', 'b']);
  });

  it("give units to a logger's channels alone", async () => {
    const row = (i) => [i + 1, iso(START + i), level(i), level(i, 5), 'LL', 'LL'].join();
    const file = write([
      'Number,Date&Time,CH1,CH2,Alarm,Out',
      'NO.,Time,"cm","mm",A12,A34',
      ...range(ROWS, row),
    ]);
    expect((await read({ file })).samples).toEqual([series(0, 0.01), series(5, 0.001)]);
  });

  it('let no empty column of events stand in for channels in volts', async () => {
    const file = write(['t (s),Volt,Chn 1 Events', ...range(ROWS, (i) => `${i / 4},${level(i)},`)]);
    await expect(read({ file })).rejects.toThrow(/needs its calibration/);
  });

  it.each([
    ['Force (N)', false],
    ['PaddlePosition (m)', false],
    ['SNR1', false],
    ['PBaro (bar)', false],
    ['Paddle WG', true],
    ['Accra', true],
    ['Corrubedo', true],
  ])('make %s a gauge: %s', async (name, isGauge) => {
    expect(gaugesOf(await read({ file: fileOf([`t,a,${name}`]) }))).toHaveLength(isGauge ? 2 : 1);
  });

  it.each([
    ['mWC', 'mH2O'],
    ['m.c.a.', 'mH2O'],
    ['cm WS', 'cmH2O'],
    ['kN/m²', 'kPa'],
    ['N/m2', 'Pa'],
  ])('give a pressure in %s', async (spelling, unit) => {
    const { records } = await read({ file: fileOf([`t,a,P1 (${spelling})`]) });
    expect(records[1].channels).toMatchObject([{ role: 'pressure', unit }]);
  });

  it.each([
    ['t/T,a,b', /t\/T is read as seconds/],
    ['t*sqrt(g/h),a,b', /no dimension/],
    ['t,a,eta/h', /eta\/h is read as m/],
    ['t,a,b (1/100 m)', /suggests another unit/],
    ['t,a,PT2', /If a pressure sensor measured it/],
  ])('raise doubt in %s', async (heading, doubt) => {
    expect((await read({ file: fileOf([heading]) })).warnings).toEqual([expect.stringMatching(doubt)]);
  });
});

describe('a count of time', () => {
  const since = (year, month = 1, day = 1) => START - Date.UTC(year, month - 1, day) / 1000;

  it.each([
    [['Time (seconds since 2000-01-01),a,b'], since(2000), 1],
    [['time,a,b', 'seconds since 2000-01-01 00:00:00,m,m'], since(2000), 1],
    [['# Time is in seconds since 1 Jan 1904', 'time,a,b'], since(1904), 1],
    [['days_since_1970,a,b'], START, 86_400],
    [['time [minutes since 2024-03-15 11:00+01:00],a,b'], 0, 60],
    [['MJD,a,b'], since(1858, 11, 17), 86_400],
  ])('runs from the origin in %s', async (header, first, unit) => {
    const { records, warnings } = await read({ file: fileOf(header, ',', (i) => (first + i / 4) / unit) });
    expect(records[0]).toMatchObject({ start: expect.closeTo(1000 * START, 1), record: { rate: 4 } });
    expect(warnings).toEqual([]);
  });

  it("is doubted where LabVIEW's origin puts it in 2090", async () => {
    const { warnings } = await read({ file: fileOf(['Time,a,b'], ',', (i) => since(1904) + i / 4) });
    expect(warnings).toEqual([expect.stringMatching(/read as 2090-03-16.* another origin/)]);
  });
});

it.each(range(5))('refuses a short series with twelve samples to a row (%i)', async (seed) => {
  const sea = [...randomSea(seed + 1, 12 * 120)];
  const file = write(range(120, (row) => sea.slice(12 * row, 12 * row + 12).join()));
  await expect(read({ file, rate: 2 })).rejects.toThrow(/12 samples to a row/);
});

it.skipIf(!hasPython)("makes no gauges of a model's wave heights and bed level", async () => {
  const variable = (attributes) => ['f8', ['t'], range(ROWS, (i) => level(i)), { units: 'm', ...attributes }];
  const file = writeNetcdf('NETCDF3_CLASSIC', {
    zs: variable({ long_name: 'water level' }),
    H: variable({ long_name: 'Hrms wave height based on instantaneous wave energy' }),
    zb: variable({ long_name: 'bed level' }),
    hwav: variable({ standard_name: 'sea_surface_wave_significant_height' }),
  });
  expect(gaugesOf(await read({ file, rate: 4 }))).toEqual(['zs']);
});
