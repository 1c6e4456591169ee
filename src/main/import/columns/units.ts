import type { PressureUnit } from '@core/record/raw-record';
import type { Column } from '../../formats/readers/table';

/** By lower-case name: metres in one of it. */
const LENGTHS = new Map<string, number>([
  ['m', 1],
  ['dm', 0.1],
  ['cm', 0.01],
  ['mm', 0.001],
  ['ft', 0.3048],
  ['in', 0.0254],
]);

/** By lower-case name: the unit that a record is kept in, and how many of that are in one of it. */
const PRESSURES = new Map<string, [PressureUnit, number]>([
  ['pa', ['Pa', 1]],
  ['kpa', ['kPa', 1]],
  ['hpa', ['mbar', 1]],
  ['mbar', ['mbar', 1]],
  ['dbar', ['dbar', 1]],
  ['bar', ['dbar', 10]],
  ['psi', ['psi', 1]],
  ['mh2o', ['Pa', 9806.65]],
  ['cmh2o', ['Pa', 98.0665]],
]);

/** By lower-case name: seconds in one of it. */
const DURATIONS = new Map<string, number>([
  ['ms', 0.001],
  ['cs', 0.01],
  ['s', 1],
  ['min', 60],
  ['h', 3600],
  ['d', 86_400],
]);

const SPELLINGS: [RegExp, string][] = [
  [/^milli(?=met|bar|sec)/, 'm'],
  [/^centi/, 'c'],
  [/^deci/, 'd'],
  [/^hecto/, 'h'],
  [/^kilo/, 'k'],
  [/met(er|re)s?$/, 'm'],
  [/pascals?$/, 'pa'],
  [/bars$/, 'bar'],
  [/^([md])b$/, '$1bar'],
  [/^psi[ag]$/, 'psi'],
  [/^(feet|foot)$/, 'ft'],
  [/^inch(es)?$/, 'in'],
  [/sec(ond)?s?$/, 's'],
  [/^min(ute)?s?$/, 'min'],
  [/^(hours?|hrs?)$/, 'h'],
  [/^days?$/, 'd'],
  // A datum after the unit: "m NAP", "m above MSL".
  [/^([cm]?m|ft)[ ,+]+(above .*|rel.*|[a-z]{2,4}\d*)$/, '$1'],
];

/** Units of what a wave gauge logs beside its waves. */
const FOREIGN =
  /^((deg(rees?)?[ _]?|°)[cfk]?|[cfk]|celsius|m?v(olts?)?|m?a|%|[cm]?m\/s.*|m s-1|psu|ppt|[mµu]s\/cm|counts?|hz|rn|kg.*|rad)$/;

/** Endings that may as well name a gauge, as in WG_D, gauge_in or outer_bar. */
const NO_UNIT_SUFFIX = /^([A-Z]|[dh]|in|foot|[dm]b|[Bb]ars?)$/;

function normalize(unit: string): string {
  return SPELLINGS.reduce((text, [from, to]) => text.replace(from, to), unit.trim().toLowerCase());
}

export const metresPer = (unit: string): number | undefined => LENGTHS.get(normalize(unit));
export const secondsPer = (unit: string): number | undefined => DURATIONS.get(normalize(unit));

/** A length counts as metres of head. */
export function pressureUnitOf(unit: string): [PressureUnit, number] | undefined {
  const metres = metresPer(unit);
  return metres === undefined ? PRESSURES.get(normalize(unit)) : ['m', metres];
}

export const isPressureUnit = (unit: string): boolean => PRESSURES.has(normalize(unit));

const isKnown = (unit: string): boolean =>
  pressureUnitOf(unit) !== undefined || secondsPer(unit) !== undefined;

const UNIT_REMARK =
  /^\W*(?:(?:all )?(?:data|values|(?:surface )?elevations?|(?:water )?levels?|pressures?|eta) )?(?:units?\s*[:=]|(?:are )?in )\s*[[(]?(\w+)\W*$/i;

/** The one unit of length or pressure that lines such as "# units: cm" give. */
export function unitInHeader(header: string[] = []): string | undefined {
  const units = header.flatMap((line) => UNIT_REMARK.exec(line)?.[1] ?? []).filter(pressureUnitOf);
  return new Set(units.map(normalize)).size === 1 ? units[0] : undefined;
}

/** A column's name apart from its unit: "eta (m)", "eta [m]", "eta_m", "eta in m", "Pressure.mbar". */
export function splitName(column: Column): { stem: string; unit: string | undefined } {
  // HOBO loggers add their serial number to each name.
  const [name, unit] = [column.name.replace(/\s*\(LGR S\/N.*\)$/, ''), column.unit];
  const [, stem, bracketed] = /^(.*?)\s*[[(]([^[(]*)[\])]$/.exec(name) ?? [];
  if (bracketed && (isKnown(bracketed) || FOREIGN.test(bracketed.toLowerCase()))) {
    return { stem: stem || name, unit: unit ?? bracketed };
  }
  const [, before, suffix, number = ''] = /^(.+?)(?: in |[\s_./,]+)([a-z][a-z\d]*)( \d+)?$/i.exec(name) ?? [];
  const isSuffixUnit = suffix && isKnown(suffix) && (!NO_UNIT_SUFFIX.test(suffix) || /^pres/i.test(before));
  return isSuffixUnit ? { stem: before + number, unit: unit ?? suffix } : { stem: name, unit };
}
