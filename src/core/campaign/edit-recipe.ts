import { InputError } from '../errors';
import { withoutBlanks, withoutUndefined } from '../fields';
import { requireWithin } from '../numeric/limits';
import { pressureSensorOf } from '../record/measurement/apply-recipe';
import { CHANNEL_ROLES, type ChannelInfo } from '../record/measurement/channel';
import { type Recipe, RECIPE_LIMITS } from '../record/measurement/recipe';
import { isAirPressure, pascalsPer } from '../record/pressure';
import type { Trim } from '../record/raw-record';
import type { RecipeEdit } from './edit-schema';

/** The recipe with the given fields replaced, and those given as null taken back. Throws an InputError for an impossible one. */
export function editRecipe(recipe: Recipe, channels: ChannelInfo[], edit: RecipeEdit): Recipe {
  const { calibration, excluded, aboveSensor, trims, ...rest } = { ...recipe, ...withoutUndefined(edit) };
  requireWithin(RECIPE_LIMITS, withoutUndefined(edit));
  const edited = withoutBlanks({
    ...rest,
    calibration: calibration && editCalibration(recipe.calibration, calibration),
    aboveSensor: aboveSensor || null,
    trims: trims?.length ? orderedTrims(trims) : null,
    excluded: excluded || null,
  });
  const sensor = edit.airPressure ? pressureSensorOf(channels, edited) : null;
  if (sensor && !isAirPressure(sensor.airPressure! * pascalsPer(sensor.unit, sensor.density))) {
    const { unit } = channels.find(({ role }) => role === 'pressure')!;
    throw new InputError(`${edit.airPressure} ${unit} is no air pressure, which lies near 1013 mbar.`);
  }
  return edited;
}

function editCalibration(
  before: Recipe['calibration'],
  edit: NonNullable<RecipeEdit['calibration']>,
): Recipe['calibration'] {
  const entries = CHANNEL_ROLES.flatMap((role) => {
    const { gain, offset } = { ...before?.[role], ...withoutUndefined(edit[role] ?? {}) };
    if (gain === 0) throw new InputError('A gain of 0 would leave nothing of the samples.');
    const calibration = withoutBlanks({ gain: gain === 1 ? null : gain, offset: offset || null });
    return Object.keys(calibration).length > 0 ? [[role, calibration]] : [];
  });
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}

/** In order, with those that touch joined. */
function orderedTrims(trims: Trim[]): Trim[] {
  const joined: Trim[] = [];
  for (const [from, to] of trims.toSorted(([a], [b]) => a - b)) {
    if (!(to > from))
      throw new InputError(`A trim must end after it starts, not run from ${from} to ${to} s.`);
    const last = joined.at(-1);
    if (last && from <= last[1]) last[1] = Math.max(last[1], to);
    else joined.push([from, to]);
  }
  return joined;
}
