import { InputError } from '@core/errors';
import fc from 'fast-check';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { hasPython, python } from '../support/python.js';
import { folder, level, range, read, write } from './support.js';

const FIXTURES = resolve(import.meta.dirname, '../fixtures/formats');
const FILES = readdirSync(FIXTURES).filter((name) => name !== 'write.py');
const START = Date.UTC(2024, 2, 5, 10);

function expectSamples(samples, rows, gauge, { missing = -1, offset = 0 } = {}) {
  const rounded = (values) => values.map((value) => Math.round(1e9 * value) + 0).join();
  expect(rounded(samples)).toBe(
    rounded(range(rows, (i) => (i === missing ? NaN : offset + level(i, gauge)))),
  );
}

function readsEveryFormat(place, rows) {
  it.each([
    ['classic.nc', ['eta sea', 'eta bar'], START, 7],
    ['offset64.nc', ['eta sea', 'eta bar'], START, 7],
    ['netcdf4.nc', ['eta sea', 'eta bar'], START, 7],
    ['plain.mat', ['eta 1', 'eta 2'], null],
    ['compressed.mat', ['data.eta 1', 'data.eta 2'], START],
    ['v73.mat', ['eta 1', 'eta 2'], START],
    ['workbook.xlsx', ['sea', 'bar'], START, 7],
  ])('%s', async (name, gauges, start, missing) => {
    const { records, samples } = await read({ file: join(place, name) });
    expect(records).toMatchObject(gauges.map((gauge) => ({ gauge, term: { start }, record: { rate: 2 } })));
    expect(records[0].synthetic).toBe(name.endsWith('.nc'));
    expectSamples(samples[0], rows, 0, { missing });
    expectSamples(samples[1], rows, 1);
  });

  it('a second sheet, with durations and an empty cell at the end of a row', async () => {
    const { records, samples } = await read({ file: join(place, 'workbook.xlsx'), sheet: 'Clock & gaps' });
    expect(records[1].record.rate).toBe(2);
    expectSamples(samples[1], 60, 1, { missing: 7 });
  });

  it('a lone record variable, which NetCDF does not pad', async () => {
    expectSamples((await read({ file: join(place, 'one-record-variable.nc'), rate: 2 })).samples[0], rows, 0);
  });

  it("an RBR wave logger's bursts, leaving its file as it was", async () => {
    const file = join(place, 'bursts.rsk');
    const before = readFileSync(file);
    const { records, samples } = await read({ file });
    const pressure = { unit: 'dbar', airPressure: 10.1325 };
    expect(records).toMatchObject(range(2, () => ({ gauge: 'RBR', record: { rate: 2, pressure } })));
    samples.forEach((burst, index) => expectSamples(burst, rows, index, { offset: 13 }));
    expect(readFileSync(file).equals(before)).toBe(true);
  });
}

describe('saved binary files', () => readsEveryFormat(FIXTURES, 101));

describe.skipIf(!hasPython)('binary files of more than one block, freshly written by Python', () => {
  const ROWS = 9001;
  beforeAll(() => {
    const { status, stderr } = python([join(FIXTURES, 'write.py'), folder, String(ROWS)]);
    expect(status, stderr).toBe(0);
  });
  readsEveryFormat(folder, ROWS);
});

describe('broken binary files', () => {
  it.each(FILES)('refuses %s when it is cut short', async (name) => {
    const bytes = readFileSync(join(FIXTURES, name));
    for (const share of [0.3, 0.7]) {
      const file = write(bytes.subarray(0, Math.floor(share * bytes.length)), `cut-${name}`);
      await expect(read({ file, rate: 2 })).rejects.toThrow(new RegExp(`cut-${name}.*cut short`));
    }
  });

  it.each(FILES)('reads %s or refuses it, whichever bytes are changed', async (name) => {
    const original = readFileSync(join(FIXTURES, name));
    const change = fc.tuple(fc.nat(Math.min(original.length, 700) - 1), fc.nat(255));
    await fc.assert(
      fc.asyncProperty(fc.array(change, { minLength: 1, maxLength: 4 }), async (changes) => {
        const bytes = Buffer.from(original);
        for (const [at, value] of changes) bytes[at] = value;
        await read({ file: write(bytes), rate: 2 }).catch((error) =>
          expect(error, error.stack).toBeInstanceOf(InputError),
        );
      }),
      { numRuns: 12 },
    );
  });

  it.each([
    ['a picture', Buffer.from('89504e470d0a1a0a0000000d49484452', 'hex'), /in no format/],
    ['a zip archive', zipSync({ 'a.txt': new Uint8Array(3) }), /zip archive, but no workbook/],
    ['an empty file', '', /is empty/],
  ])('names what is wrong with %s', (_, content, message) =>
    expect(read({ file: write(content) })).rejects.toThrow(message),
  );

  it('lists the sheets or variables when the one asked for is not there', async () => {
    await expect(read({ file: join(FIXTURES, 'workbook.xlsx'), sheet: 'X' })).rejects.toThrow(/Sheet, Waves/);
    await expect(read({ file: join(FIXTURES, 'v73.mat'), variable: 'X' })).rejects.toThrow(/eta, t/);
  });
});

it('a workbook that counts its days from 1904 is 1,462 days later', async () => {
  const parts = unzipSync(readFileSync(join(FIXTURES, 'workbook.xlsx')));
  const book = strFromU8(parts['xl/workbook.xml']).replace('<workbookPr', '<workbookPr date1904="1"');
  const { records } = await read({ file: write(zipSync({ ...parts, 'xl/workbook.xml': strToU8(book) })) });
  expect(records[0].term.start).toBe(START + 1462 * 86_400_000);
});
