import iconv from 'iconv-lite';
import { mkdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { readCampaign, readDescription } from '../../src/main/import/description';
import { expandWildcards } from '../../src/main/import/wildcards';
import { writeMat } from './array-files.js';
import { folder, iso, level, quietHooks, range, read, recordsOf, START, write } from './support.js';

async function load(description) {
  const warnings = [];
  const campaign = await readCampaign({ sources: [], ...description }, quietHooks(warnings));
  return { ...campaign, records: await recordsOf(campaign), warnings };
}

const dated = (heading, count, step, row) =>
  write([heading, ...range(count, (i) => `${iso(START + i * step)},${row(i)}`)]);

describe('a profile', () => {
  const profileOf = (...rows) => load({ profile: { file: write(['x,z', ...rows]) } });

  it.each([-9.9, -9.99, -99])('may end at %s m', async (z) =>
    expect((await profileOf(`0,${z}`, '400,-2', '500,0', '520,1')).profile.z).toEqual([z, -2, 0, 1]),
  );

  it.each(['#N/A', '', '-9999', '-9.99'])('says that it leaves out a level of "%s"', async (z) => {
    const { profile, warnings } = await profileOf('0,-3', '100,-2', `200,${z}`, '300,0', '400,1');
    expect(profile.x).toEqual([0, 100, 300, 400]);
    expect(warnings.at(-1)).toMatch(/left out 1 point.*point 3/);
  });
});

describe('a fault costs only its place:', () => {
  it('a gauge that logged nothing, but not the empty terms of one that did', async () => {
    const file = write(['a,b', ...range(300, (i) => `-9999,${i < 100 ? 'NaN' : level(i)}`)]);
    const { records, warnings } = await read({ file, rate: 2, burst: 50 });
    expect(records.map(({ gauge, term }) => `${gauge} ${term.label}`)).toEqual([
      'b Term 1',
      'b Term 2',
      'b Term 3',
    ]);
    expect(warnings.at(-1)).toMatch(/gauge a logged nothing/);
  });

  it('an impossible air pressure, in a file or a column', async () => {
    const file = dated('time,p (dbar),air (hPa)', 600, 1, (i) => `${13 + level(i)},${i === 9 ? 0 : 1000}`);
    const air = dated('time,baro (mmHg)', 5, 200, (i) => (i === 1 ? 0 : 750.0615759));
    const fromFile = await read({ file, airPressure: { file: air } });
    expect(fromFile.records[0].record.airPressure[200]).toBeCloseTo(10, 6);
    expect(fromFile.warnings.join()).toMatch(/left out 1 impossible air pressure/);
    const { airPressure } = (await read({ file, airPressure: { column: 'air' } })).records[0].record;
    expect([...airPressure.subarray(8, 11)]).toEqual([10, NaN, 10]);
  });
});

it.each([
  ['a later column', (i) => `${level(i)},${level(i, 2)}`],
  ['the order of its samples', (i) => `${level(199 - i)},${level(199 - i, 1)}`],
])('takes no file for a copy that differs in %s', async (_, row) => {
  const files = [(i) => `${level(i)},${level(i, 1)}`, row].map((own) => ({
    file: dated('time,a,b', 200, 0.5, own),
  }));
  await expect(read(...files)).rejects.toThrow(/at the same time/);
});

describe('a tide file', () => {
  const file = dated('time,eta', 5400, 1, (i) => level(i));
  const tide = { file: dated('time,sigma,Water level (cm)', 7, 600, (i) => `1,${10 * i}`) };

  it('gives each term its mean level, where it reaches and none is given', async () => {
    const { records, warnings } = await load({
      tide,
      sources: [{ file, burst: 1800, waterLevel: [null, 7, null] }],
    });
    expect(records.map(({ term }) => term.waterLevel)).toEqual([expect.closeTo(0.15, 9), 7, null]);
    expect(warnings).toEqual([expect.stringMatching(/does not cover every term/)]);
  });

  it('needs dates beside it, and counts among the files that are read', async () => {
    await expect(read({ file: write(range(99, (i) => level(i))), rate: 2, tide })).rejects.toThrow(/--start/);
    expect((await load({ sources: [{ file, tide }] })).files).toEqual([file, tide.file]);
  });
});

it.each([
  [-2, []],
  [-2.1, []],
  [-3, [expect.stringMatching(/gauge C measures lies 1.000 m below that of the other gauges/)]],
])('holds the level of a gauge with its bed at %s m against the others', async (bedLevel, expected) => {
  const file = write([
    'A,B,C',
    ...range(400, (i) => [5, 4, 3].map((depth, gauge) => depth + level(i, 5 * gauge)).join()),
  ]);
  const gauges = [-4, -3, bedLevel].map((bed, index) => ({ name: 'ABC'[index], bedLevel: bed }));
  const { warnings } = await load({
    gauges,
    sources: [{ file, rate: 2, aboveSensor: true, sensorHeight: 0 }],
  });
  expect(warnings).toEqual(expected);
});

it("offers a file's positions, and takes those that are asked for", async () => {
  const eta = range(3, (gauge) => range(100, (i) => level(i, gauge)));
  const source = { file: writeMat({ eta, fs: 2, xloc: [30, 20, 10], zb: [-3, -2, -1], h: [4, 3, 2] }) };
  expect(await load({ sources: [source] })).toMatchObject({
    gauges: [],
    warnings: [expect.stringContaining('--positions x=xloc')],
  });
  const positions = { x: '-xloc', bedLevel: 'zb', depth: 'h' };
  const { gauges, records } = await load({
    gauges: [{ name: 'C', x: 5 }],
    sources: [{ ...source, positions, columns: [3, 1], gauges: ['C', 'A'] }],
  });
  expect(gauges).toEqual([
    { name: 'C', x: 5, bedLevel: -1 },
    { name: 'A', x: -30, bedLevel: -3 },
  ]);
  expect(records.map(({ recipe }) => recipe.depth)).toEqual([2, 4]);
  await expect(load({ sources: [{ ...source, positions: { x: 'xx' } }] })).rejects.toThrow(
    /It has xloc, zb, h/,
  );
});

it('expands wildcards in natural order, also under a folder with brackets', async () => {
  mkdirSync(join(folder, 'day [1]'));
  for (const name of ['10.txt', '9.txt']) write('1', join('day [1]', name));
  expect((await expandWildcards(join(folder, 'day [1]', '*.txt'))).map((path) => basename(path))).toEqual([
    '9.txt',
    '10.txt',
  ]);
  await expect(expandWildcards(join(folder, '*.none'))).rejects.toThrow(/No file matches/);
});

describe('a description in a legacy code page', () => {
  const nameIn = async (encoding, description, given) => {
    const path = write(
      iconv.encode(JSON.stringify({ sources: [], ...description }), encoding),
      'legacy.json',
    );
    return (await readDescription(path, quietHooks(), given)).name;
  };

  it('is read by its own key, the flag, or the files that it names', async () => {
    expect(await nameIn('shift_jis', { name: '波崎の表', encoding: 'shift_jis' })).toBe('波崎の表');
    expect(await nameIn('cp1251', { name: 'Берег' }, 'windows-1251')).toBe('Берег');
    const profile = basename(write(['0 -3', '50 1'], 'профиль.txt'));
    expect(await nameIn('cp1251', { name: 'Берег', profile })).toBe('Берег');
  });

  it('is read as Western where it looks so, and otherwise asked about', async () => {
    expect(await nameIn('cp1252', { name: 'Plage de Sète' })).toBe('Plage de Sète');
    await expect(nameIn('cp1251', { name: 'Берег' })).rejects.toThrow(/--encoding/);
  });
});
