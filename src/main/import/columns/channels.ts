import type { MeasuredQuantity, OneOrEach, Source } from '@core/api/import/description';
import { InputError } from '@core/errors';
import { withoutBlanks } from '@core/fields';
import { CHANNEL_NAMES, type ChannelInfo, isSurface } from '@core/record/measurement/channel';
import type { Recipe } from '@core/record/measurement/recipe';
import type { ChannelUnit } from '@core/record/measurement/units';
import { isAirPressure, SEA_WATER_DENSITY } from '@core/record/pressure';
import { Question } from '../../formats/readers/question';
import { type ReadHooks, STANDARD_ATMOSPHERE } from '../../formats/readers/table';
import {
  isLengthUnit,
  isPressureUnit,
  isRawUnit,
  isSpeedUnit,
  pascalsIn,
  unitOf,
} from '../../formats/readers/unit-names';

/** A channel that a file will give to a gauge's records, with its share of their recipe. */
export interface PlannedChannel extends Pick<ChannelInfo, 'role' | 'unit'> {
  gauge: string;
  recipe: Recipe;
}

/** What a file says of one of its series. */
export interface StatedSeries {
  /** For messages. */
  label: string;
  role: MeasuredQuantity;
  /** Null for one that is left out. */
  gauge: string | null;
  unit?: string;
  isReversed?: boolean;
  /** Pa to assume under absolute pressure. */
  atmosphere?: number;
  recipe?: Recipe;
}

const isVelocity = ({ role }: StatedSeries): boolean => role === 'u' || role === 'v';

/** Joins what a file says of its series with what the user says. Null for a series that is left out. */
export function planChannels(
  name: string,
  series: StatedSeries[],
  source: Source,
  warn: ReadHooks['warn'],
): (PlannedChannel | null)[] {
  requireOneOfEach(name, series);
  const surfaces = series.filter(isSurface);
  const gauges = surfaces.length > 0 ? surfaces : series;
  /** A list has a value for each series, or for each gauge. */
  function pick<Value>(
    values: OneOrEach<Value> | undefined,
    own: StatedSeries,
    what: string,
  ): Value | undefined {
    if (!Array.isArray(values)) return values;
    if (values.length === series.length) return values[series.indexOf(own)] ?? undefined;
    if (values.length === gauges.length) return values[gauges.indexOf(own)] ?? undefined;
    throw new InputError(`${name} has ${gauges.length} gauges, but ${values.length} ${what} are given.`);
  }

  const channels = series.map((own): PlannedChannel | null => {
    const { gauge, role } = own;
    if (gauge === null) return null;
    const mine = <Value>(values: OneOrEach<Value> | undefined, what: string): Value | undefined =>
      Array.isArray(values) || isAddressed(own, series, source) ? pick(values, own, what) : undefined;
    const ofGauge = (values: OneOrEach<number> | undefined, what: string): number | undefined =>
      pick(values, own, what) ?? pick(values, gauges.find((other) => other.gauge === gauge) ?? own, what);
    const where = `${name}, ${own.label}`;
    const [gain, offset] = [mine(source.gain, 'gains'), mine(source.offset, 'offsets')];
    const unit = settleUnit(where, own, mine(source.unit, 'units'), gain !== undefined, warn);
    // A gain below 0 has turned the series already.
    const calibration = withoutBlanks({ gain: own.isReversed ? -Math.abs(gain ?? 1) : gain, offset });
    const said: Recipe = isSurface(own)
      ? {
          depth: ofGauge(source.depth, 'depths'),
          sensorHeight: ofGauge(source.sensorHeight, 'sensor heights'),
          aboveSensor: role === 'elevation' ? source.aboveSensor : undefined,
        }
      : isVelocity(own)
        ? { velocityHeight: ofGauge(source.velocityHeight, 'current meter heights'), bearing: source.bearing }
        : {};
    const recipe: Recipe = { ...own.recipe, ...withoutBlanks(said) };
    if (Object.keys(calibration).length > 0) recipe.calibration = { [role]: calibration };
    if (role === 'pressure') Object.assign(recipe, pressureRecipe(name, own, unit, source, warn));
    if ((role === 'pressure' || recipe.aboveSensor) && recipe.sensorHeight === undefined) {
      warn(`${name}: no sensor height is given, so the sensor is taken to lie on the bed.`);
    }
    return { gauge, role, unit, recipe };
  });
  requireUseOfSensor(name, channels, source);
  return channels;
}

/** One unit, gain or offset speaks of a file's gauges, unless it has none or the unit is a speed. */
function isAddressed(own: StatedSeries, series: StatedSeries[], { unit }: Source): boolean {
  const given = typeof unit === 'string' ? unit : '';
  if (!series.some(isSurface)) return true;
  if (isSpeedUnit(given) && series.some(isVelocity)) return isVelocity(own);
  return isSurface(own) || (!isVelocity(own) && !isPressureUnit(given));
}

function requireOneOfEach(name: string, series: StatedSeries[]): void {
  const named = series.filter(({ gauge }) => gauge !== null);
  if (named.length === 0) throw new InputError(`${name}: no column is given to a gauge.`);
  const places = Map.groupBy(named, (own) => JSON.stringify([own.gauge, isSurface(own) || own.role]));
  const [first, second] = [...places.values()].find(({ length }) => length > 1) ?? [];
  if (!second) return;
  throw new Question(
    `${name}: two columns are given to gauge ${first.gauge} as its ${CHANNEL_NAMES[first.role].toLowerCase()}: ${first.label} and ${second.label}. Name the gauges apart, or say what each column holds.`,
    'quantity',
  );
}

function requireUseOfSensor(name: string, channels: (PlannedChannel | null)[], source: Source): void {
  const surfaces = channels.filter((channel) => channel !== null).filter(isSurface);
  if (surfaces.length === 0 || surfaces.some(({ role }) => role === 'pressure')) return;
  const hasOwnZero = surfaces.some(({ recipe }) => recipe.aboveSensor);
  if (source.airPressure === undefined && (source.sensorHeight === undefined || hasOwnZero)) return;
  throw new Question(
    `${name} is read as elevation, but a sensor height or air pressure is given. Say that it holds pressure, or water height above the sensor (--above-sensor).`,
    'quantity',
  );
}

function settleUnit(
  where: string,
  own: StatedSeries,
  given: string | undefined,
  hasGain: boolean,
  warn: ReadHooks['warn'],
): ChannelUnit {
  const isRaw = isRawUnit(own.unit ?? '');
  if (isRaw && !hasGain && (given === undefined || isRawUnit(given))) {
    throw new Question(
      `${where} is in ${own.unit}, and needs its calibration. Give the gain, and the unit that it leads to.`,
      'gain',
    );
  }
  if (isRawUnit(given ?? '')) {
    throw new Question(
      `${where}: ${given} needs a calibration. Give the gain, and as the unit the one that it leads to.`,
      hasGain ? 'unit' : 'gain',
    );
  }
  if (own.unit && given && !hasGain && unitOf(own.unit) !== unitOf(given)) {
    warn(`${where}: the file says ${own.unit}, but it is read as ${given}${isRaw ? ', with no gain' : ''}.`);
  }
  const unit = given ?? (isRaw ? undefined : own.unit);
  const refusal = (what: string, units: string): Question => {
    const cause = unit ? `"${unit}" is no unit of ${what}` : `the unit of ${what} is not stated`;
    return new Question(`${where}: ${cause}. Give ${units}.`, 'unit');
  };
  if (own.role === 'pressure') {
    if (unit && (isPressureUnit(unit) || isLengthUnit(unit))) return unitOf(unit)!;
    throw refusal('pressure', 'Pa, kPa, mbar, dbar, psi, or m of head');
  }
  if (isVelocity(own)) {
    if (isSpeedUnit(unit ?? 'm/s')) return unitOf(unit ?? 'm/s')!;
    throw refusal('velocity', 'm/s, cm/s, mm/s or ft/s');
  }
  if (isLengthUnit(unit ?? 'm')) return unitOf(unit ?? 'm')!;
  throw refusal(own.role === 'elevation' ? 'elevation' : 'displacement', 'm, cm, mm or ft');
}

function pressureRecipe(
  name: string,
  { label, atmosphere }: StatedSeries,
  unit: ChannelUnit,
  { airPressure, density }: Source,
  warn: ReadHooks['warn'],
): Recipe {
  const pascals = pascalsIn(unit, density ?? SEA_WATER_DENSITY);
  if (typeof airPressure === 'number') {
    if (airPressure === 0 || isAirPressure(airPressure * pascals))
      return withoutBlanks({ density, airPressure });
    throw new Question(
      `${name}, ${label}: ${airPressure} ${unit} is no air pressure, which lies near ${+(STANDARD_ATMOSPHERE / pascals).toPrecision(4)} ${unit}. Give it in the samples' unit.`,
      'airPressure',
    );
  }
  if (airPressure !== undefined || !atmosphere) return withoutBlanks({ density });
  warn(
    `${name} holds absolute pressure and no air pressure is given, so ${+(atmosphere / 100).toFixed(2)} mbar is assumed. Each mbar of error shifts the depth by 1 cm.`,
  );
  return withoutBlanks({ density, airPressure: atmosphere / pascals });
}
