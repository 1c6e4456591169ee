import { applyRecipe } from '@core/record/measurement/apply-recipe';
import { expect, it } from 'vitest';
import { readSources } from '../../src/main/import/timeline/read-sources';
import { planSource } from '../../src/main/import/timeline/source-plan';
import { level, quietHooks, range, START } from './support.js';

const CHANNELS = [
  { role: 'pressure', unit: 'dbar' },
  { role: 'u', unit: 'mm/s' },
];

/** An instrument whose segments each hold 100 samples at 2 Hz, from these s after START. */
async function readSegments(starts, choices = {}) {
  const file = {
    name: 'logger.bin',
    format: 'A logger',
    instrument: { model: 'Logger', serial: '7' },
    channels: CHANNELS,
    bearing: 90,
    atmosphere: 100_000,
    defaults: {},
    async *segments() {
      for (const [index, start] of starts.entries()) {
        const samples = Float64Array.from(range(100, (i) => 12 + level(100 * index + i)));
        const channels = CHANNELS.map((channel) => ({ ...channel, samples }));
        yield { start: start === null ? null : START + start, rate: 2, channels, progress: 1 };
      }
    },
  };
  const hooks = quietHooks();
  return Array.fromAsync(
    readSources([await planSource(file, { file: file.name, ...choices }, hooks.warn)], hooks),
  );
}

const outline = (records) =>
  records.map((part) => {
    const { samples } = applyRecipe(part);
    return [part.start && part.start / 1000 - START, samples.length, samples.filter(Number.isNaN).length];
  });

it.each([
  ['continue each other', [0, 50, 100], {}, [[0, 300, 0]]],
  ['leave a gap', [0, 60], {}, [[0, 220, 20]]],
  [
    'are bursts',
    [0.25, 3600.25],
    {},
    [
      [0.25, 100, 0],
      [3600.25, 100, 0],
    ],
  ],
  [
    'set the clock back',
    [1000, 0],
    {},
    [
      [1000, 100, 0],
      [0, 100, 0],
    ],
  ],
  [
    'are cut into terms',
    [0, 50, 100],
    { burst: 75 },
    [
      [0, 150, 0],
      [75, 150, 0],
    ],
  ],
  ['keep local time', [0], { timeZone: '+02:00' }, [[-7200, 100, 0]]],
  ['have no dates', [null, null], {}, [[null, 200, 0]]],
])('places segments that %s', async (_, starts, choices, expected) =>
  expect(outline(await readSegments(starts, choices))).toEqual(expected),
);

it("puts what the instrument says under the user's choices", async () => {
  expect(await readSegments([0], { sensorHeight: 0.4 })).toMatchObject([
    {
      gauge: 'Logger 7',
      instrument: { serial: '7' },
      recipe: { bearing: 90, airPressure: 10, sensorHeight: 0.4 },
    },
  ]);
  expect(await readSegments([0], { gauges: ['P1'], bearing: 10, airPressure: 9.9 })).toMatchObject([
    { gauge: 'P1', recipe: { bearing: 10, airPressure: 9.9 } },
  ]);
  await expect(readSegments([0], { rate: 4 })).rejects.toThrow(/sampled at 2 Hz/);
});
