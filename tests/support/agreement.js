import { expect } from 'vitest';

/** The relative error. It is NaN or large for a value that is missing. */
export const offBy = (found, expected) => Math.abs(found / expected - 1);

/** Each number in `expected` has its like in `found`, within the share `tolerance`. */
export function expectWithin(found, expected, tolerance, path = '') {
  if (typeof expected === 'number') {
    expect.soft(offBy(found, expected), `${path} is ${found}, not ${expected}`).toBeLessThan(tolerance);
    return;
  }
  const entries = Object.entries(expected);
  expect(entries, `${path} expects nothing`).not.toEqual([]);
  if (Array.isArray(expected)) expect(found, path).toHaveLength(expected.length);
  for (const [key, inner] of entries) expectWithin(found?.[key], inner, tolerance, `${path}.${key}`);
}
