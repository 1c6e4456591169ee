import { InputError } from '@core/errors';
import type { NetCDFReader } from 'netcdfjs';
import { closeSync, openSync, readSync } from 'node:fs';
import { type Attributes, RANGE_ATTRIBUTES } from './cf';
import { readBytes } from './input-file';
import type { InputFile, Reader } from './table';
import { type Variable, type VariableFile, withSign } from './variable';
import { variablesTable } from './variables';

const HEADER_BYTES = 2 ** 22;
/** A run of records is read in one go up to this size. */
const SPAN_BYTES = 2 ** 24;

/** Bytes, big-endian reader and default fill value of each type. */
const TYPES: Record<string, [number, (bytes: Buffer, at: number) => number, number?]> = {
  char: [1, (bytes, at) => bytes[at]],
  byte: [1, (bytes, at) => bytes.readInt8(at)],
  short: [2, (bytes, at) => bytes.readInt16BE(at), -32_767],
  int: [4, (bytes, at) => bytes.readInt32BE(at), -2_147_483_647],
  float: [4, (bytes, at) => bytes.readFloatBE(at), 9.969209968386869e36],
  double: [8, (bytes, at) => bytes.readDoubleBE(at), 9.969209968386869e36],
};

const isFloat = (type: string): boolean => type === 'float' || type === 'double';

/** NetCDF classic and 64-bit offset. netcdfjs reads the header; the values are read in slabs, which it cannot do. */
export const netcdf3Reader: Reader = {
  recognizes: ({ head }) => head.toString('latin1', 0, 3) === 'CDF' && head[3] <= 5,
  async open(file, options, warn) {
    if (file.head[3] === 5) {
      throw new InputError(
        `${file.name} is NetCDF CDF-5, which is not supported. Convert it with "nccopy -k nc4".`,
      );
    }
    return variablesTable({ name: file.name, format: 'NetCDF 3' }, () => openClassic(file), options, warn);
  },
};

function attributesOf(list: NetCDFReader['globalAttributes'] = []): Attributes {
  const entries = list.map(({ name, type, value }) => {
    if (type === 'char') return [name, Buffer.from(String(value), 'latin1').toString()];
    // netcdfjs gives bytes unsigned.
    return [name, type === 'byte' ? [...Int8Array.from([value].flat() as number[])] : value];
  });
  return Object.fromEntries(entries);
}

export async function openClassic({ path, size }: InputFile): Promise<VariableFile> {
  const { NetCDFReader } = await import('netcdfjs');
  const { header } = new NetCDFReader(await readBytes(path, 0, Math.min(size, HEADER_BYTES)));
  const { recordDimension, dimensions, variables: listed = [] } = header;
  const hasOneRecordVariable = listed.filter(({ record }) => record).length === 1;

  const layouts = listed.map((variable) => {
    const shape = variable.dimensions.map((id) =>
      id === recordDimension.id ? recordDimension.length : dimensions[id].size,
    );
    const [width] = TYPES[variable.type];
    const strides = shape.map((_, axis) => shape.slice(axis + 1).reduce((product, n) => product * n, width));
    // Records are padded to four bytes, except where there is only one record variable.
    if (variable.record && !hasOneRecordVariable) strides[0] = recordDimension.recordStep!;
    const end = shape.reduce((at, n, axis) => at + (n - 1) * strides[axis], variable.offset + width);
    if (end > size && !shape.includes(0)) throw new Error(`${variable.name} runs past the end of the file`);
    return { ...variable, shape, strides, names: variable.dimensions.map((id) => dimensions[id].name) };
  });

  const descriptor = openSync(path, 'r');
  const variables = layouts.map(({ name, type, shape, strides, offset, attributes, names }): Variable => {
    const [width, readValue, defaultFill] = TYPES[type];
    const read = (start: number[], count: number[]): number[] => {
      const values: number[] = [];
      const walk = (axis: number, at: number, bytes: Buffer | null): void => {
        const span = count.reduce(
          (sum, n, later) => sum + (later < axis ? 0 : (n - 1) * strides[later]),
          width,
        );
        if (!bytes && span <= SPAN_BYTES) {
          const buffer = Buffer.allocUnsafe(span);
          readSync(descriptor, buffer, 0, span, at);
          walk(axis, 0, buffer);
        } else if (axis === shape.length) values.push(readValue(bytes!, at));
        else for (let i = 0; i < count[axis]; i++) walk(axis + 1, at + i * strides[axis], bytes);
      };
      walk(
        0,
        start.reduce((at, index, axis) => at + index * strides[axis], offset),
        null,
      );
      return values;
    };
    const isRangeUnpacked =
      !isFloat(type) &&
      (attributes as NetCDFReader['globalAttributes'] | undefined)?.some(
        (own) => RANGE_ATTRIBUTES.includes(own.name) && isFloat(own.type),
      );
    return withSign(
      {
        name,
        shape,
        dimensions: names,
        defaultFill,
        isRangeUnpacked,
        attributes: attributesOf(attributes),
        read,
      },
      width,
    );
  });

  const isText = (index: number): boolean => layouts[index].type === 'char';
  const labels = variables
    .filter(({ shape }, index) => isText(index) && shape.length === 2 && shape[0] * shape[1] < 2 ** 16)
    .map(({ name, shape: [rows, length], read }): [string, string[]] => [
      name,
      Array.from({ length: rows }, (_, row) =>
        Buffer.from(read([row, 0], [1, length]) as number[])
          .toString()
          .replaceAll('\0', '')
          .trim(),
      ),
    ]);
  return {
    variables: variables.filter((_, index) => !isText(index)),
    labels: new Map(labels),
    attributes: attributesOf(header.globalAttributes),
    texts: {},
    close: () => closeSync(descriptor),
  };
}
