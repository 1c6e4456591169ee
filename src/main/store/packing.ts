import { borrowSamples } from './spare-samples';

/**
 * Gauges give a few decimals, so most records fit small whole numbers: a quarter of the room, and bit for bit
 * the same on reading. Any other record stays in doubles. All are little-endian.
 */
export interface Packed {
  /** Bytes a sample: 2 or 4 for whole numbers, 8 for doubles. */
  width: number;
  /** A sample is its whole number over this power of ten. */
  divisor: number;
  bytes: Uint8Array;
}

const MAX_DECIMALS = 9;

/** The two lowest whole numbers of a width stand for NaN and −0. */
const lowestOf = (width: number): number => -1 << (8 * width - 1);

export function pack(samples: Float64Array): Packed {
  for (const WholeNumbers of [Int16Array, Int32Array]) {
    const whole = new WholeNumbers(samples.length);
    for (let divisor = 1; divisor <= 10 ** MAX_DECIMALS; divisor *= 10) {
      if (fillExactly(whole, samples, divisor))
        return { width: whole.BYTES_PER_ELEMENT, divisor, bytes: bytesOf(whole) };
    }
  }
  return { width: 8, divisor: 1, bytes: bytesOf(samples) };
}

function fillExactly(whole: Int16Array | Int32Array, samples: Float64Array, divisor: number): boolean {
  const lowest = lowestOf(whole.BYTES_PER_ELEMENT);
  const largest = -lowest - 2;
  for (let i = 0; i < samples.length; i++) {
    const sample = samples[i];
    const rounded = Math.floor(sample * divisor + 0.5);
    if (Math.abs(rounded) <= largest && rounded / divisor === sample)
      whole[i] = Object.is(sample, -0) ? lowest + 1 : rounded;
    else if (Number.isNaN(sample)) whole[i] = lowest;
    else return false;
  }
  return true;
}

export function unpack({ width, divisor, bytes }: Packed): Float64Array {
  if (width === 8) return doublesOf(bytes);
  const whole = width === 2 ? new Int16Array(ownBuffer(bytes)) : new Int32Array(ownBuffer(bytes));
  const samples = borrowSamples(whole.length);
  fillFromWhole(samples, whole, divisor, lowestOf(width));
  return samples;
}

function fillFromWhole(
  samples: Float64Array,
  whole: Int16Array | Int32Array,
  divisor: number,
  lowest: number,
): void {
  for (let i = 0; i < samples.length; i++) {
    const number = whole[i];
    samples[i] = number > lowest + 1 ? number / divisor : number === lowest ? NaN : -0;
  }
}

export function countOfPacked({ width, bytes }: Packed): number {
  return bytes.length / width;
}

export function bytesOf(values: ArrayBufferView): Uint8Array {
  return new Uint8Array(values.buffer, values.byteOffset, values.byteLength);
}

export function doublesOf(bytes: Uint8Array): Float64Array {
  return new Float64Array(ownBuffer(bytes));
}

/** A blob that shares its memory is copied: it need not start on a sample's boundary. */
function ownBuffer(bytes: Uint8Array): ArrayBufferLike {
  return bytes.byteLength === bytes.buffer.byteLength ? bytes.buffer : new Uint8Array(bytes).buffer;
}
