import {
  analyzeRecord,
  arraySeries,
  InputError,
  QUANTITY_DEFINITIONS,
  recordFrom,
  recordSpectrum,
  recordTable,
  reflectionSpectrum,
  synthesizeSea,
} from '@core/index';
import { expect, it } from 'vitest';

const components = [{ form: 'jonswap', peakPeriod: 8, hm0: 0.5 }];
const samples = synthesizeSea({ components, samples: 4096, rate: 2, seed: 1 });
const record = { samples, rate: 2, depth: 8 };
const elevation = { role: 'elevation', unit: 'm', rate: 2, start: 0, samples };
const pairAt = (spacing) => [0, spacing].map((x) => ({ x, record }));

it.each([
  ['exactly one channel', () => recordFrom([])],
  ['exactly one channel', () => recordFrom([elevation, { ...elevation, role: 'pressure' }])],
  ['Two channels', () => recordFrom([elevation, elevation])],
  ["channel's role", () => recordFrom([{ ...elevation, role: 'eta' }])],
  ['unit of u', () => recordFrom([elevation, { ...elevation, role: 'u' }])],
  ['rate of elevation', () => recordFrom([{ ...elevation, rate: 0 }])],
  ['start of elevation', () => recordFrom([{ ...elevation, start: undefined }])],
  ['density', () => recordFrom([elevation], { density: 1.025 })],
  ['heading', () => recordFrom([elevation], {}, NaN)],
  ['content', () => recordTable(record, 'spectra')],
  ['samples', () => recordSpectrum({ samples: samples.subarray(0, 8), rate: 2 })],
  ['place', () => arraySeries(pairAt(30), 2)],
  ['too little', () => arraySeries(pairAt(0.1), 0)],
  ['one peak wavelength', () => reflectionSpectrum(pairAt(500))],
])('the library refuses with "%s"', (words, call) => {
  expect(call).toThrow(InputError);
  expect(call).toThrow(words);
});

it("the definitions are plain data, and their ids are paths to a record's numbers", () => {
  const result = analyzeRecord(record);
  const paths = QUANTITY_DEFINITIONS.map(({ id }) => id.split('.')).filter(
    ([section]) => result[section]?.constructor === Object,
  );
  expect(paths.length).toBeGreaterThan(30);
  expect(paths.filter(([section, field]) => typeof result[section][field] !== 'number')).toEqual([]);
  expect(JSON.parse(JSON.stringify(QUANTITY_DEFINITIONS))).toEqual(QUANTITY_DEFINITIONS);
});
