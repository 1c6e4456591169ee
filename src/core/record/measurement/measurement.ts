import { withoutBlanks } from '../../fields';
import type { Instrument, RawRecord } from '../raw-record';
import type { Channel } from './channel';
import type { Recipe } from './recipe';

/** A record as it is kept: what the instrument gave, and what the user says about it. */
export interface Measurement {
  channels: Channel[];
  recipe: Recipe;
  instrument?: Instrument | null;
}

/** A series in SI units as channels and a recipe, from which `applyRecipe` makes it again. */
export function measurementOf(record: RawRecord): Measurement {
  const { rate, pressure, velocity, displacement, instrument, zeroHeight } = record;
  const channel = (
    role: Channel['role'],
    unit: Channel['unit'],
    values?: Float64Array | Uint8Array | null,
  ): Channel[] =>
    values
      ? [
          {
            role,
            unit,
            rate,
            start: 0,
            samples: values instanceof Float64Array ? values : Float64Array.from(values),
          },
        ]
      : [];
  const said = {
    sensorHeight: pressure?.sensorHeight ?? zeroHeight,
    aboveSensor: typeof zeroHeight === 'number' || null,
    depth: record.depth,
    density: pressure?.density,
    airPressure: pressure?.airPressure,
    velocityHeight: velocity?.height,
    bearing: velocity?.isCrossShore === false ? velocity.bearing : null,
    trims: record.trims,
    verdict: record.verdictOverride,
  };
  return {
    channels: [
      ...channel(pressure ? 'pressure' : 'elevation', pressure?.unit ?? 'm', record.samples),
      ...channel('u', 'm/s', velocity?.u),
      ...channel('v', 'm/s', velocity?.v),
      ...channel('east', 'm', displacement?.east),
      ...channel('north', 'm', displacement?.north),
      ...(pressure ? channel('air', pressure.unit, record.airPressure) : []),
      ...channel('flag', '', record.instrumentFlags),
      ...channel('velocityFlag', '', velocity?.flags),
    ],
    recipe: withoutBlanks(said),
    instrument,
  };
}
