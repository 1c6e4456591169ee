import { InputError } from '@core/errors';
import { LIMITS } from '@core/api/import/limits';
import { posix } from 'node:path';
import { requireSize } from '../input-file';
import type { InputFile } from '../table';
import { formatDate } from '../text/dates';
import { DAY } from '../time-units';
import { partSizes, readPart, streamPart, type XmlHandlers } from './archive';

// The parts, attributes and codes are those of ECMA-376, SpreadsheetML.
const WORKBOOK = 'xl/workbook.xml';
const BUILT_IN_DATE_FORMATS = [14, 15, 16, 17, 18, 19, 20, 21, 22, 45, 46, 47];
/** The serial number of 1 January 1970 in the two date systems. */
const SERIAL_OF_1970 = { from1900: 25_569, from1904: 24_107 };
/** A smaller serial number is a time of day or a duration. */
const FIRST_DATE_SERIAL = 366;
const LAST_ROW = 2 ** 20;

export interface Sheet {
  name: string;
  part: string;
  /** Unpacked. */
  bytes: number;
}

export interface Workbook {
  path: string;
  sheets: Sheet[];
  strings: string[];
  /** By style index. */
  isDateStyle: boolean[];
  serialOf1970: number;
}

export async function openWorkbook({ path, name }: InputFile): Promise<Workbook> {
  const sizes = await partSizes(path);
  if (!sizes.has(WORKBOOK))
    throw new InputError(`${name} is a zip archive, but no workbook. Unpack it first.`);
  const read = async (part: string, handlers: XmlHandlers): Promise<void> => {
    if (!sizes.has(part)) return;
    requireSize(name, sizes.get(part)!, LIMITS.workbookBytes, "a workbook's text and styles");
    await readPart(path, part, handlers);
  };
  const book: Workbook = {
    path,
    sheets: [],
    strings: [],
    isDateStyle: [],
    serialOf1970: SERIAL_OF_1970.from1900,
  };

  const targets = new Map<string | undefined, string>();
  await read('xl/_rels/workbook.xml.rels', {
    open: (_, attribute) =>
      targets.set(attribute('Id'), posix.resolve('/xl', attribute('Target') ?? '').slice(1)),
  });
  await read(WORKBOOK, {
    open(tag, attribute) {
      if (/^(1|true)$/.test(attribute('date1904') ?? '')) book.serialOf1970 = SERIAL_OF_1970.from1904;
      const part = tag === 'sheet' && targets.get(attribute('id'));
      if (part) book.sheets.push({ name: attribute('name') ?? '', part, bytes: sizes.get(part) ?? 0 });
    },
  });

  const dateFormats = new Set(BUILT_IN_DATE_FORMATS);
  let isCellStyle = false;
  await read('xl/styles.xml', {
    open(tag, attribute) {
      const id = Number(attribute('numFmtId'));
      const code = attribute('formatCode')?.replace(/"[^"]*"|\\.|\[(?![hms]+\])[^\]]*\]|general/gi, '');
      if (code && /[dhsy]/i.test(code)) dateFormats.add(id);
      if (tag === 'xf' && isCellStyle) book.isDateStyle.push(dateFormats.has(id));
      isCellStyle ||= tag === 'cellXfs';
    },
  });

  let text = '';
  let isText = false;
  await read('xl/sharedStrings.xml', {
    open: (tag) => (isText = tag === 't'),
    text: (piece) => isText && (text += piece),
    close(tag) {
      isText = false;
      if (tag !== 'si') return;
      book.strings.push(text);
      text = '';
    },
  });
  return book;
}

/** The index of the column in an address such as AB12. */
function columnOf(address: string): number {
  let column = 0;
  for (let at = 0; address[at] >= 'A'; at++) column = 26 * column + address.charCodeAt(at) - 64;
  return column - 1;
}

/** A sheet as tab-separated text, a line for each row. */
export async function* sheetText(
  book: Workbook,
  sheet: Sheet,
): AsyncIterable<{ bytes: Buffer; progress: number }> {
  let lines = '';
  let cells: string[] = [];
  let row = 0;
  let width = 0;
  let cell = { column: 0, type: '', style: 0, text: '' };
  let isValue = false;
  const stream = streamPart(book.path, sheet.part, {
    open(tag, attribute) {
      isValue = tag === 'v' || tag === 't';
      if (tag === 'c') {
        const address = attribute('r');
        const column = address ? columnOf(address) : cell.column + 1;
        cell = { column, type: attribute('t') ?? 'n', style: Number(attribute('s') ?? 0), text: '' };
      } else if (tag === 'row') {
        const number = Math.min(LAST_ROW, Number(attribute('r')) || row + 1);
        lines += '\n'.repeat(Math.max(0, number - row - 1));
        [row, cells, cell.column] = [number, [], -1];
      }
    },
    text: (piece) => isValue && (cell.text += piece),
    close(tag) {
      isValue = false;
      if (tag === 'c' && cell.text !== '' && cell.column >= 0) {
        cells[Math.min(cell.column, LIMITS.columns)] = cellText(book, cell);
      } else if (tag === 'row') {
        // Empty cells at the end of a row are not stored.
        width = Math.max(width, cells.length);
        if (cells.length > 0) cells.length = width;
        lines += `${cells.join('\t')}\n`;
      }
    },
  });
  for await (const parsed of stream) {
    if (lines !== '') yield { bytes: Buffer.from(lines), progress: Math.min(1, parsed / sheet.bytes) };
    lines = '';
  }
}

function cellText(
  book: Workbook,
  { type, style, text }: { type: string; style: number; text: string },
): string {
  if (type !== 'n') return (type === 's' ? (book.strings[+text] ?? '') : text).replace(/[\s"]+/g, ' ');
  if (!book.isDateStyle[style]) return text;
  const serial = Number(text);
  if (serial >= FIRST_DATE_SERIAL) return formatDate((serial - book.serialOf1970) * DAY);
  const seconds = Math.round(1000 * serial * DAY) / 1000;
  return `${Math.floor(seconds / 3600)}${formatDate(seconds).slice('1970-01-01 00'.length)}`;
}
