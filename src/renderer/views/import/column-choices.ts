/** Choices that are lists by column, and must stay in step with the columns that are read. */
import type { MeasuredQuantity } from '@core/api/import/description';
import { isSurface } from '@core/record/measurement/channel';
import type { Choices, Draft } from './draft.svelte';

export const BY_COLUMN = ['quantity', 'unit', 'gain', 'offset'] as const;
export type ColumnChoiceName = (typeof BY_COLUMN)[number];

/** A gauge, or null, for every column of the file. The choices are ahead of the preview while the user types on. */
export function gaugesByColumn({ preview, choices: { gauges, columns } }: Draft): (string | null)[] {
  if (preview!.instrument) return preview!.columns.map(({ gauge }) => gauge && (gauges?.[0] ?? gauge));
  return preview!.columns.map(({ gauge }, index) =>
    gauges && columns ? (gauges[columns.indexOf(index + 1)] ?? null) : gauge,
  );
}

/** What the user has said of a column. One value for the file speaks of its elevation or pressure. */
export function choiceOf(
  { preview, choices }: Draft,
  name: ColumnChoiceName,
  column: number,
): string | number | null {
  const value = choices[name];
  if (Array.isArray(value)) return value[choices.columns?.indexOf(column + 1) ?? -1] ?? null;
  const isGauge = (quantity: MeasuredQuantity | null): boolean =>
    quantity !== null && isSurface({ role: quantity });
  const isAddressed =
    isGauge(preview!.columns[column].quantity) || !preview!.columns.some(({ quantity }) => isGauge(quantity));
  return isAddressed ? (value ?? null) : null;
}

/** `names` has a gauge, or null, for every column of the file. */
export function assignment(draft: Draft, names: (string | null)[]): Choices {
  // An instrument's reader would take a choice of columns as a wish to read the file as a plain table.
  if (draft.preview!.instrument) return { gauges: [names.find(Boolean)!] };
  const used = [...names.keys()].filter((column) => names[column]);
  const lists = BY_COLUMN.filter((name) => Array.isArray(draft.choices[name])).map((name) => [
    name,
    used.map((column) => choiceOf(draft, name, column)),
  ]);
  return {
    ...Object.fromEntries(lists),
    columns: used.map((column) => column + 1),
    gauges: names.filter(Boolean),
  };
}

/** The choices after one column's has changed. A column that becomes motion joins the gauge before it. */
export function withColumnChoice(
  draft: Draft,
  name: ColumnChoiceName,
  column: number,
  value: string | number | null,
): Choices {
  const names = gaugesByColumn(draft);
  const isGauge = (index: number): boolean => {
    const { quantity } = draft.preview!.columns[index];
    return index !== column && names[index] !== null && quantity !== null && isSurface({ role: quantity });
  };
  const gauges = [...names.keys()].filter(isGauge);
  const becomesMotion = name === 'quantity' && !isSurface({ role: value as MeasuredQuantity });
  if (becomesMotion && gauges.length > 0 && !gauges.some((index) => names[index] === names[column])) {
    names[column] = names[gauges.findLast((index) => index < column) ?? gauges[0]];
  }
  const listOf = (own: ColumnChoiceName, changed: string | number | null): unknown[] =>
    [...names.keys()]
      .filter((index) => names[index])
      .map((index) => (index === column ? changed : choiceOf(draft, own, index)));
  // A unit belongs to its quantity.
  const unit = name === 'quantity' && Array.isArray(draft.choices.unit) && { unit: listOf('unit', null) };
  return { ...assignment(draft, names), ...unit, [name]: listOf(name, value) } as Choices;
}
