import type { Separator } from '@core/api/import/description';
import { parseClock } from '@core/text/parse-time';
import type { ColumnKind } from '../table';
import { isDate } from './dates';

export const SEPARATOR_CHARACTERS: Record<Separator, string> = {
  comma: ',',
  semicolon: ';',
  tab: '\t',
  bar: '|',
  blank: ' ',
};

const MISSING =
  /^(|[+-]?(nan|inf|infinity|∞)|na|n\/a|nat|null|none|nil|missing|mm|-+|—|–|\?|\.|\*+|#n\/a|#[a-z/0]+[!?]|-?1\.#(inf|ind|qnan)0*)$/i;
/** A spreadsheet's error cell starts with # too, but is no comment. */
const COMMENT = /^\s*(#(?!N\/A|[A-Z/0]+[!?])|%|\/\/|!|```)/;
const PLAIN_NUMBER = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
const GROUPED = {
  point: /^[+-]?[1-9]\d{0,2}([, ']\d{3})+(\.\d*)?$/,
  comma: /^[+-]?[1-9]\d{0,2}([. ']\d{3})+(,\d*)?$/,
};

export type Decimal = keyof typeof GROUPED;

export const isMissing = (cell: string): boolean => MISSING.test(cell);
export const isComment = (line: string): boolean => COMMENT.test(line);
export const withoutCommentMark = (line: string): string => line.replace(/^\s*[#%/!]+/, '');

/** Trimmed cells, without their quotes. */
export function splitLine(line: string, separator: Separator): string[] {
  if (separator === 'blank') return (line.match(/"[^"]*"|\S+/g) ?? []).map(unquote);
  const character = SEPARATOR_CHARACTERS[separator];
  const cells: string[] = [];
  let start = 0;
  let quoted = false;
  for (let at = 0; at <= line.length; at++) {
    if (line[at] === '"') quoted = !quoted;
    if (at < line.length && (quoted || line[at] !== character)) continue;
    cells.push(unquote(line.slice(start, at).trim()));
    start = at + 1;
  }
  return cells;
}

export function unquote(cell: string): string {
  return /^".*"$/.test(cell) ? cell.slice(1, -1).replaceAll('""', '"').trim() : cell;
}

/** NaN for a missing value, and null for what is no number. */
export function parseNumber(cell: string, decimal: Decimal): number | null {
  if (isMissing(cell)) return NaN;
  let text = cell.normalize('NFKC').replaceAll('−', '-');
  if (GROUPED[decimal].test(text) && !(decimal === 'comma' && /^[^.,]*\.\d{3}$/.test(text))) {
    text = text.replace(decimal === 'point' ? /[, ']/g : /[. ']/g, '');
  }
  if (decimal === 'comma') {
    if (text.includes('.')) return null;
    text = text.replace(',', '.');
  }
  // Fortran writes D for a double's exponent, and drops the letter before a three-digit one.
  text = text.replace(/(?<=[\d.])d(?=[+-]?\d+$)/i, 'e').replace(/(?<=\.\d{1,30})(?=[+-]\d{3}$)/, 'e');
  if (!PLAIN_NUMBER.test(text)) return null;
  const value = Number(text);
  return Number.isFinite(value) ? value : NaN;
}

export function kindOf(cell: string): ColumnKind | 'missing' {
  if (isMissing(cell)) return 'missing';
  if (parseNumber(cell, 'point') !== null || parseNumber(cell, 'comma') !== null) return 'number';
  // 13.10.24 is both, until `withClockColumns` has seen its column.
  if (isDate(cell)) return 'date';
  return parseClock(cell) === null ? 'text' : 'clock';
}
