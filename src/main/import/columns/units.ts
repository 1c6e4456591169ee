import {
  type ChannelUnit,
  LENGTH_UNITS,
  PRESSURE_SCALES,
  pressureScaleOf,
  SPEED_UNITS,
} from '@core/record/measurement/units';
import { pascalsPer } from '@core/record/pressure';
import type { Column, Table } from '../../formats/readers/table';
import { secondsPer } from '../../formats/readers/time-units';

const UNITS = new Map(
  Object.keys({ ...LENGTH_UNITS, ...SPEED_UNITS, ...PRESSURE_SCALES }).map((unit) => [
    unit.toLowerCase(),
    unit as ChannelUnit,
  ]),
);

const SPELLINGS: [RegExp, string][] = [
  // A second spelling after the first: "dbar (deciBars)".
  [/^(\S+) \(.*\)$/, '$1'],
  [/(\s*\/\s*| per |_per_)s(ec(ond)?)?$|[ .*·]?s(\^|\*\*)?(-1|⁻¹)$/, '/s'],
  [/^(knots?|kts?)$/, 'kn'],
  [/[ .]*(hg|of mercury)$/, 'hg'],
  [/ ?(h2o|of water)$/, 'h2o'],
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
  [/^inch(es)?(?=$|hg)/, 'in'],
  // A datum after the unit: "m NAP", "m above MSL".
  [/^([cm]?m|ft)[ ,+]+(above .*|rel.*|[a-z]{2,4}\d*)$/, '$1'],
];

/** What a sensor gives before its calibration. */
const RAW = /^((m|milli)?v(dc|olts?|oltage)?|ma|(adc |raw )?counts?|adc|raw|bits|lsb)$/;

/** Units of what a wave gauge logs beside its waves. */
const FOREIGN =
  /^((deg(rees?)?[ _]?|°)[cfk]?|[cfk]|celsius|a|%|[cm]?m\/s.*|psu|ppt|[mµu]s\/cm|hz|rn|kg.*|rad)$/;

/** Endings that may as well name a gauge, as in WG_D, gauge_in or outer_bar. */
const NO_UNIT_SUFFIX = /^([A-Z]|[dh]|in|foot|kn|[nu]s|[dm]b|[Bb]ars?)$/;

function normalize(unit: string): string {
  return SPELLINGS.reduce((text, [from, to]) => text.replace(from, to), unit.trim().toLowerCase());
}

/** The unit that a spelling stands for, if a channel can have it. */
export const unitOf = (spelling: string): ChannelUnit | undefined => UNITS.get(normalize(spelling));

export const isLengthUnit = (unit: string): boolean => (unitOf(unit) ?? '') in LENGTH_UNITS;
export const isSpeedUnit = (unit: string): boolean => (unitOf(unit) ?? '') in SPEED_UNITS;
export const isPressureUnit = (unit: string): boolean => (unitOf(unit) ?? '') in PRESSURE_SCALES;
export const isRawUnit = (unit: string): boolean => RAW.test(unit.trim().toLowerCase());

export function metresPer(unit: string): number | undefined {
  return LENGTH_UNITS[unitOf(unit) as keyof typeof LENGTH_UNITS];
}

/** Pa in one of a unit of pressure, or of head in water of this density. */
export function pascalsIn(unit: ChannelUnit, density: number): number {
  const [analysed, scale] = pressureScaleOf(unit);
  return scale * pascalsPer(analysed, density);
}

const isKnown = (unit: string): boolean => unitOf(unit) !== undefined || secondsPer(unit) !== undefined;

const UNIT_REMARK =
  /^\W*(?:(?:all )?(?:data|values|(?:surface )?elevations?|(?:water )?levels?|pressures?|eta) )?(?:units?\s*[:=]|(?:are )?in )\s*[[(]?(\w+)\W*$/i;

/** The one unit of length or pressure that lines such as "# units: cm" give. */
function unitInHeader(header: string[] = []): string | undefined {
  const units = header.flatMap((line) => UNIT_REMARK.exec(line)?.[1] ?? []).filter(unitOf);
  return new Set(units.map(normalize)).size === 1 ? units[0] : undefined;
}

/** A column's name apart from its unit: "eta (m)", "eta [m]", "eta_m", "eta in m", "Pressure.mbar". */
export function splitName(column: Column): { stem: string; unit: string | undefined } {
  // HOBO loggers add their serial number to each name.
  const [name, unit] = [column.name.replace(/\s*\(LGR S\/N.*\)$/, ''), column.unit];
  const [, stem, bracketed] = /^(.*?)\s*[[(]([^[(]*)[\])]$/.exec(name) ?? [];
  if (bracketed && (isKnown(bracketed) || isRawUnit(bracketed) || FOREIGN.test(bracketed.toLowerCase()))) {
    return { stem: stem || name, unit: unit ?? bracketed };
  }
  const [, before, suffix, number = ''] = /^(.+?)(?: in |[\s_./,]+)([a-z][a-z\d]*)( \d+)?$/i.exec(name) ?? [];
  const isSuffixUnit = suffix && isKnown(suffix) && (!NO_UNIT_SUFFIX.test(suffix) || /^pres/i.test(before));
  return isSuffixUnit ? { stem: before + number, unit: unit ?? suffix } : { stem: name, unit };
}

/** The unit that the file gives a column: its own, or one for the whole file. */
export function statedUnit(table: Table, column: number): string | undefined {
  return splitName(table.columns[column]).unit ?? unitInHeader(table.header);
}
