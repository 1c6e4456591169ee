/** The axes of a panel of quantities, and the words for them. */
import type { QuantityPanel } from '@core/campaign/figures/definition';
import { againstGaugeOf, areDated, type FigurePoint, knownQuantity } from '@core/campaign/figures/points';
import type { Campaign } from '@core/campaign/types';
import { extent } from '@core/numeric/statistics';
import { crossShoreAxis } from '../../charts/cross-shore';
import type { Axis } from '../../charts/spec';
import { termAxis } from '../../charts/term-axis';

/** Lengths that are never negative are compared with 0. */
const startsAtZero = (unit: string, values: (number | null)[]): boolean =>
  unit === 'm' && values.every((value) => (value ?? 0) >= 0);

export function xAxisOf(panel: QuantityPanel, campaign: Campaign, points: FigurePoint[]): Axis {
  if (panel.against === 'x') return crossShoreAxis(campaign);
  const values = points.map(({ x }) => x);
  if (panel.against === 'time') {
    if (!areDated(points.map(({ row }) => row))) return termAxis(campaign);
    const [first, last] = extent(values);
    const margin = 0.02 * (last - first) || 3_600_000;
    return { label: 'Time', unit: '', time: true, min: first - margin, max: last + margin };
  }
  const { symbol, unit } = knownQuantity(panel.against);
  const gauge = againstGaugeOf(panel, campaign);
  return { label: gauge ? `${symbol} at ${gauge.name}` : symbol, unit, fromZero: startsAtZero(unit, values) };
}

/** What an equation calls x: "h", or "Hs(P1)". */
export function variableOf(panel: QuantityPanel, campaign: Campaign): string {
  const gauge = againstGaugeOf(panel, campaign);
  const symbol = { x: 'x', time: 't' }[panel.against] ?? knownQuantity(panel.against).symbol;
  return gauge ? `${symbol}(${gauge.name})` : symbol;
}

/** "Hs", or "Hs/h" in a panel that divides. */
export function symbolOf(id: string, { per }: QuantityPanel): string {
  return knownQuantity(id).symbol + (per === null ? '' : `/${knownQuantity(per).symbol}`);
}

export function yAxisOf(panel: QuantityPanel, points: FigurePoint[]): Axis {
  const { unit } = knownQuantity(panel.quantities[0]);
  const below = panel.per === null ? '' : knownQuantity(panel.per).unit;
  const ratioUnit = unit === below ? '' : `${unit || 1}/${below.includes('/') ? `(${below})` : below}`;
  return {
    label: panel.quantities.map((id) => symbolOf(id, panel)).join(', '),
    unit: below ? ratioUnit : unit,
    fromZero: startsAtZero(
      unit,
      points.map(({ y }) => y),
    ),
  };
}

/** "Significant wave height Hs against water depth h" */
export function titleOf(panel: QuantityPanel, campaign: Campaign): string {
  const named = (id: string, isFirst = false): string => {
    const { name, symbol } = knownQuantity(id);
    return `${isFirst ? name : name.replace(/^[A-Z](?=[a-z])/, (letter) => letter.toLowerCase())} ${symbol}`;
  };
  const shown = panel.quantities.map((id, i) => named(id, i === 0)).join(' and ');
  const gauge = againstGaugeOf(panel, campaign);
  const against =
    { x: 'across the shore', time: 'against time' }[panel.against] ??
    `against ${named(panel.against)}${gauge ? ` at ${gauge.name}` : ''}`;
  return `${shown}${panel.per === null ? '' : ` over ${named(panel.per)}`} ${against}`;
}
