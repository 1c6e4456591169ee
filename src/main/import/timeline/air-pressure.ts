import { InputError } from '@core/errors';
import type { Grid } from '@core/numeric/resample';
import type { Channel } from '@core/record/measurement/channel';
import type { ChannelUnit } from '@core/record/measurement/units';
import { isAirPressure, SEA_WATER_DENSITY } from '@core/record/pressure';
import { countOf } from '@core/text/format';
import type { ReadHooks } from '../../formats/readers/table';
import { isPressureUnit, pascalsIn } from '../../formats/readers/unit-names';
import { airColumnUnit } from '../columns/table-channels';
import { splitName } from '../columns/units';
import { timeLabel } from '../time/clock';
import { readDatedSeries, sampler, type SeriesChoice, type SeriesKind } from './dated-series';

/** Air pressure changes by about 1 mbar an hour at most, outside storms. */
export const AIR: SeriesKind = {
  what: 'air pressure',
  option: 'airPressure',
  looksLike: (column) => isPressureUnit(splitName(column).unit ?? '') || /pres|baro/i.test(column.name),
  reach: 3600,
  longestGap: 12 * 3600,
};

export interface AirPressureSeries {
  unit: ChannelUnit;
  on(grid: Grid): Float64Array;
}

const isPossible = (value: number, unit: ChannelUnit): boolean =>
  isAirPressure(value * pascalsIn(unit, SEA_WATER_DENSITY));

export async function readAirPressure(
  options: SeriesChoice,
  warn: ReadHooks['warn'],
): Promise<AirPressureSeries> {
  const { table, column, points } = await readDatedSeries(AIR, options, warn);
  const unit = airColumnUnit(table, column, options.unit);
  const impossible = points.filter(({ value }) => !isPossible(value, unit));
  const [first] = impossible;
  if (impossible.length > points.length / 2) {
    throw new InputError(
      `${table.name}: ${first.value} ${unit} is no air pressure, which lies near 1013 mbar. Check its column and unit (--air-column and --air-unit, or "column" and "unit" of that series).`,
    );
  }
  if (first) {
    warn(
      `${table.name}: left out ${countOf(impossible.length, 'impossible air pressure')}, the first ${first.value} ${unit} at ${timeLabel(first.time)}.`,
    );
  }
  return {
    unit,
    on: sampler(
      AIR,
      points.filter(({ value }) => isPossible(value, unit)),
    ),
  };
}

/** `grid.start` is in s since 1970. */
export function airChannel({ unit, on }: AirPressureSeries, grid: Grid): Channel {
  return { role: 'air', unit, rate: grid.rate, start: 0, samples: on(grid) };
}

/** Among possible values, that is. A column that is 0 throughout confirms gauge pressure. */
export function blankImpossibleAir(name: string, { samples, unit }: Channel, warn: ReadHooks['warn']): void {
  const isImpossible = (value: number): boolean => !Number.isNaN(value) && !isPossible(value, unit);
  if (!samples.some(isImpossible) || !samples.some((value) => isPossible(value, unit))) return;
  samples.forEach((value, index) => (samples[index] = isImpossible(value) ? NaN : value));
  warn(`${name}: impossible air pressures are left out.`);
}
