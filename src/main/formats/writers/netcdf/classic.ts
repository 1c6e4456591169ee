/** Writes the classic NetCDF format, with fixed dimensions and variables of doubles or characters. */
import { InputError } from '@core/errors';
import { open } from 'node:fs/promises';

export type Attributes = Record<string, string | number>;

/** Bytes are characters. */
export type Values = Float64Array | Uint8Array;

export interface Variable {
  name: string;
  type: keyof typeof TYPES;
  dimensions: string[];
  attributes: Attributes;
}

export interface Header {
  /** Each must be at least 1: 0 would mean unlimited. */
  dimensions: Record<string, number>;
  attributes: Attributes;
  variables: Variable[];
}

/** Writes values of a variable, from its `first` in row-major order. */
export type Put = (variable: Variable, values: Values, first?: number) => Promise<void>;

const TYPES = { char: { code: 2, size: 1 }, double: { code: 6, size: 8 } };
const TAG = { dimensions: 10, variables: 11, attributes: 12 };
/** Bytes. A larger file needs the format's variant with 64-bit offsets. */
const MAX_SHORT_OFFSET = 2 ** 31 - 1;
const MAX_VARIABLE_SIZE = 2 ** 32 - 4;

function integer(value: number): Buffer {
  const bytes = Buffer.alloc(4);
  bytes.writeUInt32BE(value);
  return bytes;
}

const padded = (size: number): number => 4 * Math.ceil(size / 4);

function bigEndian(values: Values, size = values.byteLength): Buffer {
  const bytes = Buffer.alloc(size);
  bytes.set(new Uint8Array(values.buffer, values.byteOffset, values.byteLength));
  return values instanceof Float64Array ? bytes.swap64() : bytes;
}

const counted = (values: Values): Buffer[] => [
  integer(values.length),
  bigEndian(values, padded(values.byteLength)),
];
const nameOf = (name: string): Buffer[] => counted(Buffer.from(name));
const list = (tag: number, items: Buffer[][]): Buffer[] => [
  integer(items.length && tag),
  integer(items.length),
  ...items.flat(),
];

function attributeList(attributes: Attributes): Buffer[] {
  const items = Object.entries(attributes).map(([name, value]) =>
    typeof value === 'number'
      ? [...nameOf(name), integer(TYPES.double.code), ...counted(Float64Array.of(value))]
      : [...nameOf(name), integer(TYPES.char.code), ...counted(Buffer.from(value))],
  );
  return list(TAG.attributes, items);
}

function sizeOf(variable: Variable, { dimensions }: Header): number {
  const count = variable.dimensions.reduce((product, name) => product * dimensions[name], 1);
  const size = padded(count * TYPES[variable.type].size);
  if (size <= MAX_VARIABLE_SIZE) return size;
  throw new InputError('A NetCDF variable takes at most 4 GiB. Choose fewer records, or export CSV.');
}

/** The header's bytes, where each variable begins, and where the file ends. */
function layOut(
  header: Header,
  isLong: boolean,
  start = 0,
): { bytes: Buffer; begins: number[]; end: number } {
  const names = Object.keys(header.dimensions);
  const begins: number[] = [];
  let end = start;
  const entries = header.variables.map((variable) => {
    const [begin, size] = [end, sizeOf(variable, header)];
    begins.push(begin);
    end += size;
    return [
      ...nameOf(variable.name),
      integer(variable.dimensions.length),
      ...variable.dimensions.map((name) => integer(names.indexOf(name))),
      ...attributeList(variable.attributes),
      integer(TYPES[variable.type].code),
      integer(size),
      ...(isLong ? [integer(Math.floor(begin / 2 ** 32))] : []),
      integer(begin % 2 ** 32),
    ];
  });
  const bytes = Buffer.concat([
    Buffer.from(isLong ? 'CDF\x02' : 'CDF\x01'),
    integer(0),
    ...list(
      TAG.dimensions,
      names.map((name) => [...nameOf(name), integer(header.dimensions[name])]),
    ),
    ...attributeList(header.attributes),
    ...list(TAG.variables, entries),
  ]);
  // The variables begin where the header ends, which is known only now.
  return start === 0 ? layOut(header, isLong, bytes.length) : { bytes, begins, end };
}

/** `fill` must put every value, in any order. */
export async function writeClassic(
  path: string,
  header: Header,
  fill: (put: Put) => Promise<void>,
): Promise<void> {
  const short = layOut(header, false);
  const { bytes, begins, end } = short.end > MAX_SHORT_OFFSET ? layOut(header, true) : short;
  const file = await open(path, 'w');
  // A full disk may take a part of the bytes, and tell why only at the next attempt.
  const writeAt = async (data: Buffer, position: number): Promise<void> => {
    for (let done = 0; done < data.length;) {
      done += (await file.write(data, done, data.length - done, position + done)).bytesWritten;
    }
  };
  try {
    await writeAt(bytes, 0);
    await file.truncate(end);
    await fill((variable, values, first = 0) =>
      writeAt(
        bigEndian(values),
        begins[header.variables.indexOf(variable)] + first * values.BYTES_PER_ELEMENT,
      ),
    );
  } finally {
    await file.close();
  }
}
