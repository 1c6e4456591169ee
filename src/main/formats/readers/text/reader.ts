import type { ReadOptions } from '@core/api/import/description';
import { InputError } from '@core/errors';
import { PREVIEW_ROWS, type Reader, type ReadHooks, type Table } from '../table';
import { decoderFor, fileText, type TextSource, utf16Of } from './bytes';
import { isComment, splitLine } from './cells';
import { withClockColumns } from './clock-columns';
import { findDateOrder } from './date-order';
import { readHead } from './head';
import { findColumns, isToa5 } from './header';
import { afterCoordinates, belowGaugeList } from './header-rows';
import { findLayout } from './layout';
import { isMike, MIKE_DELETE_VALUES } from './mike';
import { readRemarks, withLabViewUnits } from './remarks';
import { type TextFormat, textBlocks } from './rows';
import { statedZone } from './zone';

/** Enough to name each of the points that take turns in a table. */
const KEPT_LINES = 256;

export interface TextTable extends Table {
  header: string[];
}

export const textReader = {
  recognizes: ({ head }) =>
    utf16Of(head) !== null || head.filter((byte) => byte < 9 || (byte > 13 && byte < 26)).length < 2,
  open: (file, options, warn) => openText(fileText(file), options, warn),
} satisfies Reader;

export async function openText(
  source: TextSource,
  options: ReadOptions,
  warn: ReadHooks['warn'],
): Promise<TextTable> {
  const { head, rowsFrom } = await readHead(source, options.skipLines);
  const { encoding, decode } = await decoderFor(head, options.encoding);
  if (encoding !== 'utf-8' && !options.encoding) {
    warn(
      `${source.name} is not UTF-8, so its names are read as Windows-1252. Give the encoding if they look wrong (--encoding).`,
    );
  }
  const lines = decode(head).split(/\r\n|\r|\n/);
  if (/^\s*(\{\s*"|<[?!a-z])/i.test(lines.slice(0, 3).join(' '))) {
    throw new InputError(
      `${source.name} holds JSON or markup, not columns of samples. A campaign description is read by "surfbeat import".`,
    );
  }
  const layout = belowGaugeList(lines, withClockColumns(findLayout(source.name, lines, rowsFrom, options)));
  const { separator, decimal } = layout;
  const header = lines.slice(0, layout.firstLine);
  const { firstLine, siteValues } = afterCoordinates(lines, layout);
  const above = header.slice(options.skipLines);
  const columns = withLabViewUnits(findColumns(source.name, above, layout, warn), above);
  const dateOrder = options.dateOrder ?? (await findDateOrder(source, layout));
  const format: TextFormat = {
    separator,
    decimal,
    firstLine,
    columns,
    dateOrder,
    headerLines: new Set(header.map((line) => line.trim())),
    skipBadRows: options.skipBadRows ?? false,
    decode,
  };
  const synthetic = header.some((line) => /^\s*#\s*synthetic\b/i.test(line));
  const timeZone = statedZone(columns, header);
  const top = lines.slice(firstLine, firstLine + KEPT_LINES);
  const cells = (count: number): string[][] =>
    top
      .filter((line) => line.trim() !== '' && !isComment(line))
      .slice(0, count)
      .map((line) => splitLine(line, separator));
  return {
    name: source.name,
    format: isToa5(lines) ? 'Campbell TOA5' : 'Delimited text',
    columns,
    header,
    ...readRemarks(header, decimal),
    ...(isMike(header) && { missing: MIKE_DELETE_VALUES }),
    siteValues,
    firstRows: cells(PREVIEW_ROWS),
    cells,
    defaults: {
      separator,
      decimal,
      ...(synthetic && { synthetic }),
      ...(timeZone && { timeZone }),
    },
    blocks: (chosen, warnOfRows) => textBlocks(source, format, chosen, warnOfRows),
  };
}
