import type { AirSeries } from '@core/api/import/description';
import { InputError } from '@core/errors';
import { lowerBound } from '@core/numeric/interpolate';
import { pascalsPer, SEA_WATER_DENSITY } from '@core/record/pressure';
import { openTable } from '../../formats/readers';
import { LIMITS } from '@core/api/import/limits';
import { Question } from '../../formats/readers/question';
import { readColumns, type ReadHooks, type Table } from '../../formats/readers/table';
import { requireAirPressure, statedUnit } from '../columns/channels';
import { makeClock } from '../time/clock';
import { columnLabel, findColumn } from '../columns/columns';
import { blankMissing } from '../columns/missing';
import { findTime, isCalendar } from '../time/time-columns';
import { isPressureUnit, pressureUnitOf, splitName } from '../columns/units';

/** s. Air pressure changes by about 1 mbar an hour at most, outside storms. */
const REACH = 3600;
const LONGEST_INTERPOLATION = 12 * 3600;

/** Ascending times in s since 1970, with the pressure at each in Pa. */
export interface AirPressureSeries {
  times: number[];
  pascals: number[];
}

/** Pa in one unit of an air-pressure column. */
export function airColumnScale(table: Table, column: number, given: string | undefined): number {
  const found = pressureUnitOf(given ?? statedUnit(table, column) ?? '');
  if (found) return found[1] * pascalsPer(found[0], SEA_WATER_DENSITY);
  throw new Question(
    `${table.name}, ${columnLabel(table, column)}: the unit of air pressure is not known. Give it as --air-unit, or as the "unit" of that series.`,
    'airPressure',
  );
}

/** The time zone of the samples serves for a file that is given none and names none. */
export async function readAirPressure(
  file: string,
  options: AirSeries,
  samplesZone: string | undefined,
  warn: ReadHooks['warn'],
): Promise<AirPressureSeries> {
  const table = await openTable(file, options, warn);
  const { time, counters } = await findTime(table, { ...table.defaults, ...options });
  if (!time || !isCalendar(time.format)) {
    throw new InputError(
      `${table.name} has no dates, so its air pressure cannot be matched with the samples.`,
    );
  }
  const column = findAirColumn(table, options, [...counters, ...time.columns]);
  const scale = airColumnScale(table, column, options.unit);
  const columns = await readColumns(table, [...time.columns, column], LIMITS.seriesRows + 1, warn);
  const values = Float64Array.from(columns.at(-1)!);
  if (values.length > LIMITS.seriesRows) {
    throw new InputError(`${table.name}: an air-pressure series may have ${LIMITS.seriesRows} rows at most.`);
  }
  blankMissing(values);
  const clock = await makeClock(table, time, options.timeZone ?? table.defaults.timeZone ?? samplesZone);
  const points = Array.from(values, (value, row) => ({ time: clock(columns, row), value }))
    .filter((point) => Number.isFinite(point.time + point.value))
    .sort((a, b) => a.time - b.time);
  if (points.length === 0) throw new InputError(`${table.name} holds no air pressure.`);
  for (const { value } of points) requireAirPressure(table.name, value * scale, String(value));
  return { times: points.map((point) => point.time), pascals: points.map(({ value }) => value * scale) };
}

function findAirColumn(table: Table, options: AirSeries, taken: number[]): number {
  if (options.column !== undefined) return findColumn(table, options.column, 'airPressure');
  const { columns } = table;
  const numeric = [...columns.keys()].filter(
    (index) => columns[index].kind === 'number' && !taken.includes(index),
  );
  const named = numeric.filter(
    (index) => isPressureUnit(splitName(columns[index]).unit ?? '') || /pres|baro/i.test(columns[index].name),
  );
  const found = [named, numeric].find((candidates) => candidates.length === 1);
  if (found) return found[0];
  throw new Question(`${table.name}: say which column holds the air pressure.`, 'airPressure');
}

/** Pa at each of `count` samples from `start` (s). NaN where the series has nothing near. */
export function airPressureAt(
  { times, pascals }: AirPressureSeries,
  start: number,
  rate: number,
  count: number,
): Float64Array {
  const result = new Float64Array(count).fill(NaN);
  let next = lowerBound(times, start);
  for (let i = 0; i < count; i++) {
    const time = start + i / rate;
    while (next < times.length && times[next] < time) next++;
    const before = next > 0 ? time - times[next - 1] : Infinity;
    const after = next < times.length ? times[next] - time : Infinity;
    if (before + after <= LONGEST_INTERPOLATION) {
      result[i] = pascals[next - 1] + ((pascals[next] - pascals[next - 1]) * before) / (before + after);
    } else if (Math.min(before, after) <= REACH) result[i] = pascals[before < after ? next - 1 : next];
  }
  return result;
}
