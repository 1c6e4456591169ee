/** Some ways to write a time show what they mean only in a whole column. */
import { parseClock } from '@core/text/parse-time';
import type { ColumnKind } from '../table';
import { isMissing } from './cells';
import { isDate } from './dates';
import type { Layout } from './layout';

/** 13.10.24 is a day or a time of day. */
const DOTTED = /^\d\d?\.\d\d\.\d\d$/;
/** In 13:00:00:50 the end may be ms, hundredths or frames, and the start may be days. */
export const OPEN_FRACTION = /(^|\D)\d+:\d\d?:\d\d?:\d\d?(?![\d:])/;
/** A column of days passes no more years than this in the head of a file. */
const MOST_YEARS = 2;
/** More cells than this share are no slips of the pen. */
const SLIPS = 0.05;

export function withClockColumns(layout: Layout): Layout {
  const kinds = layout.kinds.map((kind, column) => {
    if (kind !== 'date' && kind !== 'clock') return kind;
    const cells = layout.sample.map((row) => row[column]).filter((cell) => !isMissing(cell));
    return kindOfStamps(cells, layout.kinds[column - 1]) ?? kind;
  });
  return { ...layout, kinds };
}

function kindOfStamps(cells: string[], before: ColumnKind | null): ColumnKind | undefined {
  const areMany = (test: (cell: string) => boolean): boolean =>
    cells.filter(test).length > SLIPS * cells.length;
  if (areMany((cell) => OPEN_FRACTION.test(cell))) return 'text';
  if (areMany((cell) => !DOTTED.test(cell) || parseClock(cell) === null)) return undefined;
  const isNoDate = areMany((cell) => !isDate(cell));
  // Such as a version number.
  if (new Set(cells).size === 1) return isNoDate ? 'text' : undefined;
  const ends = new Set(cells.map((cell) => cell.slice(-2)));
  return isNoDate || before === 'date' || ends.size > MOST_YEARS ? 'clock' : undefined;
}
