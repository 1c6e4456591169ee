import { describe, expect, it } from 'vitest';
import { hasPython } from '../support/python.js';
import { writeNetcdf } from './array-files.js';
import { level, range, read } from './support.js';

/** In mm, from −100 to 100, with one sample far out. */
const STORED = range(600, (i) => (i === 300 ? 20_000 : Math.round(1000 * level(i))));

/** Through JSON, a whole number becomes an integer attribute, and a list with a fraction one of floats. */
const CASES = {
  packed: [{ scale_factor: 0.001, valid_range: [-5000, 5000] }],
  unpacked: [{ scale_factor: 0.001, valid_range: [-5.5, 5.5] }],
  'whole floats': [{ scale_factor: 0.01, valid_range: [-90, 90.5] }],
  'just as wide as the sea': [{ scale_factor: Math.fround(0.001), valid_min: -0.1, valid_max: 0.1 }],
  'one limit': [{ scale_factor: 0.001, add_offset: 10.5, valid_max: 15.5 }],
  'a negative scale': [{ scale_factor: -0.001, valid_range: [-5.5, 0.5] }],
  'unpacked integers': [
    { scale_factor: 0.001, valid_range: [-5, 5] },
    /\(-5 to 5\) .* for the unpacked values/,
  ],
  'packed floats': [
    { scale_factor: 0.001, add_offset: 1000.5, valid_range: [-500.5, 500.5] },
    /for the packed values/,
  ],
};

describe.skipIf(!hasPython).each(['NETCDF3_CLASSIC', 'NETCDF4'])('a valid range in %s', (format) => {
  const fileOf = (attributes) =>
    writeNetcdf(
      format,
      Object.fromEntries(attributes.map((own, i) => [`eta${i}`, ['i2', ['t'], STORED, own]])),
    );

  it('leaves out the bad sample alone, in whichever units it is given', async () => {
    const { samples, warnings } = await read({
      file: fileOf(Object.values(CASES).map(([own]) => own)),
      rate: 2,
    });
    Object.entries(CASES).forEach(([name, [{ scale_factor: scale, add_offset: offset = 0 }]], i) =>
      expect(samples[i], name).toEqual(STORED.map((mm) => (mm === 20_000 ? NaN : mm * scale + offset))),
    );
    expect(warnings).toEqual(
      Object.values(CASES).flatMap(([, warning]) => (warning ? expect.stringMatching(warning) : [])),
    );
  });

  it('is named where it cuts into the sea', async () => {
    const { warnings } = await read({ file: fileOf([{ valid_min: -50 }]), rate: 2 });
    expect(warnings).toEqual([expect.stringMatching(/eta0: its valid_min \(-50\) marks many of its values/)]);
  });
});
