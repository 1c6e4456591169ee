import { z } from 'zod';
import type { ChannelTrace } from '../record/measurement/channel-trace';
import type { RecordTrace } from '../record/trace';
import { method } from './method';
import { idSchema } from './project';

const traceSchema = z.strictObject({ recordId: idSchema, elevationOnly: z.boolean().default(false) });

export const traceMethods = {
  /** Every channel of a record, calibrated, at its own rate. */
  getChannels: method<ChannelTrace[]>()(z.strictObject({ recordId: idSchema })),
  /** `elevationOnly` leaves out the series that only the record view needs. */
  getTrace: method<RecordTrace>()(traceSchema),
  /** The same with each derived series as base64 of single floats, NaN for null. */
  getPackedTrace: method<RecordTrace<string>>()(traceSchema),
  /** The same with the floats as they are, for the window. `madeFrom` is the JSON of the record analysis's inputs. */
  getBinaryTrace: method<RecordTrace<Float32Array> & { madeFrom: string }>()(
    traceSchema.extend({
      /** Nobody is waiting for it yet. */
      isAhead: z.boolean().default(false),
    }),
  ),
};
