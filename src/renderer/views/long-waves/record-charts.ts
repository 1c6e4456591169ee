import type { SeparatedSeriesJson } from '@core/api/long-waves';
import { type BoundSeries, boundSeriesAnalysis } from '@core/campaign/analyses/long-wave-pictures';
import { longWavePart, longWaveParameters } from '@core/campaign/analyses/long-waves';
import { recordName, type RecordRow } from '@core/campaign/rows';
import { InputError } from '@core/errors';
import { formatNumber } from '@core/text/format';
import { isAvailable, orThrow, type Unavailable } from '@core/unavailable';
import type { ChartSpec, Range, Series, Values } from '../../charts/spec';
import { rangeWithin, sampleTimes, timeAxis } from '../../charts/time-series';
import { call } from '../../host/host';
import { remembered } from '../../state/remembered.svelte';
import { selection } from '../../state/selection.svelte';
import { BOUND, directedSpectrumCharts, INCOMING, NO_RECORD, OUTGOING } from './chart-parts';
import { loadProduct } from './load-product';

/** The part of a record (s) that the LFW charts show. They want a longer one than the waves do. */
export const lfwRange = remembered<Range | null>('longWaves.range', null);

/** Of the split. */
const FIRST_VIEW_PERIODS = 32;

export interface RecordSeries {
  row: RecordRow;
  bound: BoundSeries;
  separated: SeparatedSeriesJson | Unavailable;
}

export async function loadRecordSeries(): Promise<RecordSeries> {
  const { row } = selection;
  if (!row) throw new InputError(NO_RECORD);
  orThrow(longWaveParameters(row));
  const [bound, separated] = await Promise.all([
    loadProduct(boundSeriesAnalysis, row.record.id, 'The record has no LFW.'),
    call('getSeparatedSeries', { recordId: row.record.id }),
  ]);
  return { row, bound, separated };
}

export const durationOf = ({ record }: RecordRow): number => record.sampleCount / record.rate;

function timeChart(row: RecordRow, range: Range | null): Pick<ChartSpec, 'x' | 'y'> {
  // The first view is of the middle, since an array gives no series at the ends.
  const [duration, span] = [durationOf(row), FIRST_VIEW_PERIODS / row.settings.split];
  const from = Math.max(0, (duration - span) / 2);
  return {
    x: timeAxis(rangeWithin(range ?? [from, from + span], duration)),
    y: { label: 'Elevation η', unit: 'm' },
  };
}

function line(
  { start, rate }: { start: number; rate: number },
  label: string,
  y: Values,
  look: Pick<Series, 'color'> & Partial<Series>,
): Series {
  return { label, style: 'line', x: sampleTimes(y.length, rate, start), y, dense: true, ...look };
}

export function boundChart({ row, bound }: RecordSeries, range: Range | null): ChartSpec {
  const found = longWavePart(row, 'bound');
  const facts =
    found && isAvailable(found)
      ? [
          `Its Hm0 is ${found.hm0.toPrecision(3)} m, and its correlation with the measured LFW ${formatNumber(found.correlation, 2)}.`,
          ...found.warnings,
        ]
      : [];
  return {
    title: `Bound wave and measured LFW, ${recordName(row)}`,
    caption: ['By second-order theory for long crests on a flat bed (Hasselmann 1962).', ...facts].join(' '),
    ...timeChart(row, range),
    series: [
      line(bound, 'Measured LFW', bound.arrays.lfw, { color: 'ink' }),
      line(bound, 'Bound wave', bound.arrays.bound, { ...BOUND, dash: 'dashed' }),
    ],
  };
}

export function envelopeChart({ row, bound }: RecordSeries, range: Range | null): ChartSpec {
  return {
    title: 'Envelope of the short waves',
    x: timeChart(row, range).x,
    y: { label: 'Amplitude', unit: 'm', fromZero: true },
    series: [line(bound, 'Envelope', bound.arrays.envelope, { color: 'muted', size: 1, hideInLegend: true })],
  };
}

const METHODS = {
  velocity: 'From the elevation and the velocity (Guza et al. 1984).',
  array: 'From neighbouring gauges (Battjes et al. 2004), at the frequencies that they resolve.',
};

export function separatedCharts(
  row: RecordRow,
  separated: SeparatedSeriesJson,
  range: Range | null,
): [series: ChartSpec, densities: ChartSpec, ratio: ChartSpec] {
  const caption = METHODS[separated.method];
  return [
    {
      title: `Incoming and outgoing LFW, ${recordName(row)}`,
      caption,
      ...timeChart(row, range),
      series: [
        line(separated, 'Incoming', separated.incoming, INCOMING),
        line(separated, 'Outgoing', separated.outgoing, { ...OUTGOING, dash: 'dashed' }),
      ],
    },
    ...directedSpectrumCharts(separated.spectrum, [row.settings.floor, row.settings.split], 1, {
      title: `Spectra of the LFW, ${recordName(row)}`,
      incoming: 'Incoming',
      outgoing: 'Outgoing',
      ratioTitle: 'Energy reflection of the LFW by frequency',
      ratioAxis: 'Energy reflection R²',
      caption,
    }),
  ];
}
