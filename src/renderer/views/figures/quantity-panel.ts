import type { QuantityPanel } from '@core/campaign/figures/definition';
import { fitCurve } from '@core/campaign/figures/fit';
import {
  errorBarMeaning,
  type FigurePoint,
  knownQuantity,
  pointsOf,
  rowsOf,
} from '@core/campaign/figures/points';
import { recordName, type RecordRow } from '@core/campaign/rows';
import type { Campaign } from '@core/campaign/types';
import { InputError } from '@core/errors';
import { extent, linspace } from '@core/numeric/statistics';
import { countOf, formatTime } from '@core/text/format';
import { stepsOf } from '../../charts/gaps';
import type { Axis, Color, Dash, Series } from '../../charts/spec';
import { DASHES, gaugeColor, markerFor } from '../../charts/theme';
import type { BuiltPanel } from './built-panel';
import { symbolOf, titleOf, variableOf, xAxisOf, yAxisOf } from './quantity-axes';

/** More terms than this cannot be told apart, and become one series. */
const MOST_TERMS = 12;
/** Above this many points in a panel, marks shrink. */
const MANY_POINTS = 200;
const CURVE_POINTS = 60;
const DAY = 86_400_000;

interface Group {
  label: string;
  /** Its gauge or term, in a panel of several. */
  owner: string;
  symbol: string;
  look: Pick<Series, 'color' | 'marker' | 'dash'>;
  points: FigurePoint[];
}

const hasValue = (point: FigurePoint): point is FigurePoint & { y: number } => point.y !== null;

export function quantityPanel(panel: QuantityPanel, campaign: Campaign, rows: RecordRow[]): BuiltPanel {
  const found = panel.quantities.map((id) => pointsOf(panel, knownQuantity(id), campaign, rows));
  const points = found.map((list) => list.flatMap((point) => onLogAxes(point, panel)));
  const shown = points.flat().filter(hasValue);
  if (shown.length === 0) throw new InputError(whyEmpty(panel, rows, found.flat()));

  const termCount = new Set(shown.map(({ row }) => row.term)).size;
  const isMerged = panel.seriesBy === 'term' && termCount > MOST_TERMS;
  const groups = groupsOf(isMerged ? { ...panel, seriesBy: 'none' } : panel, campaign, points);
  const x = xAxisOf(panel, campaign, shown);
  const fits =
    panel.fit && !x.categories
      ? groups.map((group) => fitOf(group, panel, x, variableOf(panel, campaign)))
      : [];
  const size = shown.length > MANY_POINTS ? 1.5 : 3;
  const style = isMerged ? 'marks' : panel.style;
  const series = groups.flatMap((group) => seriesOf(group, { ...panel, style }, x, size));

  const own = rowsOf(panel, rows);
  const rejected = own.filter(({ verdict }) => verdict === 'rejected').length;
  const offScale = found.flat().filter(hasValue).length - shown.length;
  const lacking = (own.length - rejected) * found.length - shown.length - offScale;
  const caption = [
    ...(series.some(({ low }) => low) ? panel.quantities.map(knownQuantity) : []).map(
      (each) => errorBarMeaning(each) && `The error bars of ${each.symbol} span ${errorBarMeaning(each)}.`,
    ),
    panel.fit && x.time && `t is in days from ${formatTime(timeOrigin(x))} UTC.`,
  ];
  const notes = [
    rejected > 0 && `Left out: ${countOf(rejected, 'rejected record')}.`,
    lacking > 0 && `Left out: ${countOf(lacking, 'point')} without a value on one of the axes.`,
    offScale > 0 && `Left out: ${countOf(offScale, 'point')} at or below 0 on a log axis.`,
    isMerged && `${termCount} terms are too many to tell apart, so they are one series.`,
    fits.includes(null) && 'A series with too few different points has no fitted line.',
  ];
  return {
    spec: {
      title: [titleOf(panel, campaign), ...commonNames(shown)].join(', '),
      caption: caption.filter(Boolean).join(' '),
      x,
      y: yAxisOf(panel, shown),
      series: [...series, ...fits.filter((fit) => fit !== null)],
    },
    rows: shown.flatMap(({ row, partner }) => [row, partner]),
    notes: notes.filter((note) => note !== false),
  };
}

function onLogAxes(point: FigurePoint, { x, y }: QuantityPanel): FigurePoint[] {
  if (x.log && point.x <= 0) return [];
  return [y.log && hasValue(point) && point.y <= 0 ? { ...point, y: null, isSuspect: false } : point];
}

function whyEmpty(panel: QuantityPanel, rows: RecordRow[], points: FigurePoint[]): string {
  const own = rowsOf(panel, rows);
  if (own.length === 0) return 'Its gauges have no record in its terms.';
  if (points.some(hasValue)) return 'None of its values is above 0, as a log axis needs.';
  const { symbol, reason } = knownQuantity(panel.quantities[0]);
  const why = own.map((row) => reason?.(row)).find(Boolean);
  return `No usable record has both ${symbol} and a place on the x axis.${why ? ` ${why}` : ''}`;
}

/** The gauge and the term, where all points have the same. */
function commonNames(points: FigurePoint[]): string[] {
  return [points.map(({ row }) => row.gauge.name), points.map(({ row }) => row.term.label)].flatMap(
    (names) => (new Set(names).size === 1 ? names[0] : []),
  );
}

/** Colour tells gauges or terms apart, and with several of those the marker and dash tell quantities apart. */
function groupsOf(panel: QuantityPanel, campaign: Campaign, points: FigurePoint[][]): Group[] {
  const { seriesBy } = panel;
  const owners: { id: number; name: string }[] = {
    gauge: campaign.gauges,
    term: campaign.terms.map(({ id, label }) => ({ id, name: label })),
    none: [{ id: 0, name: '' }],
  }[seriesBy];
  const ownerOf = ({ row }: FigurePoint): number => (seriesBy === 'none' ? 0 : row[seriesBy].id);
  const present = new Set(points.flat().filter(hasValue).map(ownerOf));
  const dashes = Object.keys(DASHES) as Dash[];
  return points.flatMap((list, i) => {
    const symbol = symbolOf(panel.quantities[i], panel);
    const byOwner = Map.groupBy(list, ownerOf);
    const lookOf = (color: Color): Group['look'] =>
      points.length === 1
        ? { color }
        : present.size === 1
          ? { color: i }
          : { color, marker: markerFor(i), dash: dashes[i % dashes.length] };
    return owners
      .filter(({ id }) => byOwner.get(id)?.some(hasValue))
      .map((owner) => ({
        label:
          [present.size > 1 && owner.name, points.length > 1 && symbol].filter(Boolean).join(', ') ||
          owner.name ||
          symbol,
        owner: present.size > 1 ? owner.name : '',
        symbol,
        look: lookOf(present.size === 1 && seriesBy !== 'gauge' ? 'ink' : gaugeColor(owner)),
        points: byOwner.get(owner.id)!,
      }));
  });
}

function marksOf(points: FigurePoint[]): Pick<Series, 'x' | 'y' | 'pointNames' | 'suspect'> {
  return {
    x: points.map(({ x }) => x),
    y: points.map(({ y }) => y),
    pointNames: points.map(({ row }) => recordName(row)),
    suspect: points.map(({ isSuspect }) => isSuspect),
  };
}

function seriesOf({ label, look, points }: Group, panel: QuantityPanel, axis: Axis, size: number): Series[] {
  const all = { label, ...look, ...marksOf(points) };
  if (panel.style === 'line') {
    // A line cannot show a suspect point, or one without neighbours.
    const steps = axis.time ? stepsOf(all.x) : [];
    const joins = (i: number): boolean =>
      [points[i], points[i + 1]].every((point) => point && hasValue(point)) && !steps[i]?.isGap;
    const marked = points.filter((point, i) => point.isSuspect || !(joins(i - 1) || joins(i)));
    return [
      { ...all, style: 'line', size: 1.1 },
      { label, ...look, ...marksOf(marked), style: 'marks', size: 1.2, hideInLegend: true, isRepeat: true },
    ];
  }
  const [low, high] = (['lower', 'upper'] as const).map((end) =>
    points.map(({ y, errorBar }) => (y === null ? null : (errorBar?.[end] ?? null))),
  );
  const bars = panel.hasErrorBars && low.some((end) => end !== null) ? { low, high } : {};
  return [{ dash: 'solid', ...all, ...bars, style: 'marks', joined: panel.style === 'joined', size }];
}

/** The midnight before the axis starts. */
function timeOrigin({ min }: Axis): number {
  return Math.floor(min! / DAY) * DAY;
}

function fitOf(
  { owner, symbol, look, points }: Group,
  panel: QuantityPanel,
  axis: Axis,
  name: string,
): Series | null {
  const inUnits = (x: number): number => (axis.time ? (x - timeOrigin(axis)) / DAY : x);
  const pairs = points.filter(hasValue);
  const curve = fitCurve(
    panel.fit!,
    pairs.map(({ x, y }) => ({ x: inUnits(x), y })),
    { x: name, y: symbol },
  );
  if (!curve) return null;
  const [from, to] = extent(pairs.map(({ x }) => x).filter((x) => panel.fit !== 'power' || inUnits(x) > 0));
  const x = panel.x.log
    ? linspace(Math.log(from), Math.log(to), CURVE_POINTS).map(Math.exp)
    : linspace(from, to, CURVE_POINTS);
  const y = x
    .map((value) => curve.at(inUnits(value)))
    .map((value) => (panel.y.log && value <= 0 ? null : value));
  return {
    label: owner ? `${owner}: ${curve.equation}` : curve.equation,
    style: 'line',
    ...look,
    x,
    y,
    size: 1.25,
  };
}
