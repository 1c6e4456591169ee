import { mixedBandsNote } from '@core/campaign/mixed-bands';
import type { Quantity } from '@core/campaign/quantities';
import type { RecordRow } from '@core/campaign/rows';
import type { Campaign, Term } from '@core/campaign/types';
import { levelWarnings, waterLevels } from '@core/campaign/water-levels';
import { digitsOf, quantityAxis, usableValue } from '../../charts/quantity-axis';
import type { ChartSpec, Heat, Series } from '../../charts/spec';
import { termPositions } from '../../charts/term-axis';
import { gaugeColor } from '../../charts/theme';
import { STATUS_COLORS, STATUSES, statusOf } from '../review/status';
import { gaugeRows, termColumns } from './map-axes';

/** Above this many terms, marks shrink so that they do not run together. */
const MANY_TERMS = 60;

const withBands = (caption: string, rows: RecordRow[]): string =>
  `${caption} ${mixedBandsNote(rows) ?? ''}`.trim();

/** With no quantity, the verdicts. Its rows are those of `gaugeRows`. */
export function heatMap(campaign: Campaign, rows: RecordRow[], shown: Quantity | undefined): ChartSpec {
  const statuses = STATUSES.filter((status) => rows.some((row) => statusOf(row) === status));
  const statusIndex = (row: RecordRow): number | null => statusOf(row) && statuses.indexOf(statusOf(row)!);
  const valueOf = shown ? usableValue(shown) : statusIndex;
  const [x, y] = [termColumns(campaign), gaugeRows(campaign.gauges)];
  const byGauge = Map.groupBy(rows, (row) => row.gauge.id);
  const values = y.gauges.map((gauge) => {
    const byTerm = new Map(byGauge.get(gauge.id)?.map((row) => [row.term.id, valueOf(row)]));
    return campaign.terms.map((term) => byTerm.get(term.id) ?? null);
  });
  const classes = statuses.map((label) => ({ label, color: STATUS_COLORS[label] }));
  const scale: Pick<Heat, 'label' | 'unit' | 'digits' | 'classes'> = shown
    ? { label: shown.symbol, unit: shown.unit, digits: digitsOf(shown, rows) }
    : { label: 'Verdict', unit: '', digits: 0, classes };
  return {
    title: `${shown?.name ?? 'Quality'} by gauge and term`,
    caption: shown && withBands(shown.definition, rows),
    x: x.axis,
    y: y.axis,
    series: [],
    heat: { ...scale, values, xCells: x.cells, yCells: y.cells },
  };
}

/** An axis of the terms, and a way to mark a value of each on it. */
function overTerms(campaign: Campaign): {
  x: ChartSpec['x'];
  marks<Item extends { term: Term }>(
    items: Item[],
    value: (item: Item) => number | null,
    isSuspect?: (item: Item) => boolean,
  ): Omit<Series, 'label' | 'color'>;
} {
  const { axis, positions } = termPositions(campaign);
  const positionOf = new Map(campaign.terms.map((term, i) => [term.id, positions[i]]));
  const placeOf = ({ term }: { term: Term }): number => positionOf.get(term.id)!;
  return {
    x: axis,
    marks(items, value, isSuspect) {
      const ordered = items.toSorted((a, b) => placeOf(a) - placeOf(b));
      const size = campaign.terms.length > MANY_TERMS ? 1.5 : 3.5;
      return {
        style: 'marks',
        joined: true,
        size,
        x: ordered.map(placeOf),
        y: ordered.map(value),
        suspect: isSuspect && ordered.map(isSuspect),
      };
    },
  };
}

export function timeChart(campaign: Campaign, rows: RecordRow[], shown: Quantity): ChartSpec {
  const { x, marks } = overTerms(campaign);
  const byGauge = Map.groupBy(rows, (row) => row.gauge);
  return {
    title: `${shown.name} against time`,
    caption: withBands('Dotted lines only guide the eye.', rows),
    x,
    y: quantityAxis(shown),
    series: campaign.gauges
      .filter((gauge) => byGauge.has(gauge))
      .map((gauge) => ({
        label: gauge.name,
        color: gaugeColor(gauge),
        ...marks(byGauge.get(gauge)!, usableValue(shown), ({ verdict }) => verdict === 'suspect'),
      })),
  };
}

/** Null where fewer than two terms have a level. */
export function waterLevelChart(campaign: Campaign, rows: RecordRow[]): ChartSpec | null {
  const levels = waterLevels(campaign, rows);
  if (levels.size < 2) return null;
  const { x, marks } = overTerms(campaign);
  const terms = campaign.terms.map((term) => ({ term, ...levels.get(term.id) }));
  const origins = (['given', 'derived'] as const).filter((kind) =>
    terms.some(({ origin }) => origin === kind),
  );
  return {
    title: 'Water level against time',
    caption: [
      `On the profile’s datum${origins.includes('derived') ? ', and derived from the records’ depths and bed levels where none was given' : ''}.`,
      ...levelWarnings(rows, campaign.profile),
    ].join(' '),
    x,
    y: { label: 'Water level', unit: 'm' },
    series: origins.map((kind) => ({
      label: kind === 'given' ? 'Given' : 'Derived',
      color: 'water',
      hollow: kind === 'derived' && origins.length > 1,
      hideInLegend: origins.length === 1,
      ...marks(terms, ({ level, origin }) => (origin === kind ? level! : null)),
    })),
  };
}
