import { withNulls } from '../../numeric/lists';
import { calibrated } from './apply-recipe';
import type { ChannelInfo } from './channel';
import type { Measurement } from './measurement';

/** A channel for plotting, as plain JSON. */
export interface ChannelTrace extends ChannelInfo {
  /** In the channel's unit, with null for a missing sample. */
  values: (number | null)[];
}

export function traceChannels({ channels, recipe }: Measurement): ChannelTrace[] {
  return channels.map((channel) => {
    const { role, unit, rate, start } = channel;
    const values = withNulls(calibrated(channel, recipe));
    return { role, unit, rate, start, values };
  });
}
