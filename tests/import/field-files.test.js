import { analyzeRecord } from '@core/record/analyze';
import { describe, expect, it } from 'vitest';
import { readDescription } from '../../src/main/import/description';
import { expectAgreement, fieldColumns, fieldFile, hasFieldData } from '../support/field-data.js';
import { quietHooks, read, recordsOf } from './support.js';

const analyzeAll = (records) => records.map(({ record }) => analyzeRecord(record));

function expectUntouched(results) {
  for (const { quality } of results) expect(quality).toMatchObject({ verdict: 'good', bridgedSamples: 0 });
}

describe.skipIf(!hasFieldData)('field files', () => {
  it('reads the Egmond description, and changes no sample', async () => {
    const warnings = [];
    const campaign = await readDescription(fieldFile('egmond/campaign.json'), quietHooks(warnings));
    const records = await recordsOf(campaign);
    expect(warnings).toEqual([]);
    expect(campaign.profile.x).toHaveLength(2520);
    expect(records[6]).toMatchObject({ gauge: 'P3', term: { label: 'high tide', waterLevel: 0.8 } });
    expect(records.slice(0, 5).map(({ record }) => record.samples)).toEqual(
      fieldColumns('egmond/lowTide.txt'),
    );
    const results = analyzeAll(records);
    expectUntouched(results);
    expectAgreement(results.slice(0, 5), 'egmond/lowTide.txt');
    expectAgreement(results.slice(5), 'egmond/highTide.txt');
  });

  it.each([
    ['wafo/sea.dat', {}],
    ['oceanlyz/waterlevel_5burst.csv', { rate: 2, burst: 1024 }],
    ['oceanlyz/waterpressure_1burst.csv', { rate: 10, unit: 'Pa', sensorHeight: 0.05, density: 1024 }],
  ])('agrees with the independent implementation on %s', async (name, choices) => {
    const results = analyzeAll((await read({ file: fieldFile(name), ...choices })).records);
    expectUntouched(results);
    expectAgreement(results, name);
  });

  // The sea has an Hm0 of about 0.3 m. Ten minutes are too few to tell it from the smaller transients.
  it.each([
    [undefined, 0.4],
    [1800, 0.4],
    [600, 0.75],
  ])("keeps the Spotter's transients out, in terms of %s s", async (burst, highestHm0) => {
    const { records, warnings } = await read({ file: fieldFile('spotter/0002_FLT.csv'), burst });
    expect(warnings).toEqual([expect.stringMatching(/cut short.*line 24525/)]);
    expect(records[0].record.samples[1]).toBeCloseTo(-0.00894, 12);
    // On the heave as stored: undoing the buoy's filter sharpens the small transients that pass the screen.
    const analysed = records
      .map(({ record }) => analyzeRecord({ ...record, instrument: null }, { split: 0.04 }))
      .filter(({ spectral }) => spectral);
    expect(analysed.length).toBeGreaterThan(records.length / 2);
    // The transients reach 14 m, and would make Hm0 above 1 m.
    for (const { spectral, zeroCrossing } of analysed) {
      expect(spectral.hm0).toBeLessThan(highestHm0);
      expect(zeroCrossing.hMax).toBeLessThan(2 * highestHm0);
    }
  });

  it.each([undefined, { file: fieldFile('owhl/201608_airpressure.csv') }])(
    'rejects the OWHL record',
    async (airPressure) => {
      const { records } = await read({ file: fieldFile('owhl/20160819_1820_00.csv'), airPressure });
      expect(records).toMatchObject([{ term: { label: '2016-08-19 18:20' }, record: { rate: 4 } }]);
      expect(records[0].record.samples.filter(Number.isNaN)).toHaveLength(4);
      const [{ quality, reasons }] = analyzeAll(records);
      expect(quality.verdict).toBe('rejected');
      expect(reasons.spectral).toMatch(/out of the water/);
    },
  );

  it('reads the RBR cast, and takes it for no sea', async () => {
    const { records, samples } = await read({ file: fieldFile('rbr/060130_20150904_1159.rsk') });
    expect(records).toMatchObject([{ record: { rate: 6, pressure: { unit: 'dbar' } } }]);
    expect([samples[0].length, samples[0][0]]).toEqual([9121, expect.closeTo(11.0638, 4)]);
    expect(analyzeAll(records)[0].quality.verdict).toBe('rejected');
  });

  it('notices the atmosphere in the pressure burst', () => {
    const samples = fieldColumns('oceanlyz/waterpressure_1burst.csv')[0].map((pascals) => pascals + 101_325);
    const pressure = { unit: 'Pa', sensorHeight: 0.05, density: 1024, airPressure: null };
    expect(analyzeRecord({ samples, rate: 10, pressure }).reasons.spectral).toMatch(/seems to be absolute/);
  });
});
