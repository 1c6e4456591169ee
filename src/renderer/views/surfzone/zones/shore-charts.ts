import { wetDepth } from '@core/campaign/stations';
import { isUsable, type RecordRow } from '@core/campaign/rows';
import type { Campaign, Term } from '@core/campaign/types';
import { BREAKING_HS_RATIO } from '@core/beach/sea-at-start';
import { crossShoreAxis, gaugeMarks } from '../../../charts/cross-shore';
import type { ChartSpec } from '../../../charts/spec';
import { zoneGuides } from '../zone-guides';

export function heightOverDepth(row: RecordRow): number | null {
  const [hs, depth] = [row.result?.orbital?.h13, wetDepth(row)];
  return hs && depth ? hs / depth : null;
}

export function groupOverHeight({ result }: RecordRow): number | null {
  return result?.orbital && result.groups ? result.groups.hMean / result.orbital.h13 : null;
}

/** The break point's evidence, the wave count and the groupiness of one term. */
export function shoreCharts(campaign: Campaign, term: Term, termRows: RecordRow[]): ChartSpec[] {
  const rows = termRows.filter(isUsable).sort((a, b) => (a.gauge.x ?? 0) - (b.gauge.x ?? 0));
  const x = crossShoreAxis(campaign);
  const guides = zoneGuides(campaign, termRows).map(({ label: _, ...guide }) => guide);
  const counts = (label: string, kind: 'orbital' | 'zeroCrossing'): ChartSpec['series'][number] => ({
    ...gaugeMarks(campaign, label, rows, ({ result }) => result?.[kind]?.count ?? null),
    pointColors: undefined,
    joined: true,
  });
  const groupError = ({ result }: RecordRow): number | null =>
    result?.orbital && result.groups ? result.groups.hMeanStandardError / result.orbital.h13 : null;
  return [
    {
      title: `Wave height over depth, ${term.label}`,
      caption: `The automatic break point lies where Hs/h first reaches ${BREAKING_HS_RATIO}.`,
      x,
      y: { label: 'Hs/h', unit: '', fromZero: true },
      series: [{ ...gaugeMarks(campaign, 'Hs/h', rows, heightOverDepth), joined: true }],
      guides: [...guides, { axis: 'y', at: BREAKING_HS_RATIO, dash: 'dotted' }],
    },
    {
      title: `Group height over Hs, ${term.label}`,
      caption: 'Dotted: Rayleigh waves. Error bars: ± one standard error.',
      x,
      y: { label: 'Hgr/Hs', unit: '', fromZero: true },
      series: [gaugeMarks(campaign, 'Hgr/Hs', rows, groupOverHeight, groupError)],
      guides: [...guides, { axis: 'y', at: 0.327, dash: 'dotted' }],
    },
    {
      title: `Wave count, ${term.label}`,
      caption: 'The orbital criterion passes over the ripples that add zero crossings.',
      x,
      y: { label: 'Waves in the record N', unit: '', fromZero: true },
      series: [
        { ...counts('Zero-crossing', 'zeroCrossing'), color: 'muted', marker: 'triangle', hollow: true },
        counts('Orbital', 'orbital'),
      ],
      guides,
    },
  ];
}
