import { CHANNEL_ROLES } from '../record/measurement/channel';
import type { Recipe } from '../record/measurement/recipe';
import { type AnalysisSettings, type Setting, SETTING_LIST, type SettingName } from '../record/settings';
import { z } from 'zod';
import { VERDICTS } from '../record/raw-record';
import { SEA_STAGES } from '../beach/sea-stages';

const id = z.int().positive();
const optionalNumber = z.number().nullable();
/** The range of JavaScript dates. */
const time = z.number().min(-8.64e15).max(8.64e15);

const valueSchema = ({ choices, default: value }: Setting): z.ZodType =>
  choices ? z.enum(Object.keys(choices)) : typeof value === 'number' ? z.number() : z.boolean();
const settingsOf = (schemaOf: typeof valueSchema): z.ZodType =>
  z.strictObject(
    Object.fromEntries(SETTING_LIST.map(([name, setting]) => [name, schemaOf(setting).optional()])),
  );

type Schema<Value> = z.ZodType<Value, Value>;
export const settingsSchema = settingsOf(valueSchema) as Schema<Partial<AnalysisSettings>>;
/** Null takes a choice back. */
const settingsEditSchema = settingsOf((setting) => valueSchema(setting).nullable()) as Schema<{
  [Name in SettingName]?: AnalysisSettings[Name] | null;
}>;

/** A field that is left out stays, and null takes one back. */
const recipeEditSchema = z
  .strictObject({
    calibration: z
      .partialRecord(
        z.enum(CHANNEL_ROLES),
        z.strictObject({ gain: optionalNumber, offset: optionalNumber }).partial(),
      )
      .nullable(),
    sensorHeight: optionalNumber,
    aboveSensor: z.boolean().nullable(),
    depth: optionalNumber,
    density: optionalNumber,
    airPressure: optionalNumber,
    velocityHeight: optionalNumber,
    bearing: optionalNumber,
    clockOffset: optionalNumber,
    trims: z
      .array(z.tuple([z.number().min(0), z.number()]))
      .max(1000)
      .nullable(),
    excluded: z.boolean().nullable(),
    verdict: z.enum(VERDICTS).nullable(),
  } satisfies Record<keyof Recipe, z.ZodType>)
  .partial();

export type RecipeEdit = z.infer<typeof recipeEditSchema>;

/** One undoable change. A gauge, term or figure without an id is added; with one, the given fields are replaced. */
export const campaignEditSchema = z.strictObject({
  /** Completes "Undo …". */
  label: z.string().max(200),
  name: z.string().max(200).optional(),
  notes: z.string().max(1_000_000).optional(),
  profile: z
    .strictObject({ x: z.array(z.number()), z: z.array(z.number()) })
    .nullable()
    .optional(),
  settings: settingsEditSchema.optional(),
  gauges: z
    .array(
      z
        .strictObject({
          id,
          name: z.string().max(200),
          x: optionalNumber,
          y: optionalNumber,
          bedLevel: optionalNumber,
          heading: optionalNumber,
        })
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
  /** `verdictOverride` is the recipe's verdict. */
  records: z
    .array(
      z.strictObject({
        id,
        verdictOverride: z.enum(VERDICTS).nullish(),
        recipe: recipeEditSchema.optional(),
      }),
    )
    .optional(),
  figures: z
    .array(
      z
        .strictObject({ id, name: z.string().max(200), definition: z.record(z.string(), z.unknown()) })
        .partial(),
    )
    .optional(),
  /** A gauge or term takes its records with it. */
  removeGauges: z.array(id).optional(),
  removeTerms: z.array(id).optional(),
  removeRecords: z.array(id).optional(),
  removeFigures: z.array(id).optional(),
});

export type CampaignEdit = z.infer<typeof campaignEditSchema>;
