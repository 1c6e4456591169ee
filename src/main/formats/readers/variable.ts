import { type Attributes, type Encoding, RANGE_ATTRIBUTES } from './cf';

/** A numeric array in a NetCDF or MATLAB file. */
export interface Variable extends Encoding {
  /** Row-major, so the last dimension varies fastest. */
  shape: number[];
  /** The name of each, where the file has them. */
  dimensions?: string[];
  /** The values from `start` on, `count` of them along each dimension, row-major. */
  read(start: number[], count: number[]): ArrayLike<number>;
}

export interface VariableFile {
  variables: Variable[];
  /** Lists of text, which may name the stations. */
  labels: Map<string, string[]>;
  attributes: Attributes;
  /** A MATLAB file's variables that are one line of text. */
  texts: Record<string, string>;
  /** MATLAB shows its dimensions in the reverse order. */
  isColumnMajor?: boolean;
  close(): void;
}

/** Letters. A longer text in a MATLAB file is no remark. */
export const LONGEST_TEXT = 1000;

export const longAxes = ({ shape }: Variable): number[] =>
  [...shape.keys()].filter((axis) => shape[axis] > 1);
export const lengthOf = ({ shape }: Variable): number => Math.max(1, ...shape);
export const sizeOf = ({ shape }: Variable): number => shape.reduce((product, size) => product * size, 1);

/** Without the structures or groups that hold it. */
export const ownName = ({ name }: Variable): string => name.slice(name.lastIndexOf('.') + 1);

/** The structures or groups that hold it, with the last full stop. */
export const scopeOf = ({ name }: Pick<Variable, 'name'>): string => name.slice(0, name.lastIndexOf('.') + 1);

/** Up to `count` values along one axis, at `index` along each of the others. */
export function lineOf({ shape, read }: Variable, axis: number, count: number, index = 0): number[] {
  const start = shape.map((size, other) => (other === axis ? 0 : Math.min(index, size - 1)));
  return Array.from(
    read(
      start,
      shape.map((size, other) => (other === axis ? Math.min(size, count) : 1)),
    ),
    Number,
  );
}

/** Of a small variable. */
export const valuesIn = ({ shape, read }: Variable): number[] =>
  Array.from(
    read(
      shape.map(() => 0),
      shape,
    ),
    Number,
  );

/** NetCDF's classic types are all signed, and an attribute says where an integer is meant not to be. */
export function withSign(variable: Variable, bytes: number): Variable {
  if (!/^true$/i.test(String(variable.attributes._Unsigned))) return variable;
  const unsigned = (value: number): number => (value < 0 ? value + 2 ** (8 * bytes) : value);
  const attributes = { ...variable.attributes };
  const ranges = variable.isRangeUnpacked ? [] : RANGE_ATTRIBUTES;
  for (const name of ['_FillValue', 'missing_value', 'flag_values', ...ranges]) {
    const value = attributes[name];
    if (value !== undefined) attributes[name] = [value].flat().map((each) => unsigned(Number(each)));
  }
  const read: Variable['read'] = (start, count) =>
    Array.from(variable.read(start, count), (value) => unsigned(Number(value)));
  return { ...variable, attributes, read };
}
