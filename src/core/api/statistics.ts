import { z } from 'zod';
import type { HeightComparison } from '../record/heights/compare';
import { DEFAULT_DURATION, HEIGHT_LIMITS } from '../distributions/heights/limits';
import { DEEP_SEA_LIMITS, DEFAULT_DEEP_SEA } from '../distributions/joint/deep-water';
import type { JointDistribution } from '../record/joint/describe';
import { BEACH_LIMITS, DEFAULT_SLOPE, type JointTransformation } from '../beach/joint/transform';
import type { GaugeWavesModelled } from '../beach/joint/transform-gauge';
import { faultOf, type Limit, SEED_LIMIT } from '../numeric/limits';
import { PARTITION_LIMITS } from '../record/partition';
import type { SeaAndSwell } from '../record/sea-and-swell';
import { DEFAULT_RUNS, type Ensemble, ENSEMBLE_LIMITS } from '../synthesis/ensemble';
import { LONG_LIMITS, type LongResult } from '../synthesis/long-cases';
import { COMPONENT_LIMITS, DEFAULT_SAMPLING, MAX_COMPONENTS, SEA_LIMITS } from '../synthesis/sea';
import type { SeaPreview } from '../synthesis/sea-preview';
import { SPECTRUM_FORMS } from '../theory/model-spectra';
import { method } from './method';
import { idSchema, pathSchema } from './project';

function bounded(limit: Limit): z.ZodNumber {
  return z.number().superRefine((value, context) => {
    const message = faultOf(limit, value);
    if (message) context.addIssue({ code: 'custom', message });
  });
}

const optional = (limit: Limit): z.ZodDefault<z.ZodNullable<z.ZodNumber>> =>
  bounded(limit).nullable().default(null);

const component = z.discriminatedUnion('form', [
  z.strictObject({
    form: z.literal('white'),
    centre: bounded(COMPONENT_LIMITS.centre),
    width: bounded(COMPONENT_LIMITS.width),
    hm0: bounded(COMPONENT_LIMITS.hm0),
    lines: optional(COMPONENT_LIMITS.lines),
  }),
  z.strictObject({
    form: z.enum(SPECTRUM_FORMS),
    peakPeriod: bounded(COMPONENT_LIMITS.peakPeriod),
    hm0: optional(COMPONENT_LIMITS.hm0),
    gamma: optional(COMPONENT_LIMITS.gamma),
    depth: optional(COMPONENT_LIMITS.depth),
  }),
]);

const seed = bounded(SEED_LIMIT).default(DEFAULT_SAMPLING.seed);

const sea = z.strictObject({
  components: z.array(component).min(1).max(MAX_COMPONENTS),
  samples: bounded(SEA_LIMITS.samples).default(DEFAULT_SAMPLING.samples),
  rate: bounded(SEA_LIMITS.rate).default(DEFAULT_SAMPLING.rate),
  seed,
});

const deepSea = z.strictObject({
  sigma: bounded(DEEP_SEA_LIMITS.sigma).default(DEFAULT_DEEP_SEA.sigma),
  correlation: optional(DEEP_SEA_LIMITS.correlation),
  swellLimit: bounded(DEEP_SEA_LIMITS.swellLimit).nullable().default(DEFAULT_DEEP_SEA.swellLimit),
  steepness: bounded(DEEP_SEA_LIMITS.steepness).default(DEFAULT_DEEP_SEA.steepness),
  breaking: z.boolean().default(DEFAULT_DEEP_SEA.breaking),
  seed,
});

/** A gauge of the term, as measured. Lengths in m. */
export interface MeasuredPlace {
  gaugeId: number;
  gauge: string;
  x: number | null;
  depth: number | null;
  hMean: number;
  correlation: number | null;
}

export interface GaugeTransformation extends GaugeWavesModelled {
  startGauge: string;
  /** Null over the measured profile. */
  slope: number | null;
  measured: MeasuredPlace[];
}

/** The label of the job that runs Long's cases, by which a view finds it. */
export const LONG_CASES_JOB = 'Running Long’s cases';

export const statisticsMethods = {
  /** Several records are pooled, and rejected ones among them left out. Without a slope, the gauges give one. */
  compareHeights: method<HeightComparison>()(
    z.strictObject({
      recordIds: z.array(idSchema).min(1).max(1_000_000),
      duration: bounded(HEIGHT_LIMITS.duration).default(DEFAULT_DURATION),
      slope: optional(HEIGHT_LIMITS.slope),
    }),
  ),
  getSeaAndSwell: method<SeaAndSwell>()(
    z.strictObject({ recordId: idSchema, divide: optional(PARTITION_LIMITS.divide) }),
  ),

  previewSea: method<SeaPreview>()(z.strictObject({ sea })),
  runEnsemble: method<Ensemble>()(
    z.strictObject({ sea, runs: bounded(ENSEMBLE_LIMITS.runs).default(DEFAULT_RUNS) }),
  ),
  runLongCases: method<LongResult[]>()(
    z.strictObject({ seed, runs: bounded(LONG_LIMITS.runs).default(DEFAULT_RUNS) }),
  ),
  /** Adds the first run to the open campaign, in a term of its own. */
  addSyntheticRecord: method<{ gauge: string; term: string }>()(z.strictObject({ sea })),
  saveSyntheticSea: method()(z.strictObject({ sea, path: pathSchema })),

  getMeasuredJoint: method<JointDistribution>()(z.strictObject({ recordId: idSchema })),
  transformDeepSea: method<JointTransformation & { sigma: number }>()(
    z.strictObject({
      sea: deepSea,
      slope: bounded(BEACH_LIMITS.slope).default(DEFAULT_SLOPE),
      relativeDepth: optional(BEACH_LIMITS.relativeDepth),
    }),
  ),
  /**
   * Carries the waves of a gauge, by default the most seaward, to a record of the same term: over the profile,
   * or up a plane where there is none or a slope or depth is given.
   */
  transformGaugeWaves: method<GaugeTransformation>()(
    z.strictObject({
      recordId: idSchema,
      startGaugeId: idSchema.nullable().default(null),
      slope: optional(BEACH_LIMITS.slope),
      depth: optional(BEACH_LIMITS.depth),
    }),
  ),
};
