import type { ReadOptions, Source } from '@core/api/import/description';
import { InputError } from '@core/errors';
import { arrayTable } from './array-table';
import { type Attributes, cfColumn, type Decoding, decodingOf } from './cf';
import { damaged } from './input-file';
import { LIMITS } from '@core/api/import/limits';
import { Question } from './question';
import type { Column, ReadHooks, Table } from './table';

/** A numeric array in a NetCDF or MATLAB file. */
export interface Variable {
  name: string;
  /** Row-major, so the last dimension varies fastest. */
  shape: number[];
  /** What the file uses for a value that was never written. */
  defaultFill?: number;
  attributes: Attributes;
  /** The values from `start` on, `count` of them along each dimension, row-major. */
  read(start: number[], count: number[]): ArrayLike<number>;
}

export interface VariableFile {
  variables: Variable[];
  /** Lists of text, which may name the stations. */
  labels: Map<string, string[]>;
  attributes: Attributes;
  close(): void;
}

/** One series within a variable: `index` counts along its other dimension. */
interface Series extends Decoding {
  variable: number;
  axis: number;
  index: number;
}

const RATE_NAME = /(^|[./])(fs|sf|rate|sampl(e|ing)_?(rate|freq(uency)?))$/i;
const INTERVAL_NAME = /(^|[./])(dt|sampl(e|ing)_?(interval|period))$/i;

const longAxes = ({ shape }: Variable): number[] => [...shape.keys()].filter((axis) => shape[axis] > 1);
const lengthOf = ({ shape }: Variable): number => Math.max(1, ...shape);

/** The vectors and matrices of one length as a table. Samples run along a matrix's longer side. */
export async function variablesTable(
  about: Pick<Table, 'name' | 'format'>,
  openFile: () => Promise<VariableFile>,
  options: ReadOptions,
  warn: ReadHooks['warn'],
): Promise<Table> {
  const { name, format } = about;
  const guarded = async (): Promise<VariableFile> =>
    openFile().catch((error) => Promise.reject(damaged(name, format, error)));
  const file = await guarded();
  try {
    const usable = file.variables.filter(
      (variable) => [1, 2].includes(longAxes(variable).length) && !variable.shape.includes(0),
    );
    const length = chooseLength(name, usable, options.variable);
    const columns: Column[] = [];
    const series: Series[] = [];
    for (const variable of usable.filter(({ shape }) => shape.includes(length))) {
      const axis = variable.shape.indexOf(length);
      const width = variable.shape.reduce((product, size) => product * size) / length;
      if (width > LIMITS.columns) continue;
      const labels = [...file.labels.values()].find(
        (list) => new Set(list).size === width && list.length === width,
      );
      const decoding = decodingOf(name, variable);
      for (let index = 0; index < width; index++) {
        const label = width === 1 ? variable.name : `${variable.name} ${labels?.[index] ?? index + 1}`;
        columns.push(cfColumn(label, variable.attributes));
        series.push({ ...decoding, variable: file.variables.indexOf(variable), axis, index });
      }
    }
    const others = usable.filter(
      (variable) => !variable.shape.includes(length) && lengthOf(variable) > LIMITS.columns,
    );
    const otherVariables = others.map((variable) => variable.name);
    if (others.length > 0 && !options.variable) {
      warn(
        `${name}: ${otherVariables.join(', ')} ${others.length > 1 ? 'have' : 'has'} another length. Name a variable to read it.`,
      );
    }
    return await arrayTable(
      { ...about, columns, otherVariables, defaults: defaultsOf(file) },
      length,
      async () => {
        const { variables, close } = await guarded();
        return {
          close,
          read(chosen, from, count) {
            try {
              return readSeries(
                variables,
                chosen.map((column) => series[column]),
                from,
                count,
              );
            } catch (error) {
              throw damaged(name, format, error);
            }
          },
        };
      },
    );
  } catch (error) {
    throw damaged(name, format, error);
  } finally {
    file.close();
  }
}

function chooseLength(name: string, usable: Variable[], wanted: string | undefined): number {
  if (usable.length === 0) throw new InputError(`${name} holds no vector or matrix of numbers.`);
  const chosen = wanted === undefined ? usable : usable.filter((variable) => variable.name === wanted);
  if (chosen.length > 0) return Math.max(...chosen.map(lengthOf));
  const names = usable.slice(0, 20).map((variable) => variable.name);
  throw new Question(`${name} has no variable "${wanted}". It has ${names.join(', ')}.`, 'variable');
}

/** Each variable is read once for all its series. */
function readSeries(variables: Variable[], wanted: Series[], from: number, count: number): Float64Array[] {
  const slabs = new Map<number, ArrayLike<number>>();
  return wanted.map(({ variable, axis, index, decode }) => {
    const { shape, read } = variables[variable];
    const slab = slabs.get(variable) ?? read(shape.map(() => 0).with(axis, from), shape.with(axis, count));
    slabs.set(variable, slab);
    const stride = shape.slice(axis + 1).reduce((product, size) => product * size, 1);
    const first = stride === 1 ? index * count : index;
    const values = new Float64Array(count);
    for (let row = 0; row < count; row++) values[row] = decode(Number(slab[first + row * stride]));
    return values;
  });
}

/** A scalar such as `fs` or `dt` gives the rate. */
function defaultsOf({ variables, attributes }: VariableFile): Partial<Source> {
  const scalar = (pattern: RegExp): number => {
    const found = variables.find(
      ({ name, shape, attributes: { units = 's' } }) =>
        pattern.test(name) &&
        shape.every((size) => size === 1) &&
        /^(hz|s|s-1|1\/s|sec(ond)?s?)$/i.test(String(units)),
    );
    return found
      ? Number(
          found.read(
            found.shape.map(() => 0),
            found.shape,
          )[0],
        )
      : NaN;
  };
  const rate = scalar(RATE_NAME) || 1 / scalar(INTERVAL_NAME);
  const synthetic = Object.values(attributes).some((value) => /^synthetic\b/i.test(String(value)));
  return {
    ...(rate >= LIMITS.lowestRate && rate <= LIMITS.highestRate && { rate }),
    ...(synthetic && { synthetic }),
  };
}
