import type { Profile } from '@core/beach/profile';
import { bedLevelOf, type RecordRow } from '@core/campaign/rows';
import type { Campaign } from '@core/campaign/types';
import { extent } from '@core/numeric/statistics';
import { tickStep } from 'd3-array';
import type { Axis, Range, Series, Squeeze } from './spec';
import { gaugeColor } from './theme';

/** Gauges are crowded when this many, and three in five of all, stand in this share of the axis. */
const [SMALLEST_CROWD, CROWDED_SHARE] = [4, 0.2];
/** Of the axis, for the rest. */
const SQUEEZED_SHARE = 0.3;

/** From a little seaward of the array to the shore, where the profile reaches one near it. Null with no positions. */
export function arrayExtent({ gauges, profile, terms }: Campaign): Range | null {
  const [first, last] = extent(gauges.flatMap(({ x }) => x ?? []));
  if (first > last) return null;
  const span = last - first || 200;
  const highWater = extent([0, ...terms.flatMap(({ waterLevel }) => waterLevel ?? [])])[1];
  const shore = profile?.x.find((x, i) => x > last && profile.z[i] > highWater) ?? last;
  return [first - 0.04 * span, Math.min(shore, last + 0.25 * span) + 0.02 * span];
}

/** The x axis of every cross-shore chart. Without positions, the gauges stand in their order. */
export function crossShoreAxis(campaign: Campaign): Axis {
  const range = arrayExtent(campaign);
  if (!range) return { label: 'Gauge', unit: '', categories: campaign.gauges.map(({ name }) => name) };
  return {
    label: 'Cross-shore distance x',
    unit: 'm',
    min: range[0],
    max: range[1],
    squeeze: squeezeOf(campaign, range),
  };
}

/** Where most gauges crowd into the shoreward end, the stretch before them is drawn shorter. */
function squeezeOf({ gauges }: Campaign, [min, max]: Range): Squeeze | undefined {
  const positions = gauges.flatMap(({ x }) => x ?? []);
  const crowd = positions.filter((x) => max - x < CROWDED_SHARE * (max - min));
  if (crowd.length < Math.max(SMALLEST_CROWD, 0.6 * positions.length)) return undefined;
  const first = Math.min(...crowd);
  const step = tickStep(first, max, 5);
  const below = Number((step * (Math.ceil(first / step) - 1)).toPrecision(12));
  return { below, factor: ((below - min) / (max - below)) * (1 / SQUEEZED_SHARE - 1) };
}

/** Measured values on the cross-shore axis, each in its gauge's colour. */
export function gaugeMarks(
  campaign: Campaign,
  label: string,
  rows: RecordRow[],
  value: (row: RecordRow) => number | null,
  error?: (row: RecordRow) => number | null,
): Series {
  const hasPositions = campaign.gauges.some(({ x }) => x !== null);
  const placed = rows.filter(({ gauge }) => !hasPositions || gauge.x !== null);
  const ends = (sign: number): (number | null)[] | undefined =>
    error &&
    placed.map((row) =>
      value(row) === null || error(row) === null ? null : value(row)! + sign * error(row)!,
    );
  return {
    label,
    style: 'marks',
    color: 'ink',
    x: placed.map(({ gauge }) => gauge.x ?? campaign.gauges.indexOf(gauge)),
    y: placed.map(value),
    low: ends(-1),
    high: ends(1),
    pointColors: placed.map(({ gauge }) => gaugeColor(gauge)),
    pointNames: placed.map(({ gauge }) => gauge.name),
    suspect: placed.map((row) => row.verdict === 'suspect' && value(row) !== null),
  };
}

/** The water, the bed, and the gauges on it. */
export function beachSeries(campaign: Campaign, waterLevel: number | null): Series[] {
  const placed = campaign.gauges.filter(
    (gauge) => gauge.x !== null && bedLevelOf(gauge, campaign.profile) !== null,
  );
  const marks: Series = {
    label: 'Gauges',
    style: 'marks',
    color: 'ink',
    x: placed.map(({ x }) => x!),
    y: placed.map((gauge) => bedLevelOf(gauge, campaign.profile)),
    pointColors: placed.map(gaugeColor),
    pointNames: placed.map(({ name }) => name),
    showNames: true,
    size: 5,
    hideInLegend: true,
  };
  const profile = campaign.profile ?? bedBetween(marks);
  const { x, z } = waterLevel === null ? profile : withShorelines(profile, waterLevel);
  const bed: Series = { label: 'Bed', style: 'area', color: 'sand', x, y: z, size: 1.5, hideInLegend: true };
  if (waterLevel === null) return [bed, marks];
  const high = z.map((level) => Math.max(level, waterLevel));
  const water: Series = {
    label: 'Water',
    style: 'band',
    color: 'water',
    x,
    low: z,
    high,
    hideInLegend: true,
  };
  return [water, waterLine(profile, waterLevel), bed, marks];
}

/** Without a profile, straight lines from gauge to gauge. */
function bedBetween({ x, y }: Series): Profile {
  const order = Array.from(x, (_, i) => i).sort((a, b) => x[a] - x[b]);
  return { x: order.map((i) => x[i]), z: order.map((i) => y![i]!) };
}

export function waterLine(profile: Profile, waterLevel: number): Series {
  const { x, z } = withShorelines(profile, waterLevel);
  const y = z.map((level) => (level <= waterLevel ? waterLevel : null));
  return { label: 'Water level', style: 'line', color: 'water', x, y, size: 1.25, hideInLegend: true };
}

/** With a point wherever the bed crosses the water level, so that the water reaches the beach. */
function withShorelines({ x, z }: Profile, waterLevel: number): Profile {
  const points = x.flatMap((from, i) => {
    const share = (waterLevel - z[i]) / (z[i + 1] - z[i]);
    const crossing = share > 0 && share < 1 ? [[from + share * (x[i + 1] - from), waterLevel]] : [];
    return [[from, z[i]], ...crossing];
  });
  return { x: points.map(([at]) => at), z: points.map(([, level]) => level) };
}
