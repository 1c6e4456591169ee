import { drawPoint } from 'chart.js/helpers';
import { type Context, strokeSegments } from './drawing';
import { drawRichText, LINE_HEIGHT, textWidth, wrapText } from './rich-text';
import type { ChartSpec, Series } from './spec';
import { dashFor, DASHES, markerFor, resolveColor, type Theme, translucent } from './theme';

/** px */
const [KEY_GAP, ENTRY_GAP] = [4, 11];
const SUSPECT: Series = { label: 'Suspect', style: 'marks', color: 'ink', hollow: true, x: [] };

/** A line of text above the plot, in px from the plot's left and the chart's top. */
export interface LegendItem {
  text: string;
  x: number;
  y: number;
  /** Its key stands before the text. */
  series?: Series;
}

/** One for each label. A lone series needs no legend. */
export function legendSeries({ series, hideLegend }: ChartSpec): Series[] {
  if (hideLegend) return [];
  const shown = series.filter(({ hideInLegend }) => !hideInLegend);
  const entries = [...Map.groupBy(shown, ({ label }) => label).values()].map(([first]) => first);
  const hasSuspects = series.some(({ suspect }) => suspect?.includes(true));
  const listed = entries.length > 1 ? entries : [];
  const afterMarks = listed.findLastIndex(({ style }) => style === 'marks') + 1 || listed.length;
  return hasSuspects ? listed.toSpliced(afterMarks, 0, SUSPECT) : listed;
}

const keyWidth = ({ style }: Series): number => (style === 'line' ? 22 : 10);

/** The heading and then the legend, in rows of `room` px. */
export function layOutLegend(spec: ChartSpec, room: number): LegendItem[] {
  const items: LegendItem[] = [];
  let [x, y] = [0, LINE_HEIGHT / 2 + 1];
  const add = (label: string, series?: Series): void => {
    const indent = series ? keyWidth(series) + KEY_GAP : 0;
    if (x > 0 && x + indent + textWidth(label) > room) [x, y] = [0, y + LINE_HEIGHT];
    wrapText(label, room - indent).forEach((text, i) => {
      if (i > 0) [x, y] = [0, y + LINE_HEIGHT];
      items.push({ text, x: x + indent, y, series: i === 0 ? series : undefined });
      x += indent + textWidth(text) + ENTRY_GAP;
    });
  };
  if (spec.heading) add(spec.heading);
  for (const series of legendSeries(spec)) add(series.label, series);
  return items;
}

export function drawLegend(context: Context, items: LegendItem[], left: number, theme: Theme): void {
  for (const { text, x, y, series } of items) {
    context.save();
    drawRichText(context, text, left + x, y, theme.named.ink);
    if (series) drawKey(context, series, left + x - KEY_GAP - keyWidth(series), y, theme);
    context.restore();
  }
}

function drawKey(context: Context, series: Series, left: number, y: number, theme: Theme): void {
  const color = resolveColor(series.pointColors ? 'ink' : series.color, theme);
  const width = keyWidth(series);
  context.strokeStyle = color;
  if (series.style === 'line') {
    context.lineWidth = Math.max(1.25, series.size ?? 1.75);
    context.setLineDash(DASHES[series.dash ?? dashFor(series.color, theme)]);
    strokeSegments(context, color, [[left, y, left + width, y]]);
  } else if (series.style === 'marks') {
    context.fillStyle = series.hollow ? theme.background : color;
    context.lineWidth = 1.25;
    const pointStyle = series.marker ?? markerFor(series.color);
    drawPoint(context, { pointStyle, radius: 3.5, borderWidth: 1.25 }, left + width / 2, y);
  } else {
    context.fillStyle = translucent(color, 0.3);
    context.fillRect(left, y - 4, width, 8);
  }
}
