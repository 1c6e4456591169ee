/** What a column holds, by its name and unit. */
import type { MeasuredQuantity } from '@core/api/import/description';
import type { Column, Table } from '../../formats/readers/table';
import { isPressureUnit, isRawUnit, isSpeedUnit, unitOf } from '../../formats/readers/unit-names';
import { splitName, statedUnit } from './units';

export interface RoleGuess {
  /** `raw` is a sensor's signal before calibration, and `other` is nothing that a record keeps. */
  role: MeasuredQuantity | 'raw' | 'other';
  /** Its axis is east or north, not the shore's. */
  isCompass?: boolean;
  /** It grows the opposite way to its role: downward, or westward. */
  isReversed?: boolean;
}

const PRESSURE_NAME = /pres|druck|druk|^p$|^p_?(abs|gauge)$/i;
const OTHER_NAME =
  /temp(?!l)|batt|salin|conduct|turbid|significant|heading|speed|direction|status|flag|quality|(^|[ _.])(qc|air(?!.?gap)|p?atm|baro|pitch|roll)|^pbaro|^(lat|lon)(itude|g|gitude)?$|^(botlev|bed.?level|hs|hsig|hm0|hrms)$/i;
/** What a laboratory logs beside its gauges, unless the name is that of a gauge on or near it. */
const LABORATORY_NAME =
  /^(force|load|strain|torque|acc(el[a-z]*)?|paddle|piston|wave.?(maker|board)|stroke|demand|trig(ger)?|sync|snr|corr(elation)?(?=.?\d|$))(?![a-z])(?!.*(wg|wave.?gauge|probe|eta|elev|level|pres))/i;
const RAW_NAME = /volt|(^|[ _.])(adc|counts)($|[ _.\d])/i;
const VELOCITY_WORD = /^(vel|veloc.*|cur|current|[uv](bot|bed|[xyenz]))$/;
const SURFACE_WORD = /^(z|eta|zeta|heave|elev.*|level|watlev|wl|surface|water|p|pres.*)$/;
const VERTICAL_WORD = /^(z|w|up|upward|heave|vert.*|[uv]z)$/;
const COORDINATE_NAME = /^[xy]p?$|(^|xyz|_)[xy].?(disp|pos|loc)|(disp|pos)[a-z]*.?[xy]$|^out[xy]$/i;

/** From the surest word to the least. */
const AXES: [RegExp, RoleGuess][] = [
  [/^(east(ward)?|[uv]e)$/, { role: 'u', isCompass: true }],
  [/^(north(ward)?|[uv]n)$/, { role: 'v', isCompass: true }],
  [/^([uv]?x|cross.*)$/, { role: 'u' }],
  [/^([uv]?y|a?long.*)$/, { role: 'v' }],
  [/^u(bot|bed)?$/, { role: 'u' }],
  [/^v(bot|bed)?$/, { role: 'v' }],
  [/^e$/, { role: 'u', isCompass: true }],
  [/^n$/, { role: 'v', isCompass: true }],
];

export const wordsOf = (text: string): string[] =>
  text
    .replace(/(?<=[a-z])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z]{2})/g, ' ')
    .toLowerCase()
    .match(/\p{L}+|\d+/gu) ?? [];

/** Without the name of the structure or group that holds it. */
const ownName = (column: Column): string => splitName(column).stem.replace(/^.*\.(?=\D)/, '');

/** What is left of a name without the words for its quantity: "P3" of "u_P3", and "2" of "eta 2". */
export function tagOf(column: Column): string {
  const isRoleWord = (word: string): boolean =>
    [VELOCITY_WORD, SURFACE_WORD, /^(w|west|disp.*)$/, ...AXES.map(([axis]) => axis)].some((pattern) =>
      pattern.test(word.toLowerCase()),
    );
  const parts = splitName(column)
    .stem.split(/[\s_.-]+/)
    .map((part) => (/^[uvw]\d+$/i.test(part) ? part.slice(1) : part));
  return parts.filter((part) => !wordsOf(part).every(isRoleWord)).join(' ');
}

/** A guess for each column. Those that nothing speaks against hold elevation. */
export function guessRoles(table: Table): RoleGuess[] {
  const names = table.columns.map(ownName);
  const hasHeave = names.some((name) => wordsOf(name).some((word) => /^(z|up|heave|vert.*)$/.test(word)));
  const hasSurface = names.some((name) => wordsOf(name).some((word) => SURFACE_WORD.test(word)));
  const known = new Set(names);

  return table.columns.map((column, index): RoleGuess => {
    const { role, isReversed, meaning = '' } = column;
    if (role) return { role, isReversed };
    const [name, { stem, unit }] = [names[index], splitName(column)];
    const words = wordsOf(`${name} ${meaning}`);
    if (OTHER_NAME.test(stem) || OTHER_NAME.test(meaning) || /\bwind\b/.test(words.join(' '))) {
      if (!/^wind.?(wave|sea)/i.test(name)) return { role: 'other' };
    }
    if (LABORATORY_NAME.test(words.join(' '))) return { role: 'other' };
    if (unit === undefined ? isVelocityName(name, words, known) : isSpeedUnit(unit)) {
      const axis = AXES.find(([pattern]) => words.some((word) => pattern.test(word)))?.[1];
      return axis && !words.some((word) => VERTICAL_WORD.test(word)) ? axis : { role: 'other' };
    }
    const stated = statedUnit(table, index);
    if (stated === undefined ? RAW_NAME.test(stem) : isRawUnit(stated)) return { role: 'raw' };
    if (stated !== undefined && !unitOf(stated)) return { role: 'other' };
    if (isSpeedUnit(stated ?? '')) return { role: 'u' };
    if (hasSurface && COORDINATE_NAME.test(name)) return { role: 'other' };
    // Gauges are called North and East too, so only a buoy's heave beside them makes them its motion.
    if (hasHeave || words.some((word) => /^disp/.test(word))) {
      if (words.some((word) => /^north(ing|ward)?$/.test(word))) return { role: 'north' };
      if (words.some((word) => /^east(ing|ward)?$/.test(word))) return { role: 'east' };
      if (words.some((word) => /^west(ward)?$/.test(word))) return { role: 'east', isReversed: true };
    }
    const surface = surfaceRole(column, stated);
    return { role: surface, isReversed: isReversed && surface === 'elevation' };
  });
}

/** "V1" and "W1" may as well be gauges, so they count only beside a "U1". */
function isVelocityName(name: string, words: string[], known: Set<string>): boolean {
  if (words.some((word) => VELOCITY_WORD.test(word)) || /^[uv]($|[ _])|[ _][uv]$/i.test(name)) return true;
  const [, letter, rest] = /^([uvw])($|\d+$|[ _].*)/i.exec(name) ?? [];
  if (!letter) return false;
  const twins = letter === letter.toLowerCase() ? 'uv' : 'UV';
  return /[uv]/.test(letter) || [...twins].every((twin) => known.has(twin + rest));
}

/** Of a column that is known to hold one of the two. */
export function surfaceRole(column: Column, unit: string | undefined): 'elevation' | 'pressure' {
  // A matrix's series, and points in turn, have a label after the name.
  const name = column.station ? ownName(column).split(' ')[0] : ownName(column);
  const isPressure =
    isPressureUnit(unit ?? '') || PRESSURE_NAME.test(name) || /pressure/.test(column.meaning ?? '');
  return isPressure ? 'pressure' : 'elevation';
}
