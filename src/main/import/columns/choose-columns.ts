import type { MeasuredQuantity, Source } from '@core/api/import/description';
import { isSurface } from '@core/record/measurement/channel';
import { Question } from '../../formats/readers/question';
import type { Table } from '../../formats/readers/table';
import { isSpeedUnit } from '../../formats/readers/unit-names';
import { findColumn, listColumns } from './columns';
import { guessRoles, type RoleGuess, surfaceRole, tagOf } from './roles';
import { splitName, statedUnit } from './units';

/** A column that is read, with the gauge that it belongs to. Null leaves it out. */
export interface ChosenColumn extends RoleGuess {
  /** What its name and unit say, whatever the user does. */
  guessed: RoleGuess['role'];
  column: number;
  role: MeasuredQuantity;
  gauge: string | null;
}

type Unnamed = Omit<ChosenColumn, 'gauge'>;

export const numericColumns = (table: Table, taken: number[]): number[] =>
  [...table.columns.keys()].filter(
    (index) => table.columns[index].kind === 'number' && !taken.includes(index),
  );

/** The user's columns, or else those that can be a gauge's. `taken` ones hold time, counts, flags and air pressure. */
export function chooseColumns(table: Table, source: Source, taken: number[]): ChosenColumn[] {
  const guesses = guessRoles(table);
  const numeric = numericColumns(table, taken);
  const { quantity, gauges } = source;
  const listed = Array.isArray(quantity) ? quantity : null;
  const isAllListed = [listed, gauges].some((list) => list?.length === numeric.length);
  const likely = likelyColumns(numeric, guesses, source);
  const columns =
    source.columns?.map((choice) => findColumn(table, choice, 'columns')) ??
    (isAllListed && (listed || likely.length > 0) ? numeric : likely);
  if (listed && listed.length !== columns.length) {
    throw new Question(
      `${table.name} has ${columns.length} data columns (${listColumns(table, columns)}) for ${listed.length} quantities. Say which columns hold them.`,
      'columns',
    );
  }
  const hasSurface = columns.some((column) => canBeSurface(guesses[column]));
  const chosen = columns.map((column, place): Unnamed => {
    const guess = guesses[column];
    const unit = (Array.isArray(source.unit) ? source.unit[place] : source.unit) ?? statedUnit(table, column);
    // One quantity for a file of mixed columns speaks of its gauges, and not of the motion beside them.
    const keepsOwn =
      isMotion(guess) && hasSurface && !listed && !isMotion({ role: quantity as MeasuredQuantity });
    const given = listed ? listed[place] : keepsOwn ? undefined : (quantity as MeasuredQuantity | undefined);
    const found = isMotion(guess)
      ? (guess.role as MeasuredQuantity)
      : isSpeedUnit(unit ?? '') && !hasOwnMotion(columns, guesses)
        ? 'u'
        : surfaceRole(table.columns[column], unit);
    const role = given ?? found;
    return { ...(role === guess.role && guess), column, role, guessed: guess.role };
  });
  // A format may know its instrument's other channels.
  const isOwnChoice = String(columns.map((column) => column + 1)) === String(table.defaults.columns);
  for (const column of isOwnChoice ? numeric : []) {
    const { role } = table.columns[column];
    if (role && !columns.includes(column)) chosen.push({ ...guesses[column], column, role, guessed: role });
  }
  return withGauges(table, source, chosen);
}

const isMotion = ({ role }: RoleGuess): boolean => ['u', 'v', 'east', 'north'].includes(role);
const canBeSurface = (guess: RoleGuess): boolean => !isMotion(guess) && guess.role !== 'other';
const hasOwnMotion = (columns: number[], guesses: RoleGuess[]): boolean =>
  columns.some((column) => isMotion(guesses[column]));

function likelyColumns(numeric: number[], guesses: RoleGuess[], { quantity, gain }: Source): number[] {
  const where = (fits: (guess: RoleGuess) => boolean): number[] =>
    numeric.filter((column) => fits(guesses[column]));
  const [raw, plain] = [where(({ role }) => role === 'raw'), where(({ role }) => /^(elev|pres)/.test(role))];
  const surfaces = plain.length === 0 || (gain !== undefined && raw.length > 0) ? raw : plain;
  if (typeof quantity === 'string' && isMotion({ role: quantity })) {
    const named = where(({ role }) => role === quantity);
    return named.length > 0 ? named : surfaces.length > 0 ? surfaces : numeric;
  }
  const likely = numeric.filter((column) => surfaces.includes(column) || isMotion(guesses[column]));
  return likely.length > 0 || quantity === undefined ? likely : numeric;
}

/** A list names each column, or only those of elevation and pressure. The others then follow their gauge. */
function withGauges(table: Table, source: Source, chosen: Unnamed[]): ChosenColumn[] {
  const surfaces = chosen.filter(isSurface);
  const { gauges } = source;
  if (gauges?.length === chosen.length) return chosen.map((own, place) => ({ ...own, gauge: gauges[place] }));
  if (gauges?.length === 1 && surfaces.length === 0)
    return chosen.map((own) => ({ ...own, gauge: gauges[0] }));
  if (gauges && gauges.length !== surfaces.length) {
    const columns = (surfaces.length > 0 ? surfaces : chosen).map(({ column }) => column);
    throw new Question(
      `${table.name} has ${columns.length} data columns (${listColumns(table, columns)}) for ${gauges.length} gauges. Say which columns hold them.`,
      'columns',
    );
  }
  const names = surfaces.map(({ column }, place) =>
    gauges ? gauges[place] : defaultGaugeName(table, column),
  );
  const motions = chosen.filter((own) => !isSurface(own));
  const owners = ownersOf(table, surfaces, motions);
  const isAskedFor = source.columns !== undefined || Array.isArray(source.quantity);
  return chosen.map((own) => {
    const owner = isSurface(own) ? surfaces.indexOf(own) : owners[motions.indexOf(own)];
    if (owner >= 0) return { ...own, gauge: names[owner] };
    return { ...own, gauge: surfaces.length === 0 || isAskedFor ? loneGaugeName(table, own, motions) : null };
  });
}

/** For each column of motion, its gauge's place among the surfaces, or −1 where the names do not tell. */
function ownersOf(table: Table, surfaces: Unnamed[], motions: Unnamed[]): number[] {
  const isOneSet = new Set(motions.map(({ role }) => role)).size === motions.length;
  if (surfaces.length === 1 && isOneSet) return motions.map(() => 0);
  const matchBy = (keyOf: (column: number) => string | undefined): number[] => {
    const keys = surfaces.map(({ column }) => keyOf(column));
    return motions.map(({ column }) => {
      const key = keyOf(column);
      return key && keys.indexOf(key) === keys.lastIndexOf(key) ? keys.indexOf(key) : -1;
    });
  };
  const byTag = matchBy((column) => tagOf(table.columns[column]).toLowerCase());
  // Instruments are often numbered each kind for itself, so a number alone counts only where every gauge has its match.
  const byNumber = matchBy((column) => /\d+(?=\D*$)/.exec(splitName(table.columns[column]).stem)?.[0]);
  const isPaired = !byNumber.includes(-1) && new Set(byNumber).size === surfaces.length;
  return isPaired ? byNumber : byTag;
}

/** In a file of motion alone, "u_P3" and "P3" belong to P3, and "u" and "v" to one gauge. */
function loneGaugeName(table: Table, { column, guessed }: Unnamed, motions: Unnamed[]): string {
  const isOneSet = motions.length > 1 && new Set(motions.map(({ role }) => role)).size === motions.length;
  const tag = isMotion({ role: guessed }) ? tagOf(table.columns[column]) : '';
  return tag || defaultGaugeName(table, isOneSet ? motions[0].column : column);
}

function defaultGaugeName(table: Table, column: number): string {
  const stemOf = (index: number): string => splitName(table.columns[index]).stem;
  const stem = table.columns[column].instrument ?? stemOf(column);
  if (stem === '') return `Column ${column + 1}`;
  const isShared = table.columns.some((_, index) => index !== column && stemOf(index) === stem);
  return isShared ? `${stem} (column ${column + 1})` : stem;
}
