import { type RecordRow, startInTerm } from '@core/campaign/rows';
import type { Term } from '@core/campaign/types';
import { extent } from '@core/numeric/statistics';
import type { ChartSpec, Range } from '../../charts/spec';
import { gaugeColor } from '../../charts/theme';
import { sampleTimes, spectrumAxes, spectrumPoints, timeAxis } from '../../charts/time-series';
import { loadTrace, type Trace } from '../../state/traces';

export const SIGNALS = {
  elevation: { label: 'Surface elevation', values: (trace: Trace) => trace.surface?.elevation },
  groups: { label: 'Group envelope', values: (trace: Trace) => trace.detail?.groupEnvelope },
  lfw: { label: 'Low-frequency waves', values: (trace: Trace) => trace.detail?.lfw },
};
export type Signal = keyof typeof SIGNALS;

export interface GaugeTrace {
  row: RecordRow;
  trace: Trace;
}

/** The term's records that could be analysed, seaward first. */
export async function loadTermTraces(rows: RecordRow[], signal: Signal): Promise<GaugeTrace[]> {
  const ordered = rows.toSorted((a, b) => (a.gauge.x ?? 0) - (b.gauge.x ?? 0));
  const all = await Promise.all(
    ordered.map(async (row) => ({
      row,
      trace: await loadTrace(row, { elevationOnly: signal === 'elevation' }),
    })),
  );
  return all.filter(({ trace }) => trace.surface);
}

/** The next of 1, 1.5, 2, 3, 5 times a power of ten. */
function roundUp(value: number): number {
  const power = 10 ** Math.floor(Math.log10(value));
  return Number((power * [1, 1.5, 2, 3, 5, 10].find((step) => step * power >= value)!).toPrecision(2));
}

/** In spacings of the baselines. A flat trace that lay on the axis would look cut off. */
const MARGIN = 0.15;

/** All on one scale, each about its own baseline. */
export function stackedChart(term: Term, traces: GaugeTrace[], signal: Signal, range: Range): ChartSpec {
  const { label, values } = SIGNALS[signal];
  const drawn = traces.filter(({ trace }) => values(trace));
  const extents = drawn.map(({ trace }) => extent(values(trace)!.filter(Number.isFinite)));
  const spacing = roundUp(0.7 * Math.max(1e-6, ...extents.map(([lowest, highest]) => highest - lowest)));
  const offsetOf = (index: number): number => (drawn.length - 1 - index) * spacing;
  const [min, max] = extent([0, ...extents.flatMap((ends, i) => ends.map((end) => end + offsetOf(i)))]);
  return {
    title: `${label} at all gauges, ${term.label}`,
    caption: 'Seaward at the top. All traces share one scale.',
    x: timeAxis(range),
    y: {
      label,
      unit: `m, baselines ${spacing} m apart`,
      min: min - MARGIN * spacing,
      max: max + MARGIN * spacing,
      ticks: drawn.map(({ row }, i) => ({ value: offsetOf(i), label: row.gauge.name })).reverse(),
    },
    series: drawn.map(({ row, trace }, i) => ({
      label: row.gauge.name,
      style: 'line',
      color: gaugeColor(row.gauge),
      x: sampleTimes(values(trace)!.length, trace.rate, startInTerm(row.record) + trace.surface!.start),
      y: values(trace)!,
      // The axis names each trace, so none needs dashes to be told apart.
      dash: 'solid',
      offset: offsetOf(i),
      dense: true,
      hideInLegend: true,
    })),
  };
}

export function spectraChart(
  term: Term,
  traces: GaugeTrace[],
  logDensity: boolean,
  logFrequency: boolean,
): ChartSpec {
  const { split } = traces[0].row.settings;
  const spectra = traces.map(({ trace }) => trace.surface!.spectrum);
  return {
    title: `Spectra across the shore, ${term.label}`,
    caption: 'Welch spectra of the surface elevation, with a Hann window and half overlap.',
    ...spectrumAxes(spectra, logDensity, logFrequency),
    series: traces.map(({ row }, i) => ({
      label: row.gauge.name,
      style: 'line',
      color: gaugeColor(row.gauge),
      size: 1.4,
      ...spectrumPoints(spectra[i]),
    })),
    guides: split > 0 ? [{ axis: 'x', at: split, label: 'Split' }] : [],
  };
}
