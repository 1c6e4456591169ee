import type { Channel, ChannelInfo } from '@core/record/measurement/channel';
import { type Packed, unpack } from './packing';

/** Samples go between threads as they are stored: there is less to copy, and the main thread need not touch them. */
export interface PackedChannel extends ChannelInfo {
  packed: Packed;
}

export type WithChannels<Kept, Kind> = Omit<Kept, 'channels'> & { channels: Kind[] };

export function unpackChannel({ packed, ...channel }: PackedChannel): Channel {
  return { ...channel, samples: unpack(packed) };
}
