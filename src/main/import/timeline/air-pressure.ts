import type { SeriesFile } from '@core/api/import/description';
import { InputError } from '@core/errors';
import type { Grid } from '@core/numeric/resample';
import type { Channel } from '@core/record/measurement/channel';
import type { ChannelUnit } from '@core/record/measurement/units';
import { isAirPressure, SEA_WATER_DENSITY } from '@core/record/pressure';
import { countOf } from '@core/text/format';
import { Question } from '../../formats/readers/question';
import type { ReadHooks } from '../../formats/readers/table';
import { airColumnUnit } from '../columns/table-channels';
import { isPressureUnit, pascalsIn, splitName } from '../columns/units';
import { timeLabel } from '../time/clock';
import { readDatedSeries, sampler, type SeriesKind } from './dated-series';
import { isDated, type SourcePlan } from './plan';

/** Air pressure changes by about 1 mbar an hour at most, outside storms. */
const AIR: SeriesKind = {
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

/** The series of each file that names one. Files that name the same share it. */
export async function readAirFiles(
  plans: SourcePlan[],
  warn: ReadHooks['warn'],
): Promise<Map<SourcePlan, AirPressureSeries>> {
  const byChoice = new Map<string, AirPressureSeries>();
  const byPlan = new Map<SourcePlan, AirPressureSeries>();
  for (const plan of plans) {
    const { airPressure, timeZone, dateOrder } = plan.source;
    if (typeof airPressure !== 'object' || !airPressure.file) continue;
    if (!isDated(plan)) {
      throw new Question(
        `${plan.name} has no dates to match with the air pressure. Give its start time.`,
        'start',
      );
    }
    const options = { dateOrder, ...airPressure, file: airPressure.file };
    const key = JSON.stringify([options, timeZone]);
    if (!byChoice.has(key)) byChoice.set(key, await readAirPressure(options, timeZone, warn));
    byPlan.set(plan, byChoice.get(key)!);
  }
  return byPlan;
}

async function readAirPressure(
  options: SeriesFile & { file: string },
  samplesZone: string | undefined,
  warn: ReadHooks['warn'],
): Promise<AirPressureSeries> {
  const { table, column, points } = await readDatedSeries(AIR, options, samplesZone, warn);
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
