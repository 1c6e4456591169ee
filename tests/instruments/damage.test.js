import { InputError } from '@core/errors';
import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { read, START, write } from '../import/support.js';
import { directionalSea } from './directional-sea.js';
import {
  awacExport,
  awacFile,
  decibars,
  profilerFile,
  signatureFile,
  vectorExport,
  vectorFile,
} from './nortek-files.js';
import { samplesOf } from './support.js';
import { datawellLines, seaBirdLines, spotterLines } from './text-files.js';

const sea = directionalSea({ from: 235, duration: 96, rate: 4, depth: 9 });
const BURST = 128;
const text = (lines) => Buffer.from(`${lines.join('\n')}\n`);

const CHECKSUMMED = {
  'a.vec': [vectorFile(sea, { length: BURST }), BURST],
  'a.wpr': [awacFile(sea, { length: BURST }), BURST],
  'a.prf': [profilerFile(sea, { isHr: true })],
  'a.ad2cp': [signatureFile(sea, { offset: 10.1325, hasEcho: true })],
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
    await fc.assert(
      fc.asyncProperty(faults, async (list) => {
        const file = write(spoiled(Buffer.concat(blocks), list), name);
        // What is left of a file's first bytes may pass for text.
        if (!list.every(({ at }) => at > 0.05)) return void (await unlessRefused(read({ file })));
        const { time = [], pressure } =
          (await unlessRefused(samplesOf(file, { quantity: 'pressure' }))) ?? {};
        const indexAt = (at) => Math.floor((at - START) / 3600) * length + ((at - START) % 3600) * sea.rate;
        expect(time.filter((at, i) => !(Math.abs(pressure[i] - decibars(sea, indexAt(at))) < 0.001))).toEqual(
          [],
        );
      }),
      { numRuns: 60 },
    );
  },
);

test.each([
  ['a.wb', text(seaBirdLines(2, 64))],
  ['a}2024-03-15T10h00Z.raw', text(datawellLines(sea))],
  ['a_FLT.csv', text(spotterLines(sea, { hasN: true, flagAt: 3 }))],
  ['lone.wad', text(awacExport(sea, { isDated: true })['.wad'])],
  ['a.nc', readFileSync(join(import.meta.dirname, 'fixtures/cdip3.nc'))],
])('a damaged %s is read or refused', async (name, bytes) => {
  expect((await read({ file: write(bytes, name) })).records.length).toBeGreaterThan(0);
  await fc.assert(
    fc.asyncProperty(
      faults,
      async (list) => void (await unlessRefused(read({ file: write(spoiled(bytes, list), name) }))),
    ),
    { numRuns: 25 },
  );
});

test.each([
  ['b.dat', vectorExport(sea, { length: BURST })],
  ['c.wad', awacExport(sea, { length: BURST })],
])('%s is read or refused, whichever file of its export is damaged', async (name, files) => {
  await fc.assert(
    fc.asyncProperty(fc.constantFrom(...Object.keys(files)), faults, async (chosen, list) => {
      const paths = Object.entries(files).map(([ending, lines]) =>
        write(spoiled(text(lines), ending === chosen ? list : []), name[0] + ending),
      );
      await unlessRefused(read({ file: paths.find((path) => path.endsWith(name)) }));
    }),
    { numRuns: 25 },
  );
});
