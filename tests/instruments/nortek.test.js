import { analyzeRecord } from '@core/record/analyze';
import { analyzeDirection } from '@core/record/direction/direction';
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { readCampaign } from '../../src/main/import/description';
import { rotationOf, weighted } from '../../src/main/formats/readers/instruments/nortek/axes';
import { quietHooks, range, read, START, write } from '../import/support.js';
import { fieldFile, hasFieldData } from '../support/field-data.js';
import { apart, directionalSea } from './directional-sea.js';
import {
  awacExport,
  awacFile,
  decibars,
  profilerFile,
  signatureFile,
  vectorExport,
  vectorFile,
} from './nortek-files.js';
import { largestDifference, samplesOf, writeExport } from './support.js';

const sea = directionalSea({ from: 235, duration: 512, rate: 4, depth: 9 });
const slowSea = directionalSea({ from: 235, duration: 512, rate: 1, depth: 9 });
const pressures = (of) => range(of.u.length, (i) => decibars(of, i));
const UP = { heading: 312.5, pitch: 7.5, roll: -12 };
const DOWN = { heading: 71, pitch: -9, roll: 4.5, isDown: true };
const MOUNTINGS = ['beam', 'xyz', 'enu'].flatMap((axes) =>
  [UP, DOWN].map((attitude) => ({ axes, attitude })),
);

const binary = (blocks) => write(Buffer.concat(blocks));

/** Within the rounding of three beams to 1 mm/s. */
function expectSea({ u, v, pressure, opened }, of = sea) {
  expect(opened.bearing).toBe(90);
  expect(largestDifference(u, of.u)).toBeLessThan(0.004);
  expect(largestDifference(v, of.v)).toBeLessThan(0.004);
  if (pressure) expect(largestDifference(pressure, pressures(of))).toBeLessThan(0.00051);
}

describe('velocities come out east and north', () => {
  test.each(MOUNTINGS)('Vector in $axes axes, heading $attitude.heading', async (mounting) => {
    const got = await samplesOf(binary(vectorFile(sea, mounting)));
    expectSea(got);
    expect(got.time).toEqual(range(2048, (i) => START + i / 4));
    expect(got.warnings).toEqual([]);
    expect(got.opened.instrument).toEqual({ model: 'Vector', serial: '1234' });
  });

  test.each(MOUNTINGS)('Aquadopp, HR and not, in $axes axes, heading $attitude.heading', async (mounting) => {
    expectSea(await samplesOf(binary(profilerFile(slowSea, mounting))), slowSea);
    const hr = await samplesOf(binary(profilerFile(sea, { ...mounting, isHr: true })));
    expectSea(hr);
    expect([hr.rate, hr.velocityFlag.includes(1)]).toEqual([4, false]);
  });

  test.each(MOUNTINGS)('Signature in $axes axes, heading $attitude.heading', async (mounting) => {
    const got = await samplesOf(binary(signatureFile(sea, { ...mounting, offset: 10.1325 })));
    expectSea(got);
    expect(got.time.at(-1)).toBe(START + 2047 / 4);
  });

  test.each(MOUNTINGS)(
    "a Vector's text export in $axes axes, heading $attitude.heading",
    async (mounting) => {
      expectSea(await samplesOf(writeExport(vectorExport(sea, mounting))['.dat']));
    },
  );

  test("an Aquadopp's wave bursts follow its own axes", async () => {
    const got = await samplesOf(
      binary(awacFile(sea, { serial: 'AQD 55', hasEcho: false, axes: 'xyz', attitude: DOWN })),
    );
    expect(
      largestDifference(
        got.u,
        sea.u.filter((_, i) => i % 2 === 0),
      ),
    ).toBeLessThan(0.002);
    expect(got.warnings).toEqual([]);
  });

  test('a Vector in its finest range writes 0.1 mm/s', async () => {
    expectSea(await samplesOf(binary(vectorFile(sea, { isFine: true }))));
  });

  test.each([
    [{ attitude: { heading: 200, pitch: 0, roll: 85 } }, /leans beyond/],
    [{ sensors: 1 }, /no compass/],
  ])('a compass that cannot work leaves the axes as they are', async (options, warning) => {
    const blocks = vectorFile(sea, { axes: 'xyz', ...options });
    const got = await samplesOf(binary(blocks));
    expect([got.u[0], got.v[0]]).toEqual([10, 12].map((at) => blocks[5].readInt16LE(at) / 1000));
    expect(got.opened.bearing).toBeUndefined();
    expect(got.warnings).toEqual([expect.stringMatching(warning)]);
  });

  test('in shallow water too, how a Vector lay on deck does not count', async () => {
    const onDeck = { ...sea, head: sea.head.map(() => 0) };
    const shallow = { ...sea, head: sea.head.map((head) => head - 8.3).map(Math.abs) };
    const blocks = [
      vectorFile(onDeck, { attitude: { ...UP, roll: 80 } }),
      vectorFile(shallow, { attitude: UP }),
    ];
    expect((await samplesOf(binary(blocks.flat()))).opened.bearing).toBe(90);
  });

  test('a Signature on its side keeps its pressure', async () => {
    const { records, warnings } = await read({ file: binary(signatureFile(sea, { orientation: 0 })) });
    expect(records[0].channels.map(({ role }) => role)).toEqual(['pressure']);
    expect(warnings.join()).toMatch(/on its side/);
  });
});

describe('from file to result', () => {
  const hm0 = analyzeRecord({ samples: sea.elevation, rate: 4 }).spectral.hm0;
  const tilted = { attitude: { heading: 140, pitch: 3, roll: -4 } };

  test.each([
    ['Vector', 'pressure', () => binary(vectorFile(sea, tilted))],
    ['AWAC', 'elevation', () => binary(awacFile(sea, tilted))],
    ['AWAC on a buoy', 'elevation', () => binary(awacFile(sea, { ...tilted, isOnBuoy: true }))],
    ['AWAC without echo', 'pressure', () => binary(awacFile(sea, { ...tilted, hasEcho: false }))],
    ['AWAC as text', 'elevation', () => writeExport(awacExport(sea, tilted))['.wad']],
    [
      'AWAC as dated text',
      'elevation',
      () => writeExport(awacExport(sea, { ...tilted, isDated: true }))['.hdr'],
    ],
    ['Signature', 'pressure', () => binary(signatureFile(sea, tilted))],
    ['Signature with echo', 'elevation', () => binary(signatureFile(sea, { ...tilted, hasEcho: true }))],
  ])('%s gives height, depth and direction from its %s', async (_, role, file) => {
    const { records } = await read({ file: file(), sensorHeight: 0.5 });
    const [{ record, channels, start }] = records;
    expect([records.length, channels[0].role, start]).toEqual([1, role, 1000 * START]);
    const result = analyzeRecord(record);
    expect(result.spectral.hm0 / hm0).toBeCloseTo(1, 2);
    expect(result.depth).toBeCloseTo(9, 2);
    const { direction } = analyzeDirection(record);
    expect(apart(direction.mean, 235)).toBeLessThan(0.1);
    expect(direction.spread).toBeLessThan(3);
  });

  test("an AWAC's two echoes make one series at twice the rate, and its pressure can be asked for", async () => {
    const file = binary(awacFile(sea));
    const echoes = await samplesOf(file);
    expect(echoes.rate).toBe(4);
    expect(
      largestDifference(
        echoes.elevation,
        sea.elevation.map((value) => value + 8.5),
      ),
    ).toBeLessThan(0.00051);
    expect(await samplesOf(file, { quantity: 'pressure' })).toMatchObject({
      rate: 2,
      pressure: { length: 1024 },
    });
  });

  test('a second echo that repeats the first is not used', async () => {
    const held = { ...sea, elevation: sea.elevation.map((_, i) => sea.elevation[i - (i % 2)]) };
    expect((await samplesOf(binary(awacFile(held)))).rate).toBe(2);
  });

  test.each([
    ['Vector', () => binary(vectorFile(sea, { length: 512 }))],
    ['AWAC', () => binary(awacFile(sea, { length: 512 }))],
    ['Vector as text', () => writeExport(vectorExport(sea, { length: 512 }))['.dat']],
    ['AWAC as text', () => writeExport(awacExport(sea, { length: 512 }))['.wad']],
  ])('%s: each burst is a term', async (_, file) => {
    const { records } = await read({ file: file() });
    expect(records.map(({ start, record }) => [start / 1000 - START, record.samples.length])).toEqual(
      range(4, (burst) => [3600 * burst, 512]),
    );
  });

  test('all the files of an export give one gauge, and are known as its sources', async () => {
    const paths = Object.values(writeExport(vectorExport(sea)));
    expect((await read(...paths.map((file) => ({ file })))).records.map(({ gauge }) => gauge)).toEqual([
      'Vector 1234',
    ]);
    const campaign = await readCampaign({ sources: [{ file: paths[1] }] }, quietHooks());
    expect(campaign.files.toSorted()).toEqual(paths.toSorted());
  });

  test('chosen columns read an export as a plain table', async () => {
    const file = writeExport(vectorExport(sea))['.dat'];
    const { samples } = await read({
      file,
      columns: [15],
      rate: 4,
      time: 'none',
      quantity: 'pressure',
      unit: 'dbar',
    });
    expect(largestDifference(samples[0], pressures(sea))).toBeLessThan(0.0001);
  });

  test("low correlation and a weak signal flag a Vector's velocity", async () => {
    const quality = (i) => [i === 7 ? 60 : 120, i === 9 ? 45 : 47];
    const { velocityFlag } = await samplesOf(binary(vectorFile(sea, { quality })));
    expect([...velocityFlag.keys()].filter((i) => velocityFlag[i])).toEqual([7, 9]);
  });

  test.each([
    [() => ({ file: binary(vectorFile(sea, { sensors: 6 })) }), /no pressure sensor/],
    [() => ({ file: binary(profilerFile(slowSea, { interval: 600 })) }), /mean currents, 600 s apart/],
    [() => ({ file: binary(vectorFile(sea).toSpliced(2, 1)) }), /configuration is damaged/],
    [() => ({ file: binary(vectorFile(sea)), airPressure: 10.1 }), /zeroed.*--offset/],
    [() => ({ file: writeExport({ ...vectorExport(sea), '.sen': '' })['.dat'] }), /Put the \.sen file/],
  ])('what cannot be read is refused with its cause (%#)', async (source, cause) => {
    await expect(read(source())).rejects.toThrow(cause);
  });
});

describe('damage', () => {
  /** Every sample that is given stands at its own time, and no more than `mostLost` are lost. */
  async function expectGap(file, mostLost, warning = /damaged/, of = sea, length = of.u.length) {
    const { time, pressure, warnings, rate } = await samplesOf(file, { quantity: 'pressure' });
    const indexAt = (at) => Math.floor((at - START) / 3600) * length + ((at - START) % 3600) * of.rate;
    expect(
      largestDifference(
        pressure,
        time.map((at) => decibars(of, indexAt(at))),
      ),
    ).toBeLessThan(0.00051);
    const lost = (of.u.length * rate) / of.rate - time.length;
    expect(lost).toBeGreaterThan(0);
    expect(lost).toBeLessThanOrEqual(mostLost);
    expect(warnings.join()).toMatch(warning);
  }
  const overwritten = (blocks, from, count) => write(Buffer.concat(blocks).fill(0xa5, from, from + count));
  const cut = (blocks, from, count) => {
    const bytes = Buffer.concat(blocks);
    return binary([bytes.subarray(0, from), bytes.subarray(from + count)]);
  };

  test.each([
    [overwritten, 1, 1],
    [overwritten, 512, 18],
    [cut, 37, 3],
    // More samples than the counter can tell.
    [overwritten, 12_000, 390],
    [cut, 12_001, 390],
  ])('Vector, %# ', (spoil, bytes, mostLost) => expectGap(spoil(vectorFile(sea), 9041, bytes), mostLost));

  test("a Vector's lost header costs no burst", async () => {
    const blocks = vectorFile(sea, { length: 512 });
    await expectGap(overwritten(blocks, 784 + 42 + 128 * 124 - 5, 100), 3, /damaged/, sea, 512);
  });

  test.each([
    [overwritten, 100, 6],
    [cut, 101, 6],
  ])('AWAC, %#', (spoil, bytes, mostLost) =>
    expectGap(spoil(awacFile(sea, { length: 512 }), 3001, bytes), mostLost, /damaged/, sea, 512),
  );

  test("an AWAC's burst without its header is left out, and the others stay", async () => {
    const file = overwritten(awacFile(sea, { length: 512 }), 784 + 190 + 256 * 24 - 30, 250);
    await expectGap(file, 258, /lost their header|cannot be dated/, sea, 512);
  });

  test('Aquadopp HR and Signature', async () => {
    await expectGap(cut(profilerFile(sea, { isHr: true }), 5000, 333), 5);
    await expectGap(overwritten(signatureFile(sea, { offset: 10.1325 }), 5000, 333), 4);
  });

  test('rows of a text export that failed their checksum, are garbled or are missing', async () => {
    const files = vectorExport(sea);
    files['.dat'][50] = files['.dat'][50].replace(/^ +1 51 /, '9 4000 ').replace(/0$/, '1');
    files['.dat'][90] = '  1 91 0.1#';
    files['.dat'].splice(200, 7);
    await expectGap(writeExport(files)['.dat'], 9, /checksum failed: 1/);
  });
});

describe.skipIf(!hasFieldData)('real files', () => {
  test('Aquadopp HR', async () => {
    const { records, samples } = await read({ file: fieldFile('nortek/AQD_HR.prf'), sensorHeight: 0 });
    expect([records.length, samples.flat().length, records[0].record.rate]).toEqual([11, 5630, 2]);
    expect(samples[0].slice(0, 3)).toEqual([1.691, 1.698, 1.703]);
    [0.486, 0.529, 0.511].forEach((hm0, i) =>
      expect(analyzeRecord(records[i + 1].record).spectral.hm0).toBeCloseTo(hm0, 2),
    );
  });

  test('Vector, whose tilt is out of range', async () => {
    const { pressure, u, v, time, rate, longest } = await samplesOf(fieldFile('nortek/vector_data01.VEC'));
    expect([pressure.length, rate, pressure.slice(0, 3), u[0], v[0]]).toEqual([
      120_531,
      32,
      [5.448, 5.436, 5.484],
      -1.002,
      0.097,
    ]);
    expect(time[1]).toBe(Date.UTC(2012, 5, 12, 12, 0, 3) / 1000);
    expect(time.at(-1) - time[0]).toBe(120_530 / 32);
    expect(longest).toBeLessThan(20_000);
  });

  test('Signature', async () => {
    const { pressure, rate, opened, warnings } = await samplesOf(
      fieldFile('nortek/Sig500_last_ensemble_is_whole.ad2cp'),
    );
    expect([pressure.length, rate, pressure[0], warnings]).toEqual([150, 4, 10.212, []]);
    expect(opened.instrument).toEqual({ model: 'Signature500', serial: '100259' });
  });

  test("turned by its attitude, the Signature's own gravity is vertical and its magnetic field points north", () => {
    const record = readFileSync(fieldFile('nortek/Sig500_last_ensemble_is_whole.ad2cp')).subarray(4160);
    const [heading, pitch, roll] = [24, 26, 28].map((at) => record.readInt16LE(at) / 100);
    const { toCompass } = rotationOf('xyz', null, { heading, pitch, roll, isDown: true });
    const turned = (from) =>
      toCompass.map((weights) =>
        weighted(
          weights,
          [0, 2, 4].map((at) => record.readInt16LE(from + at)),
        ),
      );
    expect(Math.hypot(...turned(46)) / 16_384).toBeLessThan(0.005);
    expect(Math.abs((Math.atan2(...turned(40)) * 180) / Math.PI)).toBeLessThan(3);
  });

  test("the AWAC's text burst", async () => {
    const { records } = await read({ file: fieldFile('nortek/test_data.wad') });
    expect(records[0].start).toBe(Date.UTC(2008, 0, 17, 15, 1, 1));
    expect(analyzeRecord(records[0].record).spectral.hm0).toBeCloseTo(1.56, 2);
  });
});
