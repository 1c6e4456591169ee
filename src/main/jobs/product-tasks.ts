import { analysisNamed } from '@core/campaign/analyses';
import { applyRecipe } from '@core/record/measurement/apply-recipe';
import type { Measurement } from '@core/record/measurement/measurement';
import { type PackedChannel, unpackChannel, type WithChannels } from '../store/packed-record';

export interface ProductTask {
  analysis: string;
  records: (WithChannels<Measurement, PackedChannel> & { heading: number | null })[];
  parameters: unknown;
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
