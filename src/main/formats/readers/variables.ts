import type { ReadOptions } from '@core/api/import/description';
import { LIMITS } from '@core/api/import/limits';
import { InputError } from '@core/errors';
import { arrayTable } from './array-table';
import { cfColumn, decodingOf, hasFlagMeanings } from './cf';
import { damaged } from './input-file';
import { type Axes, findAxes, isTime, sameAxis, statedAxes, stepOf } from './matrix';
import { Question } from './question';
import type { Column, ReadHooks, Table } from './table';
import { withFittingRange } from './valid-range';
import { lengthOf, longAxes, sizeOf, valuesIn, type Variable, type VariableFile } from './variable';
import { rateFinder } from './variable-rate';
import { readSeries, type Series } from './variable-series';
import { remarksOn, withUnit } from './variable-units';

const LISTED_NAMES = 20;
const BURST_NUMBERS: Series = {
  variable: -1,
  sampleAxis: -1,
  burstAxis: -1,
  stationAxis: -1,
  station: 0,
  decode: Number,
};

/** The series of one length and rate as a table. The bursts of a matrix follow each other, beside their number. */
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
    const variables = file.variables.map((variable) => withUnit(variable, file));
    const { series, samples, bursts, ...found } = describe(name, { ...file, variables }, options, warn);
    return await arrayTable({ ...about, ...found }, samples * bursts, async () => {
      const { variables: opened, close } = await guarded();
      return {
        close,
        read(chosen, from, count) {
          try {
            return readSeries(
              opened,
              chosen.map((column) => series[column]),
              samples,
              from,
              count,
            );
          } catch (error) {
            throw damaged(name, format, error);
          }
        },
      };
    });
  } catch (error) {
    throw damaged(name, format, error);
  } finally {
    file.close();
  }
}

type Described = Pick<Table, 'columns'> &
  Partial<Table> & { series: Series[]; samples: number; bursts: number };

function describe(
  name: string,
  file: VariableFile,
  options: ReadOptions,
  warn: ReadHooks['warn'],
): Described {
  const usable = file.variables.filter((variable) => sizeOf(variable) > 1 && longAxes(variable).length <= 3);
  const [main, axes] = chooseMain(name, file, usable, options, warn);
  const samples = main.shape[axes.sample];
  const placed = usable.flatMap((variable) => placeOf(variable, main, axes) ?? []);
  const lengths = new Map(
    usable.filter((variable) => !isTime(variable)).map((variable) => [variable, lengthOf(variable)]),
  );
  for (const variable of lengths.keys()) {
    // Beside bursts, a vector with a value for each is a statistic and no series.
    if (placed.some((own) => own.variable === variable)) lengths.set(variable, samples);
    else if (axes.burst !== null && longAxes(variable).length === 1) lengths.delete(variable);
  }
  lengths.set(main, samples);
  const rateOf = rateFinder(file, lengths);
  const pace = rateOf(main);
  const read = placed.filter(
    ({ variable }) => isTime(variable) || !pace.rate || (rateOf(variable).rate ?? pace.rate) === pace.rate,
  );

  const columns: Column[] = axes.burst === null ? [] : [{ name: 'burst', kind: 'number' }];
  const series: Series[] = axes.burst === null ? [] : [BURST_NUMBERS];
  for (const { variable, ...place } of read) {
    const width = variable.shape[place.stationAxis] ?? 1;
    const labels = [...file.labels.values()].find(
      (list) => new Set(list).size === width && list.length === width,
    );
    const decoding = decodingOf(name, withFittingRange(name, variable, warn));
    for (let station = 0; station < width; station++) {
      const label = width === 1 ? variable.name : `${variable.name} ${labels?.[station] ?? station + 1}`;
      columns.push({
        ...cfColumn(label, variable.attributes),
        ...(width > 1 && { station: [station, width] }),
      });
      series.push({ ...decoding, ...place, station, variable: file.variables.indexOf(variable) });
    }
  }
  followAncillaries(name, file, columns, series, warn);

  const others = [...lengths.keys()].filter((variable) => !read.some((own) => own.variable === variable));
  const otherVariables = others
    .filter((variable) => lengthOf(variable) > LIMITS.columns && longAxes(variable).length < 3)
    .map((variable) => variable.name);
  if (otherVariables.length > 0 && !options.variable) {
    warn(
      `${name}: ${otherVariables.join(', ')} ${otherVariables.length > 1 ? 'have' : 'has'} another length or rate. Name a variable to read it (--variable).`,
    );
  }
  const synthetic = Object.values(file.attributes).some((value) => /^synthetic\b/i.test(String(value)));
  return {
    columns,
    series,
    samples,
    bursts: axes.burst === null ? 1 : main.shape[axes.burst],
    otherVariables,
    ...remarksOn(
      read.map(({ variable }) => variable).filter((variable) => !isTime(variable)),
      file,
    ),
    isMatrix: longAxes(main).length === 2,
    ...(pace.rate || axes.burst === null ? pace : { ...pace, rate: rateWithinBursts(usable, main, axes) }),
    siteValues: shortLists(
      name,
      file,
      read.map(({ variable }) => variable),
    ),
    defaults: { ...(axes.burst !== null && { burstColumn: 1 }), ...(synthetic && { synthetic }) },
  };
}

/** The largest of the longest variables, or the user's, and how its samples run. */
function chooseMain(
  name: string,
  file: VariableFile,
  usable: Variable[],
  options: ReadOptions,
  warn: ReadHooks['warn'],
): [Variable, Axes] {
  const { variable: wanted } = options;
  const named = usable.filter((variable) =>
    wanted === undefined ? !isTime(variable) : variable.name === wanted,
  );
  if (wanted !== undefined && named.length === 0) {
    const names = usable.slice(0, LISTED_NAMES).map((variable) => variable.name);
    throw new Question(`${name} has no variable "${wanted}". It has ${names.join(', ')}.`, 'variable');
  }
  const candidates = (named.length > 0 ? named : usable).toSorted(
    (a, b) =>
      lengthOf(b) - lengthOf(a) ||
      +(longAxes(a).length > 2) - +(longAxes(b).length > 2) ||
      sizeOf(b) - sizeOf(a),
  );
  for (const variable of candidates) {
    const [sample, ...others] = longAxes(variable);
    if (others.length === 0) return [variable, { sample, burst: null }];
    if (others.length === 1) return [variable, findAxes(name, file, variable, options, warn)];
    // Three dimensions are read only as bursts of several gauges.
    const axes = statedAxes(file, variable);
    if (axes && axes.burst !== null) return [variable, axes];
  }
  throw new InputError(`${name} holds no vector or matrix of numbers.`);
}

/** Null for a variable that does not run along with the main one. Of the values for each burst, only its time does. */
function placeOf(
  variable: Variable,
  main: Variable,
  axes: Axes,
): (Omit<Series, 'variable' | 'station' | 'decode'> & { variable: Variable }) | null {
  const burstAxis = axes.burst === null ? -1 : sameAxis(main, axes.burst, variable);
  const named = sameAxis(main, axes.sample, variable);
  // Continuous series of one length are read together, whatever their dimensions are called.
  const along = named < 0 && axes.burst === null ? variable.shape.indexOf(main.shape[axes.sample]) : named;
  const sampleAxis = along === burstAxis ? -1 : along;
  const [stationAxis = -1, ...more] = longAxes(variable).filter(
    (axis) => axis !== sampleAxis && axis !== burstAxis,
  );
  const fits =
    axes.burst === null
      ? sampleAxis >= 0
      : burstAxis >= 0 && (sampleAxis >= 0 || (isTime(variable) && stationAxis < 0));
  const isNarrow = more.length === 0 && (variable.shape[stationAxis] ?? 1) <= LIMITS.columns;
  return fits && isNarrow ? { variable, sampleAxis, burstAxis, stationAxis } : null;
}

/** From a vector of the times since a burst's start. */
function rateWithinBursts(usable: Variable[], main: Variable, { sample }: Axes): number | undefined {
  const offsets = usable.find(
    (variable) =>
      isTime(variable) && longAxes(variable).length === 1 && sameAxis(main, sample, variable) >= 0,
  );
  const rate = offsets && +(1 / stepOf(offsets, sameAxis(main, sample, offsets))).toPrecision(5);
  return rate && rate >= LIMITS.lowestRate && rate <= LIMITS.highestRate ? rate : undefined;
}

/** CF's `ancillary_variables` (section 3.4) are no gauges, and one with the meanings of its flags marks bad samples. */
function followAncillaries(
  name: string,
  { variables }: VariableFile,
  columns: Column[],
  series: Series[],
  warn: ReadHooks['warn'],
): void {
  series.forEach((own, column) => {
    const variable = variables[own.variable];
    const names = String(variable?.attributes.ancillary_variables ?? '').split(/[\s,]+/);
    const ancillaries = [...series.keys()].filter(
      (other) =>
        other !== column &&
        names.includes(variables[series[other].variable]?.name) &&
        (series[other].stationAxis < 0 || series[other].station === own.station),
    );
    for (const other of ancillaries) columns[other].meaning = 'quality';
    const flags = ancillaries.filter((other) =>
      hasFlagMeanings(variables[series[other].variable].attributes),
    );
    const flagColumn = flags.find((other) => /agg|primary|summary/i.test(columns[other].name)) ?? flags[0];
    const unexplained = ancillaries.find((other) => /qc|flag|qual/i.test(columns[other].name));
    if (flagColumn !== undefined) columns[column].flagColumn = flagColumn;
    else if (unexplained !== undefined) {
      warn(
        `${name}: ${columns[unexplained].name} does not say what its flags mean, so it is not followed. If 0 means good, name it as the flag column (--flag-column).`,
      );
    }
  });
}

/** The scalars and short vectors, among which the gauges' positions may be. */
function shortLists(name: string, { variables }: VariableFile, read: Variable[]): Table['siteValues'] {
  return variables
    .filter(
      (variable) =>
        !read.includes(variable) &&
        longAxes(variable).length <= 1 &&
        sizeOf(variable) > 0 &&
        sizeOf(variable) <= LIMITS.columns &&
        !isTime(variable),
    )
    .map((variable) => ({
      ...cfColumn(variable.name, variable.attributes),
      values: valuesIn(variable).map(decodingOf(name, variable).decode),
    }));
}
