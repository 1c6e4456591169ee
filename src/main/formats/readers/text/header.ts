import { hasZone } from '@core/text/parse-time';
import { Question } from '../question';
import type { Column, ReadHooks } from '../table';
import { isRawUnit, unitOf } from '../unit-names';
import { isComment, splitLine, withoutCommentMark } from './cells';
import type { Layout } from './layout';

const UNIT =
  /^([[(].*[\])]|-|[cdm]?m|ft|m?s|sec(ond)?s?|min|h|days?|[hkm]?pa|[dm]?bar|psi[ag]?|(deg ?|°)[cf]?|m\/s|%|m?v|utc|(met|millimet|centimet)(er|re)s?|y{2,4}\W.*|dd\W.*|hh:.*)$/i;

/** With the events that a HOBO logger notes. */
const REMARK_NAME = /flag|note|comment|remark|coupler|host connected|stopped|end of file/i;

/** Campbell Scientific's TOA5: a line on the station, then names, units and processing. */
export const isToa5 = (lines: string[]): boolean => /^"?TOA5"?[,;\t]/.test(lines[0]);

/** The columns, with the names and units that the lines above the data give them. */
export function findColumns(
  file: string,
  above: string[],
  layout: Layout,
  warn: ReadHooks['warn'],
): Column[] {
  const { names, units } = isToa5(above)
    ? {
        names: splitLine(above[1] ?? '', layout.separator),
        units: splitLine(above[2] ?? '', layout.separator),
      }
    : findHeadings(file, above, layout, warn);
  return layout.kinds.map((kind, index): Column => {
    const name = names[index] ?? '';
    const unit = units[index]?.replace(/^[[(](.*)[\])]$/, '$1').trim();
    // An empty column is a gauge that starts late, unless it lacks the name that others have, or ends each row.
    const isPadding =
      !name && (names.some(Boolean) || layout.kinds.slice(index).every((later) => later === null));
    return {
      name,
      kind: kind ?? (isPadding || REMARK_NAME.test(name) ? 'text' : 'number'),
      ...(unit && unit !== '-' && { unit }),
      ...(kind === 'date' && layout.sample.some((row) => hasZone(row[index])) && { zoned: true }),
    };
  });
}

function findHeadings(
  file: string,
  above: string[],
  layout: Layout,
  warn: ReadHooks['warn'],
): { names: string[]; units: string[] } {
  const lines = above.filter(
    (line) => /[\p{L}\d]/u.test(line) && !isSectionTitle(line) && !/^\W*(synthetic\b|sep=)|^```/i.test(line),
  );
  if (layout.kinds.length === 1 && above.at(-1)?.trim() === '' && lines.length === 1)
    return { names: [], units: [] };
  const [last = null, secondLast = null] = lines
    .slice(-2)
    .reverse()
    .map((line) => headingCells(line, layout));
  if (last && isUnitRow(last)) {
    if (secondLast || last.every((cell) => !/^[a-z]$/i.test(cell) || /[ms]/.test(cell))) {
      return { names: secondLast ?? [], units: last };
    }
  }
  if (last) return { names: last, units: [] };
  const line = lines.at(-1);
  if (line !== undefined && !isComment(line)) checkUnmatched(file, line, layout, warn);
  return { names: [], units: [] };
}

/** "[Data]" or "***End_of_Header***", as opposed to "[cm]". */
function isSectionTitle(line: string): boolean {
  const [, title] = /^\[([^\]]{3,})\]$/.exec(withoutCommentMark(line).trim()) ?? [];
  return title ? !UNIT.test(title) && !unitOf(title) && !isRawUnit(title) : /^\*+end\b|^\*+end_/i.test(line);
}

function isUnitRow(cells: string[]): boolean {
  const filled = cells.filter((cell) => cell !== '');
  return (
    2 *
      filled.filter((cell) => UNIT.test(cell) || (cell.length > 2 && (unitOf(cell) || isRawUnit(cell))))
        .length >
      filled.length || filled.every(isBareUnit)
  );
}

const isBareUnit = (cell: string): boolean => /^(units?|[[(].*[\])])$/i.test(cell);

/** A line's cells if there is one for each column, and otherwise null. */
function headingCells(line: string, { separator, kinds, sample }: Layout): string[] | null {
  const text = isComment(line) ? withoutCommentMark(line).replace(/^\s*columns?:/i, '') : line;
  // Over a single column, "Site: Egmond" is a remark and no name.
  if (kinds.length === 1) return /[:=]/.test(text) ? null : [splitLine(text, 'tab').join(' ').trim()];
  const filled = kinds.findLastIndex((kind) => kind !== null && kind !== 'text') + 1;
  const attempts =
    separator === 'blank'
      ? [
          /^\s*[[(]/.test(text) ? (text.match(/[[(][^\])]*[\])]|\S+/g) ?? []) : splitLine(text, 'blank'),
          text.match(/[^\s[(]+\s*[[(][^\])]*[\])]|\S+/g) ?? [],
          text.trim().split(/\s{2,}|\t|\s*[,;]\s*/),
          text.trim().split(/(?<=[\])])\s+/),
        ]
      : [splitLine(text, separator)];
  const exact = attempts.find((cells) => cells.length === kinds.length);
  if (exact) return exact;
  // Blanks split a time stamp into two columns that share one name.
  const clock = kinds.findIndex((kind, index) => kind === 'clock' && kinds[index - 1] === 'date');
  const short = attempts.find((cells) => cells.length === kinds.length - 1);
  if (short && clock > 0 && separator === 'blank') return short.toSpliced(clock, 0, '');
  // R gives no name to its column of quoted row numbers.
  if (short && /^"[^"]*"(\s+"[^"]*")*\s*$/.test(text) && sample.every(([first]) => /^\d+$/.test(first))) {
    return ['', ...short];
  }
  const named = attempts[0].findLastIndex((cell) => cell !== '' && !REMARK_NAME.test(cell)) + 1;
  return separator !== 'blank' && attempts[0].length >= filled && named <= kinds.length ? attempts[0] : null;
}

function checkUnmatched(file: string, line: string, layout: Layout, warn: ReadHooks['warn']): void {
  const count = splitLine(line, layout.separator).length;
  const width = layout.kinds.length;
  // Any sentence has blanks, so there only a unit shows that something is lost.
  if (count < 2 || (layout.separator === 'blank' && !/\b([cm]m|ft|[hk]?pa|[dm]bar|psi)\b/i.test(line)))
    return;
  const mismatch = `${file}: the heading "${line.slice(0, 60)}" has ${count} columns and the rows have ${width}`;
  const hasPoints = layout.sample.some((row) => row.some((cell) => /^[+-]?\d*\.\d+/.test(cell)));
  if (layout.separator === 'comma' && count < width && !hasPoints) {
    throw new Question(
      `${mismatch}. Decimal commas need another separator. If that line is a title, give the number of lines to skip.`,
      'skipLines',
    );
  }
  warn(`${mismatch}, so it is taken as a title.`);
}
