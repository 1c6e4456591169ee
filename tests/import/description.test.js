import { CancelledError } from '@core/errors';
import { MAX_RECORD_SAMPLES } from '@core/record/raw-record';
import { basename } from 'node:path';
import { describe, expect, it } from 'vitest';
import { readDescription } from '../../src/main/import/description';
import { iso, level, quietHooks, range, read, recordsOf, START, write } from './support.js';

const TWO = write(
  range(200, (i) => `${level(i)} ${level(i, 1)}`),
  'two.txt',
);
const SOURCE = { file: 'two.txt', rate: 2 };

async function load(description, hooks = quietHooks()) {
  const text = typeof description === 'string' ? description : JSON.stringify(description);
  const campaign = await readDescription(write(text, 'campaign.json'), hooks);
  return { ...campaign, records: await recordsOf(campaign) };
}

describe('a campaign description', () => {
  it('takes relative paths, absolute paths and wildcards', async () => {
    for (const run of [10, 9])
      write(
        range(100, (i) => level(i, run)),
        `run${run}.txt`,
      );
    const { records, settings } = await load({
      settings: { split: 0.05 },
      sources: [
        { ...SOURCE, term: 'storm', waveAngle: -36, gauges: [null, 'B'] },
        { file: TWO, rate: 2, term: 'storm', columns: [1], gauges: ['A'], unit: 'cm' },
        { file: 'run*.txt', rate: 2, gauges: ['A'] },
      ],
    });
    expect(settings).toEqual({ split: 0.05 });
    expect(
      records.map(({ gauge, term, source, record }) => [gauge, term.label, source, record.samples[0]]),
    ).toEqual([
      ['B', 'storm', 'two.txt', level(0, 1)],
      ['A', 'storm', 'two.txt', level(0) * 0.01],
      ['A', 'Term 1', 'run9.txt', level(0, 9)],
      ['A', 'Term 2', 'run10.txt', level(0, 10)],
    ]);
    expect(records[0].term.waveAngle).toBe(-36);
  });

  it.each([
    [{ gauges: [{ name: 'A', bedLevel: 5 }] }, /A is dry/],
    [{ gauges: [{ name: 'A', x: 900 }], profile: { x: [0, 100], z: [-5, 1] } }, /outside the profile/],
    [{ profile: { x: [0, 100], z: [5, 1] } }, /bed falls/],
  ])('doubts %j', async (geometry, message) => {
    const warnings = [];
    await load(
      { ...geometry, sources: [{ ...SOURCE, gauges: ['A', null], waterLevel: 0 }] },
      quietHooks(warnings),
    );
    expect(warnings).toEqual([expect.stringMatching(message)]);
  });

  it('turns a survey of depths from the shore into a profile', async () => {
    const file = basename(write(['id,distance (m),depth (cm)', '1,0,-100', '2,50,200', '3,100,400']));
    const { profile } = await load({ profile: { file, seaward: true, depths: true }, sources: [] });
    expect(profile).toEqual({ x: [-100, -50, 0], z: [-4, -2, 1] });
  });

  it.each([
    ['broken JSON', '{"sources": [}', /campaign.json is no campaign description/],
    ['a misspelt key', { sources: [{ ...SOURCE, waterlevel: 1 }] }, /sources\[0\].*"waterlevel"/],
    ['a negative rate', { sources: [{ ...SOURCE, rate: -2 }] }, /sources\[0\].rate/],
    ['a missing file', { sources: [{ ...SOURCE, file: 'gone.txt' }] }, /gone.txt.*not found/],
    ['too few gauges', { sources: [{ ...SOURCE, gauges: ['A'] }] }, /2 data columns .* for 1 gauge/],
    ['one gauge in two columns', { sources: [{ ...SOURCE, gauges: ['A', 'A'] }] }, /two columns/],
    ['a gauge listed twice', { gauges: [{ name: 'A' }, { name: 'A' }], sources: [] }, /listed twice/],
    ['an overhanging profile', { profile: { x: [0, 1, 1], z: [0, 1, 2] }, sources: [] }, /two bed levels/],
    ['a term beyond the limit', { sources: [{ ...SOURCE, burst: 1e9 }] }, /samples at most/],
    ['a term of a few samples', { sources: [{ ...SOURCE, burst: 0.5 }] }, /too short/],
    ['a sensor height for elevation', { sources: [{ ...SOURCE, sensorHeight: 1 }] }, /holds pressure/],
  ])('refuses %s', (_, description, message) => expect(load(description)).rejects.toThrow(message));

  it('asks for a term length when a file is longer than a record may be', async () => {
    const file = write('1\n2\n'.repeat(MAX_RECORD_SAMPLES / 2 + 1));
    await expect(read({ file, rate: 2 })).rejects.toThrow(/--burst/);
  });

  it('reports progress, and stops in the middle when cancelled', async () => {
    const controller = new AbortController();
    const seen = [];
    const progress = (fraction) => seen.push(fraction) === 2 && controller.abort();
    const sources = [{ file: write('1.5\n-1.5\n'.repeat(200_000)), rate: 2, burst: 3600 }];
    await expect(load({ sources }, { ...quietHooks(), signal: controller.signal, progress })).rejects.toThrow(
      CancelledError,
    );
    expect(seen).toHaveLength(2);
    expect(seen[1]).toBeLessThan(0.5);
  });
});

describe('air pressure', () => {
  const file = write([
    'time,p (dbar),air (hPa)',
    ...range(600, (i) => `${iso(START + i)},${13 + level(i)},1000`),
  ]);
  const airOf = async (airPressure) => (await read({ file, airPressure })).records[0].record;
  const airFile = (from) => write(['time,pressure (kPa)', `${iso(from)},100`, `${iso(from + 1000)},101`]);

  it("is interpolated from a second file, in the samples' unit", async () => {
    const { airPressure } = await airOf({ file: airFile(START) });
    expect([airPressure[0], airPressure[500]]).toEqual([10, expect.closeTo(10.05, 12)]);
  });

  it('is missing where that file does not reach', async () => {
    expect((await airOf({ file: airFile(START - 86_400) })).airPressure[0]).toBeNaN();
  });

  it('comes from a column of the same file, or is a constant', async () => {
    expect((await airOf({ column: 'air' })).airPressure[7]).toBe(10);
    expect((await airOf(10.1)).pressure).toEqual({
      unit: 'dbar',
      sensorHeight: 0,
      density: 1025,
      airPressure: 10.1,
    });
  });

  it('is refused in the wrong unit', () =>
    expect(airOf(1013)).rejects.toThrow(/1013 dbar is no air pressure/));
});
