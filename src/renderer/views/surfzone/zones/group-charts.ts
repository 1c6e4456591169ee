import { recordName } from '@core/campaign/rows';
import { type GroupPoint, groupRatios } from '@core/campaign/group-ratios';
import { type Zone, ZONE_NAMES, ZONES } from '@core/campaign/zones';
import { extent } from '@core/numeric/statistics';
import type { ClosedFormTerm } from '@core/campaign/surfzone/closed-form-term';
import { percent, scoreOf } from '@core/campaign/surfzone/scores';
import { countOf } from '@core/text/format';
import type { ChartSpec, Series } from '../../../charts/spec';
import { agreementChart, marks, markSize, type NamedPoint } from '../chart-parts';

export const NO_GROUPS =
  'No usable record has both wave groups and a zone. Give the gauges their x, and depths.';
export const NO_MODELLED_RATIO =
  'The model needs a gauge outside the surf zone and one inside it, both with depths.';

function zoneMarks(points: (NamedPoint & { zone: Zone })[]): Series[] {
  return ZONES.flatMap((zone, color) =>
    marks(
      ZONE_NAMES[zone],
      points.filter((point) => point.zone === zone),
      { color, hollow: zone === 'outside', size: markSize(points.length) },
    ),
  );
}

/** After Veltcheva & Nakamura (2000), Figure 8. */
export function groupHeightChart(points: GroupPoint[]): ChartSpec {
  const highest = extent(points.map(({ hs }) => hs))[1];
  const lines = groupRatios(points).flatMap(({ id, name, fit }): Series[] => {
    if (!fit || (id !== 'before' && id !== 'after')) return [];
    const label = `${name}, ${fit.ratio.toFixed(2)}·Hs`;
    const dash = id === 'before' ? 'solid' : 'dashed';
    return [
      { label, style: 'line', color: 'ink', dash, size: 1.25, x: [0, highest], y: [0, fit.ratio * highest] },
    ];
  });
  return {
    title: 'Group height against wave height',
    caption: 'Every usable record. The lines are least-squares fits through the origin.',
    x: { label: 'Significant wave height Hs', unit: 'm', fromZero: true },
    y: { label: 'Mean group height Hgr', unit: 'm', fromZero: true },
    series: [
      ...zoneMarks(
        points.map(({ row, zone, hs, groupHeight }) => ({
          x: hs,
          y: groupHeight,
          name: recordName(row),
          zone,
        })),
      ),
      ...lines,
    ],
  };
}

/** After their Figure 10. Null when the model reaches no record in the surf zone. */
export function modelledRatioChart(points: GroupPoint[], closedForm: ClosedFormTerm): ChartSpec | null {
  const modelled = new Map(
    closedForm.points.map(({ recordId, groupHeight, h13 }) => [recordId, groupHeight / h13]),
  );
  const pairs = points.flatMap(({ row, zone, hs, groupHeight }) => {
    const y = modelled.get(row.record.id);
    return zone === 'outside' || y === undefined
      ? []
      : [{ x: groupHeight / hs, y, name: recordName(row), zone }];
  });
  const score = scoreOf(pairs.map(({ x, y }) => [y, x]));
  return (
    score && {
      title: 'Modelled against measured Hgr/Hs',
      caption: `The plane-beach closed form, from the seaward gauge: bias ${percent(score.bias, true)} and rms error ${percent(score.rmsError)} over ${countOf(score.count, 'record')} in the surf zone.`,
      ...agreementChart('Hgr/Hs', '', zoneMarks(pairs)),
    }
  );
}
