/** The names of points and guides, placed so that none covers another. */
import type { Chart, ChartArea } from 'chart.js';
import { type Context, drawText, setFont, strokeSegments, withinPlot } from './drawing';
import { inkedPoints } from './inked-points';
import { guidePixels } from './overlays';
import type { Guide, Series } from './spec';
import { FONT, resolveColor, type Theme } from './theme';

interface Box {
  left: number;
  right: number;
  top: number;
  bottom: number;
}

interface NamedPoint {
  name: string;
  x: number;
  y: number;
  width: number;
}

/** px */
const [GAP, NAME_OFFSET, UPRIGHT_OFFSET] = [3, 13, 9];
const GUIDE_ROWS = [10, 23, 36, 49, 62];
/** px between two guides' names, or they read as one. */
const GUIDE_GAP = 12;

/** What is still free of a plot. `ink` is where its marks and lines are. */
class LabelSpace {
  constructor(
    readonly area: ChartArea,
    readonly ink: Box[],
    readonly taken: Box[] = [],
  ) {}

  /**
   * The first free place for a text that starts at one of `lefts` and stands at one of `ys`, which is then taken.
   * One that is clear of ink comes first.
   */
  claim(width: number, lefts: number[], ys: number[], gap = GAP): { x: number; y: number } | null {
    const { area, taken, ink } = this;
    const free = ys
      .filter((y) => y > area.top + 5 && y < area.bottom - 5)
      .flatMap((y) =>
        lefts.map((wanted) => {
          const x = Math.max(area.left + GAP, Math.min(wanted, area.right - width - GAP));
          return { x, y, left: x, right: x + width, top: y - FONT.size / 2, bottom: y + FONT.size / 2 };
        }),
      )
      .filter((box) => isClear({ ...box, left: box.left - gap, right: box.right + gap }, taken));
    const place = free.find((box) => isClear(box, ink)) ?? free.at(0);
    if (place) taken.push(place);
    return place ?? null;
  }
}

const boxAround = ({ x, y }: { x: number; y: number }): Box => ({
  left: x - 3,
  right: x + 3,
  top: y - 4,
  bottom: y + 4,
});

const isClear = (a: Box, others: Box[]): boolean =>
  !others.some((b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom);

/** Ascending positions, moved as little as will put `gap` between them and keep them from `first` to `last`. */
export function spreadApart(wanted: number[], gap: number, first: number, last: number): number[] {
  const runs: { sum: number; count: number }[] = [];
  const startOf = ({ sum, count }: (typeof runs)[number]): number =>
    Math.max(first, Math.min(sum / count - (gap * (count - 1)) / 2, last - gap * (count - 1)));
  for (const position of wanted) {
    let run = { sum: position, count: 1 };
    while (runs.length > 0 && startOf(runs.at(-1)!) + gap * runs.at(-1)!.count > startOf(run)) {
      const before = runs.pop()!;
      run = { sum: before.sum + run.sum, count: before.count + run.count };
    }
    runs.push(run);
  }
  return runs.flatMap((run) => Array.from({ length: run.count }, (_, i) => startOf(run) + gap * i));
}

export function drawLabels(chart: Chart, allSeries: Series[], guides: Guide[], theme: Theme): void {
  const labelled = guides.filter(({ label }) => label);
  const avoidsInk = labelled.length > 0 || allSeries.some(({ showNames }) => showNames);
  const space = new LabelSpace(chart.chartArea, avoidsInk ? inkedPoints(chart).map(boxAround) : []);
  withinPlot(chart, (context) => {
    setFont(context);
    for (const series of allSeries) {
      if (series.inlineNames) drawInlineNames(context, namedPoints(chart, series), space, series, theme);
      else if (series.showNames) drawNames(context, namedPoints(chart, series), space, theme);
    }
    for (const guide of labelled) drawGuideLabel(chart, guide, space, theme);
  });
}

/** Those in view, in px. */
function namedPoints(chart: Chart, { x, y, pointNames = [] }: Series): NamedPoint[] {
  const { scales, ctx } = chart;
  return pointNames
    .map((name, i) => ({
      name,
      x: scales.x.getPixelForValue(x[i]),
      y: scales.y.getPixelForValue(y?.[i] ?? NaN),
      width: ctx.measureText(name).width,
    }))
    .filter((point) => point.name && chart.isPointInArea(point));
}

function drawInlineNames(
  context: Context,
  points: NamedPoint[],
  space: LabelSpace,
  { color }: Series,
  theme: Theme,
): void {
  for (const { name, x, y, width } of points) {
    const at = space.claim(width, [x - width / 2], [y]);
    if (!at) continue;
    context.fillStyle = theme.background;
    context.fillRect(at.x - 1, y - FONT.size / 2, width + 2, FONT.size);
    drawText(context, name, at.x, y, resolveColor(color, theme), 'left');
  }
}

/** Above or below their points, or else all upright. Of too many even for that, the tooltip has the rest. */
function drawNames(context: Context, points: NamedPoint[], space: LabelSpace, theme: Theme): void {
  const markers = points.map(boxAround);
  const trial = new LabelSpace(space.area, space.ink, [...space.taken, ...markers]);
  const places = points.map(({ x, y, width }) =>
    trial.claim(width, [x - width / 2], [y - NAME_OFFSET, y + NAME_OFFSET]),
  );
  if (places.includes(null) && points.length * FONT.size < space.area.width)
    return drawUprightNames(context, points, space, theme);
  space.taken.push(...trial.taken.slice(space.taken.length));
  places.forEach((at, i) => at && drawText(context, points[i].name, at.x, at.y, theme.named.ink, 'left'));
}

function drawUprightNames(context: Context, points: NamedPoint[], space: LabelSpace, theme: Theme): void {
  const { left, right, top, bottom } = space.area;
  const longest = Math.max(...points.map(({ width }) => width));
  const half = FONT.size / 2;
  const sorted = points.toSorted((a, b) => a.x - b.x);
  const columns = spreadApart(
    sorted.map(({ x }) => x),
    FONT.size,
    left + half + 1,
    right - half,
  );
  context.lineWidth = 0.6;
  sorted.forEach(({ name, x, y, width }, i) => {
    const boxFrom = (end: number): Box => ({
      left: columns[i] - half,
      right: columns[i] + half,
      top: end - width,
      bottom: end,
    });
    const [above, below] = [boxFrom(y - UPRIGHT_OFFSET), boxFrom(y + UPRIGHT_OFFSET + width)];
    const isCrossed = !isClear(above, space.ink) && below.bottom < bottom && isClear(below, space.ink);
    const isBelow = isCrossed || (y - top < longest + UPRIGHT_OFFSET && bottom - y > y - top);
    const box = isBelow ? below : above;
    const side = isBelow ? 1 : -1;
    if (Math.abs(columns[i] - x) > 2)
      strokeSegments(context, theme.named.muted, [
        [x, y + 2 * side, columns[i], y + (UPRIGHT_OFFSET - 1) * side],
      ]);
    space.taken.push(box);
    context.save();
    context.translate(columns[i], box.bottom);
    context.rotate(-Math.PI / 2);
    drawText(context, name, 0, 0, theme.named.ink, 'left');
    context.restore();
  });
}

/** It is left out where it finds no free place, or its span is much narrower. */
function drawGuideLabel(chart: Chart, guide: Guide, space: LabelSpace, theme: Theme): void {
  const { left, right, top } = chart.chartArea;
  const { label = '' } = guide;
  const { width } = chart.ctx.measureText(label);
  const [from, to] = guidePixels(chart, guide);
  const [start, end] = [Math.max(from, left), Math.min(to, right)];
  const isSpan = guide.to !== undefined;
  if (guide.axis === 'x' && end - start < (isSpan ? width / 2 : 0)) return;
  const beside = [from + 4, from - width - 4].filter((x) => x >= left && x + width + GAP <= right);
  const [lefts, ys] =
    guide.axis === 'y'
      ? [[right], [from - 8, from + 9]]
      : [isSpan ? [(start + end - width) / 2] : beside, GUIDE_ROWS.map((down) => top + down)];
  const at = space.claim(width, lefts, ys, GUIDE_GAP);
  if (at) drawText(chart.ctx, label, at.x, at.y, theme.named.muted, 'left');
}
