/** Which columns of a survey are its profile. */
import { extent } from '@core/numeric/statistics';
import { LIMITS } from '@core/api/import/limits';
import { readColumns, type ReadHooks, type Table } from '../../formats/readers/table';
import { numericColumns } from '../columns/choose-columns';
import { columnLabel } from '../columns/columns';
import { splitName } from '../columns/units';

/** For x and for z: the sure names, and those that may mean something else. */
const NAMES = [
  [/^(x|dist.*|chainage|cross.?shore.*)$/i, /^(offset|station)$/i],
  [/^(z|zb|z_?bed|bed.*|bottom.*)$/i, /^(elev.*|level|depth|height)$/i],
];
/** A line that strays sideways by this share of its x is 2 % longer than that. */
const OBLIQUE = 0.2;
const REMEDY = 'say which columns hold the profile ("columns")';

function named(table: Table, name: RegExp): number[] {
  return numericColumns(table, []).filter((index) => name.test(splitName(table.columns[index]).stem));
}

/** For x and for z, the columns with the surest name that the table has. */
function candidatesOf(table: Table): number[][] {
  return NAMES.map((names) => names.map((name) => named(table, name)).find(({ length }) => length > 0) ?? []);
}

/** The columns of x and z, where names or their number tell. */
export function profileColumns(table: Table): [number, number] | null {
  const [x, z] = candidatesOf(table).map((columns) => columns.at(0));
  if (x !== undefined && z !== undefined) return [x, z];
  const [first, second, ...others] = numericColumns(table, []);
  if (second === undefined || others.length > 0) return null;
  return z === first || x === second ? [second, first] : [first, second];
}

/** For columns that were guessed. */
export async function warnOfOtherColumns(
  table: Table,
  [x]: number[],
  warn: ReadHooks['warn'],
): Promise<void> {
  candidatesOf(table).forEach(([taken, other], axis) => {
    if (other === undefined) return;
    warn(
      `${table.name}: ${'xz'[axis]} is read from ${columnLabel(table, taken)}. If ${columnLabel(table, other)} holds it, ${REMEDY}.`,
    );
  });
  const [y] = named(table, /^y$/i);
  if (y === undefined || table.columns.length < 3 || !named(table, /^x$/i).includes(x)) return;
  const [across, along] = (await readColumns(table, [x, y], LIMITS.seriesRows)).map((values) => {
    const [lowest, highest] = extent(values.filter(Number.isFinite));
    return highest - lowest;
  });
  if (along > OBLIQUE * across) {
    warn(
      `${table.name}: y changes along the profile, so x is shorter than the distance along it. If they are coordinates on a map, give that distance as x.`,
    );
  }
}
