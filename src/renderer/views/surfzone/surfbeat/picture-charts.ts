import type { SurfbeatPicture } from '@core/beach/surfbeat/picture';
import { extent } from '@core/numeric/statistics';
import { formatNumber } from '@core/text/format';
import { cellsAround } from '../../../charts/heat/cells';
import type { Axis, ChartSpec, Series } from '../../../charts/spec';
import { gaugeColor } from '../../../charts/theme';
import { isFromGauges, type Shown } from './data';

export function shoreAxis({ picture: { x, surface } }: Shown): Axis {
  const reached = extent(surface.map((levels) => levels.findLastIndex((level) => level !== null)))[1];
  return {
    label: 'Cross-shore distance x',
    unit: 'm',
    min: x[0],
    max: x[Math.min(x.length - 1, reached + 3)],
  };
}

/** A typed-in sea owes nothing to the campaign. */
export const stampOf = (shown: Shown): Pick<ChartSpec, 'synthetic'> =>
  isFromGauges(shown) ? {} : { synthetic: false };

export const titleOf = (shown: Shown, title: string): string =>
  isFromGauges(shown) ? `${title}, ${shown.gauges[0].term}` : title;

/** The groups and the long waves over distance and time. */
export function distanceTimeCharts(shown: Shown): ChartSpec[] {
  const { x, times, height, lfw, shoreline } = shown.picture;
  const edge: Series[] = shoreline
    ? [
        {
          label: 'Shoreline',
          style: 'line',
          color: 'ink',
          size: 1,
          x: shoreline,
          y: times,
          hideInLegend: true,
        },
      ]
    : [];
  const frame = { x: shoreAxis(shown), y: { label: 'Time t', unit: 's' }, series: edge, ...stampOf(shown) };
  const cells = { unit: 'm', digits: 3, xCells: cellsAround(x), yCells: cellsAround(times) };
  return [
    {
      ...frame,
      title: titleOf(shown, 'Modelled wave groups'),
      caption: 'The groups run shoreward and break. After Roelvink (1993).',
      heat: {
        ...cells,
        label: 'Wave height H',
        min: 0,
        values: height.map((row, t) => row.map((value, i) => (lfw[t][i] === null ? null : value))),
      },
    },
    {
      ...frame,
      title: titleOf(shown, 'Modelled long waves'),
      caption: 'Stripes that rise to the right come in, and those that rise to the left go out.',
      heat: { ...cells, label: 'LFW elevation', scale: 'diverging', values: lfw },
    },
  ];
}

/** Gives the chart of any frame, on axes that stay still. */
export function surfaceCharts(shown: Shown): (frame: number) => ChartSpec {
  const { x, bed, surface, height, times, waterLevel } = shown.picture;
  const axis = shoreAxis(shown);
  const y = levelAxis(shown.picture);
  const gauges = isFromGauges(shown) ? shown.gauges : [];
  return (frame) => {
    const levels = surface[frame];
    const edge = (sign: number): (number | null)[] =>
      levels.map((level, i) => (level === null ? null : level + (sign * height[frame][i]) / 2));
    const series: Series[] = [
      {
        label: 'Water',
        style: 'band',
        color: 'water',
        x,
        low: bed,
        high: levels.map((level, i) => level ?? bed[i]),
        hideInLegend: true,
      },
      {
        label: 'Envelope of the short waves',
        style: 'line',
        color: 1,
        dash: 'solid',
        size: 1,
        x,
        y: edge(1),
      },
      {
        label: 'Envelope of the short waves',
        style: 'line',
        color: 1,
        dash: 'solid',
        size: 1,
        x,
        y: edge(-1),
      },
      { label: 'Long waves and set-up', style: 'line', color: 0, size: 2, x, y: levels },
      { label: 'Bed', style: 'area', color: 'sand', x, y: bed, size: 1.5, hideInLegend: true },
    ];
    return {
      title: titleOf(shown, 'Surf beat over the profile'),
      caption: `At t = ${formatNumber(times[frame], 1)} s. The dotted level is still water.`,
      x: axis,
      y,
      series,
      guides: [
        { axis: 'y', at: waterLevel, dash: 'dotted' },
        ...gauges.map(({ x: at, gauge, gaugeId }) => ({
          axis: 'x' as const,
          at,
          label: gauge,
          dash: 'dotted' as const,
          color: gaugeColor({ id: gaugeId }),
        })),
      ],
      ...stampOf(shown),
    };
  };
}

/** Room for the highest group, and as much of the bed as leaves the long waves visible. */
function levelAxis({ height, waterLevel }: SurfbeatPicture): Axis {
  const [, highest] = extent(height.map((row) => extent(row)[1]));
  return { label: 'Level z', unit: 'm', min: waterLevel - 0.9 * highest, max: waterLevel + 0.7 * highest };
}
