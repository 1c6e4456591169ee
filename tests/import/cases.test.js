import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, it } from 'vitest';
import { surfbeat, surfbeatJson } from '../support/cli.js';

/** Synthetic files in the layouts of real instruments and models. `right` has [value, allowed share] by record. */
const FOLDER = resolve(import.meta.dirname, '../fixtures/cases');
const CASES = JSON.parse(readFileSync(join(FOLDER, 'cases.json'), 'utf8'));

it.each(CASES)('$file: $why', ({ file, args, right, says, gauges, terms }) => {
  const flags = args
    .split(' ')
    .filter(Boolean)
    .map((word) => (word.endsWith('.csv') ? join(FOLDER, word) : word));
  const { status, stdout, stderr } = surfbeat('analyze', join(FOLDER, file), ...flags, '--json');
  if (says) {
    expect(status).toBe(1);
    expect(stderr.replaceAll(file, '')).toMatch(new RegExp(says, 'i'));
    return;
  }
  expect(status, stderr).toBe(0);
  const { records } = JSON.parse(stdout);
  if (gauges) expect(new Set(records.map(({ gauge }) => gauge)).size).toBe(gauges);
  if (terms) expect(new Set(records.map(({ term }) => term)).size).toBe(terms);
  right.forEach((values, index) => {
    for (const [path, [value, share]] of Object.entries(values)) {
      const found = path.split('.').reduce((part, key) => part?.[key], records[index]);
      expect(Math.abs(found / value - 1), `${path} of record ${index}`).toBeLessThanOrEqual(share);
    }
  });
});

it('reads the series whose rate it asked for, by a wildcard that no shell has expanded', () => {
  const { records } = surfbeatJson('analyze', join(FOLDER, 'two-*.mat'), '--rate', 4);
  expect(records[0].spectral.hm0).toBeCloseTo(1.044, 2);
});
