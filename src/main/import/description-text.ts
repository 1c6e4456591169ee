import { InputError } from '@core/errors';
import { isUtf8 } from 'node:buffer';
import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { Question } from '../formats/readers/question';
import type { InputFile, ReadHooks } from '../formats/readers/table';
import { decoderFor, utf16Of } from '../formats/readers/text/bytes';

const CODE_PAGES = [1252, 1250, 1251, 1253, 1254, 1255, 1256, 1257, 1258, 874, 932, 936, 949, 950].map(
  (page) => `cp${page}`,
);
/** Western words have an accent here and there. Other scripts make whole words of such bytes. */
const OTHER_SCRIPT = /[\x80-\xff]{3}|(^|[^a-z\x80-\xff])[\xc0-\xff]{2}([^a-z]|$)|[\x81\x8d\x8f\x90\x9d]/i;

/** A description's names become those of gauges and terms, so its code page is found, or else asked for. */
export async function decodeDescription(
  { path, name, head }: InputFile,
  bytes: Buffer,
  given: string | undefined,
  warn: ReadHooks['warn'],
): Promise<string> {
  const utf16 = utf16Of(head);
  if (utf16) return new TextDecoder(utf16).decode(bytes);
  if (isUtf8(bytes)) return bytes.toString();
  const decode = async (encoding: string): Promise<string> =>
    (await decoderFor(bytes, encoding)).decode(bytes);
  const raw = bytes.toString('latin1');
  const stated = given ?? /"encoding"\s*:\s*"([\w-]+)"/.exec(raw)?.[1];
  if (stated && /^utf/i.test(stated))
    throw new InputError(`${name} is not ${stated}. Give its code page as the encoding.`);
  if (stated) return decode(stated);

  for (const encoding of CODE_PAGES) {
    const text = await decode(encoding);
    // eslint-disable-next-line no-control-regex -- Any character beyond ASCII.
    const named = text.match(/(?<=")[^"*?\n]*[^\x00-\x7f][^"*?\n]*\.\w+(?=")/g) ?? [];
    if (named.some((file) => existsSync(resolve(dirname(path), file.replace(/\\+/g, '/'))))) return text;
  }
  if (OTHER_SCRIPT.test(raw)) {
    throw new Question(
      `${name} is not UTF-8, and its code page is not known. Save it as UTF-8, or give its encoding, such as windows-1251.`,
      'encoding',
    );
  }
  warn(
    `${name} is not UTF-8, so it is read as Windows-1252. If its names look wrong, give its encoding (--encoding).`,
  );
  return decode(CODE_PAGES[0]);
}
