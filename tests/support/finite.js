import { InputError } from '@core/errors';
import fc from 'fast-check';
import { expect } from 'vitest';

/** A number within a limit, as likely in any decade, and sometimes at an end. */
export function withinLimit({ min, max }) {
  const spread =
    min > 0
      ? fc.integer({ min: 1, max: 999 }).map((part) => min * (max / min) ** (part / 1000))
      : fc.integer({ min: 1, max: 999 }).map((part) => min + ((max - min) * part) / 1000);
  return fc.oneof({ arbitrary: spread, weight: 4 }, fc.constantFrom(min, max));
}

function nonFinitePaths(value, path = '') {
  if (typeof value === 'number') return Number.isFinite(value) ? [] : [path];
  if (typeof value !== 'object' || value === null) return [];
  return Object.entries(value).flatMap(([key, inner]) => nonFinitePaths(inner, `${path}.${key}`));
}

/** It holds numbers, and no NaN or Infinity anywhere. */
export function expectFinite(answer) {
  expect(JSON.stringify(answer)).toMatch(/\d/);
  expect(nonFinitePaths(answer).slice(0, 3)).toEqual([]);
}

/** False where the work refuses its input. Count the answers: a test in which all is refused shows nothing. */
export function answersFinitely(work) {
  try {
    expectFinite(work());
    return true;
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}
