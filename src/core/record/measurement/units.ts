import type { PressureUnit } from '../raw-record';

/** Metres in one of each. */
export const LENGTH_UNITS = { m: 1, dm: 0.1, cm: 0.01, mm: 0.001, ft: 0.3048, in: 0.0254 } as const;

/** m/s in one of each. */
export const SPEED_UNITS = {
  'm/s': 1,
  'cm/s': 0.01,
  'mm/s': 0.001,
  'ft/s': 0.3048,
  kn: 1852 / 3600,
} as const;

/** The unit that each is analysed in, and how many of that are in one of it. */
export const PRESSURE_SCALES = {
  Pa: ['Pa', 1],
  kPa: ['kPa', 1],
  hPa: ['mbar', 1],
  mbar: ['mbar', 1],
  dbar: ['dbar', 1],
  bar: ['dbar', 10],
  psi: ['psi', 1],
  mH2O: ['Pa', 9806.65],
  cmH2O: ['Pa', 98.0665],
  mmHg: ['Pa', 133.322387415],
  inHg: ['Pa', 3386.389],
} as const satisfies Record<string, readonly [PressureUnit, number]>;

/** Flags have the empty unit. */
export type ChannelUnit =
  keyof typeof LENGTH_UNITS | keyof typeof SPEED_UNITS | keyof typeof PRESSURE_SCALES | '';

/** From a length to m, or from a speed to m/s. */
export function toSi(unit: ChannelUnit): number {
  const scale = ({ ...LENGTH_UNITS, ...SPEED_UNITS } as Partial<Record<ChannelUnit, number>>)[unit];
  if (scale === undefined) throw new RangeError(`"${unit}" is no unit of length or speed.`);
  return scale;
}

/** A length counts as metres of head. */
export function pressureScaleOf(unit: ChannelUnit): readonly [PressureUnit, number] {
  return unit in PRESSURE_SCALES ? PRESSURE_SCALES[unit as keyof typeof PRESSURE_SCALES] : ['m', toSi(unit)];
}
