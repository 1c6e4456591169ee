import type { DateOrder } from '@core/api/import/description';
import { Question } from '../question';
import type { TextSource } from './bytes';
import { splitLine } from './cells';
import { isDate, possibleOrders } from './dates';
import type { Layout } from './layout';

const PROBES = 16;

/** A day past the 12th anywhere in the file settles the order. Otherwise the user must. */
export async function findDateOrder(source: TextSource, layout: Layout): Promise<DateOrder> {
  const column = layout.kinds.indexOf('date');
  if (column < 0) return 'ymd';
  const dates = layout.sample.map((row) => row[column]).filter(isDate);
  const example = dates[0];
  for await (const text of possibleOrders(dates).length > 1 ? excerpts(source) : []) {
    // The first and last lines of an excerpt may be cut.
    const lines = text.split(/[\r\n]+/).slice(1, -1);
    const cells = [lines[0], lines.at(-1)].map(
      (line = '') => splitLine(line, layout.separator)[column] ?? '',
    );
    dates.push(...cells.filter(isDate));
    if (possibleOrders(dates).length < 2) break;
  }
  const orders = possibleOrders(dates);
  if (orders.length === 1) return orders[0];
  throw new Question(
    `${source.name}: the order of day and month in "${example}" is not clear. Give the date order: dmy, mdy or ymd.`,
    'dateOrder',
  );
}

async function* excerpts(source: TextSource): AsyncIterable<string> {
  if (source.probe) for (let probe = 1; probe <= PROBES; probe++) yield source.probe(probe / (PROBES + 1));
  else for await (const { bytes } of source.chunks()) yield bytes.toString();
}
