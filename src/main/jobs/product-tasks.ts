import { analysisNamed } from '@core/campaign/analyses';
import { applyRecipe } from '@core/record/measurement/apply-recipe';
import type { Measurement } from '@core/record/measurement/measurement';
import { type PackedChannel, unpackChannel, type WithChannels } from '../store/packed-record';
import { countOfPacked } from '../store/packing';

export interface ProductTask {
  analysis: string;
  records: (WithChannels<Measurement, PackedChannel> & { heading: number | null })[];
  parameters: unknown;
}

/** The samples of the longest channel, for the pool's option of that name. */
export function samplesOf({ records }: ProductTask): number {
  const counts = records.flatMap(({ channels }) => channels.map(({ packed }) => countOfPacked(packed)));
  return Math.max(1, ...counts);
}

export const productTasks = {
  computeProduct: ({ analysis, records, parameters }: ProductTask) =>
    analysisNamed(analysis).compute(
      records.map((record) =>
        applyRecipe({ ...record, channels: record.channels.map(unpackChannel) }, record.heading),
      ),
      parameters,
    ),
};
