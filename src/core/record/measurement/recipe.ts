import { limit } from '../../numeric/limits';
import type { Trim, Verdict } from '../raw-record';
import type { ChannelRole } from './channel';

/** The value in a channel's unit is gain · sample + offset. */
export interface Calibration {
  gain?: number;
  offset?: number;
}

/** What the user says about a record. It holds only what has been said, and its samples never change with it. */
export interface Recipe {
  calibration?: Partial<Record<ChannelRole, Calibration>>;
  /** m above the bed. Left out, the sensor lies on it. */
  sensorHeight?: number;
  /** The elevation is the water's height above the sensor, so its mean gives the depth. */
  aboveSensor?: boolean;
  /** m: the mean water depth. A depth that the record measures itself goes before it. */
  depth?: number;
  /** kg/m³. Left out, that of sea water. */
  density?: number;
  /** A constant in the pressure channel's unit. An air channel goes before it. */
  airPressure?: number;
  /** m above the bed, of the current meter. */
  velocityHeight?: number;
  /** Degrees clockwise from north, of the u channel's axis: 90 where u and v are east and north. Left out, u is shoreward. */
  bearing?: number;
  /** s to add to the instrument's clock. */
  clockOffset?: number;
  trims?: Trim[];
  /** Set aside, with its verdict kept for when it is taken back. */
  excluded?: boolean;
  /** It replaces that of quality control. */
  verdict?: Verdict;
}

const YEAR = 366 * 86_400;

export const RECIPE_LIMITS = {
  sensorHeight: limit('The sensor height', 'm', 0, 11_000),
  depth: limit('The depth', 'm', 0.0001, 11_000),
  density: limit('The density', 'kg/m³', 900, 1300),
  airPressure: limit('The air pressure', '', 0, 120_000),
  velocityHeight: limit("The current meter's height", 'm', 0, 11_000),
  bearing: limit('The bearing of u', '°', 0, 360),
  clockOffset: limit('The clock offset', 's', -100 * YEAR, 100 * YEAR),
};
