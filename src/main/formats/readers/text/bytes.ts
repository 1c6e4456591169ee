import { InputError } from '@core/errors';
import { isUtf8 } from 'node:buffer';
import { open } from 'node:fs/promises';
import { LIMITS } from '@core/api/import/limits';
import { readBytes } from '../input-file';
import { Question } from '../question';
import type { InputFile } from '../table';

export const LF = 10;
export const CR = 13;

/** Small enough to be parsed in a few milliseconds, so that the event loop keeps turning. */
const CHUNK_BYTES = 256 * 1024;

/** Text in an encoding that keeps ASCII as it is. A chunk is valid until the next is asked for. */
export interface TextSource {
  name: string;
  /** What a line is called in messages. */
  lineWord: string;
  chunks(): AsyncIterable<{ bytes: Buffer; progress: number }>;
  /** Some text from a share of the way through, where the source can jump there. */
  probe?(share: number): Promise<string>;
}

/** By its byte-order mark, or by the zero bytes of its ASCII characters. */
export function utf16Of(head: Buffer): 'utf-16le' | 'utf-16be' | null {
  if (head[0] === 0xff && head[1] === 0xfe) return 'utf-16le';
  if (head[0] === 0xfe && head[1] === 0xff) return 'utf-16be';
  const zeros = [0, 0];
  head.forEach((byte, index) => (zeros[index % 2] += +(byte === 0)));
  if (zeros[0] === 0 && zeros[1] > head.length / 3) return 'utf-16le';
  return zeros[1] === 0 && zeros[0] > head.length / 3 ? 'utf-16be' : null;
}

export function fileText({ path, name, size, head }: InputFile): TextSource {
  const utf16 = utf16Of(head);
  const markLength = head.toString('hex', 0, 3) === 'efbbbf' ? 3 : 0;
  return {
    name,
    lineWord: 'line',
    async probe(share) {
      const bytes = await readBytes(path, 2 * Math.floor((share * size) / 2), CHUNK_BYTES);
      return new TextDecoder(utf16 ?? 'utf-8').decode(bytes);
    },
    async *chunks() {
      const decoder = utf16 && new TextDecoder(utf16);
      const buffer = Buffer.allocUnsafe(Math.min(CHUNK_BYTES, size));
      const handle = await open(path);
      try {
        for (let position = markLength; position < size;) {
          const { bytesRead } = await handle.read(buffer, 0, buffer.length, position);
          if (bytesRead === 0) break;
          position += bytesRead;
          const read = buffer.subarray(0, bytesRead);
          const bytes = decoder ? Buffer.from(decoder.decode(read, { stream: true })) : read;
          yield { bytes, progress: position / size };
        }
      } finally {
        await handle.close();
      }
    },
  };
}

/** Chunks that end with a line end. The last line gets one if it has none. */
export async function* wholeLines(source: TextSource): AsyncIterable<{ bytes: Buffer; progress: number }> {
  let buffer = Buffer.alloc(0);
  let held = 0;
  for await (const { bytes, progress } of source.chunks()) {
    if (held + bytes.length >= buffer.length) {
      buffer = Buffer.concat([buffer.subarray(0, held)], bytes.length + LIMITS.lineBytes + 1);
    }
    const filled = held + bytes.copy(buffer, held);
    // A final CR may be half of a CRLF, so it waits for the next chunk.
    let end = buffer[filled - 1] === CR ? filled - 1 : filled;
    while (end > 0 && buffer[end - 1] !== LF && buffer[end - 1] !== CR) end--;
    if (end > 0) yield { bytes: buffer.subarray(0, end), progress };
    // A card that lost power leaves zero bytes after its last line.
    let kept = filled;
    while (kept > end && buffer[kept - 1] === 0) kept--;
    held = buffer.copy(buffer, 0, end, kept);
    if (held > LIMITS.lineBytes) {
      throw new InputError(
        `${source.name} has a line longer than ${LIMITS.lineBytes / 1024} KiB. Samples must run down the file, one column a gauge.`,
      );
    }
  }
  if (held === 0) return;
  buffer[held] = LF;
  yield { bytes: buffer.subarray(0, held + 1), progress: 1 };
}

export type Decode = (bytes: Buffer) => string;

/** A code page can only change names and units, never a number, so Windows-1252 is a safe fallback. */
export async function decoderFor(
  head: Buffer,
  encoding: string | undefined,
): Promise<{ encoding: string; decode: Decode }> {
  if (encoding ? /^utf-?(8|16)/i.test(encoding) : isUtf8(head)) {
    return { encoding: 'utf-8', decode: (bytes) => bytes.toString() };
  }
  const { default: iconv } = await import('iconv-lite');
  const chosen = encoding ?? 'windows-1252';
  if (!iconv.encodingExists(chosen)) {
    throw new Question(`"${chosen}" is no known encoding. Give one such as windows-1251.`, 'encoding');
  }
  return { encoding: chosen, decode: (bytes) => iconv.decode(bytes, chosen) };
}
