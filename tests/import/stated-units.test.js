import { expect, it } from 'vitest';
import { level, range, read, write } from './support.js';

const readUnder = (heading, rowOf = level, choices = {}) =>
  read({ file: write([heading, ...range(200, (i) => rowOf(i))]), rate: 2, ...choices });

it.each([
  ['eta_ft_', 'ft'],
  ['eta..cm.', 'cm'],
  ['p_dbar_', 'dbar'],
  ['u_cm_s_', 'cm/s'],
  ['u..mm.s.', 'mm/s'],
  ['eta (US survey ft)', 'ft'],
  ['уровень (см)', 'cm'],
])('%s is in %s', async (heading, unit) => {
  const { records } = await readUnder(heading, level, unit.endsWith('/s') ? { quantity: 'u' } : {});
  expect(records[0].channels).toMatchObject([{ unit }]);
});

it.each(['etaFt', 'wl_ft_navd88', 'eta_cm_1', 'eta {ft}', 'eta (10^-2 m)', 'eta (0.01 m)'])(
  '%s is not taken for metres in silence',
  async (heading) => {
    expect((await readUnder(heading)).warnings).toEqual([expect.stringMatching(/read as m, but its name/)]);
    expect((await readUnder(heading, level, { unit: 'm' })).warnings).toEqual([]);
  },
);

it.each(['WG_30cm', 'left', 'Summer', 'eta_', 'eta (2010-11)'])('%s names no unit', async (heading) => {
  const { records, warnings } = await readUnder(heading);
  expect(warnings).toEqual([]);
  expect(records[0].channels).toMatchObject([{ unit: 'm' }]);
});

it('a column of units is pointed out, unless it says metres', async () => {
  const warningsFor = async (unit) => (await readUnder('value,unit', (i) => `${level(i)},${unit}`)).warnings;
  expect(await warningsFor('ft')).toEqual([expect.stringMatching(/the column "unit" suggests/)]);
  expect(await warningsFor('m')).toEqual([]);
});

it.each(['Scale factor: 0.1', 'scale_factor = 1e-3', 'Values multiplied by 100'])(
  '"%s" above the data is pointed out, until a gain is given',
  async (remark) => {
    expect((await readUnder(`# ${remark}\neta`)).warnings).toEqual([expect.stringMatching(/is not applied/)]);
    expect((await readUnder(`# ${remark}\neta`, level, { gain: 1 })).warnings).toEqual([]);
    expect((await readUnder('# Scale factor: 1.000\neta')).warnings).toEqual([]);
  },
);

it.each(['Output rate: 2 Hz', 'Resampled to 2 Hz', 'Decimated to 2 Hz'])(
  'the rate is asked for where "%s" follows another',
  async (remark) => {
    const file = write(['# Sample rate: 8 Hz', `# ${remark}`, 'eta', ...range(200, (i) => level(i))]);
    await expect(read({ file })).rejects.toThrow(/8 and 2 Hz/);
    expect((await read({ file, rate: 2 })).records[0].record.rate).toBe(2);
  },
);

it('a unit after a number is pointed out, since it may be a position', async () => {
  expect((await readUnder('gauge_10_ft')).warnings).toEqual([expect.stringMatching(/read as ft.*position/)]);
  const { records } = await readUnder('gauge_10_ft', level, { unit: 'm' });
  expect(records[0].channels).toMatchObject([{ unit: 'm' }]);
});
