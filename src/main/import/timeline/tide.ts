import { InputError } from '@core/errors';
import { extent, mean } from '@core/numeric/statistics';
import { formatLength } from '@core/text/format';
import type { ReadHooks } from '../../formats/readers/table';
import { metresPer } from '../../formats/readers/unit-names';
import { warnOfOtherUnit } from '../columns/unit-doubts';
import { splitName, statedUnit } from '../columns/units';
import { readDatedSeries, sampler, type SeriesChoice, type SeriesKind } from './dated-series';
import type { Span } from './term-spans';

const LEVEL_NAME = /tide|level|^(wl|ssh|eta|z|h|height|elev.*|obs.*|measured|verified|total)$/i;
/** Such a column is taken only where it is the only one. */
const PART_OF_LEVEL = /predict|forecast|astro|resid|surge/i;

/** A straight line between hourly levels misses a tide's crest by 3 % of its amplitude, and over 2 h by 13 %. */
export const TIDE: SeriesKind = {
  what: 'water level',
  option: 'tide',
  looksLike: (column) => LEVEL_NAME.test(splitName(column).stem) && !PART_OF_LEVEL.test(column.name),
  reach: 600,
  longestGap: 2 * 3600,
};

const POINTS_IN_TERM = 64;
/** m. The Bay of Fundy's tides span 16 m. */
const WIDEST_RANGE = 20;

/** m: the mean level over a span in s since 1970. Null where the series does not cover it. */
export type Tide = (span: Span) => number | null;

export async function readTide(choice: SeriesChoice, warn: ReadHooks['warn']): Promise<Tide> {
  const { table, column, points } = await readDatedSeries(TIDE, choice, warn);
  const stated = choice.unit ?? statedUnit(table, column);
  const unit = stated ?? 'm';
  const scale = metresPer(unit);
  if (scale === undefined) {
    throw new InputError(
      `${table.name}: "${unit}" is no unit of water level. Check its column and unit (--tide-column and --tide-unit, or "column" and "unit" of that series).`,
    );
  }
  const remedy = 'give it (--tide-unit, or "unit" of that series)';
  if (!stated) warnOfOtherUnit(table, column, remedy, warn);
  const [lowest, highest] = extent(points.map(({ value }) => scale * value));
  if (highest - lowest > WIDEST_RANGE) {
    warn(
      `${table.name}: its levels span ${formatLength(highest - lowest)} m, which is more than any tide. If they are not in ${unit} but another unit, ${remedy}.`,
    );
  }
  const levelsOn = sampler(TIDE, points);
  return ({ start, end }) => {
    const step = (end - start) / POINTS_IN_TERM;
    const level = scale * mean(levelsOn({ start: start + step / 2, rate: 1 / step, count: POINTS_IN_TERM }));
    if (!Number.isNaN(level)) return level;
    warn(
      `${table.name} does not cover every term with levels at most 2 h apart. Those terms get no water level from it.`,
    );
    return null;
  };
}
