import { MODEL_NAMES, type ModelId, MODELS } from '@core/beach/models';
import type { Predicted } from '@core/beach/models/model';
import type { Dash, Series } from '../../../charts/spec';

const DASHES: Dash[] = ['dashed', 'dashDot', 'dotted'];
/** The models that a chart has room for, until the user asks for all. */
const USUAL: ModelId[] = ['recommended', 'ruessink', 'calibrated', 'papers'];

/** The first model in ink, and each of the others in its own colour. */
export function modelLook(id: ModelId): Pick<Series, 'color' | 'dash' | 'hollow' | 'size'> {
  const index = MODELS.findIndex((model) => model.id === id) - 1;
  return index < 0
    ? { color: 'ink', dash: 'solid', size: 2.25 }
    : { color: index, dash: DASHES[index % DASHES.length], hollow: true, size: 1.5 };
}

/** The models to draw, of those that have answered. */
export function comparedWith(answered: string[], showsAll: boolean): typeof MODELS {
  return MODELS.filter(({ id }) => answered.includes(id) && (showsAll || USUAL.includes(id)));
}

/** No line where the model does not give this value. */
export function modelLine(
  id: ModelId,
  x: number[],
  points: (Predicted | null | undefined)[],
  field: Exclude<keyof Predicted, 'band' | 'outOfRange'>,
): Series[] {
  const y = points.map((point) => point?.[field] ?? null);
  return y.some((value) => value !== null)
    ? [{ label: MODEL_NAMES[id], style: 'line', x, y, ...modelLook(id) }]
    : [];
}

/** It ends where the model's data do. */
export function bandSeries(x: number[], points: (Predicted | null)[]): Series {
  const edge = (side: 'low' | 'high'): (number | null)[] =>
    points.map((point) => (point?.band && !point.outOfRange ? point.band[side] : null));
  return { label: '90 % band', style: 'band', color: 'faint', x, low: edge('low'), high: edge('high') };
}
