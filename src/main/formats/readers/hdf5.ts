import type { Dataset, Group } from 'h5wasm/node';
import { type Attributes, RANGE_ATTRIBUTES } from './cf';
import { LIMITS } from '@core/api/import/limits';
import type { InputFile, Reader } from './table';
import { LONGEST_TEXT, type Variable, type VariableFile, withSign } from './variable';
import { variablesTable } from './variables';

const SIGNATURE = '\x89HDF\r\n\x1a\n';
/** MATLAB puts its own header before the HDF5 file. */
const MATLAB_HEADER_BYTES = 512;
const DEEPEST_GROUP = 4;
const [INTEGER, FLOAT, STRING] = [0, 1, 3];
/** NetCDF's default fill values for signed integers, by their bytes. A float's is too large to be missed. */
const INTEGER_FILLS: Record<number, number> = { 2: -32_767, 4: -2_147_483_647 };

const isSignedAt = (head: Buffer, at: number): boolean => head.toString('latin1', at, at + 8) === SIGNATURE;

/** NetCDF 4 and MATLAB v7.3, which are both HDF5. */
export const hdf5Reader: Reader = {
  recognizes: ({ head }) => isSignedAt(head, 0) || isSignedAt(head, MATLAB_HEADER_BYTES),
  open(file, options, warn) {
    const format = isSignedAt(file.head, 0) ? 'NetCDF 4 (HDF5)' : 'MATLAB v7.3';
    return variablesTable({ name: file.name, format }, () => openHdf5(file), options, warn);
  },
};

export async function openHdf5({ path, head }: InputFile): Promise<VariableFile> {
  const { default: h5wasm } = await import('h5wasm/node');
  // Without this the library prints its faults and carries on with empty values.
  (await h5wasm.ready).activate_throwing_error_handler();
  const root = new h5wasm.File(path, 'r');
  const file: VariableFile = {
    variables: [],
    labels: new Map(),
    attributes: {},
    texts: {},
    isColumnMajor: !isSignedAt(head, 0),
    close: () => void root.close(),
  };

  const visit = (group: Group, prefix: string, depth: number): void => {
    // MATLAB keeps the insides of cells and objects in groups such as #refs#.
    for (const key of group.keys().filter((name) => !name.startsWith('#'))) {
      const entity = group.get(key);
      if (entity instanceof h5wasm.Group && depth < DEEPEST_GROUP)
        visit(entity, `${prefix}${key}.`, depth + 1);
      if (entity instanceof h5wasm.Dataset) addDataset(file, prefix + key, entity);
    }
  };
  try {
    file.attributes = attributesOf(root);
    visit(root, '', 0);
  } catch (error) {
    file.close();
    throw new Error(/truncated file/.test(String(error)) ? 'its end is missing' : 'HDF5 cannot open it', {
      cause: error,
    });
  }
  return file;
}

function attributesOf(entity: Group | Dataset): Attributes {
  const entries = Object.entries(entity.attrs)
    .filter(([, { metadata }]) => [INTEGER, FLOAT, STRING].includes(metadata.type))
    .map(([name, { json_value: value }]) => [
      name,
      Array.isArray(value) && value.length === 1 ? value[0] : value,
    ]);
  return Object.fromEntries(entries);
}

function addDataset(file: VariableFile, name: string, dataset: Dataset): void {
  const { type, size, signed } = dataset.metadata;
  const shape = dataset.shape ?? [0];
  if (type === STRING && shape.length > 0 && shape[0] <= LIMITS.columns && shape.length <= 2) {
    const rows = dataset.to_array() as (string | string[])[];
    file.labels.set(
      name,
      rows.map((row) => [row].flat().join('').trim()),
    );
  }
  if (type !== INTEGER && type !== FLOAT) return;
  const attributes = attributesOf(dataset);
  if (attributes.MATLAB_class === 'char' && shape[1] === 1 && shape[0] <= LONGEST_TEXT) {
    file.texts[name] = String.fromCharCode(...(dataset.value as Uint16Array));
  }
  const isBareDimension = String(attributes.NAME).startsWith('This is a netCDF dimension but not');
  const isMatlabOther =
    attributes.MATLAB_class && !/^(double|single|u?int\d+)$/.test(String(attributes.MATLAB_class));
  if (isBareDimension || isMatlabOther || attributes.MATLAB_empty) return;
  const read: Variable['read'] = (start, count) =>
    (shape.length === 0
      ? [dataset.value]
      : dataset.slice(start.map((from, axis) => [from, from + count[axis]]))) as ArrayLike<number>;
  const defaultFill = type === INTEGER && signed ? INTEGER_FILLS[size] : undefined;
  // NetCDF keeps a dimension as a dataset that is attached to the others, and is its own coordinate.
  const scales = shape.map((_, axis) =>
    attributes.CLASS === 'DIMENSION_SCALE' && axis === 0 ? name : dataset.get_attached_scales(axis)[0],
  );
  const dimensions = scales.every(Boolean) ? scales.map((path) => path.replace(/^.*[./]/, '')) : undefined;
  const isRangeUnpacked =
    type === INTEGER &&
    RANGE_ATTRIBUTES.some((key) => key in attributes && dataset.attrs[key].metadata.type === FLOAT);
  const variable = { name, shape, dimensions, attributes, defaultFill, isRangeUnpacked, read };
  file.variables.push(type === INTEGER ? withSign(variable, size) : variable);
}
