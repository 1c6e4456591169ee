import { expect, it } from 'vitest';
import { packCampaign } from '../../src/main/import/pack-records';
import { unpack } from '../../src/main/store/packing';
import { borrowSamples, returnSamples } from '../../src/main/store/spare-samples';

it('lends a returned array again, once, and never one that it did not lend', () => {
  const [lent, own] = [borrowSamples(5), new Float64Array(5)];
  for (const samples of [lent, lent, own]) returnSamples(samples);
  const [first, second] = [borrowSamples(5), borrowSamples(5)];
  expect([first === lent, second === lent, second === own]).toEqual([true, false, false]);
  returnSamples(first);
  expect(borrowSamples(6)).toHaveLength(6);
});

it('lends the array of a day at 16 Hz again, to one borrower at a time', () => {
  const lent = borrowSamples(16 * 86_400);
  returnSamples(lent);
  const [first, second] = [borrowSamples(lent.length), borrowSamples(lent.length)];
  expect([first === lent, second === lent]).toEqual([true, false]);
});

it('keeps every record of an import whole, whether it is packed as whole numbers or as doubles', async () => {
  const series = [
    [1, 2, 3],
    [Math.PI, 0, 1],
    [0.5, NaN, 7],
    [Math.E, 1, 1],
    [4, 5, 6],
  ];
  function* records() {
    for (const values of series) {
      const samples = borrowSamples(3);
      samples.set(values);
      yield { gauge: 'A', record: { samples, rate: 2 } };
    }
  }
  const packed = await Array.fromAsync(packCampaign({ records: records() }).packedRecords);
  expect(packed.map(({ channels }) => [...unpack(channels[0].packed)])).toEqual(series);
});
