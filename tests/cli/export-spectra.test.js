import fc from 'fast-check';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { bandIntegrals } from '../../src/core/numeric/rebin';
import { writeClassic } from '../../src/main/formats/writers/netcdf/classic';
import { scratchFolder, surfbeat } from '../support/cli.js';
import { readCsv } from '../support/csv.js';
import { hasPython, pythonJson } from '../support/python.js';
import { startWithProject } from '../support/service.js';
import { randomSea } from '../support/signals.js';

const home = scratchFolder();
const DAY = Date.UTC(2024, 2, 1);
const HOUR = 3_600_000;

function read(file, expression) {
  const opening = file.endsWith('.nc') ? 'netCDF4.Dataset' : 'openpyxl.load_workbook';
  return pythonJson(
    `import netCDF4, openpyxl\nd = ${opening}(sys.argv[1])\nprint(json.dumps(${expression}))`,
    file,
  );
}

/** Waves of 0.5 m amplitude at 0.125 Hz over LFW of 0.1 m at 1/64 Hz, with a trace of noise. */
function twoTones(rate, seconds) {
  const noise = randomSea(1, seconds, rate);
  const tone = (frequency, i) => Math.cos((2 * Math.PI * frequency * i) / rate);
  return noise.map((value, i) => 0.5 * tone(0.125, i) + 0.1 * tone(1 / 64, i) + 1e-3 * value);
}
const VARIANCE = (0.5 ** 2 + 0.1 ** 2) / 2;
const sum = (values) => values.reduce((total, value) => total + value, 0);

/** B has twice A's rate, no record in "late", and one too short for the whole segment in "short". */
function campaign({ dated = true } = {}) {
  const term = (label, hours) => ({ label, start: dated || label === 'late' ? DAY + hours * HOUR : null });
  const record = (gauge, ofTerm, rate, seconds, depth) => ({
    gauge,
    term: ofTerm,
    source: 'two tones',
    synthetic: true,
    record: { samples: twoTones(rate, seconds), rate, depth },
  });
  const [late, early, short] = [term('late', 5), { ...term('early', 0), waterLevel: 0.25 }, term('short', 1)];
  return {
    profile: { x: [0, 100], z: [-5, 0] },
    gauges: [
      { name: 'A', x: 20 },
      { name: 'B', x: 40 },
    ],
    settings: { split: 0.05, segmentDuration: 256 },
    records: [
      record('A', late, 2, 1024, 4.75),
      record('A', early, 2, 1024),
      record('B', early, 4, 1024),
      record('A', short, 2, 1024),
      record('B', short, 4, 192),
    ],
  };
}

async function exporter(incoming = campaign()) {
  const started = await startWithProject(home, incoming);
  const write = async (name, input) => {
    const file = join(home, name);
    return { file, ...(await started.call('exportData', { path: file, ...input })) };
  };
  return { ...started, write };
}

it('spectra run from 0 Hz to the Nyquist frequency, and hold the variance of waves and LFW', async () => {
  const { write } = await exporter();
  const json = JSON.parse(readFileSync((await write('s.json', { content: 'spectra' })).file, 'utf8'));
  expect(json.units).toMatchObject({ frequency: 'Hz', density: 'm²/Hz' });
  const rows = json.rows.filter(({ gauge, term }) => gauge === 'B' && term === 'early');
  expect([rows[0].frequency, rows.at(-1).frequency, rows.length]).toEqual([0, 2, 513]);
  const variance = (part) => sum(part.map(({ density }) => density)) / 256;
  expect(variance(rows)).toBeCloseTo(VARIANCE, 4);
  expect(variance(rows.filter(({ frequency }) => frequency < 0.05))).toBeCloseTo(0.1 ** 2 / 2, 4);
  expect(rows[0]).toMatchObject({ time: '2024-03-01T00:00:00.000Z', split: 0.05, segmentDuration: 256 });
});

it('an excluded record is told apart, has no spectrum, and is warned of', async () => {
  const { write, call, project } = await exporter();
  const { id } = project.campaign.records[0];
  await call('editCampaign', { label: 'excluding', records: [{ id, recipe: { excluded: true } }] });
  const { file, warnings } = await write('s.csv', { content: 'spectra' });
  expect(readCsv(file).some(({ term }) => term === 'late')).toBe(false);
  expect(warnings).toEqual([expect.stringContaining('No spectrum for 1 record (A, late)')]);
  const results = readCsv((await write('r.csv')).file);
  expect(results.filter(({ excluded }) => excluded === '1').map(({ term }) => term)).toEqual(['late']);
});

it('water levels are given or derived, also from gauges that are not exported', async () => {
  const { write, project } = await exporter();
  const levels = readCsv((await write('r.csv')).file).map((row) => [
    row.term,
    row['waterLevel (m)'],
    row.waterLevelOrigin,
  ]);
  expect(levels).toContainEqual(['late', '0.75', 'derived']);
  expect(levels).toContainEqual(['early', '0.25', 'given']);
  expect(levels).toContainEqual(['short', '', '']);
  const recordIds = [project.campaign.records[0].id];
  expect(JSON.parse(readFileSync((await write('r.json', { recordIds })).file, 'utf8')).terms).toEqual([
    {
      term: 'late',
      start: '2024-03-01T05:00:00.000Z',
      waterLevel: 0.75,
      waterLevelOrigin: 'derived',
      waterLevelRemarks: '',
    },
  ]);
});

it('absolute times follow the clock offset, and are empty in an undated term', async () => {
  const { write, call, project } = await exporter(campaign({ dated: false }));
  const { id } = project.campaign.records[0];
  await call('editCampaign', { label: 'a clock', records: [{ id, recipe: { clockOffset: 30 } }] });
  const waves = readCsv((await write('w.csv', { content: 'waves' })).file);
  const wave = waves.filter(({ term }) => term === 'late')[7];
  expect(Date.parse(wave.time)).toBe(
    Math.round(DAY + 5 * HOUR + 1000 * (30 + Number(wave['startTime (s)']))),
  );
  expect(waves.find(({ term }) => term === 'early').time).toBe('');
});

it('terms with bands of their own say so', async () => {
  const term = (label, rate) => ({
    gauge: 'A',
    term: { label },
    source: 'one sea at two scales',
    synthetic: true,
    record: { samples: randomSea(1, 1800), rate },
  });
  const { write, project } = await exporter({ records: [term('field', 2), term('flume', 20)] });
  const exported = async (input) =>
    JSON.parse(readFileSync((await write('s.json', { content: 'spectra', ...input })).file, 'utf8'));
  const both = await exported();
  expect(both.varyingSettings).toEqual(['split', 'floor', 'segmentDuration']);
  const [field, flume] = [both.rows[0], both.rows.at(-1)];
  // Half the flume's peak frequency of 1.2 Hz.
  expect([field.split, flume.split]).toEqual([0.04, expect.closeTo(0.6, 0.5)]);
  const alone = await exported({ recordIds: [project.campaign.records[1].id] });
  expect(alone).toMatchObject({ settings: { split: flume.split }, varyingSettings: [] });
});

it('refuses a grid of what has none', async () => {
  const { path } = await exporter();
  const refusal = (name, ...flags) =>
    surfbeat('export', path, '--output', join(home, name), '--layout', 'grid', ...flags).stderr;
  expect(refusal('x.csv')).toMatch(/grid layout is for results and spectra in a \.nc file/);
  expect(refusal('x.nc', '--content', 'waves')).toMatch(/grid layout is for/);
});

it('bands that cover a spectrum keep its variance', () => {
  const densities = fc.array(fc.double({ min: 0, max: 10, noNaN: true }), { minLength: 3, maxLength: 40 });
  fc.assert(
    fc.property(densities, fc.double({ min: 0.01, max: 0.9, noNaN: true }), (density, step) => {
      const edges = Array.from({ length: Math.ceil(4 / step) + 3 }, (_, k) => (k - 0.5) * step);
      expect(sum(bandIntegrals(density, 0.1, edges))).toBeCloseTo(0.1 * sum(density), 9);
    }),
  );
  expect(bandIntegrals([1, 2, 2, 1], 1, [1, 2, 3, 4])).toEqual([2, 2, null]);
});

describe.skipIf(!hasPython)('read back by independent tools', () => {
  it('spectra in NetCDF have gauge, time and frequency as dimensions', async () => {
    const { write } = await exporter();
    const { file, warnings } = await write('s.nc', { content: 'spectra' });
    const found = read(
      file,
      `dict(dimensions=d['density'].dimensions, name=d['density'].standard_name, units=d['density'].units,
        **{name: d[name][:].tolist() for name in 'gauge term time x frequency density resolution verdict waterLevel'.split()})`,
    );
    expect(found).toMatchObject({
      dimensions: ['gauge', 'time', 'frequency'],
      name: 'sea_surface_wave_variance_spectral_density',
      units: 'm2/Hz',
      gauge: ['A', 'B'],
      x: [20, 40],
      term: ['early', 'short', 'late'],
      time: [0, 1, 5].map((hours) => (DAY + hours * HOUR) / 1000),
      waterLevel: [0.25, null, 0.75],
    });
    expect([found.frequency.length, found.frequency.at(-1)]).toEqual([513, 2]);
    const [[a], [b, short, missing]] = found.density;
    // Nothing is made up above a record's own Nyquist frequency, nor for a record that is not there.
    expect(a.indexOf(null)).toBe(257);
    expect([new Set(missing), found.verdict[1][2]]).toEqual([new Set([null]), '']);
    expect(found.frequency[b.indexOf(Math.max(...b))]).toBe(0.125);
    expect(found.resolution[1]).toEqual([1 / 256, 1 / 128, null]);
    expect(warnings).toEqual([expect.stringContaining('1 record had another resolution')]);

    const own = readCsv((await write('s.csv', { content: 'spectra' })).file).filter(
      ({ gauge, term }) => gauge === 'B' && term === 'short',
    );
    expect(sum(short) / 256).toBeCloseTo(sum(own.map((row) => Number(row['density (m²/Hz)']))) / 128, 12);
  });

  it('undated terms make term the dimension, with the times that there are beside it', async () => {
    const { write } = await exporter(campaign({ dated: false }));
    const { file } = await write('r.nc', { layout: 'grid' });
    expect(
      read(file, `[d['spectral_hm0'].dimensions, d['term'][:].tolist(), d['time'][:].tolist()]`),
    ).toEqual([
      ['gauge', 'term'],
      ['late', 'early', 'short'],
      [(DAY + 5 * HOUR) / 1000, null, null],
    ]);
  });

  it('series in NetCDF have a time for each sample, and leave no scratch file', async () => {
    const { write } = await exporter();
    const { file, rows } = await write('series.nc', { content: 'series' });
    expect(rows).toBe(3 * 2048 + 4096 + 768);
    const last = read(
      file,
      `[d['gauge'][-1].item(), d['term'][-1].item(), d['lfw'].coordinates, netCDF4.num2date(d['time'][-1], d['time'].units).isoformat()]`,
    );
    expect(last).toEqual(['A', 'late', 'gauge term time', '2024-03-01T05:17:03.500000']);
    expect(readdirSync(home).filter((name) => name.endsWith('.partial'))).toEqual([]);
  });

  // Windows would write out the 4.8 GB that other systems leave as a hole.
  it.skipIf(process.platform === 'win32')('a variable may begin beyond 4 GiB', async () => {
    const variables = ['a', 'b', 'c'].map((name) => ({
      name,
      type: 'double',
      dimensions: [name === 'c' ? 'few' : 'many'],
      attributes: {},
    }));
    const file = join(home, 'large.nc');
    await writeClassic(
      file,
      { dimensions: { many: 3e8, few: 2 }, attributes: {}, variables },
      async (put) => {
        await put(variables[1], Float64Array.of(7), 3e8 - 1);
        await put(variables[2], Float64Array.of(1.5, -2));
      },
    );
    expect(read(file, `[d.file_format, float(d['b'][-1]), d['c'][:].tolist()]`)).toEqual([
      'NETCDF3_64BIT_OFFSET',
      7,
      [1.5, -2],
    ]);
  });

  it('a workbook of spectra has every row, and keeps awkward text', async () => {
    const incoming = campaign();
    incoming.records[0].gauge = 'a & <b> 🌊';
    const { file, rows } = await (await exporter(incoming)).write('s.xlsx', { content: 'spectra' });
    expect(
      read(
        file,
        `[d.sheetnames, d['spectra'].max_row, d['spectra'].cell(d['spectra'].max_row, 1).value, d['spectra'].freeze_panes]`,
      ),
    ).toEqual([['spectra', 'columns', 'about'], rows + 1, 'a & <b> 🌊', 'A2']);
  });
});
