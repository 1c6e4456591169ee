import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect } from 'vitest';

/** The published field files are not part of the project. Tests that need them skip without them. */
const FOLDER = process.env.SURFBEAT_FIELD_DATA ?? resolve(import.meta.dirname, '../../../shared/data');

export const hasFieldData = existsSync(join(FOLDER, 'expected.json'));

export const fieldFile = (name) => join(FOLDER, name);

export const expectedResults = (name) => JSON.parse(readFileSync(fieldFile('expected.json'), 'utf8'))[name];

/** The columns of a blank-separated field file, read without the product's own reader. */
export function fieldColumns(name) {
  const lines = readFileSync(fieldFile(name), 'utf8').trim().split('\n');
  const rows = lines.map((line) => line.trim().split(/\s+/).map(Number));
  return rows[0].map((_, column) => Float64Array.from(rows, (row) => row[column]));
}

/**
 * Every value that the independent implementation gives must agree to its four printed decimals.
 * Its spectral moments count the Nyquist bin twice, which moves them and σ by up to 2 parts in 10,000.
 * It does not treat a record's ends, which may move the LFW by 6 %.
 */
export function expectAgreement(results, name) {
  const expected = expectedResults(name);
  expect(results).toHaveLength(expected.length);
  expected.forEach((record, index) => {
    for (const [section, fields] of Object.entries(record)) {
      for (const [field, value] of Object.entries(fields)) {
        const tolerance =
          0.51e-4 + ({ spectral: 2e-4, shape: 2e-4, lfw: 0.06 }[section] ?? 0) * Math.abs(value);
        const difference = Math.abs(results[index][section][field] - value);
        expect.soft(difference, `${name} ${index} ${section}.${field}`).toBeLessThan(tolerance);
      }
    }
  });
}
