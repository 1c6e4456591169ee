import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { scratchFolder, surfbeat, surfbeatJson, surfbeatOutput } from '../support/cli.js';
import { readCsv } from '../support/csv.js';
import { hasPython, pythonJson } from '../support/python.js';
import { savedProject, smallCampaign } from '../support/service.js';

const home = scratchFolder();
const NAMES = ['=1+1', '<b>é'];

/** Four records, the last of them flat. An export only reads a project, so all the tests share this one. */
let project, records;
beforeAll(async () => {
  const incoming = smallCampaign(NAMES);
  incoming.records[3].record.samples.fill(0);
  incoming.records[0].term.start = Date.UTC(2024, 2, 1);
  project = await savedProject(home, incoming);
  ({ records } = surfbeatJson('results', project));
});

function exported(name, ...flags) {
  surfbeatOutput('export', project, '--output', join(home, name), ...flags);
  return join(home, name);
}

/** Programs may read these by their place. */
const FIRST_COLUMNS = `
  gauge term origin start x verdict orbital.h13 orbital.count orbital.hMean orbital.hRms orbital.hMax
  orbital.tMean orbital.t13 orbital.carrierPeriod groups.hMean groups.tMean groups.count lfw.hMean
  lfw.tMean lfw.hm0 lfw.count spectral.hm0 spectral.tp spectral.tm01 spectral.tm02 spectral.te
  spectral.nu spectral.epsilon spectral.qp zeroCrossing.h13 zeroCrossing.count zeroCrossing.hMean
  zeroCrossing.hRms zeroCrossing.hMax zeroCrossing.tMean zeroCrossing.t13 shape.skewness shape.asymmetry
  shape.kurtosis coupling.zeroLag coupling.minimum coupling.minimumLag depth groups.hMeanStandardError
  groups.tMeanStandardError lfw.hMeanStandardError lfw.tMeanStandardError cutoffFrequency remarks
`.match(/\S+/g);

it('CSV has one row a record, units, no formula, and a reason for what is missing', () => {
  const file = exported('results.csv');
  const rows = readCsv(file);
  expect(rows.columns.slice(0, FIRST_COLUMNS.length).map((name) => name.split(' ')[0])).toEqual(
    FIRST_COLUMNS,
  );
  expect(rows.map(({ gauge }) => gauge)).toEqual(["'=1+1", '<b>é', "'=1+1", '<b>é']);
  expect(Number(rows[1]['groups.tMean (s)'])).toBe(records[1].groups.tMean);
  expect(rows[3]).toMatchObject({ origin: 'synthetic', verdict: 'rejected', 'spectral.hm0 (m)': '' });
  expect(rows[3].remarks).not.toBe('');
});

it('JSON has the records of `results`, with units and settings', () => {
  const file = exported('results.json');
  const json = JSON.parse(readFileSync(file, 'utf8'));
  expect(json.records).toHaveLength(4);
  expect(json.records).toEqual(records);
  expect(json).toMatchObject({ synthetic: true, units: { 'lfw.hm0': 'm' }, settings: { split: 0.04 } });
});

it('individual waves, groups and series add up to the results', () => {
  const only = ['--gauge', NAMES[1], '--term', 'one'];
  const meanOf = (rows, value) => rows.reduce((sum, row) => sum + value(row), 0) / rows.length;
  const waves = exported('waves.csv', '--content', 'waves', ...only);
  const record = records[1];
  const orbital = readCsv(waves).filter(({ kind }) => kind === 'orbital');
  expect(orbital).toHaveLength(record.orbital.count);
  expect(meanOf(orbital, (row) => Number(row['height (m)']))).toBeCloseTo(record.orbital.hMean, 12);

  const groups = JSON.parse(readFileSync(exported('groups.json', '--content', 'groups', ...only), 'utf8'));
  expect(meanOf(groups.rows, ({ period }) => period)).toBeCloseTo(record.groups.tMean, 10);

  const series = readCsv(exported('series.csv', '--content', 'series', ...only));
  expect(series).toHaveLength(3600);
  expect(4 * Math.sqrt(meanOf(series, (row) => row['lfw (m)'] ** 2))).toBeCloseTo(record.lfw.hm0, 12);
});

it('refuses an unknown ending, gauge or folder', () => {
  const refusal = (name, ...flags) =>
    surfbeat('export', project, '--output', join(home, name), ...flags).stderr;
  expect(refusal('x.doc')).toMatch(/must end in \.csv/);
  expect(refusal('x.csv', '--gauge', 'Z')).toMatch(/no gauge named "Z"/);
  expect(refusal('none/x.csv')).toMatch(/folder does not exist/);
});

describe.skipIf(!hasPython)('read back by independent tools', () => {
  it('openpyxl finds text as text and numbers as numbers', () => {
    const file = exported('results.xlsx');
    const [header, ...rows] = pythonJson(
      `import openpyxl
sheet = openpyxl.load_workbook(sys.argv[1])['results']
print(json.dumps([[[cell.value, cell.data_type] for cell in row] for row in sheet.rows]))`,
      file,
    );
    const column = header.findIndex(([name]) => name === 'orbital.h13 (m)');
    expect(rows.map(([gauge]) => gauge)).toEqual([...NAMES, ...NAMES].map((name) => [name, 's']));
    expect(rows.map((row) => row[column][0])).toEqual(records.map(({ orbital }) => orbital?.h13 ?? null));
  });

  it('netCDF4 finds CF names, units, time and fill values', () => {
    const file = exported('results.nc');
    const found = pythonJson(
      `import netCDF4
d = netCDF4.Dataset(sys.argv[1])
h, t = d['spectral_hm0'], d['time']
print(json.dumps(dict(conventions=d.Conventions, source=d.source, terms=d['term'][:].tolist(),
  gauges=[b''.join(row.compressed()).decode() for row in d['gauge'][:]], hm0=h[:].tolist(),
  units=h.units, name=h.standard_name, start=netCDF4.num2date(t[0], t.units).isoformat())))`,
      file,
    );
    expect(found).toEqual({
      conventions: 'CF-1.8',
      source: 'synthetic data',
      terms: ['one', 'one', 'two', 'two'],
      gauges: [...NAMES, ...NAMES],
      hm0: records.map(({ spectral }) => spectral?.hm0 ?? null),
      units: 'm',
      name: 'sea_surface_wave_significant_height',
      start: '2024-03-01T00:00:00',
    });
  });
});
