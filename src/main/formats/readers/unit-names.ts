import {
  type ChannelUnit,
  LENGTH_UNITS,
  PRESSURE_SCALES,
  pressureScaleOf,
  SPEED_UNITS,
} from '@core/record/measurement/units';
import { pascalsPer } from '@core/record/pressure';
import { secondsPer } from './time-units';

const UNITS = new Map(
  Object.keys({ ...LENGTH_UNITS, ...SPEED_UNITS, ...PRESSURE_SCALES }).map((unit) => [
    unit.toLowerCase(),
    unit as ChannelUnit,
  ]),
);

const SPELLINGS: [RegExp, string][] = [
  // A second spelling after the first: "dbar (deciBars)".
  [/^(\S+) \(.*\)$/, '$1'],
  [/\.$/, ''],
  [/(\s*\/\s*| per |_per_)s(ec(ond)?)?$|[ .*·]?s(\^|\*\*)?(-1|⁻¹)$/, '/s'],
  [/^(knots?|kts?)$/, 'kn'],
  [/[ .]*(hg|of mercury)$/, 'hg'],
  // Water column, Wassersäule, waterkolom, colonne d'eau, columna de agua.
  [/ ?(h2o|h₂o|of water)$|(?<=^c?m)[ .]?(w\.?[csk]|c\.?[ea])$/, 'h2o'],
  [/^(k?)n ?(\/ ?m(\^?2|²)|m-2)$/, '$1pa'],
  [/^milli(?=met|bar)/, 'm'],
  [/^centi/, 'c'],
  [/^deci/, 'd'],
  [/^hecto/, 'h'],
  [/^kilo/, 'k'],
  [/met(er|re)s?(?=$|\/s|hg|h2o)/, 'm'],
  [/pascals?$/, 'pa'],
  [/bars$/, 'bar'],
  [/^([md])b$/, '$1bar'],
  [/^psi[ag]$/, 'psi'],
  [/^(feet|foot)(?=$|\/s)/, 'ft'],
  [/^(us[ -]?(survey )?(ft|feet|foot)|ftus)$/, 'ft'],
  // Also in Cyrillic, Chinese and Korean.
  [/^(cms|см|厘米|公分|㎝)$/, 'cm'],
  [/^(мм|毫米|㎜)$/, 'mm'],
  [/^(дм|分米)$/, 'dm'],
  [/^inch(es)?(?=$|hg)/, 'in'],
  // A datum after the unit: "m NAP", "m above MSL".
  [/^([cm]?m|ft)[ ,+]+(above .*|rel.*|[a-z]{2,4}\d*)$/, '$1'],
];

/** What a sensor gives before its calibration. */
const RAW = /^((m|milli)?v(dc|olts?|oltage)?|ma|(adc |raw )?counts?|adc|raw|bits|lsb|px|pixels?|pf)$/;

/** The word "unit" in the languages that label data files most, as a part of a pattern. */
export const UNIT_WORD = '(?:units?|unit[éà]s?|unidade?s?|einheit(?:en)?|eenheid|enhe[dt])';

function normalize(unit: string): string {
  return SPELLINGS.reduce((text, [from, to]) => text.replace(from, to), unit.trim().toLowerCase());
}

/** The unit that a spelling stands for, if a channel can have it. */
export const unitOf = (spelling: string): ChannelUnit | undefined => UNITS.get(normalize(spelling));

export const isLengthUnit = (unit: string): boolean => (unitOf(unit) ?? '') in LENGTH_UNITS;
export const isSpeedUnit = (unit: string): boolean => (unitOf(unit) ?? '') in SPEED_UNITS;
export const isPressureUnit = (unit: string): boolean => (unitOf(unit) ?? '') in PRESSURE_SCALES;
export const isRawUnit = (unit: string): boolean => RAW.test(unit.trim().toLowerCase());

/** Of anything that a record or its time can be in. */
export const isKnownUnit = (unit: string): boolean =>
  unitOf(unit) !== undefined || secondsPer(unit) !== undefined;

/** The first in a text that is a unit: "kPa" of "P1 (kPa) raw". That of a position, as in "x (m)", is passed over. */
export function bracketedUnit(text: string): string | undefined {
  const bracketed = text.match(/(?<=(?<!\b[xy] ?)[[(])[^[(]*?(?=[\])](?! ?=))/gi);
  return bracketed?.find((unit) => isKnownUnit(unit) || isRawUnit(unit));
}

export function metresPer(unit: string): number | undefined {
  return LENGTH_UNITS[unitOf(unit) as keyof typeof LENGTH_UNITS];
}

/** Pa in one of a unit of pressure, or of head in water of this density. */
export function pascalsIn(unit: ChannelUnit, density: number): number {
  const [analysed, scale] = pressureScaleOf(unit);
  return scale * pascalsPer(analysed, density);
}
