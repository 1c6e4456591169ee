import { quantity } from '@core/campaign/quantities';
import type { RecordRow } from '@core/campaign/rows';
import type { Campaign, Term } from '@core/campaign/types';
import { longWavePart } from '@core/campaign/analyses/long-waves';
import { isAvailable } from '@core/unavailable';
import { crossShoreAxis, gaugeMarks } from '../../charts/cross-shore';
import { usableValue } from '../../charts/quantity-axis';
import type { Axis, ChartSpec, Guide, Series } from '../../charts/spec';
import { zoneGuides } from '../surfzone/zone-guides';
import { BOUND, INCOMING, OUTGOING } from './chart-parts';

export const valueOf = (id: string): ((row: RecordRow) => number | null) =>
  usableValue(quantity(`longWaves.${id}`));

/** Only where its theory holds: elsewhere it would dwarf all that was measured. */
function credibleBound(row: RecordRow): number | null {
  const bound = longWavePart(row, 'bound');
  return bound && isAvailable(bound) && bound.warnings.length === 0 ? bound.hm0 : null;
}

/** One term's long waves on the cross-shore axis. Charts with no value are left out. */
export function shoreCharts(
  campaign: Campaign,
  term: Term,
  termRows: RecordRow[],
): Record<'ways' | 'forcing', ChartSpec[]> {
  const rows = termRows.toSorted((a, b) => (a.gauge.x ?? 0) - (b.gauge.x ?? 0));
  const byGauge = (label: string, id: string): Series => ({
    ...gaugeMarks(campaign, label, rows, valueOf(id)),
    joined: true,
    hideInLegend: true,
  });
  const inLook = (
    label: string,
    value: (row: RecordRow) => number | null,
    look: Partial<Series>,
  ): Series => ({
    ...gaugeMarks(campaign, label, rows, value),
    pointColors: undefined,
    joined: true,
    ...look,
  });
  const hasValues = ({ y = [] }: Series): boolean => Array.from(y).some((value) => value !== null);
  const chart = (
    title: string,
    caption: string,
    y: Axis,
    series: Series[],
    guides: Guide[] = [],
  ): ChartSpec[] =>
    series.some(hasValues)
      ? [
          {
            title: `${title}, ${term.label}`,
            caption,
            x: crossShoreAxis(campaign),
            y,
            series: series.filter(hasValues),
            guides: [...zoneGuides(campaign, termRows), ...guides],
          },
        ]
      : [];
  const isSeparated = rows.some((row) => valueOf('separation.hm0In')(row) !== null);
  return {
    ways: [
      ...chart(
        isSeparated ? 'Incoming and outgoing LFW' : 'Bound LFW by theory',
        `${isSeparated ? 'By velocity (Guza et al. 1984), or else by neighbouring gauges (Battjes et al. 2004).' : 'No gauge has incoming and outgoing LFW.'} The bound wave (Hasselmann 1962) is drawn where its theory holds.`,
        { label: 'LFW height Hm0', unit: 'm', fromZero: true },
        [
          inLook('Incoming', valueOf('separation.hm0In'), INCOMING),
          inLook('Outgoing', valueOf('separation.hm0Out'), OUTGOING),
          inLook('Bound, by theory', credibleBound, { ...BOUND, hollow: true, dash: 'dashed' }),
        ],
      ),
      ...chart(
        'LFW energy flux',
        'A free wave keeps its flux. Where the incoming flux grows, the groups feed it; where it falls, the LFW break or give their energy back. Gauges that share one fit share its flux.',
        { label: 'Energy flux F', unit: 'W/m', fromZero: true },
        [
          inLook('Incoming', valueOf('separation.fluxIn'), INCOMING),
          inLook('Outgoing', valueOf('separation.fluxOut'), OUTGOING),
        ],
      ),
    ],
    forcing: [
      ...chart(
        'Bound share of the LFW',
        'The share of their variance that is locked to the local groups, from the bispectrum (Herbers et al. 1994).',
        { label: 'Bound share b²', unit: '', min: 0, max: 1 },
        [byGauge('Bound share', 'forcing.boundShare')],
      ),
      ...chart(
        'Biphase of groups and LFW',
        'It is 180° for a bound wave, and falls as the LFW lag behind the groups. Near 0° or 360° the LFW shape the groups instead.',
        {
          label: 'Biphase φ',
          unit: '°',
          min: 0,
          max: 360,
          ticks: [0, 90, 180, 270, 360].map((value) => ({ value, label: String(value) })),
        },
        [{ ...byGauge('Biphase', 'forcing.biphase'), joined: false }],
        [{ axis: 'y', at: 180, dash: 'dotted' }],
      ),
      ...chart(
        'Energy transfer to the LFW',
        'From the short waves, by Boussinesq theory (Herbers et al. 2000), at the gauges in shallow water. Below zero the LFW give energy back.',
        { label: 'Transfer Snl', unit: 'W/m²', fromZero: true },
        [byGauge('Transfer', 'forcing.transfer')],
        [{ axis: 'y', at: 0, dash: 'dotted' }],
      ),
    ],
  };
}
