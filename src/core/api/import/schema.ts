import { z } from 'zod';
import { pathSchema } from '../project';
import { settingsSchema } from '../../campaign/edit-schema';
import { InputError } from '../../errors';
import {
  DATE_ORDERS,
  type Description,
  MATRIX_READINGS,
  type OneOrEach,
  POSITION_FIELDS,
  QUANTITIES,
  SEPARATORS,
  type Source,
  TIME_FORMATS,
} from './description';
import { LIMITS } from './limits';

const name = z.string().trim().min(1).max(200);
const column = z.union([name, z.int().min(1)]);
const oneOrEach = <Value>(value: z.ZodType<Value>, what = 'a number in range'): z.ZodType<OneOrEach<Value>> =>
  z.union([value, z.array(value.nullable())], { error: `expected ${what}, or a list of them` });

const reading = {
  separator: z.enum(SEPARATORS),
  decimal: z.enum(['point', 'comma']),
  encoding: name,
  dateOrder: z.enum(DATE_ORDERS),
  skipLines: z.int().min(0),
  skipBadRows: z.boolean(),
  sheet: name,
  variable: name,
  matrix: z.enum(MATRIX_READINGS),
};

const timing = {
  time: z.preprocess(
    (value) => (value === 'none' || Array.isArray(value) ? value : [value]),
    z.union([z.literal('none'), z.array(column).min(1).max(7)]),
  ),
  timeFormat: z.enum(TIME_FORMATS),
  timeZone: name,
};

/** A path alone stands for `{ "file": path }`. */
const fileOr = (value: unknown): unknown => (typeof value === 'string' ? { file: value } : value);

const series = z.strictObject({ ...reading, ...timing, file: pathSchema, column, unit: name }).partial();
const airSeries = series.refine((air) => air.file ?? air.column, 'needs a file or a column');
const tide = z.preprocess(fileOr, series.required({ file: true }));

export const sourceSchema = z
  .strictObject({
    ...reading,
    ...timing,
    rate: z.number().min(LIMITS.lowestRate).max(LIMITS.highestRate),
    burst: z.number().positive(),
    burstColumn: column,
    burstInterval: z.number().positive(),
    gaugeColumn: column,
    start: name,
    term: name,
    waterLevel: oneOrEach(z.number()),
    tide,
    positions: z.partialRecord(z.enum(POSITION_FIELDS), name),
    waveAngle: oneOrEach(z.number().gt(-90).lt(90)),
    columns: z.array(column).min(1),
    gauges: z.array(name.nullable()).min(1),
    quantity: oneOrEach(z.enum(QUANTITIES), `one of ${QUANTITIES.join(', ')}`),
    unit: oneOrEach(name, 'a unit'),
    gain: oneOrEach(z.number().refine((gain) => gain !== 0, 'must not be 0')),
    offset: oneOrEach(z.number()),
    aboveSensor: z.boolean(),
    velocityHeight: oneOrEach(z.number().min(0)),
    bearing: z.number().min(0).max(360),
    depth: oneOrEach(z.number().positive()),
    sensorHeight: oneOrEach(z.number().min(0)),
    density: z.number({ error: 'expected 900 to 1300 kg/m³' }).min(900).max(1300),
    airPressure: z.preprocess(fileOr, z.union([z.number().min(0), airSeries])),
    missing: z.array(z.number()),
    flagColumn: column,
    synthetic: z.boolean(),
  })
  .partial()
  .extend({ file: pathSchema });

export const profileSchema = z.preprocess(
  fileOr,
  z.union(
    [
      z
        .strictObject({
          ...reading,
          columns: z.tuple([column, column]),
          seaward: z.boolean(),
          depths: z.boolean(),
        })
        .partial()
        .extend({ file: pathSchema }),
      z.strictObject({ x: z.array(z.number()), z: z.array(z.number()) }),
    ],
    { error: 'expected a path, { "file": … } or { "x": […], "z": […] }' },
  ),
);

export const descriptionSchema = z.strictObject({
  name: name.optional(),
  notes: z.string().optional(),
  encoding: name.optional(),
  tide: tide.optional(),
  profile: profileSchema.optional(),
  gauges: z
    .array(
      z.strictObject({
        name,
        x: z.number().nullish(),
        y: z.number().nullish(),
        bedLevel: z.number().nullish(),
        heading: z.number().min(0).max(360).nullish(),
      }),
    )
    .optional(),
  settings: settingsSchema.optional(),
  sources: z.array(sourceSchema).max(LIMITS.files),
});

function parse<Value>(schema: z.ZodType<Value>, value: unknown, where: string): Value {
  const result = schema.safeParse(value);
  if (result.success) return result.data;
  const [{ path: keys, message }] = result.error.issues;
  const place = keys.length > 0 ? `, ${z.core.toDotPath(keys)}` : '';
  throw new InputError(`${where}${place}: ${message[0].toLowerCase()}${message.slice(1)}.`);
}

/** `where` names the value's origin in a message. */
export const parseDescription = (value: unknown, where: string): Description =>
  parse(descriptionSchema, value, where);
export const parseSource = (value: unknown, where: string): Source => parse(sourceSchema, value, where);
