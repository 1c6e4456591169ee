import { z } from 'zod';
import type { ElevationFit } from '../distributions/elevation/elevation-fit';
import { MAX_SCATTER } from '../beach/breaking-law';
import type { ClosedFormTerm } from '../campaign/surfzone/closed-form-term';
import type { FittedConstants } from '../beach/models/model';
import type { GaugePrediction, TermCurves } from '../campaign/surfzone/predict-term';
import type { ModelScores } from '../campaign/surfzone/scores';
import type { ShownSurfbeat } from '../beach/surfbeat/picture';
import type { ShownTermSurfbeat, SurfbeatScores, TermSurfbeat } from '../campaign/surfzone/surfbeat-term';
import { method } from './method';
import { idSchema } from './project';

export interface Calibration {
  /** Fitted to all terms: the values to predict other seas with. */
  fitted: FittedConstants;
  /** What each term was predicted with, fitted to the other terms. */
  terms: { termId: number; term: string; fitted: FittedConstants }[];
  /** In place of `terms` where only one can be predicted: what each gauge was predicted with, fitted to the others. */
  gauges: { recordId: number; gauge: string; fitted: FittedConstants }[];
}

export interface CampaignPrediction {
  /** Every usable record shoreward of its term's input gauge. */
  points: GaugePrediction[];
  scores: ModelScores[];
  calibration: Calibration | null;
  warnings: string[];
}

/** The fit is null when the record's samples give none, and `reason` says why. */
export interface RecordElevation {
  recordId: number;
  fit: ElevationFit | null;
  reason: string | null;
}

export interface CampaignSurfbeat {
  terms: TermSurfbeat[];
  scores: SurfbeatScores;
  warnings: string[];
}

/** The label of the jobs that run the surf-beat model, by which a view finds them. */
export const SURFBEAT_JOB = 'Modelling surf beat';

const optional = z.number().nullish();
/** The model checks their ranges. */
const surfbeatChoices = z.strictObject({
  spread: optional,
  split: optional,
  floor: optional,
  gamma: optional,
  seed: z.number().optional(),
  cells: z.number().optional(),
});

const typedSea = z.strictObject({
  /** Null takes the campaign's profile. */
  plane: z.strictObject({ slope: z.number(), depth: z.number() }).nullable(),
  waterLevel: z.number(),
  start: z.number(),
  hRms: z.number(),
  period: z.number(),
  angle: z.number().optional(),
});

const gamma = z.number().positive();
const fittedSchema = z.strictObject({
  gamma,
  scatter: z.number().min(0).max(MAX_SCATTER),
  battjesJanssenGamma: gamma,
});

export const surfzoneMethods = {
  /** All cross-shore models against the gauges, in every term. The answer is kept until the campaign changes. */
  predictCampaign: method<CampaignPrediction>()(z.strictObject({ calibrate: z.boolean().default(false) })),
  /** The profile models of one term as lines. Without `fitted`, the calibrated ones are left out. */
  predictTermCurves: method<TermCurves>()(
    z.strictObject({
      termId: idSchema,
      fitted: fittedSchema.nullable(),
    }),
  ),
  /** Surf beat from each term's seaward gauge, scored beside its rivals. Without `termIds`, in every term. */
  predictSurfbeat: method<CampaignSurfbeat>()(
    z.strictObject({ termIds: z.array(idSchema).optional(), choices: surfbeatChoices.default({}) }),
  ),
  /** One term's, with its picture and series. */
  showTermSurfbeat: method<ShownTermSurfbeat>()(
    z.strictObject({ termId: idSchema, choices: surfbeatChoices.default({}) }),
  ),
  showTypedSurfbeat: method<ShownSurfbeat>()(
    z.strictObject({ sea: typedSea, choices: surfbeatChoices.default({}) }),
  ),
  /** The plane-beach closed form at every gauge. It needs depths but no profile. */
  predictClosedForm: method<ClosedFormTerm>()(z.strictObject({})),
  /** Histograms, densities and χ² tests of the usable records of one term, or of all. */
  fitElevations: method<RecordElevation[]>()(z.strictObject({ termId: idSchema.optional() })),
};
