import type { Separator } from '@core/api/import/description';
import type { Block, InputFile, ReadHooks } from '../table';
import { fileText, utf16Of } from '../text/bytes';
import { textBlocks } from '../text/rows';

/** A text file that holds `width` numbers a line and nothing else. A line that cannot be read is a row of NaN. */
export function numberRows(
  file: InputFile,
  separator: Separator,
  width: number,
  warn: ReadHooks['warn'],
): AsyncIterable<Block> {
  const columns = Array.from({ length: width }, () => ({ name: '', kind: 'number' as const }));
  return textBlocks(
    fileText(file),
    {
      separator,
      decimal: 'point',
      firstLine: 0,
      columns,
      dateOrder: 'mdy',
      headerLines: new Set(),
      skipBadRows: true,
      decode: (bytes) => bytes.toString('latin1'),
    },
    [...columns.keys()],
    warn,
  );
}

/** The top of a text file, also where an editor has saved it as UTF-16. */
export function headText({ head }: InputFile): string {
  return new TextDecoder(utf16Of(head) ?? 'utf-8').decode(head);
}

/** Whether most whole lines at the top of a file have this form, so that one garbled line does not hide it. */
export function startsWithLines(file: InputFile, form: RegExp): boolean {
  const lines = headText(file)
    .split(/[\r\n]+/)
    .slice(0, -1);
  return lines.filter((line) => form.test(line)).length > lines.length / 2;
}
