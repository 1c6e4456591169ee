/** Files do not all keep to CF in the units of a packed variable's valid range, so its values are asked too. */
import { decodingOf, RANGE_ATTRIBUTES } from './cf';
import type { ReadHooks } from './table';
import { lengthOf, type Variable } from './variable';

/** So many runs of so many values, spread over the variable. */
const PROBES = { count: 8, length: 512 };
/** Shares of the different values that a range leaves out. A code for a bad sample is only one, however often it comes. */
const LEFT_OUT = { notable: 0.1, implausible: 0.5 };

/** With its range in the other units, packed or unpacked, where only those fit its values. */
export function withFittingRange(file: string, variable: Variable, warn: ReadHooks['warn']): Variable {
  const { name, attributes, isRangeUnpacked } = variable;
  const stated = RANGE_ATTRIBUTES.filter((key) => attributes[key] !== undefined);
  if (stated.length === 0) return variable;
  const unlimited = { ...attributes, ...Object.fromEntries(stated.map((key) => [key, undefined])) };
  const { decode } = decodingOf(file, { ...variable, attributes: unlimited });
  const values = [...new Set(probe(variable))].filter((stored) => !Number.isNaN(decode(stored)));
  const leftOutOf = (reading: Variable): number =>
    values.map(decodingOf(file, reading).decode).filter(Number.isNaN).length / values.length;
  const other = { ...variable, isRangeUnpacked: !isRangeUnpacked };
  const range = `${file}, ${name}: its ${stated.map((key) => `${key} (${[attributes[key]].flat().join(' to ')})`).join(' and ')}`;
  const leftOut = leftOutOf(variable);
  if (leftOut > LEFT_OUT.implausible && leftOutOf(other) <= LEFT_OUT.notable) {
    const units = isRangeUnpacked ? 'packed' : 'unpacked';
    warn(`${range} can only be meant for the ${units} values, so it is applied to those.`);
    return other;
  }
  if (leftOut > LEFT_OUT.notable && values.length * LEFT_OUT.notable > 1) {
    const howMany = leftOut > LEFT_OUT.implausible ? 'most' : 'many';
    warn(`${range} marks ${howMany} of its values as missing. If they are sound, correct that in the file.`);
  }
  return variable;
}

function probe(variable: Variable): number[] {
  const { shape, read } = variable;
  const along = shape.indexOf(lengthOf(variable));
  const counts = shape.map((size, axis) => (axis === along ? Math.min(size, PROBES.length) : 1));
  return Array.from({ length: PROBES.count }, (_, run) => {
    const start = shape.map((size, axis) => Math.round(((size - counts[axis]) * run) / (PROBES.count - 1)));
    return Array.from(read(start, counts), Number);
  }).flat();
}
