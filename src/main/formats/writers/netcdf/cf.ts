/** The CF conventions, for both layouts. */
import { isAscii } from 'node:buffer';
import type { Cell } from '@core/text/table';
import type { About, ExportColumn } from '../export-table';
import type { Attributes } from './classic';

/** NetCDF's default for doubles. */
export const FILL_VALUE = 9.969209968386869e36;

/** By column, from the CF standard name table. */
export const STANDARD_NAMES: Record<string, string> = {
  'spectral.hm0': 'sea_surface_wave_significant_height',
  'spectral.tp': 'sea_surface_wave_period_at_variance_spectral_density_maximum',
  'spectral.tm01': 'sea_surface_wave_mean_period_from_variance_spectral_density_first_frequency_moment',
  'spectral.tm02': 'sea_surface_wave_mean_period_from_variance_spectral_density_second_frequency_moment',
  'spectral.te': 'sea_surface_wave_mean_period_from_variance_spectral_density_inverse_frequency_moment',
  'zeroCrossing.h13': 'sea_surface_wave_significant_height',
  'zeroCrossing.hMax': 'sea_surface_wave_maximum_height',
  'zeroCrossing.hMean': 'sea_surface_wave_mean_height',
  'zeroCrossing.tMean': 'sea_surface_wave_mean_period',
  'zeroCrossing.t13': 'sea_surface_wave_significant_period',
  'direction.peak': 'sea_surface_wave_from_direction_at_variance_spectral_density_maximum',
  'direction.mean': 'sea_surface_wave_from_direction',
  'direction.spread': 'sea_surface_wave_directional_spread',
  depth: 'sea_floor_depth_below_sea_surface',
  waterLevel: 'water_surface_height_above_reference_datum',
  frequency: 'wave_frequency',
  density: 'sea_surface_wave_variance_spectral_density',
};

/** UDUNITS reads ASCII. */
function cfUnit(unit: string): string {
  return unit.replace('²', '2').replace('³', '3').replace('°', 'degree') || '1';
}

export const variableName = ({ id }: ExportColumn): string => id.replaceAll('.', '_');

/** Of a number or a time. A coordinate has no missing values, and so no fill value. */
export function attributesOf(
  { id, type, unit, description }: ExportColumn,
  isCoordinate = false,
): Attributes {
  const meaning: Attributes =
    type === 'time'
      ? { standard_name: 'time', units: 'seconds since 1970-01-01 00:00:00', calendar: 'standard' }
      : { ...(id in STANDARD_NAMES && { standard_name: STANDARD_NAMES[id] }), units: cfUnit(unit) };
  return { long_name: description, ...meaning, ...(!isCoordinate && { _FillValue: FILL_VALUE }) };
}

/** A number or a time as the file holds it. */
export function storedValue(cell: Cell, { type }: Pick<ExportColumn, 'type'>): number {
  if (typeof cell !== 'number' || Number.isNaN(cell)) return FILL_VALUE;
  return type === 'time' ? cell / 1000 : cell;
}

/** The width and attributes of a variable that holds these texts. */
export function textLayout(texts: string[], description: string): { width: number; attributes: Attributes } {
  const width = texts.reduce((widest, text) => Math.max(widest, Buffer.byteLength(text)), 1);
  // Given _Encoding, Python's netCDF4 cuts rows by characters and not bytes, which shifts names that are not ASCII.
  const encoding = texts.every((text) => isAscii(Buffer.from(text))) ? '_Encoding' : 'comment';
  return { width, attributes: { long_name: description, [encoding]: 'utf-8' } };
}

export function characters(texts: string[], width: number): Uint8Array {
  const bytes = Buffer.alloc(width * texts.length);
  texts.forEach((text, i) => bytes.write(text, i * width));
  return bytes;
}

export function fileAttributes(about: About): Attributes {
  const { campaign, content, synthetic, settings, varyingSettings, softwareVersion } = about;
  return {
    Conventions: 'CF-1.8',
    title: `${campaign}: ${content}`,
    source: synthetic ? 'synthetic data' : 'wave gauge measurements',
    history: `Written by Surfbeat ${softwareVersion}`,
    surfbeat_settings: JSON.stringify(settings),
    ...(varyingSettings.length > 0 && { surfbeat_varying_settings: varyingSettings.join(' ') }),
  };
}
