import { editRecipe } from '../campaign/edit-recipe';
import { InputError, requirePositive } from '../errors';
import { requireWithin } from '../numeric/limits';
import { applyRecipe } from '../record/measurement/apply-recipe';
import { type Channel, CHANNEL_ROLES, type ChannelRole, isSurface } from '../record/measurement/channel';
import { type Recipe, RECIPE_LIMITS } from '../record/measurement/recipe';
import { LENGTH_UNITS, PRESSURE_SCALES, SPEED_UNITS } from '../record/measurement/units';
import type { RawRecord } from '../record/raw-record';

const [LENGTHS, SPEEDS] = [LENGTH_UNITS, SPEED_UNITS].map(Object.keys);
const PRESSURES = [...Object.keys(PRESSURE_SCALES), ...LENGTHS];
const UNITS: Record<ChannelRole, string[]> = {
  elevation: LENGTHS,
  pressure: PRESSURES,
  u: SPEEDS,
  v: SPEEDS,
  east: LENGTHS,
  north: LENGTHS,
  air: PRESSURES,
  flag: [''],
  velocityFlag: [''],
};

/**
 * The record that the analyses take, from an instrument's channels and a recipe: calibrated, and all on the samples of
 * the elevation or pressure. `heading` is the bearing of the shoreward normal, to which compass velocities are turned.
 * A clock offset is no part of a record: add it to the `start` that `analyzeArray` takes.
 *
 * @throws {InputError} without exactly one channel of elevation or pressure, for a role that is unknown or given twice,
 * a unit that does not suit its role, or an impossible recipe.
 * @example
 * // A probe at 25 cm a volt, whose first 100 s are cut off.
 * const volts = Float64Array.from({ length: 4096 }, (_, i) => 2 * Math.sin((2 * Math.PI * i) / 32));
 * const channels = [{ role: 'elevation', unit: 'cm', rate: 4, start: 0, samples: volts }];
 * const record = recordFrom(channels, { calibration: { elevation: { gain: 25 } }, trims: [[0, 100]] });
 * const { orbital, duration } = analyzeRecord(record);
 * [orbital.hMean, duration]; // => [1.00, 924]
 * recordFrom([{ ...channels[0], unit: 'dbar' }]); // throws The unit of elevation must be
 */
export function recordFrom(
  channels: Channel[],
  recipe: Recipe = {},
  heading: number | null = null,
): RawRecord {
  requireChannels(channels);
  requireWithin({ heading: { ...RECIPE_LIMITS.bearing, name: 'The heading' } }, { heading });
  return applyRecipe({ channels, recipe: editRecipe({}, channels, recipe) }, heading);
}

function requireChannels(channels: Channel[]): void {
  for (const [index, { role, unit, rate, start }] of channels.entries()) {
    if (!CHANNEL_ROLES.includes(role)) {
      throw new InputError(`A channel's role must be one of ${CHANNEL_ROLES.join(', ')}, not ${role}.`);
    }
    if (channels.findIndex((other) => other.role === role) < index) {
      throw new InputError(`Two channels have the role ${role}.`);
    }
    if (!UNITS[role].includes(unit)) {
      throw new InputError(`The unit of ${role} must be ${UNITS[role].join(', ') || 'empty'}, not ${unit}.`);
    }
    requirePositive(`The rate of ${role}`, rate);
    if (!Number.isFinite(start))
      throw new InputError(`The start of ${role} must be a time in s, not ${start}.`);
  }
  if (channels.filter(isSurface).length !== 1) {
    throw new InputError('A record needs exactly one channel of elevation or pressure.');
  }
}
