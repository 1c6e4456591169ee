import { InputError } from '@core/errors';
import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { read, START, write } from '../import/support.js';
import { directionalSea } from './directional-sea.js';
import * as nortek from './nortek-files.js';
import { samplesOf, writeExport } from './support.js';
import { datawellLines, seaBirdLines, spotterLines } from './text-files.js';

const sea = directionalSea({ from: 235, duration: 96, rate: 4, depth: 9 });
const BURST = 128;
const text = (lines) => Buffer.from(`${lines.join('\n')}\n`);

const CHECKSUMMED = {
  'a.vec': [nortek.vectorFile(sea, { length: BURST }), BURST],
  'a.wpr': [nortek.awacFile(sea, { length: BURST }), BURST],
  'a.prf': [nortek.profilerFile(sea, { isHr: true })],
  'a.ad2cp': [nortek.signatureFile(sea, { offset: 10.1325, hasEcho: true })],
};

const faults = fc.array(
  fc.record({
    at: fc.noBias(fc.nat(1e6)).map((millionths) => millionths / 1e6),
    dropped: fc.oneof(fc.nat(3), fc.nat(400), fc.constant(1e9)),
    added: fc.uint8Array({ maxLength: 40 }),
    isOverwritten: fc.boolean(),
  }),
  { minLength: 1, maxLength: 3 },
);

function spoiled(bytes, list) {
  return list.reduce((file, { at, dropped, added, isOverwritten }) => {
    const from = Math.floor(at * file.length);
    return Buffer.concat([
      file.subarray(0, from),
      added,
      file.subarray(from + (isOverwritten ? added.length : dropped)),
    ]);
  }, bytes);
}

/** Null where it is refused as bad input. Any other error is a crash. */
const unlessRefused = (reading) =>
  reading.catch((error) => (error instanceof InputError ? null : Promise.reject(error)));

test.each(Object.keys(CHECKSUMMED))(
  'whatever is read of a damaged %s is right, and at its own time',
  async (name) => {
    const [blocks, length = 0] = CHECKSUMMED[name];
    const indexAt = (at) => Math.floor((at - START) / 3600) * length + ((at - START) % 3600) * sea.rate;
    const whole = await samplesOf(write(Buffer.concat(blocks), name), { quantity: 'pressure' });
    let mostlyRead = 0;
    await fc.assert(
      fc.asyncProperty(faults, async (list) => {
        const file = write(spoiled(Buffer.concat(blocks), list), name);
        // What is left of a file's first bytes may pass for text.
        if (!list.every(({ at }) => at > 0.05)) return void (await unlessRefused(read({ file })));
        const { time = [], pressure } =
          (await unlessRefused(samplesOf(file, { quantity: 'pressure' }))) ?? {};
        expect(
          time.filter((at, i) => !(Math.abs(pressure[i] - nortek.decibars(sea, indexAt(at))) < 0.001)),
        ).toEqual([]);
        if (time.length > whole.time.length / 2) mostlyRead++;
      }),
      { numRuns: 60 },
    );
    expect(mostlyRead).toBeGreaterThan(30);
  },
);

/** `damagedFile` takes faults and a seeded number. Whole, the file is read, and no damage may crash its reader. */
async function expectReadOrRefused(damagedFile) {
  expect((await read({ file: damagedFile([], 0) })).records).not.toEqual([]);
  await fc.assert(
    fc.asyncProperty(faults, fc.nat(), async (list, choice) => {
      await unlessRefused(read({ file: damagedFile(list, choice) }));
    }),
    { numRuns: 25 },
  );
}

test.each([
  ['a.wb', text(seaBirdLines(2, 64))],
  ['a}2024-03-15T10h00Z.raw', text(datawellLines(sea))],
  ['a_FLT.csv', text(spotterLines(sea, { hasN: true, flagAt: 3 }))],
  ['lone.wad', text(nortek.awacExport(sea, { isDated: true })['.wad'])],
  ['a.nc', readFileSync(join(import.meta.dirname, 'fixtures/cdip3.nc'))],
])('a damaged %s is read or refused', (name, bytes) =>
  expectReadOrRefused((list) => write(spoiled(bytes, list), name)),
);

test.each([
  ['.dat', nortek.vectorExport(sea, { length: BURST })],
  ['.wad', nortek.awacExport(sea, { length: BURST })],
])('%s is read or refused, whichever file of its export is damaged', (opened, files) =>
  expectReadOrRefused((list, choice) => {
    const endings = Object.keys(files);
    const ending = endings[choice % endings.length];
    return writeExport({ ...files, [ending]: spoiled(text(files[ending]), list) })[opened];
  }),
);
