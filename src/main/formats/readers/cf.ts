import { InputError } from '@core/errors';
import type { Column } from './table';
import { SINCE, sinceScale } from './time-units';

/** Text, a number, or a list of numbers. */
export type Attributes = Record<string, string | number | number[] | undefined>;

export interface Decoding {
  /** From a stored value to the true one: NaN for a fill value, and s since 1970 for a time. */
  decode(stored: number): number;
}

/** What a variable says of how its values are stored. */
export interface Encoding {
  name: string;
  attributes: Attributes;
  /** What the file uses for a value that was never written. */
  defaultFill?: number;
  /** CF has the valid range in packed values. As in netCDF-Java, a range of floats on integers is in unpacked ones. */
  isRangeUnpacked?: boolean;
}

export const RANGE_ATTRIBUTES = ['valid_range', 'valid_min', 'valid_max'];

/** Of a limit. A scale factor in single precision puts an unpacked value this far beside it. */
const ROUNDING = 1e-6;
const SOUND_FLAG = /^((probably_|quality_)?good|pass|ok$|no_qc|not_evaluated|unknown)/i;

const numbersOf = (value: Attributes[string]): number[] =>
  value === undefined ? [] : [value].flat().map(Number);

/** The depth of a sensor or of the bed is positive downward too, but grows as the water rises. */
const WATER_DEPTH = /pres|depth(?!.to)/i;

/** Long names are prose, and are trusted only where they start like this. */
const NO_SURFACE = /^(significant wave height|hrms|hm0|bed level)\b/i;

export function cfColumn(name: string, attributes: Attributes): Column {
  const { units, positive, standard_name: standardName, flag_meanings: flagMeanings } = attributes;
  const unit = typeof units === 'string' && units.trim() !== '1' ? units.trim() : '';
  if (SINCE.test(unit)) return { name, kind: 'date', zoned: true };
  const stated =
    typeof standardName === 'string' ? standardName : NO_SURFACE.exec(String(attributes.long_name))?.[0];
  const meaning = flagMeanings ? 'flag' : stated;
  const isReversed = /^down/i.test(String(positive)) && !WATER_DEPTH.test(`${name} ${meaning}`);
  return {
    name,
    kind: 'number',
    ...(unit && { unit }),
    ...(meaning && { meaning }),
    ...(isReversed && { isReversed }),
  };
}

/** Its values tell good samples from bad ones. Of bit masks, any that is set is a fault. */
export function hasFlagMeanings(attributes: Attributes): boolean {
  return soundFlags(attributes).length > 0 || attributes.flag_masks !== undefined;
}

/** The CF conventions' packing, missing data and time coordinates (sections 2.5.1, 4.4 and 8.1). */
export function decodingOf(
  file: string,
  { name, attributes, defaultFill, isRangeUnpacked }: Encoding,
): Decoding {
  const fills = [...numbersOf(attributes._FillValue ?? defaultFill), ...numbersOf(attributes.missing_value)];
  // A float's missing value is sometimes written as a double.
  fills.push(...fills.map(Math.fround).filter((fill) => !Number.isInteger(fill)));
  const [scale = 1] = numbersOf(attributes.scale_factor);
  const [offset = 0] = numbersOf(attributes.add_offset);
  const [min = -Infinity, max = Infinity] = attributes.valid_range
    ? numbersOf(attributes.valid_range)
    : [numbersOf(attributes.valid_min)[0], numbersOf(attributes.valid_max)[0]];
  const packed = (limit: number, outward: number): number =>
    (limit + outward * ROUNDING * Math.max(Math.abs(limit), Math.abs(offset)) - offset) / scale;
  const [lowest, highest] = isRangeUnpacked
    ? [packed(min, -1), packed(max, 1)].sort((a, b) => a - b)
    : [min, max];
  const [seconds, epoch] = timeScale(`${file}, ${name}`, attributes);
  const sound = soundFlags(attributes);
  if (sound.length > 0) return { decode: (stored) => (sound.includes(stored) ? 0 : stored || 1) };
  return {
    decode: (stored) =>
      stored < lowest || stored > highest || fills.includes(stored)
        ? NaN
        : (stored * scale + offset) * seconds + epoch,
  };
}

/** The values of a flag variable (section 3.5) that do not distrust a sample. QARTOD and OceanSITES write 1 for good. */
function soundFlags({ flag_values: values, flag_meanings: meanings }: Attributes): number[] {
  if (values === undefined) return [];
  const words = String(meanings).trim().split(/\s+/);
  return numbersOf(values).filter((_, index) => SOUND_FLAG.test(words[index] ?? ''));
}

/** Seconds in one unit, and the reference time in s since 1970. [1, 0] for what is no time. */
function timeScale(where: string, { units, calendar = 'standard' }: Attributes): [number, number] {
  if (!SINCE.test(String(units))) return [1, 0];
  if (!/^(standard|(proleptic_)?gregorian)$/i.test(String(calendar))) {
    throw new InputError(`${where}: the ${calendar} calendar has no real dates.`);
  }
  const scale = sinceScale(String(units));
  if (!scale) throw new InputError(`${where}: the time unit "${units}" is not supported.`);
  return scale;
}
