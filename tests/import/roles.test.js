import { findVelocityFiles } from '@core/api/import/velocity-files';
import { describe, expect, it } from 'vitest';
import { iso, level, range, read, START, write } from './support.js';

const ROWS = 200;
const column = (place) => range(ROWS, (i) => level(i * (place + 1), place));
const table = (heading, above = []) =>
  write([
    ...above,
    heading,
    ...range(ROWS, (i) =>
      heading
        .split(',')
        .map((_, place) => column(place)[i])
        .join(),
    ),
  ]);
const summary = ({ records }) =>
  records.map(
    ({ gauge, channels }) => `${gauge}: ${channels.map(({ role, unit }) => `${role} ${unit}`).join(', ')}`,
  );

describe('roles', () => {
  it.each([
    ['eta,u,v,w', {}, ['eta: elevation m, u m/s, v m/s']],
    ['p (dbar),Vel_East (cm/s),Vel_North (cm/s),Vel_Up (cm/s)', {}, ['p: pressure dbar, u cm/s, v cm/s']],
    ['eta_A,eta_B,u_B', {}, ['eta_A: elevation m', 'eta_B: elevation m, u m/s']],
    ['wg1,wg2,u2,u1', {}, ['wg1: elevation m, u m/s', 'wg2: elevation m, u m/s']],
    ['wg1,wg2,wg3,u2', {}, ['wg1: elevation m', 'wg2: elevation m', 'wg3: elevation m']],
    ['heave (cm),north (cm),west (cm)', {}, ['heave: elevation cm, north cm, east cm']],
    ['eta （cm）,u （m/s）', {}, ['eta: elevation cm, u m/s']],
    ['x,y,z', {}, ['z: elevation m']],
    ['North,East,V1', {}, ['North: elevation m', 'East: elevation m', 'V1: elevation m']],
    ['eta,u', { unit: 'ft', gauges: ['A'] }, ['A: elevation ft, u m/s']],
    [
      'a,b,c',
      { quantity: ['pressure', 'u', 'v'], unit: ['kPa', 'mm/s', null] },
      ['a: pressure kPa, u mm/s, v m/s'],
    ],
    [
      'a,b,c',
      { quantity: ['elevation', 'elevation', 'u'], gauges: ['A', 'B', 'A'] },
      ['A: elevation m, u m/s', 'B: elevation m'],
    ],
    ['P1,P2', { quantity: 'u' }, ['P1: u m/s', 'P2: u m/s']],
    ['u', { quantity: 'elevation' }, ['u: elevation m']],
  ])('of %s with %j', async (heading, choices, expected) =>
    expect(summary(await read({ file: table(heading), rate: 2, ...choices }))).toEqual(expected),
  );

  it('keep compass axes, and turn west into east', async () => {
    const [meter] = (await read({ file: table('eta,east (m/s),north (m/s)'), rate: 2 })).records;
    expect(meter.record.velocity).toMatchObject({ bearing: 90, isCrossShore: false });
    const [buoy] = (await read({ file: table('heave,north,west'), rate: 2 })).records;
    expect(buoy.record.displacement.east[3]).toBe(-column(2)[3]);
  });

  it.each([
    ['Temperature,Battery (%)', /no column of elevation or pressure/],
    ['probe (mV)', /needs its calibration.*--gain/],
    ['Voltage', /needs its calibration/],
    ['p (counts)', /needs its calibration/],
  ])('%s is no gauge', (heading, message) =>
    expect(read({ file: table(heading), rate: 2 })).rejects.toThrow(message),
  );

  it("keep the file's samples, with the calibration and the site in the recipe", async () => {
    const choices = {
      gain: [20, null],
      offset: [-40, null],
      unit: ['kPa', null],
      sensorHeight: 0.3,
      velocityHeight: 0.5,
      density: 1000,
    };
    const [{ channels, recipe }] = (await read({ file: table('p (V),u'), rate: 2, ...choices })).records;
    expect(channels.map(({ samples }) => [...samples])).toEqual([column(0), column(1)]);
    expect(recipe).toEqual({
      calibration: { pressure: { gain: 20, offset: -40 } },
      sensorHeight: 0.3,
      velocityHeight: 0.5,
      density: 1000,
    });
  });

  it('are not lost without a word where numbers carry their unit', async () => {
    const { warnings } = await read({
      file: write(['a,b', ...range(ROWS, (i) => `${level(i)},${level(i)} m`)]),
      rate: 2,
    });
    expect(warnings).toEqual([expect.stringContaining('b is left out, since cells such as "-0.1 m"')]);
  });

  it('may be water height above the sensor', async () => {
    const { records } = await read({ file: table('h'), rate: 2, aboveSensor: true, sensorHeight: 0.4 });
    expect(records[0].record.zeroHeight).toBe(0.4);
  });
});

describe('a header', () => {
  it.each([
    ['Run 12; UNITS: inches', 'in'],
    ['# Surface elevation at two gauges (mm)', 'mm'],
    ['Water levels in feet', 'ft'],
    ['# time units: s', 'm'],
    ['# depth units: cm', 'm'],
    ['# Still water level 45 (cm)', 'm'],
  ])('"%s" gives %s', async (line, unit) =>
    expect(summary(await read({ file: table('a,b', [line]), rate: 2 }))[1]).toBe(`b: elevation ${unit}`),
  );

  it.each([
    '# Sampling frequency (Hz): 4',
    '% fs = 4',
    '# dt = 250 ms',
    '# Test 3, sample rate 4 Hz',
    '# Sample interval, 0.25',
  ])('"%s" gives the rate', async (line) =>
    expect((await read({ file: table('a,b', [line]) })).records[0].record.rate).toBe(4),
  );

  it.each([
    [['# wave frequency: 0.5 Hz']],
    [['# burst sample interval: 10']],
    [['# fs = 4', '# sample rate = 2']],
  ])('%j gives none', (lines) =>
    expect(read({ file: table('a,b', lines) })).rejects.toThrow(/does not tell its sampling rate/),
  );

  it.each([
    ['keys', (i) => `Event[${i}].time=15-Mar-2024 10:00:00.000`],
    ['comments', (i) => `# ${i}, ${i}, 0.5 calibration point`],
    ['prose', (i) => `Note ${i}: the logger woke, checked its battery and went back to sleep`],
  ])('may be of any length in %s', async (_, line) => {
    const { records, samples } = await read({ file: table('a,b', range(15_000, line)), rate: 2 });
    expect(records.map(({ gauge }) => gauge)).toEqual(['a', 'b']);
    expect(samples).toEqual([column(0), column(1)]);
  });
});

describe('a file of velocities', () => {
  const fileOf = (isDated, delay = 0) =>
    write([
      isDated ? 'time,A' : 'A',
      ...range(800, (i) => `${isDated ? `${iso(START + delay + i / 2)},` : ''}${level(i)}`),
    ]);
  const cases = [true, false].flatMap((a) =>
    [true, false].flatMap((b) => [
      [a, b, undefined, undefined],
      [a, b, 'storm', 'storm'],
      [a, b, 'storm', undefined],
    ]),
  );

  it.each(cases)('meets its gauge: dated %s and %s, labelled %s and %s', async (a, b, first, second) => {
    const { records } = await read(
      { file: fileOf(b), rate: 2, burst: 200, term: second, quantity: 'u' },
      { file: fileOf(a), rate: 2, burst: 200, term: first },
    );
    const termsOf = (role) =>
      records.filter(({ channels }) => channels[0].role === role).map(({ term }) => term.label);
    expect(termsOf('elevation')).toHaveLength(2);
    expect(termsOf('u')).toEqual(termsOf('elevation'));
  });

  it('keeps its exact start, and does not split the term by starting late', async () => {
    const { records } = await read({ file: fileOf(true) }, { file: fileOf(true, 100.2), quantity: 'u' });
    expect(records.map(({ start }) => start - 1000 * START)).toEqual([0, expect.closeTo(200, 2)]);
    expect(records[1].channels[0].samples.findIndex(Number.isFinite)).toBe(200);
  });

  it.each([
    [
      ['eta-1.csv', 'eta-2.csv', 'u-2.csv', 'v-1.csv'],
      [null, null, { quantity: 'u', partner: 1 }, { quantity: 'v', partner: 0 }],
    ],
    [
      ['a/run_p.txt', 'b/run_vel.txt'],
      [null, { quantity: 'u', partner: 0 }],
    ],
    [
      ['u-1.csv', 'v-1.csv', 'eta-2.csv'],
      [null, null, null],
    ],
  ])('is found by name among %j', (paths, found) => expect(findVelocityFiles(paths)).toEqual(found));

  it('does not join a record of another day', async () => {
    const { records } = await read({ file: fileOf(true) }, { file: fileOf(true, 86_400), quantity: 'u' });
    expect(records[1].term.label).not.toBe(records[0].term.label);
  });
});
