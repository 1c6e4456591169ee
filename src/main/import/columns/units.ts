import type { Column, Table } from '../../formats/readers/table';
import { secondsPer } from '../../formats/readers/time-units';
import { isRawUnit, unitOf } from '../../formats/readers/unit-names';

/** Units of what a wave gauge logs beside its waves. */
const FOREIGN =
  /^((deg(rees?)?[ _]?|°)[cfk]?|[cfk]|celsius|a|%|[cm]?m\/s.*|psu|ppt|[mµu]s\/cm|hz|rn|kg.*|rad)$/;

/** Endings that may as well name a gauge, as in WG_D, gauge_in or outer_bar. */
const NO_UNIT_SUFFIX = /^([A-Z]|[dh]|in|foot|kn|[nu]s|[dm]b|[Bb]ars?)$/;

/** "eta (cm)" and "u (cm/s)" as MATLAB and R rewrite them: eta_cm_, eta..cm., u_cm_s_. */
const REWRITTEN_BRACKETS = /(?:_|\.\.)([a-z]+)(?:[_.](s))?[_.]$/i;

/** As a word anywhere in a name. After a number it tells where the gauge stands, as in WG_30cm. */
const LENGTH_WORD = /(?<!\p{L}|\d[ _]?)([cm]m|ft|feet|inch(es)?|(centi|milli)met(er|re)s?)(?!\p{L})/iu;
/** A factor in brackets: (10^-2 m), (0.01 m), (m x 100). */
const SCALED_METRES = /[[(][^\])]*(\b10(\^|\*\*|⁻|-)|1e-|0[.,]0*1 ?m\b|\bm ?[x×*/] ?10)/i;

const isKnown = (unit: string): boolean => unitOf(unit) !== undefined || secondsPer(unit) !== undefined;

/** A column's name apart from its unit: "eta (m)", "eta [m]", "eta_m", "eta in m", "Pressure.mbar". */
export function splitName(column: Column): { stem: string; unit: string | undefined } {
  // East Asian keyboards give full-width brackets.
  const written = column.name.replace(/[（）［］]/g, (bracket) => bracket.normalize('NFKC'));
  // HOBO loggers add their serial number to each name.
  const [name, unit] = [written.replace(/\s*\(LGR S\/N.*\)$/, ''), column.unit];
  const [, stem, bracketed] = /^(.*?)\s*[[(]([^[(]*)[\])]$/.exec(name) ?? [];
  if (bracketed && (isKnown(bracketed) || isRawUnit(bracketed) || FOREIGN.test(bracketed.toLowerCase()))) {
    return { stem: stem || name, unit: unit ?? bracketed };
  }
  const [, base, perSecond] = REWRITTEN_BRACKETS.exec(name) ?? [];
  const rewritten = perSecond ? `${base}/s` : base;
  if (rewritten && unitOf(rewritten)) return { stem: name, unit: unit ?? rewritten };
  const [, before, suffix, number = ''] = /^(.+?)(?: in |[\s_./,]+)([a-z][a-z\d]*)( \d+)?$/i.exec(name) ?? [];
  const isSuffixUnit = suffix && isKnown(suffix) && (!NO_UNIT_SUFFIX.test(suffix) || /^pres/i.test(before));
  return isSuffixUnit ? { stem: before + number, unit: unit ?? suffix } : { stem: name, unit };
}

/** The unit that the file gives a column: its own, or one for the whole file. */
export function statedUnit(table: Table, column: number): string | undefined {
  return splitName(table.columns[column]).unit ?? (table.units?.length === 1 ? table.units[0] : undefined);
}

/** What suggests that a column with no stated unit is not in m: a part of its name, or a column of units. */
export function unitHint({ columns, firstRows }: Table, column: number): string | undefined {
  const { name } = columns[column];
  const words = name.replace(/(?<=[a-z])(?=[A-Z])/g, ' ');
  if (LENGTH_WORD.test(words) || SCALED_METRES.test(name)) return 'its name';
  const units = columns.findIndex((own) => own.kind === 'text' && /^(units?|uom)$/i.test(own.name));
  const isNotMetres = (cells: string[]): boolean => (unitOf(cells[units] ?? '') ?? 'm') !== 'm';
  return firstRows.some(isNotMetres) ? `the column "${columns[units].name}"` : undefined;
}

/** WG_30_cm may be gauge 30 in cm, or the gauge at 30 cm. */
export function mayNamePosition({ name }: Column): boolean {
  return /[\s_]\d[\d.]*[\s_]([cm]m|ft)$/i.test(name);
}
