/** The text export of DHI's MIKE: under the names stand a quantity, a unit and a kind of value for each series, as codes. */
import { splitLine } from './cells';

const CODES = /^\s*(?:Unit|Item)((?:\s+\d{3,6}\s+\d+\s+\d)+)\s*$/;
/** DHI's EUM codes. */
const UNITS: Record<string, string> = {
  0: '',
  1000: 'm',
  1002: 'mm',
  1003: 'ft',
  1004: 'in',
  1007: 'cm',
  1014: 'ft',
  2000: 'm/s',
  6100: 'Pa',
  6101: 'hPa',
  6102: 'kPa',
  6103: 'psi',
  6105: 'mH2O',
  6107: 'bar',
  6108: 'mbar',
  6110: 'dbar',
};

/** MIKE's old and new codes for a missing value, which would pass for 0. */
export const MIKE_DELETE_VALUES = [-1e-30, -1e-35];

export const isMike = (above: string[]): boolean => CODES.test(above.at(-1) ?? '');

/** For a table of `width` columns, of which the first one or two hold the time. */
export function mikeHeadings(above: string[], width: number): { names: string[]; units: string[] } {
  const codes = splitLine(CODES.exec(above.at(-1)!)![1], 'blank').filter((_, place) => place % 3 === 1);
  const names = (above.at(-2) ?? '').trim().split(/\t|\s{2,}/);
  const ofTime = Array<string>(Math.max(0, width - codes.length)).fill('');
  return {
    names: names.length === codes.length + 1 ? [...ofTime, ...names.slice(1)] : [],
    units: [...ofTime, ...codes.map((code) => UNITS[code] ?? `MIKE unit ${code}`)],
  };
}
