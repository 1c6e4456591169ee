import type { ChannelUnit } from './units';

/** What a channel can hold, in the order in which a record lists them. */
export const CHANNEL_NAMES = {
  elevation: 'Elevation',
  pressure: 'Pressure',
  /** Shoreward, unless the recipe gives it a bearing. */
  u: 'Velocity u',
  /** 90° anticlockwise from u. */
  v: 'Velocity v',
  east: 'Displacement east',
  north: 'Displacement north',
  air: 'Air pressure',
  /** Not 0 where the instrument distrusts its elevation or pressure. */
  flag: 'Instrument flags',
  velocityFlag: 'Velocity flags',
} as const;

export type ChannelRole = keyof typeof CHANNEL_NAMES;
export const CHANNEL_ROLES = Object.keys(CHANNEL_NAMES) as ChannelRole[];

/** A channel without its samples. */
export interface ChannelInfo {
  role: ChannelRole;
  /** Of gain · sample + offset. */
  unit: ChannelUnit;
  /** Hz */
  rate: number;
  /** s from the record's start to its first sample. */
  start: number;
}

/** Samples as the instrument gave them, never altered. A missing one is NaN. */
export interface Channel extends ChannelInfo {
  samples: Float64Array;
}

/** A record has exactly one such channel. Its waves are found in it, and its other channels are laid on its samples. */
export function isSurface({ role }: Pick<ChannelInfo, 'role'>): boolean {
  return role === 'elevation' || role === 'pressure';
}

export function isFlag({ role }: Pick<ChannelInfo, 'role'>): boolean {
  return role === 'flag' || role === 'velocityFlag';
}
