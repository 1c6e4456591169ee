import { countOf } from '@core/text/format';
import { readBytes } from '../../input-file';
import type { InputFile, ReadHooks } from '../../table';

export const SYNC = 0xa5;
const CHECKSUM_SEED = 0xb58c;
const CHUNK_BYTES = 2 ** 19;
/** Enough of a block to tell its size. */
const HEADER_BYTES = 12;

/** How one of Nortek's binary formats marks its blocks. */
export interface Framing {
  /** Of the block that seems to start at this sync byte, or 0. While `isLost`, only likely blocks count. */
  sizeAt(bytes: Buffer, at: number, isLost: boolean): number;
  isSound(block: Buffer): boolean;
}

export interface Block {
  bytes: Buffer;
  /** In the file. */
  position: number;
  /** Bytes were passed over since the block before it. */
  followsDamage: boolean;
}

/** The sum of 16-bit words, in which an odd last byte is the high one. */
export function checksumOf(bytes: Buffer, from: number, to: number): number {
  let sum = CHECKSUM_SEED;
  let at = from;
  for (; at + 1 < to; at += 2) sum = (sum + bytes[at] + (bytes[at + 1] << 8)) & 0xffff;
  return at < to ? (sum + (bytes[at] << 8)) & 0xffff : sum;
}

/** The blocks whose checksums hold. After damage it goes on, byte by byte, to the next that does. */
export async function* soundBlocks(
  { path, name, size }: InputFile,
  framing: Framing,
  warn: ReadHooks['warn'],
): AsyncIterable<{ blocks: Block[]; progress: number }> {
  const damage = { places: 0, bytes: 0, first: 0 };
  let [position, soundEnd] = [0, 0];
  while (position < size) {
    const chunk = await readBytes(path, position, CHUNK_BYTES);
    const isLast = chunk.length < CHUNK_BYTES;
    const blocks: Block[] = [];
    let at = 0;
    while (at + HEADER_BYTES <= chunk.length) {
      const lost = position + at - soundEnd;
      const length = chunk[at] === SYNC ? framing.sizeAt(chunk, at, lost > 0) : 0;
      const fits = at + length <= chunk.length;
      if (!fits && !isLast && at > 0) break;
      const bytes = length > 0 && fits ? chunk.subarray(at, at + length) : null;
      // Only an echo sounder's raw samples outgrow a chunk. They are passed over on the word of their header.
      if (bytes ? !framing.isSound(bytes) : fits || position + at + length > size) {
        at++;
        continue;
      }
      if (lost > 0 && damage.places++ === 0) damage.first = soundEnd;
      damage.bytes += lost;
      if (bytes) blocks.push({ bytes, position: position + at, followsDamage: lost > 0 });
      at += length;
      soundEnd = position + at;
    }
    position = isLast ? size : position + at;
    yield { blocks, progress: Math.min(1, position / size) };
  }
  if (damage.places > 0) {
    warn(
      `${name} is damaged: its checksums fail in ${countOf(damage.places, 'place')} (${countOf(damage.bytes, 'byte')}), first at byte ${damage.first}. The samples there are left as gaps.`,
    );
  }
  if (soundEnd < size) {
    warn(
      `${name} is cut short or damaged at its end, where ${countOf(size - soundEnd, 'byte')} cannot be read.`,
    );
  }
}
