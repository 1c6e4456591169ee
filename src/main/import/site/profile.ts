import type { Description, ProfileSource } from '@core/api/import/description';
import type { Profile } from '@core/beach/profile';
import { InputError } from '@core/errors';
import { countOf } from '@core/text/format';
import { openTable } from '../../formats/readers';
import { LIMITS } from '@core/api/import/limits';
import { Question } from '../../formats/readers/question';
import { readColumns, type ReadHooks, type Table } from '../../formats/readers/table';
import { metresPer } from '../../formats/readers/unit-names';
import { findColumn } from '../columns/columns';
import { blankMissing, guessedCode } from '../columns/missing';
import { warnOfOtherUnit } from '../columns/unit-doubts';
import { statedUnit } from '../columns/units';
import { profileColumns, warnOfOtherColumns } from './profile-columns';

/** m. At a profile's end, a value such as −999 is a code, and one such as −99.9 may be the shelf. */
const DEEPEST_END = 100;
/** A bed that rises more than this from end to end, for each m of x, is no beach. */
const STEEPEST = 1;

export async function readProfile(
  given: NonNullable<Description['profile']>,
  warn: ReadHooks['warn'],
): Promise<Profile> {
  if (!('file' in given)) {
    if (given.x.length === given.z.length) return ordered('The profile', given.x, given.z, warn);
    throw new InputError(`The profile has ${given.x.length} values of x and ${given.z.length} of z.`);
  }
  return profileOf(await openTable(given.file, given, warn), given, warn);
}

export async function profileOf(
  table: Table,
  given: ProfileSource,
  warn: ReadHooks['warn'],
): Promise<Profile> {
  const columns =
    given.columns?.map((choice) => findColumn(table, choice, 'columns')) ?? profileColumns(table);
  if (!columns)
    throw new Question(`${table.name}: say which two columns hold the profile's x and z.`, 'columns');
  const read = await readColumns(table, columns, LIMITS.seriesRows + 1, warn);
  if (read[0].length > LIMITS.seriesRows) {
    throw new InputError(`${table.name}: a profile may have ${LIMITS.seriesRows} points at most.`);
  }
  if (!given.columns) await warnOfOtherColumns(table, columns, warn);
  const [[count], [width]] = read;
  // Delft3D writes the size of a block above it. A point with the same numbers would keep to the order of x.
  const isInOrder = (read[0][1] - count) * (read[0][2] - read[0][1]) > 0;
  if (count === read[0].length - 1 && width === table.columns.length && !isInOrder) {
    warn(
      `${table.name}: "${count} ${width}" is taken for the numbers of rows and columns, and not for a point.`,
    );
    for (const values of read) values.shift();
  }
  const [x, z] = [given.seaward, given.depths].map((isReversed, axis) => {
    const unit = statedUnit(table, columns[axis]);
    if (!unit) warnOfOtherUnit(table, columns[axis], 'put it in brackets after the name', warn);
    const scale = metresPer(unit ?? 'm');
    if (scale === undefined) throw new InputError(`${table.name}: a profile must be in m, not in ${unit}.`);
    const values = Float64Array.from(read[axis]);
    if (axis === 1) blankCodesInBed(table.name, values, scale, warn);
    return Array.from(values, (value) => (isReversed ? 0 - value : value) * scale);
  });
  const { name } = table.columns[columns[1]];
  if (
    given.depths === undefined &&
    /depth/i.test(name) &&
    z.filter((level) => level > 0).length > z.length / 2
  ) {
    warn(
      `${table.name}: ${name} is read as a level, positive up. If it is positive down, say so ("depths": true).`,
    );
  }
  return ordered(table.name, x, z, warn);
}

/** A bed may well end at −9.9 m, far from a sparse survey's other points. It does not leap there and back. */
function blankCodesInBed(name: string, levels: Float64Array, metres: number, warn: ReadHooks['warn']): void {
  const blanked = levels.slice();
  blankMissing(blanked);
  const [first, last] = [blanked.findIndex(Number.isFinite), blanked.findLastIndex(Number.isFinite)];
  levels.forEach((level, row) => {
    const mayBeBed = Math.abs(level * metres) < DEEPEST_END && (row < first || row > last);
    if (mayBeBed || first < 0 || Object.is(level, blanked[row])) return;
    warn(guessedCode(name, level));
    levels[row] = NaN;
  });
}

function ordered(name: string, x: number[], z: number[], warn: ReadHooks['warn']): Profile {
  const points = [...x.keys()]
    .filter((index) => Number.isFinite(x[index] + z[index]))
    .sort((a, b) => x[a] - x[b]);
  if (points.length < x.length) {
    const row = x.findIndex((own, index) => !Number.isFinite(own + z[index]));
    warn(
      `${name}: left out ${countOf(x.length - points.length, 'point')} without x or z. The first is point ${row + 1}.`,
    );
  }
  const distinct = points.filter((point, place) => {
    const before = points[place - 1];
    if (x[point] !== x[before]) return true;
    if (z[point] === z[before]) return false;
    throw new InputError(`${name} has two bed levels at x = ${x[point]} m.`);
  });
  if (distinct.length < 2) throw new InputError(`${name} needs at least two points of x and z.`);
  const [first, last] = [distinct[0], distinct.at(-1)!];
  if (z[first] > z[last]) {
    warn(`${name}: the bed falls as x grows. Check that x runs shoreward and that z is up.`);
  }
  if (Math.abs(z[last] - z[first]) > STEEPEST * (x[last] - x[first])) {
    warn(
      `${name}: from end to end the bed is steeper than 1:1. Check that x comes before z, and that both are in m.`,
    );
  }
  return { x: distinct.map((point) => x[point]), z: distinct.map((point) => z[point]) };
}
