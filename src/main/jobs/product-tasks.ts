import { analysisNamed } from '@core/campaign/analyses';
import { applyRecipe } from '@core/record/measurement/apply-recipe';
import type { Measurement } from '@core/record/measurement/measurement';
import { type PackedChannel, unpackChannel, type WithChannels } from '../store/packed-record';
import { returnSamples } from '../store/spare-samples';

export interface ProductTask {
  analysis: string;
  records: (WithChannels<Measurement, PackedChannel> & { heading: number | null })[];
  parameters: unknown;
}

export const productTasks = {
  computeProduct({ analysis, records, parameters }: ProductTask) {
    const unpacked = records.map((record) => ({ ...record, channels: record.channels.map(unpackChannel) }));
    const value = analysisNamed(analysis).compute(
      unpacked.map((record) => applyRecipe(record, record.heading)),
      parameters,
    );
    // The value is copied into its reply before the thread's next task.
    for (const { samples } of unpacked.flatMap(({ channels }) => channels)) returnSamples(samples);
    return value;
  },
};
