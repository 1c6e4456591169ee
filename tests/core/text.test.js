import { csvLines } from '@core/text/csv';
import { safeFileName } from '@core/text/file-name';
import { formatNumber, formatTime, formatWithError } from '@core/text/format';
import { parseTypedNumber } from '@core/text/parse-number';
import { parseClock, parseTypedTime } from '@core/text/parse-time';
import fc from 'fast-check';
import { expect, it } from 'vitest';

it('writes CSV in which text is never a formula and numbers stay numbers', () => {
  expect(csvLines([['=1+1', ' @x', '-a', -1.5, null, 'a,"b"', '<b>']])).toBe(
    `'=1+1,' @x,'-a,-1.5,,"a,""b""",<b>\n`,
  );
});

it('makes any text a plain file name', () => {
  expect(safeFileName('../../etc/passwd')).toBe('etc passwd');
  expect(safeFileName('NUL')).toBe('_NUL');
  fc.assert(
    fc.property(fc.string({ unit: 'binary' }), (text) => /^[^./\\:\0][^/\\:\0]*$/.test(safeFileName(text))),
  );
});

it.each([
  ['1.5', 1.5],
  [' −0,44 ', -0.44],
  ['0,125', 0.125],
  ['2e3', 2000],
  ['4,478', null],
  ['1,234.5', null],
  ['0x10', null],
  ['1e999', null],
  ['', null],
])('reads the typed number "%s" as %s', (text, value) => expect(parseTypedNumber(text)).toBe(value));

it.each([
  ['2024-03-01 18:00', Date.UTC(2024, 2, 1, 18)],
  ['2024-03-01T18:00+01:00', Date.UTC(2024, 2, 1, 17)],
  ['2024-02-30', null],
  ['01/02/2024', null],
  ['18:00', null],
])('reads the typed time "%s"', (text, value) => expect(parseTypedTime(text)).toBe(value));

it('reads back any time that it shows', () => {
  const time = fc.oneof(
    fc.integer({ min: 0, max: 4e12 }),
    fc.nat(4e6).map((minutes) => 60_000 * minutes),
  );
  fc.assert(fc.property(time, (value) => parseTypedTime(formatTime(value)) === value));
});

it('shows no negative zero and no NaN', () => {
  expect([-0.001, -0.5, NaN, null].map((value) => formatNumber(value, 2))).toEqual([
    '0.00',
    '−0.50',
    '–',
    '–',
  ]);
});

it('shows a small error with more decimals, not as zero', () => {
  expect(formatWithError(0.4284, 0.0221, 3)).toBe('0.428 ± 0.022');
  expect(formatWithError(0.00612, 0.00031, 3)).toBe('0.0061 ± 0.0003');
  expect(formatWithError(0.4284, null, 3)).toBe('0.428');
});

it.each([
  ['12:30:00 AM', 0.5],
  ['11:30:00 AM', 11.5],
  ['12:30:00 PM', 12.5],
  ['1:30:00 PM', 13.5],
])('%s is %s hours into the day', (clock, hours) => expect(parseClock(clock)).toBe(3600 * hours));
