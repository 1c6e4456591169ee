import type { Arrival, IncomingCampaign, IncomingRecord } from '@core/campaign/types';
import { InputError, requirePositive } from '@core/errors';
import { type Measurement, measurementOf } from '@core/record/measurement/measurement';
import { MAX_RECORD_SAMPLES } from '@core/record/raw-record';
import type { PackedChannel, WithChannels } from '../store/packed-record';
import { pack } from '../store/packing';
import { returnSamples } from '../store/spare-samples';

export type PackedRecord = Arrival & WithChannels<Measurement, PackedChannel>;

/** An import whose records are ready to be stored. */
export interface PackedCampaign extends Omit<IncomingCampaign, 'records'> {
  packedRecords: AsyncIterable<PackedRecord>;
}

export function packCampaign({ records, ...site }: IncomingCampaign): PackedCampaign {
  async function* packedRecords(): AsyncGenerator<PackedRecord> {
    for await (const record of records) yield packRecord(record);
  }
  return { ...site, packedRecords: packedRecords() };
}

function packRecord(incoming: IncomingRecord): PackedRecord {
  const { gauge, term, source, synthetic, start } = incoming;
  const measurement = 'record' in incoming ? measurementOf(incoming.record) : incoming;
  const channels = measurement.channels.map(({ role, unit, rate, start, samples }) => {
    requirePositive(`${source}: the sampling rate`, rate);
    if (samples.length > MAX_RECORD_SAMPLES) {
      throw new InputError(
        `${source}: a record of ${samples.length} samples is over the limit of ${MAX_RECORD_SAMPLES}. Cut it into bursts.`,
      );
    }
    const packed = pack(samples);
    if (packed.bytes.buffer !== samples.buffer) returnSamples(samples);
    return { role, unit, rate, start, packed };
  });
  const { recipe, instrument } = measurement;
  return { gauge, term, source, synthetic, start, channels, recipe, instrument };
}
