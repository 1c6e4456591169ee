/** Rows of numbers at the top of a table that are no samples. */
import { LIMITS } from '@core/api/import/limits';
import type { Table } from '../table';
import { isComment, kindOf, parseNumber, splitLine } from './cells';
import { TIME_HEADING } from './header';
import type { Layout } from './layout';

/** waves2Foam gives the start of each gauge's line in rows with these times. Which axis points up is the user's choice. */
const COORDINATE_ROWS = { x: -1, 'start y': -2, 'start z': -3 };

/** The gauges' coordinates, if the first rows hold them. */
export function coordinateRows(
  lines: string[],
  { firstLine, separator, decimal }: Layout,
): Table['siteValues'] {
  const rows = Object.entries(COORDINATE_ROWS).map(([name, time], row) => {
    const [first, ...values] = splitLine(lines[firstLine + row] ?? '', separator);
    const numbers = values.filter(Boolean).map((cell) => parseNumber(cell, decimal) ?? NaN);
    return { name, kind: 'number' as const, values: first === String(time) ? numbers : [] };
  });
  const isTimed = TIME_HEADING.test(splitLine(lines[firstLine - 1] ?? '', separator)[0] ?? '');
  return isTimed && rows.every(({ values }) => values.length > 0) ? rows : undefined;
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
