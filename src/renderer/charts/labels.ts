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
/** With more points than this, a chart has no clear place worth looking for. */
const MOST_AVOIDED_POINTS = 1000;

/** What is still free of a plot. */
class LabelSpace {
  constructor(
    readonly area: ChartArea,
    readonly taken: Box[] = [],
  ) {}

  /** The first free place for a text that starts at one of `lefts` and stands at one of `ys`, which is then taken. */
  claim(width: number, lefts: number[], ys: number[], avoided: Box[] = []): { x: number; y: number } | null {
    const { area, taken } = this;
    for (const y of ys.filter((each) => each > area.top + 5 && each < area.bottom - 5)) {
      for (const wanted of lefts) {
        const x = Math.max(area.left + GAP, Math.min(wanted, area.right - width - GAP));
        const box = { left: x - GAP, right: x + width, top: y - FONT.size / 2, bottom: y + FONT.size / 2 };
        if ([taken, avoided].some((boxes) => boxes.some((other) => overlap(box, other)))) continue;
        taken.push(box);
        return { x, y };
      }
    }
    return null;
  }
}

const boxAround = ({ x, y }: { x: number; y: number }): Box => ({
  left: x - 3,
  right: x + 3,
  top: y - 4,
  bottom: y + 4,
});

const overlap = (a: Box, b: Box): boolean =>
  a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;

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
  const space = new LabelSpace(chart.chartArea);
  withinPlot(chart, (context) => {
    setFont(context);
    for (const series of allSeries) {
      if (series.inlineNames) drawInlineNames(context, namedPoints(chart, series), space, series, theme);
      else if (series.showNames) drawNames(context, namedPoints(chart, series), space, theme);
    }
    const labelled = guides.filter(({ label }) => label);
    const count = chart.data.datasets.reduce((sum, { data }) => sum + data.length, 0);
    const ink = labelled.length > 0 && count <= MOST_AVOIDED_POINTS ? inkedPoints(chart).map(boxAround) : [];
    for (const guide of labelled) drawGuideLabel(chart, guide, space, ink, theme);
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
  const trial = new LabelSpace(space.area, [...space.taken, ...markers]);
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
    const isBelow = y - top < longest + UPRIGHT_OFFSET && bottom - y > y - top;
    const start = isBelow ? y + UPRIGHT_OFFSET + width : y - UPRIGHT_OFFSET;
    const side = isBelow ? 1 : -1;
    if (Math.abs(columns[i] - x) > 2)
      strokeSegments(context, theme.named.muted, [
        [x, y + 2 * side, columns[i], y + (UPRIGHT_OFFSET - 1) * side],
      ]);
    space.taken.push({
      left: columns[i] - half,
      right: columns[i] + half,
      top: start - width,
      bottom: start,
    });
    context.save();
    context.translate(columns[i], start);
    context.rotate(-Math.PI / 2);
    drawText(context, name, 0, 0, theme.named.ink, 'left');
    context.restore();
  });
}

/** It keeps clear of `ink` where it can. It is left out where it finds no free place, or its span is much narrower. */
function drawGuideLabel(chart: Chart, guide: Guide, space: LabelSpace, ink: Box[], theme: Theme): void {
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
  const at = space.claim(width, lefts, ys, ink) ?? space.claim(width, lefts, ys);
  if (at) drawText(chart.ctx, label, at.x, at.y, theme.named.muted, 'left');
}
