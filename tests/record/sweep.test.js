import { expect, it } from 'vitest';
import { coverageOf } from './coverage.js';
import { sweep } from './sweep.js';

it('no record of the sweep is good and silent with a wrong height, and no sound one is given a fault', () => {
  const outcomes = sweep(200);
  const seedsOf = (test) => outcomes.filter(test).map(({ seed }) => seed);
  expect(seedsOf(({ said, isRight }) => said === 'silent' && !isRight)).toEqual([]);
  expect(
    seedsOf(({ fault, result }) => !fault && result.quality.flags.some(({ ranges }) => ranges.length > 0)),
  ).toEqual([]);
  // Remarks on everything would pass the first test too.
  expect(seedsOf(({ said }) => said === 'silent').length).toBeGreaterThan(50);
});

it.each([
  { period: 8, gamma: 1, duration: 1024 },
  { period: 12, gamma: 7, duration: 1024 },
])('95 % intervals hold the long-run heights that often: %o', (sea) => {
  const { flagged, ...shares } = coverageOf(300, sea);
  // Three standard errors of a share of 300.
  for (const share of Object.values(shares)) expect(Math.abs(share - 0.95)).toBeLessThan(0.038);
  expect(flagged).toBeLessThan(0.01);
});
