/** What speaks against the unit that a column is read in. */
import type { ReadHooks, Table } from '../../formats/readers/table';
import { unitOf } from '../../formats/readers/unit-names';
import { columnLabel } from './columns';
import { splitName } from './units';

/** As a word anywhere in a name or remark. After a number it tells where the gauge stands, as in WG_30cm. */
const UNIT_BUT_METRES =
  /(?<!\p{L}|(?<![\p{L}\d])\d+[ _]?|\d)([cmµμ]m|(?<=[[(])km|ft|feet|inch(es)?|(centi|milli)met(er|re)s?|([hk]|(?<=[[(]|in ))pa|[dm]bar|psi[ag]?)(?![\p{L}/])/iu;
/** Its "mm" is no millimetre: dd/mm/yyyy, hh:mm, YY MM DD. */
const DATE_PATTERN = /\b(yy(yy)?|dd|hh)\W+mm\b|\bmm\W+(dd|ss|yy(yy)?)\b/gi;
const QUOTED_LETTERS = 80;
/** A factor in brackets: (10^-2 m), (0.01 m), (m x 100). */
const SCALED_METRES = /[[(][^\])]*(\b10(\^|\*\*|⁻|-)|1e-|(0[.,]0*1|1\/10+) ?[cm]?m\b|\bm ?[x×*/] ?10)/i;

/** Over a depth, a height or an amplitude: eta/h, η/H0. */
const RELATIVE_ELEVATION = /(eta|[ηζ])\w* ?\/ ?[hda]\w{0,3}(?![\w/])/i;

/** For a column with no stated unit, which is read as m. `remedy` names the options that give one. */
export function warnOfOtherUnit(table: Table, column: number, remedy: string, warn: ReadHooks['warn']): void {
  const hint = unitHint(table, column);
  if (!hint) return;
  warn(
    `${table.name}, ${columnLabel(table, column)} is read as m, but ${hint} suggests another unit. If so, ${remedy}.`,
  );
}

/** A part of its name, a column of units, or a line above the data. */
function unitHint({ columns, firstRows, header = [] }: Table, column: number): string | undefined {
  const { name } = columns[column];
  const words = name.replace(/(?<=[a-z])(?=[A-Z])/g, ' ');
  if (
    [name, words].some((text) => UNIT_BUT_METRES.test(text)) ||
    SCALED_METRES.test(name) ||
    RELATIVE_ELEVATION.test(name)
  )
    return 'its name';
  const units = columns.findIndex((own) => own.kind === 'text' && /^(units?|uom)$/i.test(own.name));
  const isNotMetres = (cells: string[]): boolean => (unitOf(cells[units] ?? '') ?? 'm') !== 'm';
  if (firstRows.some(isNotMetres)) return `the column "${columns[units].name}"`;
  // A unit that some column has is accounted for.
  const taken = columns.map((own) => unitOf(splitName(own).unit ?? '')).filter(Boolean);
  const remark = header.find((line) => {
    const [word] = UNIT_BUT_METRES.exec(line.replace(DATE_PATTERN, '')) ?? [];
    return word && !taken.includes(unitOf(word)) && !columns.some((own) => own.name.includes(word));
  });
  return remark && `"${remark.trim().slice(0, QUOTED_LETTERS)}", taken as a title,`;
}

/** WG_30_cm may be gauge 30 in cm, or the gauge at 30 cm. "WG 10 m" matters only in a file that is in another unit. */
export function mayNamePosition({ columns, units = [] }: Table, column: number): boolean {
  const [, unit] = /[\s_=]\d[\d.]*[\s_]([cm]?m|ft)$/i.exec(columns[column].name) ?? [];
  return unit !== undefined && (unitOf(unit) !== 'm' || units.some((own) => unitOf(own) !== 'm'));
}
