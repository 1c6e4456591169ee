/** What a saved figure shows and how. It holds no values, so the figure follows the results. */
import { z } from 'zod';
import { InputError } from '../../errors';
import { faultOf, type Limit, limit } from '../../numeric/limits';

export const PAPER_LIMITS = {
  width: limit('The width', 'mm', 30, 500),
  height: limit('The height', 'mm', 20, 500),
  fontSize: limit('The text size', 'pt', 5, 24),
};
const WEIGHT_LIMIT = limit('A panel’s relative height', '', 0.1, 10);

const within = (range: Limit): z.ZodNumber =>
  z.number().superRefine((value, context) => {
    const fault = faultOf(range, value);
    if (fault) context.addIssue(fault);
  });
const orNull = <Schema extends z.ZodType>(schema: Schema): z.ZodDefault<z.ZodNullable<Schema>> =>
  schema.nullable().default(null);
const text = z.string().default('');

/** Null and empty text leave the choice to the chart. */
const axisSchema = z.object({
  min: orNull(z.number()),
  max: orNull(z.number()),
  log: orNull(z.boolean()),
  reverse: orNull(z.boolean()),
  /** False keeps one scale along the shore. */
  maySqueeze: z.boolean().default(true),
  title: text,
});

const panel = z.object({
  x: axisSchema.prefault({}),
  y: axisSchema.prefault({}),
  weight: within(WEIGHT_LIMIT).default(1),
  /** Stands after its letter. */
  title: text,
});

const quantityPanel = panel.extend({
  kind: z.literal('quantity'),
  /** Ids, of one unit. */
  quantities: z.array(z.string()).min(1),
  /** The quantity that divides them. */
  per: orNull(z.string()),
  /** "x", "time" or a quantity. */
  against: z.string().default('x'),
  /** The gauge that gives that quantity in the same term. Null is each record itself. */
  againstGauge: orNull(z.int()),
  /** Null is all, those added later too. */
  gauges: orNull(z.array(z.int())),
  terms: orNull(z.array(z.int())),
  seriesBy: z.enum(['term', 'gauge', 'none']).default('term'),
  style: z.enum(['marks', 'joined', 'line']).default('joined'),
  hasErrorBars: z.boolean().default(false),
  fit: orNull(z.enum(['line', 'ratio', 'power'])),
});

const profilePanel = panel.extend({ kind: z.literal('profile'), hasNames: z.boolean().default(true) });

/** One of the charts that a view offers. */
const chartPanel = panel.extend({
  kind: z.literal('chart'),
  /** The id of the view's offer. */
  offer: z.string(),
  /** The labels of the chart's axes, and its title. */
  axes: z.string(),
  name: z.string(),
  /** Its place among the offer's charts with those axes, and their number. */
  index: z.int().min(0),
  count: z.int().min(1),
  /** The gauge, the term and the view's choices, as they were when it was added. */
  choices: z.record(z.string(), z.unknown()),
});

const panelSchema = z.discriminatedUnion('kind', [quantityPanel, profilePanel, chartPanel]);

const paperSchema = z.object({
  /** mm. One column of a journal. */
  width: within(PAPER_LIMITS.width).default(90),
  height: within(PAPER_LIMITS.height).default(70),
  /** pt */
  fontSize: within(PAPER_LIMITS.fontSize).default(8),
  isGrey: z.boolean().default(false),
  hasGrid: z.boolean().default(false),
  hasLegend: z.boolean().default(true),
});

const definitionSchema = paperSchema.extend({
  panels: z.array(panelSchema),
  hasLetters: z.boolean().default(true),
  /** Empty gives one that is made from the panels. */
  caption: text,
  isInReport: z.boolean().default(false),
});

export type Paper = z.infer<typeof paperSchema>;
export type FigureDefinition = z.infer<typeof definitionSchema>;
/** With the defaults left out. */
export type FigureSketch = z.input<typeof definitionSchema>;
export type PanelSketch = z.input<typeof panelSchema>;
export type Panel = z.infer<typeof panelSchema>;
export type AxisChoices = z.infer<typeof axisSchema>;
export type QuantityPanel = z.infer<typeof quantityPanel>;
export type ProfilePanel = z.infer<typeof profilePanel>;
export type ChartPanel = z.infer<typeof chartPanel>;

export const AUTOMATIC_AXIS = axisSchema.parse({});
export const DEFAULT_PAPER = paperSchema.parse({});

/** A stored or changed definition, with its defaults. Throws an InputError that says what is wrong with it. */
export function readDefinition(stored: unknown): FigureDefinition {
  const { data, error } = definitionSchema.safeParse(stored);
  if (data) return data;
  const [{ code, path, message }] = error.issues;
  throw new InputError(
    code === 'custom'
      ? message
      : `This figure is damaged, or from a newer Surfbeat. At ${path.join('.')}: ${message}.`,
  );
}
