import type { ReadOptions, Separator } from '@core/api/import/description';
import { InputError } from '@core/errors';
import { LIMITS } from '@core/api/import/limits';
import { Question } from '../question';
import type { ColumnKind } from '../table';
import { type Decimal, isComment, isMissing, kindOf, parseNumber, splitLine } from './cells';

/** How the rows of a text file are written. */
export interface Layout {
  separator: Separator;
  decimal: Decimal;
  /** Null for a column that is empty as far as it was seen. */
  kinds: (ColumnKind | null)[];
  /** The index of the first line of data. */
  firstLine: number;
  /** Rows from all over the head of the file. */
  sample: string[][];
}

const SAMPLE_ROWS = 120;
/** On a tie the earlier wins: a comma may be a decimal mark, and a blank may stand inside a date. */
const CANDIDATES: Separator[] = ['tab', 'semicolon', 'bar', 'blank', 'comma'];

export function mostCommon<Value>(values: Value[]): Value | undefined {
  const groups = [...Map.groupBy(values, (value) => value).values()];
  return groups.sort((a, b) => b.length - a.length)[0]?.[0];
}

const isValue = (cell: string): boolean => !['text', 'missing'].includes(kindOf(cell));

/** Finds the layout from the lines at the head of a file. Those before `rowsFrom` are mostly a long header. */
export function findLayout(name: string, lines: string[], rowsFrom: number, options: ReadOptions): Layout {
  const skipped = options.skipLines ?? 0;
  // LabVIEW's header has numbers over each channel, which look like a row where the column of times is empty.
  const labViewHeading = /^\W*LabVIEW/.test(lines[0])
    ? lines.findIndex((line) => line.startsWith('X_Value'))
    : 0;
  // The heading just above the rows shows how many columns there are.
  const from = Math.max(skipped, rowsFrom - 1, labViewHeading);
  const content = lines.slice(from).filter((line) => /[^\s,;|]/.test(line) && !isComment(line));
  // Headers stand at the top, so the later lines that hold a digit show what a row looks like.
  const numeric = content.filter((line) => /\d/.test(line));
  const later = numeric.slice(Math.floor(numeric.length / 3));
  const stride = Math.ceil(later.length / SAMPLE_ROWS);
  const sampleLines = later.filter((_, index) => index % stride === 0);
  const separator = options.separator ?? findSeparator(name, sampleLines, content[0], options.decimal);

  const rows = sampleLines.map((line) => splitLine(line, separator)).filter((row) => row.some(isValue));
  const width = mostCommon(rows.map((row) => row.length));
  if (!width) throw new InputError(`${name} holds no rows of numbers.`);
  if (width > LIMITS.columns) {
    throw new InputError(
      `${name} has ${width} columns, and the limit is ${LIMITS.columns}. Samples must run down the file, one column a gauge.`,
    );
  }
  const sample = rows.filter((row) => row.length === width);
  const kinds = sample[0].map(
    (_, column) =>
      mostCommon(sample.map((row) => kindOf(row[column])).filter((kind) => kind !== 'missing')) ?? null,
  );
  const numbers = sample.flatMap((row) => row.filter((_, column) => kinds[column] === 'number'));
  const decimal = options.decimal ?? findDecimal(name, numbers, separator);
  const firstLine = findFirstLine(lines, from, separator, kinds, sample);
  if (firstLine < 0) throw new InputError(`${name} holds no rows of numbers.`);
  // A logger notes a rare event, such as its start, in a column that is otherwise empty.
  const firstRow = splitLine(lines[firstLine], separator);
  kinds.forEach((kind, column) => {
    if (kind === null && kindOf(firstRow[column] ?? '') === 'text') kinds[column] = 'text';
  });
  return { separator, decimal, kinds, firstLine, sample };
}

function findSeparator(name: string, lines: string[], top: string, decimal?: Decimal): Separator {
  if (lines.length > 0 && lines.every((line) => /^\s*[+-]?\d+(,\d+)?\s*$/.test(line))) {
    return separatorOfPairs(name, lines, top, decimal);
  }
  const scores = CANDIDATES.map((separator) => {
    const rows = lines.map((line) => splitLine(line, separator));
    const width = mostCommon(rows.map((row) => row.length)) ?? 0;
    if (width < 2 && separator !== 'blank') return 0;
    const cells = rows.filter((row) => row.length === width).flat();
    // Blanks are the separator only where they leave no other separator inside a cell.
    const holdsSeparator = (cell: string): boolean =>
      /[,;|]/.test(cell) && !/^[^,]*\d,\d[\de+-]*$/i.test(cell);
    if (separator === 'blank' && cells.filter(holdsSeparator).length > lines.length / 2) return 0;
    return Math.min(1, cells.filter((cell) => kindOf(cell) === 'number').length / lines.length);
  });
  const best = Math.max(...scores);
  return CANDIDATES.find((_, index) => scores[index] > 0 && scores[index] >= 0.8 * best) ?? 'blank';
}

/** "12,5" is one number or two. */
function separatorOfPairs(name: string, lines: string[], top: string, decimal?: Decimal): Separator {
  const pairs = lines.filter((line) => line.includes(','));
  if (pairs.length === 0 || decimal === 'comma') return 'semicolon';
  if (decimal === 'point') return 'comma';
  if (pairs.some((line) => /-0,|,0\d/.test(line))) return 'semicolon';
  if (/[a-z]/i.test(top)) return splitLine(top, 'comma').length === 2 ? 'comma' : 'semicolon';
  throw new Question(
    `${name}: "${pairs[0].trim()}" may be one number or two. Say whether the decimal mark is a comma or a point.`,
    'decimal',
  );
}

function findDecimal(name: string, numbers: string[], separator: Separator): Decimal {
  const only = (decimal: Decimal, other: Decimal): number =>
    numbers.filter((cell) => parseNumber(cell, decimal) !== null && parseNumber(cell, other) === null).length;
  const [points, commas] = [only('point', 'comma'), only('comma', 'point')];
  if (points !== commas) return points > commas ? 'point' : 'comma';
  const doubtful = numbers.find((cell) => cell.includes(','));
  if (!doubtful) return 'point';
  if (separator === 'semicolon') return 'comma';
  throw new Question(
    `${name}: the comma in "${doubtful}" may mark decimals or thousands. Say whether the decimal mark is a comma or a point.`,
    'decimal',
  );
}

/** A first row with one bad cell must count as data, so that it is reported and not lost as a heading. */
function findFirstLine(
  lines: string[],
  from: number,
  separator: Separator,
  kinds: Layout['kinds'],
  sample: string[][],
): number {
  const valueColumns = kinds.flatMap((kind, column) => (kind && kind !== 'text' ? [column] : []));
  const hasFractions = (column: number): boolean => sample.some((row) => /[.,]/.test(row[column]));
  return lines.findIndex((line, index) => {
    if (index < from || isComment(line) || !/[^\s,;|]/.test(line)) return false;
    const row = splitLine(line, separator);
    if (row.length <= (valueColumns.at(-1) ?? Infinity)) return false;
    const cells = valueColumns.map((column) => row[column]);
    // A key with a value for each column, as in ";PosX [m]:;5;10".
    if (cells.some((cell) => /^\p{L}.*:$/u.test(cell))) return false;
    const fitting = valueColumns.filter((column) => kindOf(row[column]) === kinds[column]);
    const bad = cells.length - fitting.length - cells.filter(isMissing).length;
    if (fitting.length === 0 && bad === 0) return cells.some((cell) => /^-?(n\/?a|inf|null|#)/i.test(cell));
    if (fitting.length === 0) return kinds.length === 1 && /^[^:=]*\d[.,]\d+\W?$/.test(line.trim());
    // Columns that are only numbered, as pandas writes them.
    const numbered = cells.filter((cell) => cell !== '');
    if (numbered.length > 1 && fitting.every(hasFractions) && /^[01]$/.test(numbered[0])) {
      if (numbered.every((cell, place) => cell === String(+numbered[0] + place))) return false;
    }
    if (bad === 0) return true;
    const firstIsBad = kindOf(cells[0]) === 'text';
    return firstIsBad ? /\d[.,:]\d/.test(cells[0]) : fitting.length >= bad;
  });
}
