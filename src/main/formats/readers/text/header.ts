import { hasZone } from '@core/text/parse-time';
import { Question } from '../question';
import type { Column, ReadHooks } from '../table';
import { secondsPer } from '../time-units';
import { bracketedUnit, isRawUnit, UNIT_WORD, unitOf } from '../unit-names';
import { isComment, kindOf, splitLine, unquote, withoutCommentMark } from './cells';
import type { Layout } from './layout';
import { isMike, mikeHeadings } from './mike';

const UNIT =
  /^([[(].*[\])]|-|[cdm]?m|ft|m?s|sec(ond)?s?|min|h|days?|[hkm]?pa|[dm]?bar|psi[ag]?|(deg ?|°)[cf]?|m\/s|%|m?v|(utc|gmt)([+-][\d:]+)?|(met|millimet|centimet)(er|re)s?|y{2,4}\W.*|dd\W.*|\w+ since .*|hh:.*)$/i;

/** What starts a row of units: "Units: s, cm", or "Unit" in the place of the time's. */
const UNIT_KEY = new RegExp(`^\\s*${UNIT_WORD}\\s*[:=](?!\\s*[,;|]|\\t)`, 'i');
const UNIT_LABEL = new RegExp(`^(y_)?${UNIT_WORD}(_label)?:?$`, 'i');
/** Tecplot's. */
const NAMES_KEY = /^\s*variables\s*=/i;
/** A capital T is a period. */
export const TIME_HEADING = /^t\b|[Tt]ime|TIME|[Dd]ate|DATE|[Zz]eit/;
/** Names and units stand among these last lines, beside rows such as the gauges' positions or serial numbers. */
const HEADING_LINES = 5;
/** "Column 2: elevation (cm)", or Sea-Bird's "name 1 = prdM: Pressure [db]". */
const LEGEND = /^\W*(?:col(?:umn)?\.?|name)\s*#?\d+\s*[:=]\s*(.+)/i;

/** With the events that a HOBO logger notes. */
const REMARK_NAME = /flag|note|comment|remark|\bevents?\b|coupler|host connected|stopped|end of file/i;

/** Campbell Scientific's TOA5: a line on the station, then names, units and processing. */
export const isToa5 = (lines: string[]): boolean => /^"?TOA5"?[,;\t]/.test(lines[0]);

/** The columns, with the names and units that the lines above the data give them. */
export function findColumns(
  file: string,
  above: string[],
  layout: Layout,
  warn: ReadHooks['warn'],
): Column[] {
  const { names, units } = findHeadings(file, above, layout, warn);
  const legend = above.flatMap((line) => LEGEND.exec(line)?.[1] ?? []);
  return layout.kinds.map((kind, index): Column => {
    const name = names[index] ?? '';
    const meaning = legend.length === layout.kinds.length ? legend[index] : '';
    const unit = units[index]?.replace(/^[[(](.*)[\])]$/, '$1').trim() || bracketedUnit(meaning);
    // An empty column is a gauge that starts late, unless it lacks the name that others have, or ends each row.
    const isPadding =
      !name && (names.some(Boolean) || layout.kinds.slice(index).every((later) => later === null));
    return {
      name,
      kind: kind ?? (isPadding || REMARK_NAME.test(name) ? 'text' : 'number'),
      ...(unit && unit !== '-' && !UNIT_LABEL.test(unit) && { unit }),
      ...(meaning && { meaning: meaning.toLowerCase() }),
      ...((kind === 'date' || kind === 'clock') &&
        layout.sample.some((row) => hasZone(row[index])) && { zoned: true }),
    };
  });
}

interface Headings {
  names: string[];
  units: string[];
}

function findHeadings(file: string, above: string[], layout: Layout, warn: ReadHooks['warn']): Headings {
  if (isToa5(above)) {
    const [names, units] = [1, 2].map((line) => splitLine(above[line] ?? '', layout.separator));
    return { names, units };
  }
  if (isMike(above)) return mikeHeadings(above, layout.kinds.length);
  const lines = above.filter(
    (line) => /[\p{L}\d]/u.test(line) && !isSectionTitle(line) && !/^\W*(synthetic\b|sep=)|^```/i.test(line),
  );
  if (layout.kinds.length === 1 && above.at(-1)?.trim() === '' && lines.length === 1)
    return { names: [], units: [] };
  const rows = lines
    .slice(-HEADING_LINES)
    .reverse()
    .map((line) => (LEGEND.test(line) ? null : headingCells(line, layout)));
  const [last, secondLast] = rows;
  if (last && isUnitRow(last)) {
    if (secondLast || last.every((cell) => !/^[a-z]$/i.test(cell) || /[ms]/.test(cell))) {
      return { names: secondLast ?? [], units: last };
    }
  }
  if (last && secondLast && hasSampleUnits(last, layout)) return { names: secondLast, units: last };
  const higher = layout.kinds.length > 1 && findHigherHeadings(rows);
  if (higher) return higher;
  if (last) return { names: last, units: [] };
  const line = lines.at(-1);
  if (line !== undefined && !isComment(line)) checkUnmatched(file, line, layout, warn);
  return { names: [], units: [] };
}

/** The nearest row that states units, where other lines follow it. `rows` run upwards from the data. */
function findHigherHeadings(rows: (string[] | null)[]): Headings | null {
  const [last] = rows;
  if (last?.some(namesUnit)) return null;
  const namesTime = (row: string[] | null): boolean => row?.some((cell) => TIME_HEADING.test(cell)) ?? false;
  for (const [index, row] of rows.entries()) {
    if (!row || index === 0) continue;
    // The headings over a row of numbers are those of another table, such as the run's settings.
    if (row.every((cell) => kindOf(cell) === 'number')) break;
    if (isUnitRow(row) && countUnits(row) > 1) {
      return { names: (namesTime(last) ? last : (rows[index + 1] ?? last)) ?? [], units: row };
    }
    const isBetter = !last || (namesTime(row) && !namesTime(last));
    if (isBetter && 2 * row.filter(namesUnit).length > row.length) return { names: row, units: [] };
  }
  return null;
}

const namesUnit = (cell: string): boolean => bracketedUnit(cell) !== undefined;

/** "[Data]" or "***End_of_Header***", as opposed to "[cm]". */
function isSectionTitle(line: string): boolean {
  const [, title] = /^\[([^\]]{3,})\]$/.exec(withoutCommentMark(line).trim()) ?? [];
  return title ? !UNIT.test(title) && !unitOf(title) && !isRawUnit(title) : /^\*+end\b|^\*+end_/i.test(line);
}

function isUnitRow(cells: string[]): boolean {
  const filled = cells.filter((cell) => cell !== '' && !UNIT_LABEL.test(cell));
  return filled.length === 0 || 2 * countUnits(filled) > filled.length;
}

/** A logger's second row may give units to its channels alone, and other words to its counter, time and alarms. */
function hasSampleUnits(cells: string[], { kinds }: Layout): boolean {
  const ofNumbers = cells.filter((cell, column) => kinds[column] === 'number' && !secondsPer(cell));
  const units = ofNumbers.filter(
    (cell) => cell === 'V' || (cell.length > 1 && (unitOf(cell) || isRawUnit(cell))),
  );
  return units.length > 1 && 2 * units.length >= ofNumbers.length;
}

function countUnits(cells: string[]): number {
  const isUnit = (cell = ''): boolean =>
    UNIT.test(cell) || (cell.length > 2 && (unitOf(cell) !== undefined || isRawUnit(cell)));
  // "s in in" has inches, and "data in cm" has none.
  return cells.filter(
    (cell, place) => isUnit(cell) || (cell === 'in' && place > 0 && !isUnit(cells[place + 1])),
  ).length;
}

/** A line's cells if there is one for each column, and otherwise null. */
function headingCells(line: string, { separator, kinds, sample }: Layout): string[] | null {
  const bare = isComment(line) ? withoutCommentMark(line).replace(/^\s*columns?:/i, '') : line;
  // Over a single column, "Site: Egmond" is a remark and no name.
  if (kinds.length === 1) return /[:=]/.test(bare) ? null : [splitLine(bare, 'tab').join(' ').trim()];
  const text = bare.replace(UNIT_KEY, '').replace(NAMES_KEY, '');
  const filled = kinds.findLastIndex((kind) => kind !== null && kind !== 'text') + 1;
  const attempts =
    separator === 'blank'
      ? [
          /^\s*[[(]/.test(text) ? (text.match(/[[(][^\])]*[\])]|\S+/g) ?? []) : splitLine(text, 'blank'),
          text.match(/[^\s[(]+\s*[[(][^\])]*[\])]|\S+/g) ?? [],
          text
            .trim()
            .split(/\s{2,}|\t|\s*[,;]\s*/)
            .map(unquote),
          text.trim().split(/(?<=[\])])\s+/),
          // Where commas part the names, a count of words that fits does so by chance.
        ].filter((cells) => !cells.some((cell) => cell.endsWith(',')))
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
  if (separator === 'blank') return null;
  const named = attempts[0].findLastIndex((cell) => cell !== '' && !REMARK_NAME.test(cell)) + 1;
  return attempts[0].length >= filled && named <= kinds.length ? attempts[0] : null;
}

function checkUnmatched(file: string, line: string, layout: Layout, warn: ReadHooks['warn']): void {
  const count = splitLine(line, layout.separator).length;
  const width = layout.kinds.length;
  // Any sentence has blanks.
  if (count < 2 || layout.separator === 'blank') return;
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
