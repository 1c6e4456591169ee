import type { MeasuredQuantity, OneOrEach, Source } from '@core/api/import/description';
import { InputError } from '@core/errors';
import { isAirPressure, pascalsPer, SEA_WATER_DENSITY } from '@core/record/pressure';
import type { PressureSensor } from '@core/record/raw-record';
import { Question } from '../../formats/readers/question';
import type { ReadHooks, Table } from '../../formats/readers/table';
import { columnLabel, findColumn, listColumns } from './columns';
import { isPressureUnit, metresPer, pressureUnitOf, splitName, unitInHeader } from './units';

/** One column of a file as one gauge. */
export interface Channel {
  column: number;
  gauge: string;
  /** From the file's unit to that of the record. */
  scale: number;
  depth: number | null;
  pressure: PressureSensor | null;
}

const PRESSURE_NAME = /pres|druck|^p$|^p_?(abs|gauge)$/i;
const OTHER_NAME =
  /temp(?!l)|batt|volt|salin|conduct|turbid|heading|veloc|speed|direction|status|flag|quality|(^|[ _.])(qc|air|p?atm|baro|pitch|roll)|^(lat|lon)(itude|g|gitude)?$|^[uv]$/i;

/** The user's columns, or else the numbers that are neither time, a count, nor some other quantity. */
export function chosenColumns(table: Table, source: Source, taken: number[]): number[] {
  if (source.columns) return source.columns.map((choice) => findColumn(table, choice, 'columns'));
  const numeric = [...table.columns.keys()].filter(
    (index) => table.columns[index].kind === 'number' && !taken.includes(index),
  );
  const likely = numeric.filter((index) => {
    const { stem, unit } = splitName(table.columns[index]);
    return !OTHER_NAME.test(stem) && (unit === undefined || pressureUnitOf(unit) !== undefined);
  });
  return likely.length > 0 ? likely : numeric;
}

export function defaultGaugeName(table: Table, column: number): string {
  const stemOf = (index: number): string => splitName(table.columns[index]).stem;
  const stem = table.columns[column].instrument ?? stemOf(column);
  if (stem === '') return `Column ${column + 1}`;
  const isShared = table.columns.some((_, index) => index !== column && stemOf(index) === stem);
  return isShared ? `${stem} (column ${column + 1})` : stem;
}

/** The unit that the file gives a gauge's column: its own, or one for the whole file. */
export function statedUnit(table: Table, column: number): string | undefined {
  return splitName(table.columns[column]).unit ?? unitInHeader(table.header);
}

export function quantityOf(
  table: Table,
  column: number,
  source: Pick<Source, 'quantity' | 'unit'>,
): MeasuredQuantity {
  const { stem } = splitName(table.columns[column]);
  const isPressure =
    isPressureUnit(source.unit ?? statedUnit(table, column) ?? '') || PRESSURE_NAME.test(stem);
  return source.quantity ?? (isPressure ? 'pressure' : 'elevation');
}

/** The gauges of a file. `taken` columns hold its time, counts, flags and air pressure. */
export function findChannels(
  table: Table,
  source: Source,
  taken: number[],
  warn: ReadHooks['warn'],
): Channel[] {
  const columns = chosenColumns(table, source, taken);
  if (columns.length === 0) throw new Question(`${table.name} has no column of samples.`, 'columns');
  const unread = [...table.columns.keys()].filter(
    (index) => table.columns[index].kind === 'number' && !columns.includes(index) && !taken.includes(index),
  );
  if (!source.columns && unread.length > 0) {
    warn(`${table.name}: not taken for gauges, by name or unit: ${listColumns(table, unread)}.`);
  }
  const { gauges = columns.map((column) => defaultGaugeName(table, column)) } = source;
  if (gauges.length !== columns.length) {
    throw new Question(
      `${table.name} has ${columns.length} data columns (${listColumns(table, columns)}) for ${gauges.length} gauges. Say which columns hold them.`,
      'columns',
    );
  }
  const repeated = gauges.find((gauge, index) => gauge !== null && gauges.indexOf(gauge) < index);
  if (repeated) throw new InputError(`${table.name}: two columns are given to gauge ${repeated}.`);
  const byGauge = (values: OneOrEach<number> | undefined, index: number, what: string): number | null => {
    if (!Array.isArray(values)) return values ?? null;
    if (values.length === columns.length) return values[index];
    throw new InputError(
      `${table.name} has ${columns.length} gauges, but ${values.length} ${what} are given.`,
    );
  };

  const channels = columns.flatMap((column, index): Channel[] => {
    const gauge = gauges[index];
    if (gauge === null) return [];
    if (table.columns[column].kind !== 'number') {
      throw new Question(`${table.name}: ${columnLabel(table, column)} holds no samples.`, 'columns');
    }
    const sensorHeight = byGauge(source.sensorHeight, index, 'sensor heights');
    const depth = byGauge(source.depth, index, 'depths');
    return [{ column, gauge, depth, ...findUnit(table, column, source, sensorHeight, warn) }];
  });
  if (channels.length === 0) throw new InputError(`${table.name}: no column is given to a gauge.`);
  const hasPressureChoice = [source.sensorHeight, source.airPressure].some((choice) => choice !== undefined);
  if (hasPressureChoice && !channels.some(({ pressure }) => pressure)) {
    throw new Question(
      `${table.name} is read as elevation, but a sensor height or air pressure is given. Say that it holds pressure.`,
      'quantity',
    );
  }
  return channels;
}

function findUnit(
  table: Table,
  column: number,
  source: Source,
  sensorHeight: number | null,
  warn: ReadHooks['warn'],
): Pick<Channel, 'scale' | 'pressure'> {
  const where = `${table.name}, ${columnLabel(table, column)}`;
  const stated = statedUnit(table, column);
  const unit = source.unit ?? stated;
  if (stated && String(pressureUnitOf(stated)) !== String(pressureUnitOf(unit!))) {
    warn(`${where}: the file says ${stated}, but it is read as ${unit}.`);
  }
  if (quantityOf(table, column, source) === 'elevation') {
    if (!source.quantity && /depth|^head/i.test(table.columns[column].name)) {
      warn(
        `${where} is read as elevation. If a pressure sensor measured it, say that it holds pressure, or its waves read low.`,
      );
    }
    if (!source.quantity && /(^|[^a-z])(range|distance|air.?gap)/i.test(table.columns[column].name)) {
      warn(
        `${where} is read as elevation. If it is a distance down to the water, crests and troughs are swapped.`,
      );
    }
    const scale = metresPer(unit ?? 'm');
    if (scale !== undefined) return { scale, pressure: null };
    throw new Question(`${where}: "${unit}" is no unit of elevation. Give m, cm, mm or ft.`, 'unit');
  }

  const [pressureUnit, scale] = pressureUnitOf(unit ?? '') ?? [];
  if (!pressureUnit || !scale) {
    const cause = unit ? `"${unit}" is no unit of pressure` : 'the unit of pressure is not stated';
    throw new Question(`${where}: ${cause}. Give Pa, kPa, mbar, dbar, psi, or m of head.`, 'unit');
  }
  if (sensorHeight === null)
    warn(`${table.name}: no sensor height is given, so the sensor is taken to lie on the bed.`);
  const { atmosphere } = table.columns[column];
  const density = source.density ?? SEA_WATER_DENSITY;
  const pascals = pascalsPer(pressureUnit, density);
  let airPressure = typeof source.airPressure === 'number' ? source.airPressure * scale : null;
  if (airPressure) requireAirPressure(where, airPressure * pascals, `${source.airPressure} ${unit}`);
  if (source.airPressure === undefined && atmosphere) {
    airPressure = atmosphere / pascals;
    warn(
      `${table.name} holds absolute pressure and no air pressure is given, so ${+(atmosphere / 100).toFixed(2)} mbar is assumed. Each mbar of error shifts the depth by 1 cm.`,
    );
  }
  return { scale, pressure: { unit: pressureUnit, sensorHeight: sensorHeight ?? 0, density, airPressure } };
}

export function requireAirPressure(where: string, pascals: number, written: string): void {
  if (isAirPressure(pascals)) return;
  throw new Question(
    `${where}: ${written} is no air pressure, which lies near 1013 mbar. Check its value and unit.`,
    'airPressure',
  );
}
