export const PRESSURE_UNITS = ['Pa', 'kPa', 'mbar', 'dbar', 'psi', 'm'] as const;
export type PressureUnit = (typeof PRESSURE_UNITS)[number];

export const VERDICTS = ['good', 'suspect', 'rejected'] as const;
export type Verdict = (typeof VERDICTS)[number];

/** The most samples in one record: 58 hours at 10 Hz. Longer series are cut into terms. */
export const MAX_RECORD_SAMPLES = 2 ** 21;

export interface PressureSensor {
  unit: PressureUnit;
  /** m above the bed. */
  sensorHeight: number;
  /** Of the water, kg/m³. */
  density: number;
  /** A constant air pressure in `unit`. Null for gauge pressure, or when the record has a series of it. */
  airPressure: number | null;
}

/** What a file says of the instrument that wrote it. */
export interface Instrument {
  model: string;
  serial?: string;
  /** It follows the surface on a mooring. */
  isBuoy?: boolean;
  /** The one-way filter that its samples have passed. */
  filter?: 'spotter';
}

/** A stretch to leave out, in s from the record's first sample: `from` is in it, and `to` is not. */
export type Trim = [from: number, to: number];

/** Horizontal velocity in m/s, at each of the record's samples. */
export interface Velocity {
  u: Float64Array;
  /** 90° anticlockwise from u. */
  v?: Float64Array | null;
  /** Degrees clockwise from north, of the u axis. Null where north is not known. */
  bearing?: number | null;
  /** False where u and v are in compass axes and no shore normal is given. Otherwise u is shoreward. */
  isCrossShore?: boolean;
  /** m above the bed. */
  height?: number | null;
  /** Not 0 at each sample that the instrument distrusts. */
  flags?: Uint8Array | null;
}

/** One gauge during one term, evenly sampled, as the analyses take it. They never alter it. */
export interface RawRecord {
  /** Elevation in m, or pressure in `pressure.unit`. A missing sample is NaN. */
  samples: Float64Array;
  /** Hz */
  rate: number;
  /** m. The mean water depth, where the user gave one for this record. */
  depth?: number | null;
  /** m above the bed at which the elevation reads 0, where that is known. Its mean then gives the depth. */
  zeroHeight?: number | null;
  pressure?: PressureSensor | null;
  /** Air pressure at each sample, in `pressure.unit`. */
  airPressure?: Float64Array | null;
  /** Not 0 at each sample that the instrument itself flagged. */
  instrumentFlags?: Uint8Array | null;
  /** The user's verdict, which replaces that of quality control. */
  verdictOverride?: Verdict | null;
  trims?: Trim[] | null;
  velocity?: Velocity | null;
  /** m: a buoy's sideways motion at each sample. */
  displacement?: { east: Float64Array; north: Float64Array } | null;
  instrument?: Instrument | null;
}
