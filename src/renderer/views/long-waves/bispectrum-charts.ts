import { bispectrumAnalysis } from '@core/campaign/analyses/long-wave-pictures';
import { longWaveParameters } from '@core/campaign/analyses/long-waves';
import { recordName, type RecordRow } from '@core/campaign/rows';
import { InputError } from '@core/errors';
import { biphaseOf, forEachPair, triadTransfer } from '@core/record/long-waves/bispectrum';
import { holdsBoussinesq } from '@core/record/long-waves/long-waves';
import type { RecordBispectrum } from '@core/record/long-waves/record-bispectrum';
import { SEA_WATER_DENSITY } from '@core/record/pressure';
import { formatNumber } from '@core/text/format';
import { isAvailable } from '@core/unavailable';
import { cellsAround } from '../../charts/heat/cells';
import type { ChartSpec, Guide, Heat } from '../../charts/spec';
import { remembered } from '../../state/remembered.svelte';
import { selection } from '../../state/selection.svelte';
import { frequencyAxis, NO_RECORD } from './chart-parts';
import { loadProduct } from './load-product';

/** How far the charts reach, in peak frequencies. */
export const harmonics = remembered('longWaves.harmonics', 4);

export interface LoadedBispectrum {
  row: RecordRow;
  bispectrum: RecordBispectrum;
}

export async function loadBispectrum(): Promise<LoadedBispectrum> {
  const { row } = selection;
  if (!row) throw new InputError(NO_RECORD);
  const otherwise = row.result?.reasons.spectral ?? 'The record was rejected or excluded.';
  return { row, bispectrum: await loadProduct(bispectrumAnalysis, row.record.id, otherwise) };
}

/** `reach` is in peak frequencies. The transfer is left out where there is no depth, or it is too great for the theory. */
export function bispectrumCharts({ row, bispectrum }: LoadedBispectrum, reach: number): ChartSpec[] {
  const { resolution, lastBin, significanceLevel, arrays } = bispectrum;
  const { real, imaginary, bicoherence } = arrays;
  const peak = 1 / (row.result?.spectral?.tp ?? 1);
  const columns = Math.min(lastBin - 1, Math.ceil((reach * peak) / resolution));
  const lines = Math.min(lastBin >> 1, Math.ceil(0.65 * columns));
  const frequencies = (count: number): number[] =>
    Array.from({ length: count }, (_, k) => (k + 1) * resolution);
  const { split } = row.settings;
  const splitAt = (axis: Guide['axis']): Guide[] =>
    split > 0 ? [{ axis, at: split, label: 'Split', dash: 'dotted' }] : [];

  const plane = (
    title: string,
    caption: string,
    heat: Omit<Heat, 'values'>,
    valueAt: (i: number) => number,
  ): ChartSpec => {
    const values = Array.from({ length: lines }, () => new Float64Array(columns).fill(NaN));
    forEachPair(lastBin, (high, low, i) => {
      if (high <= columns && low <= lines) values[low - 1][high - 1] = valueAt(i);
    });
    return {
      title: `${title}, ${recordName(row)}`,
      caption,
      x: frequencyAxis((columns + 0.5) * resolution, 'Frequency f1'),
      y: frequencyAxis((lines + 0.5) * resolution, 'Frequency f2'),
      heat: {
        ...heat,
        values,
        xCells: cellsAround(frequencies(columns)),
        yCells: cellsAround(frequencies(lines)),
      },
      series: [],
      guides: [...splitAt('y'), { axis: 'x', at: peak, label: 'Peak', dash: 'dotted' }],
    };
  };
  const part = (label: string): Omit<Heat, 'values'> => ({ label, unit: '', digits: 3, scale: 'diverging' });
  let largest = 0;
  real.forEach((value, i) => (largest = Math.max(largest, Math.hypot(value, imaginary[i]))));
  const charts = [
    plane(
      'Bicoherence',
      `How firmly the waves at f1, f2 and f1 + f2 are locked in phase (Kim and Powers 1979). Blank below ${formatNumber(significanceLevel, 2)}, which chance exceeds in 5 % of the cells.`,
      { label: 'Bicoherence', unit: '', digits: 2, min: significanceLevel },
      (i) => (bicoherence[i] > significanceLevel ? bicoherence[i] : NaN),
    ),
    plane(
      'Biphase',
      'Where the bicoherence is significant. It is 0° for peaked crests, −90° for waves pitched forward, and ±180° for a bound long wave.',
      { label: 'Biphase', unit: '°', digits: 0, scale: 'diverging', min: -180, max: 180 },
      (i) => (bicoherence[i] > significanceLevel ? biphaseOf(real[i], imaginary[i]) : NaN),
    ),
    plane(
      'Real part of the bispectrum',
      `Over the largest |B|. Its sum gives the skewness, ${formatNumber(bispectrum.skewness, 3)} with the LFW. A bound long wave is the blue band below the split.`,
      part('Re B / max |B|'),
      (i) => real[i] / largest,
    ),
    plane(
      'Imaginary part of the bispectrum',
      `Over the largest |B|. Its sum gives the asymmetry, ${formatNumber(bispectrum.asymmetry, 3)} with the LFW. In red f1 and f2 gain energy from f1 + f2, and in blue they lose it.`,
      part('Im B / max |B|'),
      (i) => imaginary[i] / largest,
    ),
  ];

  const parameters = longWaveParameters(row);
  if (!isAvailable(parameters) || !holdsBoussinesq(parameters.sea)) return charts;
  const transfer = triadTransfer(
    bispectrum,
    parameters.sea.depth,
    row.record.recipe.density ?? SEA_WATER_DENSITY,
  );
  return [
    ...charts,
    {
      title: `Energy transfer by frequency, ${recordName(row)}`,
      caption: 'What each frequency gains from the triads, by Boussinesq theory (Herbers et al. 2000).',
      x: frequencyAxis((columns + 0.5) * resolution),
      y: { label: 'Transfer Snl', unit: 'W/m²/Hz' },
      series: [
        {
          label: 'Transfer',
          style: 'bars',
          color: 0,
          x: frequencies(columns),
          y: transfer.subarray(1, columns + 1),
          hideInLegend: true,
        },
      ],
      guides: splitAt('x'),
    },
  ];
}
