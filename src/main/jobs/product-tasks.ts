import { analysisNamed } from '@core/campaign/analyses';
import { applyRecipe } from '@core/record/measurement/apply-recipe';
import type { Measurement } from '@core/record/measurement/measurement';

export interface ProductTask {
  analysis: string;
  records: (Measurement & { heading: number | null })[];
  parameters: unknown;
}

export const productTasks = {
  computeProduct: ({ analysis, records, parameters }: ProductTask) =>
    analysisNamed(analysis).compute(
      records.map((record) => applyRecipe(record, record.heading)),
      parameters,
    ),
};
