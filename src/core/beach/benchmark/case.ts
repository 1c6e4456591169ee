import { z } from 'zod';
import { mean, rootMeanSquare } from '../../numeric/statistics';
import { depthAt } from '../bed';
import type { SeaAtStart } from '../sea-at-start';
import { SCORED_DEPTH } from '../tested-range';

const positive = z.number().positive();

/** One sea over one profile, with what was measured. Lengths are in m, and every height is √(8·m0). */
export const caseSchema = z.object({
  site: z.string(),
  /** A flume's waves are long-crested. */
  kind: z.enum(['field', 'lab']).optional(),
  waterLevel: z.number(),
  input: z.object({ x: z.number(), hRms: positive, tp: positive, angle: z.number().default(0) }),
  profile: z
    .object({ x: z.array(z.number()).min(2), z: z.array(z.number()) })
    .refine(({ x, z }) => x.length === z.length, 'x and z differ in length')
    .refine(({ x }) => x.every((value, i) => i === 0 || value > x[i - 1]), 'x must ascend'),
  /** Hz: the band of `hRmsLow`. */
  lowBand: z.tuple([z.number(), positive]).nullish(),
  observed: z.array(
    z.object({
      x: z.number(),
      hRms: positive.nullish(),
      hRmsLow: positive.nullish(),
      setup: z.number().nullish(),
    }),
  ),
});

export type BenchmarkCase = z.infer<typeof caseSchema> & { name: string };

export function seaOf({ profile, waterLevel, input: { x, hRms, tp, angle } }: BenchmarkCase): SeaAtStart {
  return { profile, waterLevel, start: x, hRms, period: tp, angle };
}

/** The points shoreward of the input that have this height, from the sea to the shore, without those near the swash. */
export function scoredPoints(each: BenchmarkCase, height: 'hRms' | 'hRmsLow'): BenchmarkCase['observed'] {
  const { input, observed } = each;
  return observed
    .filter(
      (point) =>
        point[height] && point.x > input.x && (depthAt(each, point.x) ?? 0) > SCORED_DEPTH * input.hRms,
    )
    .sort((a, b) => a.x - b.x);
}

/** The rms of modelled/measured − 1. Null unless every point has a value. */
export function relativeError(modelled: (number | null | undefined)[], measured: number[]): number | null {
  if (measured.length === 0 || measured.some((_, i) => typeof modelled[i] !== 'number')) return null;
  return rootMeanSquare(measured.map((value, i) => modelled[i]! / value - 1));
}

/** Of each column over the cases. Null for one that lacks a case, since its mean would be over easier ones. */
export function meanErrors<Id extends string>(
  cases: { errors: Record<Id, number | null> }[],
): Record<Id, number | null> {
  const ids = Object.keys(cases[0]?.errors ?? {}) as Id[];
  const meanOf = (errors: (number | null)[]): number | null =>
    errors.includes(null) ? null : mean(errors as number[]);
  return Object.fromEntries(ids.map((id) => [id, meanOf(cases.map(({ errors }) => errors[id]))])) as Record<
    Id,
    number | null
  >;
}
