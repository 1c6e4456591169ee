import { z } from 'zod';
import { VERDICTS } from '../record/raw-record';
import { SEA_STAGES } from '../beach/sea-stages';

const id = z.int().positive();
const optionalNumber = z.number().nullable();
/** The range of JavaScript dates. */
const time = z.number().min(-8.64e15).max(8.64e15);

export const settingsSchema = z
  .strictObject({
    split: z.number(),
    floor: z.number(),
    crossing: z.enum(['down', 'up']),
    refineExtremes: z.boolean(),
    segmentDuration: z.number(),
    minPressureResponse: z.number(),
  })
  .partial();

/** One undoable change. A gauge or term without an id is added; with one, the given fields are replaced. */
export const campaignEditSchema = z.strictObject({
  /** Completes "Undo …". */
  label: z.string().max(200),
  name: z.string().max(200).optional(),
  notes: z.string().max(1_000_000).optional(),
  profile: z
    .strictObject({ x: z.array(z.number()), z: z.array(z.number()) })
    .nullable()
    .optional(),
  settings: settingsSchema.optional(),
  gauges: z
    .array(
      z
        .strictObject({ id, name: z.string().max(200), x: optionalNumber, bedLevel: optionalNumber })
        .partial(),
    )
    .optional(),
  terms: z
    .array(
      z
        .strictObject({
          id,
          label: z.string().max(200),
          start: time.nullable(),
          waterLevel: optionalNumber,
          waveAngle: optionalNumber,
          breakPointOverride: optionalNumber,
          stageOverride: z.enum(SEA_STAGES).nullable(),
        })
        .partial(),
    )
    .optional(),
  records: z.array(z.strictObject({ id, verdictOverride: z.enum(VERDICTS).nullable() })).optional(),
  /** A gauge or term takes its records with it. */
  removeGauges: z.array(id).optional(),
  removeTerms: z.array(id).optional(),
  removeRecords: z.array(id).optional(),
});

export type CampaignEdit = z.infer<typeof campaignEditSchema>;
