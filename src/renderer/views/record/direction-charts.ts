import { directionOf } from '@core/campaign/analyses/direction';
import { recordName, type RecordRow } from '@core/campaign/rows';
import type { Direction, DirectionByFrequency } from '@core/record/direction/direction';
import { onCompass } from '@core/record/direction/moments';
import { formatNumber } from '@core/text/format';
import { isAvailable } from '@core/unavailable';
import type { Axis, ChartSpec, Series } from '../../charts/spec';
import { gaugeColor } from '../../charts/theme';
import { call } from '../../host/host';

/** Below this share of the peak's density, noise may rule a direction. */
const WEAK_SHARE = 0.01;
const TICK_STEP = 45;
const POINTS = ['N', 'NE', 'E', 'SE', 'S', 'SW', 'W', 'NW'];

type Bins = Record<keyof DirectionByFrequency, number[]>;

/** None for a record that has no direction. */
export async function loadDirectionCharts(row: RecordRow): Promise<ChartSpec[]> {
  const direction = directionOf(row)?.direction;
  if (!direction || !isAvailable(direction)) return [];
  const [product] = await call('getProducts', { analysis: 'direction', subjectIds: [row.record.id] });
  const bins = product?.arrays as Bins | undefined;
  return bins?.frequency.length ? directionCharts(row, direction, bins) : [];
}

function directionCharts(row: RecordRow, direction: Direction, bins: Bins): ChartSpec[] {
  const { frequency: x, density, spread } = bins;
  const { reference, mean, peakFrequency, source } = direction;
  const [name, color] = [recordName(row), gaugeColor(row.gauge)];
  const least = WEAK_SHARE * density.reduce((most, value) => Math.max(most, value));
  const isStrong = density.map((value) => value >= least);
  const marks = (label: string, values: number[]): Series[] => [
    { label, style: 'marks', x, y: values.map((value, k) => (isStrong[k] ? value : null)), color, size: 2.5 },
    {
      label: `Under ${100 * WEAK_SHARE} % of the peak density`,
      style: 'marks',
      x,
      y: values.map((value, k) => (isStrong[k] ? null : value)),
      color: 'faint',
      size: 2,
    },
  ];
  const highest = Math.min(x.at(-1)!, 1.25 * x[isStrong.lastIndexOf(true)]);
  const shared = {
    x: { label: 'Frequency f', unit: 'Hz', min: 0, max: highest },
    guides: [{ axis: 'x' as const, at: peakFrequency, label: 'Peak' }],
    synthetic: row.record.synthetic,
  };
  // The axis is centred on the mean, so that waves from about north are not torn between its ends.
  const centre = reference === 'north' ? TICK_STEP * Math.round(mean / TICK_STEP) : 0;
  const angles = bins.direction.map((angle) => centre - 180 + onCompass(angle - centre + 180));
  const edge = (sign: number): (number | null)[] =>
    angles.map((angle, k) => (isStrong[k] ? angle + sign * spread[k] : null));
  return [
    {
      ...shared,
      title: `Direction, ${name}`,
      caption: `From the first Fourier coefficients of ${source === 'buoy' ? 'the buoy’s heave and sideways motion' : 'the surface and the velocity'}. ${
        reference === 'north'
          ? 'The direction is that from which the waves come, clockwise from north.'
          : 'North is not known, so the angle is that of the waves’ travel, anticlockwise from the shoreward normal.'
      }`,
      y: angleAxis(reference, centre),
      series: [
        { label: '± spread', style: 'band', x, low: edge(-1), high: edge(1), color },
        ...marks('Mean direction', angles),
      ],
      guides: [
        ...shared.guides,
        {
          axis: 'y',
          at: centre - 180 + onCompass(mean - centre + 180),
          label: `Mean ${formatNumber(mean, 0)}°`,
        },
      ],
    },
    {
      ...shared,
      title: `Directional spread, ${name}`,
      y: { label: 'Spread σθ', unit: '°', min: 0, max: 90 },
      series: marks('Spread', spread),
    },
    {
      ...shared,
      title: `Short-wave spectrum, ${name}`,
      y: { label: 'Density S', unit: 'm²/Hz', fromZero: true },
      series: [{ label: 'Density', style: 'line', x, y: density, color }],
    },
  ];
}

function angleAxis(reference: Direction['reference'], centre: number): Axis {
  const values = Array.from({ length: 360 / TICK_STEP + 1 }, (_, i) => centre - 180 + TICK_STEP * i);
  const labelOf = (value: number): string =>
    reference === 'north'
      ? `${POINTS[onCompass(value) / TICK_STEP]} ${onCompass(value)}`
      : formatNumber(value, 0);
  return {
    label: reference === 'north' ? 'Coming from θ' : 'Angle to the shore normal α',
    unit: '°',
    min: values[0],
    max: values.at(-1),
    ticks: values.map((value) => ({ value, label: labelOf(value) })),
  };
}
