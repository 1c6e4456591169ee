import type { RecordRow } from '@core/campaign/rows';
import type { StoredChannel } from '@core/campaign/types';
import type { ChannelRole } from '@core/record/measurement/channel';
import type { RECIPE_LIMITS } from '@core/record/measurement/recipe';
import { SEA_WATER_DENSITY } from '@core/record/pressure';

export interface RecipeField {
  name: keyof typeof RECIPE_LIMITS;
  label: string;
  unit: string;
  hint: string;
  /** What applies while the field is empty. */
  otherwise: string;
  /** The channel in whose unit it is. */
  channel?: StoredChannel;
}

/** The numbers of a recipe that bear on this record. */
export function recipeFields({ record: { channels, recipe } }: RecordRow): RecipeField[] {
  const find = (wanted: ChannelRole): StoredChannel | undefined =>
    channels.find(({ role }) => role === wanted);
  const [pressure, u] = [find('pressure'), find('u')];
  const measuresDepth = Boolean(pressure ?? recipe.aboveSensor);
  const fields: (RecipeField | false | undefined)[] = [
    measuresDepth && {
      name: 'sensorHeight',
      label: 'Sensor height',
      unit: 'm',
      hint: 'Above the bed.',
      otherwise: '0',
    },
    (!measuresDepth || recipe.depth !== undefined) && {
      name: 'depth',
      label: 'Mean depth',
      unit: 'm',
      hint: 'Left empty, it is the water level minus the bed level. A depth that the record measures goes before it.',
      otherwise: 'by profile',
    },
    pressure && {
      name: 'density',
      label: 'Density',
      unit: 'kg/m³',
      hint: 'Of the water.',
      otherwise: String(SEA_WATER_DENSITY),
    },
    !find('air') &&
      pressure && {
        name: 'airPressure',
        label: 'Air pressure',
        unit: pressure.unit,
        hint: 'A constant to take off absolute pressure.',
        otherwise: 'none',
        channel: pressure,
      },
    u && {
      name: 'velocityHeight',
      label: 'Current meter height',
      unit: 'm',
      hint: 'Above the bed.',
      otherwise: 'unknown',
    },
    u && {
      name: 'bearing',
      label: 'Bearing of u',
      unit: '°',
      hint: 'Clockwise from north: 90 where u and v are east and north. They are turned to the gauge’s heading.',
      otherwise: 'shoreward',
    },
    {
      name: 'clockOffset',
      label: 'Clock offset',
      unit: 's',
      hint: 'Added to the instrument’s clock.',
      otherwise: '0',
    },
  ];
  return fields.filter((field) => typeof field === 'object');
}
