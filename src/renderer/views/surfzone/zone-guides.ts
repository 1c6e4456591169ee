import { firstCrossing, stationsOf } from '@core/campaign/stations';
import type { RecordRow } from '@core/campaign/rows';
import type { Campaign } from '@core/campaign/types';
import { surfZoneOf } from '@core/campaign/zones';
import { GAUSSIAN_LIMIT } from '@core/beach/nearshore';
import type { Guide } from '../../charts/spec';

/** The break point, and the outer and inner surf zone, on the cross-shore axis. */
export function zoneGuides(campaign: Campaign, termRows: RecordRow[]): Guide[] {
  const { breakPoint, innerStart, end } = surfZoneOf(campaign, termRows);
  const hasPositions = campaign.gauges.some(({ x }) => x !== null);
  if (!hasPositions || breakPoint === null || innerStart === null || end === null) return [];
  return [
    { axis: 'x', at: breakPoint, to: innerStart, label: 'Outer', color: 'faint' },
    { axis: 'x', at: innerStart, to: end, label: 'Inner', color: 'muted' },
    { axis: 'x', at: breakPoint, label: 'Break point', color: 'ink' },
  ];
}

/** Where the measured σ/D reaches Robillard & Ochi's limit, on the cross-shore axis. */
export function gaussianLimitGuides(_campaign: Campaign, termRows: RecordRow[]): Guide[] {
  const wet = stationsOf(termRows).filter(({ depth }) => depth !== null);
  const crossing = firstCrossing(wet, ({ sigma, depth }) => sigma / depth!, GAUSSIAN_LIMIT);
  if (!crossing) return [];
  const label = crossing.isSeaward ? `σ/D > ${GAUSSIAN_LIMIT} already` : `σ/D = ${GAUSSIAN_LIMIT}`;
  return [{ axis: 'x', at: crossing.x, label, dash: 'dotted' }];
}
