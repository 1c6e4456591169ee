import { type Grid, resample, resampleFlags } from '../../numeric/resample';
import { radians } from '../../theory/shoaling';
import { pascalsPer, SEA_WATER_DENSITY } from '../pressure';
import type { PressureSensor, RawRecord, Velocity, Verdict } from '../raw-record';
import { type Channel, type ChannelInfo, type ChannelRole, isSurface } from './channel';
import type { Measurement } from './measurement';
import type { Recipe } from './recipe';
import { pressureScaleOf, toSi } from './units';

/** Null for a record of elevation. */
export function pressureSensorOf(channels: ChannelInfo[], recipe: Recipe): PressureSensor | null {
  const channel = channels.find(({ role }) => role === 'pressure');
  if (!channel) return null;
  const [unit, scale] = pressureScaleOf(channel.unit);
  const { sensorHeight = 0, density = SEA_WATER_DENSITY, airPressure } = recipe;
  return { unit, sensorHeight, density, airPressure: airPressure === undefined ? null : airPressure * scale };
}

/** The user's verdict in force: an excluded record counts as rejected. */
export function verdictOverrideOf({ excluded, verdict }: Recipe): Verdict | null {
  return excluded ? 'rejected' : (verdict ?? null);
}

/**
 * The series that the analyses work on: calibrated, and all on the samples of the surface channel.
 * `heading` is the gauge's: the bearing of the shoreward normal, in degrees clockwise from north.
 */
export function applyRecipe(
  { channels, recipe, instrument }: Measurement,
  heading: number | null = null,
): RawRecord {
  const surface = channels.find(isSurface)!;
  const grid: Grid = { start: surface.start, rate: surface.rate, count: surface.samples.length };
  const pressure = pressureSensorOf(channels, recipe);
  const find = (wanted: ChannelRole): Channel | undefined => channels.find(({ role }) => role === wanted);
  const valuesOf = (role: ChannelRole, scaleOf = toSi): Float64Array | null => {
    const channel = find(role);
    return channel ? resample(calibrated(channel, recipe, scaleOf(channel.unit)), channel, grid) : null;
  };
  const flagsOf = (role: ChannelRole): Uint8Array | null => {
    const channel = find(role);
    return channel ? resampleFlags(channel.samples, channel, grid) : null;
  };
  const inSensorUnit = (unit: Channel['unit']): number => {
    const [own, scale] = pressureScaleOf(unit);
    return scale * (pascalsPer(own, pressure!.density) / pascalsPer(pressure!.unit, pressure!.density));
  };

  const [u, east, north] = [valuesOf('u'), valuesOf('east'), valuesOf('north')];
  return {
    samples: valuesOf(surface.role, pressure ? inSensorUnit : toSi)!,
    rate: surface.rate,
    depth: recipe.depth ?? null,
    zeroHeight: !pressure && recipe.aboveSensor ? (recipe.sensorHeight ?? 0) : null,
    pressure,
    airPressure: pressure && valuesOf('air', inSensorUnit),
    instrumentFlags: flagsOf('flag'),
    verdictOverride: verdictOverrideOf(recipe),
    trims: recipe.trims ?? null,
    velocity: u && {
      ...turned(u, valuesOf('v'), recipe.bearing ?? null, heading),
      height: recipe.velocityHeight ?? null,
      flags: flagsOf('velocityFlag'),
    },
    displacement: east && north && { east, north },
    instrument: instrument ?? null,
  };
}

/** In the channel's unit, times `scale`. It may give the samples themselves. */
export function calibrated({ role, samples }: Channel, { calibration }: Recipe, scale = 1): Float64Array {
  const { gain = 1, offset = 0 } = calibration?.[role] ?? {};
  if (gain === 1 && offset === 0 && scale === 1) return samples;
  const values = new Float64Array(samples.length);
  for (let i = 0; i < values.length; i++) values[i] = (gain * samples[i] + offset) * scale;
  return values;
}

/** From axes whose u points to `bearing`, to those whose u points to `heading`. */
function turned(
  u: Float64Array,
  v: Float64Array | null,
  bearing: number | null,
  heading: number | null,
): Omit<Velocity, 'height' | 'flags'> {
  if (bearing === null) return { u, v, bearing: heading, isCrossShore: true };
  if (heading === null || !v) return { u, v, bearing, isCrossShore: bearing === heading };
  const [cos, sin] = [Math.cos(radians(bearing - heading)), Math.sin(radians(bearing - heading))];
  return {
    u: u.map((along, i) => along * cos + v[i] * sin),
    v: v.map((across, i) => across * cos - u[i] * sin),
    bearing: heading,
    isCrossShore: true,
  };
}
