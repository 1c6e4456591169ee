/** Rows of numbers at the top of a table that are no samples. */
import { LIMITS } from '@core/api/import/limits';
import type { Table } from '../table';
import { isComment, kindOf, parseNumber, splitLine } from './cells';
import { TIME_HEADING } from './header';
import type { Layout } from './layout';

/** waves2Foam gives the start of each gauge's line in rows with the times −1, −2 and −3. Which axis points up is the user's choice. */
const COORDINATE_NAMES = ['x', 'start y', 'start z'];
/** Times rise through so many rows after the coordinates, as no gauge in whole mm would after −1, −2 and −3. */
const RISING_ROWS = 8;
const SEARCHED_LINES = 32;

/** The first line of samples, and the gauges' coordinates if the rows before it hold them. */
export function afterCoordinates(
  lines: string[],
  { firstLine, separator, decimal }: Layout,
): Pick<Layout, 'firstLine'> & Pick<Table, 'siteValues'> {
  const rows = lines.slice(firstLine, firstLine + SEARCHED_LINES).flatMap((line, index) => {
    const [time, ...values] = splitLine(line, separator)
      .filter(Boolean)
      .map((cell) => parseNumber(cell, decimal) ?? NaN);
    return values.length > 0 ? { time, values, line: firstLine + index } : [];
  });
  const count = COORDINATE_NAMES.length;
  const fits = rows
    .slice(0, count + RISING_ROWS)
    .every(({ time }, row) => (row < count ? time === -1 - row : time >= 0 && time > rows[row - 1].time));
  if (!fits || rows.length < count + RISING_ROWS) return { firstLine };
  return {
    firstLine: rows[count].line,
    siteValues: COORDINATE_NAMES.map((name, row) => ({ name, kind: 'number', values: rows[row].values })),
  };
}

/** A list of the gauges may be as wide as the samples, whose own heading then follows it, as in REEF3D. */
export function belowGaugeList(lines: string[], layout: Layout): Layout {
  const { firstLine, separator, kinds } = layout;
  let listed = 0;
  for (const [index, line] of lines.slice(firstLine, firstLine + LIMITS.columns).entries()) {
    const cells = splitLine(line, separator).filter(Boolean);
    if (cells.length === 0 || isComment(line)) continue;
    if (cells[0] === String(listed + 1) && listed < kinds.length) listed++;
    else {
      const isHeading = TIME_HEADING.test(cells[0]) && cells.every((cell) => kindOf(cell) === 'text');
      return isHeading && listed === cells.length - 1
        ? { ...layout, firstLine: firstLine + index + 1 }
        : layout;
    }
  }
  return layout;
}
