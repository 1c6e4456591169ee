import { type DateOrder, parseDate } from '@core/text/parse-time';

/** Like `parseDate`, but quick on a column: stamps that differ only in their seconds share the work. */
export function dateParser(order: DateOrder): (cell: string) => number | null {
  let before = '\n';
  let after = '';
  let minute = 0;
  return (cell) => {
    if (cell.startsWith(before) && cell.endsWith(after)) {
      const seconds = cell.slice(before.length, cell.length - after.length);
      if (/^[0-5]\d(\.\d+)?$/.test(seconds)) return minute + Number(seconds);
    }
    const time = parseDate(cell, order);
    const parts = /^([^:]+:\d\d?:)(\d\d(?:\.\d+)?)([^\d,:]|$)/.exec(cell);
    if (time !== null && parts) {
      before = parts[1];
      after = cell.slice(before.length + parts[2].length);
      minute = Math.round(time - Number(parts[2]));
    }
    return time;
  };
}

export function isDate(cell: string): boolean {
  return possibleOrders([cell]).length > 0;
}

/** The orders in which all of these dates exist. Orders that give the same days count as one. */
export function possibleOrders(cells: string[]): DateOrder[] {
  const readings = new Map<string, DateOrder>();
  // Nobody writes the month first with full stops, or a two-digit year first beside a month's name.
  const candidates = (['dmy', 'mdy', 'ymd'] as const).filter(
    (order) =>
      !(order === 'mdy' && /^\d+\./.test(cells[0])) &&
      !(order === 'ymd' && /^\d\d?(\.|.[a-z])/i.test(cells[0])),
  );
  for (const order of candidates) {
    const times = cells.map((cell) => parseDate(cell, order));
    if (!times.includes(null)) readings.set(times.join(), readings.get(times.join()) ?? order);
  }
  return [...readings.values()];
}

/** A time in s since 1970 as "2024-03-05 10:00:00", with its milliseconds if it has any. */
export function formatDate(seconds: number): string {
  const date = new Date(Math.round(1000 * seconds));
  if (Number.isNaN(date.getTime())) return '';
  return date
    .toISOString()
    .replace('T', ' ')
    .replace(/(\.000)?Z$/, '');
}
