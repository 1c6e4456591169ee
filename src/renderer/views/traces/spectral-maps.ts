import { bandEdge, type BandedSpectrum } from '@core/api/previews';
import type { RecordRow } from '@core/campaign/rows';
import type { Campaign, Gauge, Term } from '@core/campaign/types';
import { extent, mean } from '@core/numeric/statistics';
import { cellsOf } from '../../charts/heat/cells';
import type { Axis, ChartSpec, Heat, Range, Series } from '../../charts/spec';
import { call } from '../../host/host';
import { gaugeRows, termColumns } from '../overview/map-axes';

/** The colours reach this far below the highest density, and the frequencies as far as any spectrum does. */
const DYNAMIC_RANGE = 1e-4;

export type Spectra = Map<RecordRow, BandedSpectrum>;

/** Of the rows that are usable. */
export async function loadSpectra(rows: RecordRow[]): Promise<Spectra> {
  const spectra = await call('getBandedSpectra', { recordIds: rows.map(({ record }) => record.id) });
  return new Map(spectra.flatMap((spectrum, i) => (spectrum ? [[rows[i], spectrum]] : [])));
}

/** What maps of these spectra share, so that they can be compared. */
function scalesOf(
  spectra: Spectra,
  log: boolean,
): { bands: number[]; cells: Range[]; axis: Axis; colors: Omit<Heat, 'values'> } {
  const all = [...spectra.values()];
  const max = extent(all.map(({ densities }) => extent(densities)[1]))[1];
  const min = max * DYNAMIC_RANGE;
  const [from] = extent(all.map(({ first }) => first));
  const [, to] = extent(
    all.map(({ first, densities }) => first + densities.findLastIndex((each) => each > min)),
  );
  const bands = Array.from({ length: to - from + 1 }, (_, i) => from + i);
  return {
    bands,
    cells: bands.map((band) => [bandEdge(band), bandEdge(band + 1)]),
    axis: { label: 'Frequency f', unit: 'Hz', log },
    colors: { label: 'S', unit: 'm²/Hz', digits: 5, scale: 'log', min, max },
  };
}

const hasSplit = ({ settings }: RecordRow): boolean => settings.split > 0;

const densityIn = (spectrum: BandedSpectrum | undefined, band: number): number | null =>
  spectrum?.densities[band - spectrum.first] ?? null;

/** A line and not a guide, because it has an edge that shows on every colour, and may change from term to term. */
function splitLine(x: number[], y: number[]): Series {
  return { label: 'Split', style: 'line', color: 'ink', dash: 'dashed', size: 1, hideInLegend: true, x, y };
}

function remarksOn(rows: RecordRow[]): string {
  const split = rows.some(hasSplit) ? ' The dashed line is the split.' : '';
  const [lowest, highest] = extent(rows.flatMap(({ result }) => result?.cutoffFrequency ?? []));
  if (lowest > highest) return split;
  const ends = new Set([lowest, highest].map((frequency) => frequency.toPrecision(2)));
  return `${split} Pressure is corrected for depth up to ${[...ends].join(' to ')} Hz.`;
}

/** One for each of the gauges that has a spectrum, on one colour scale. */
export function spectrograms(
  campaign: Campaign,
  spectra: Spectra,
  log: boolean,
): (ChartSpec & { gauge: Gauge })[] {
  if (spectra.size === 0) return [];
  const { bands, cells, axis, colors } = scalesOf(spectra, log);
  const x = termColumns(campaign);
  const byGauge = Map.groupBy(spectra.keys(), ({ gauge }) => gauge);
  return gaugeRows([...byGauge.keys()]).gauges.map((gauge) => {
    const rows = byGauge.get(gauge)!;
    const byTerm = new Map(rows.map((row) => [row.term, spectra.get(row)]));
    const columns = campaign.terms.map((term) => byTerm.get(term));
    const values = bands.map((band) => columns.map((spectrum) => densityIn(spectrum, band)));
    const heat = { ...colors, values, xCells: x.cells, yCells: cells };
    const spans = new Map(cellsOf(heat).x.map((cell, i) => [campaign.terms[i], cell]));
    const split = rows.filter(hasSplit).sort((a, b) => spans.get(a.term)![0] - spans.get(b.term)![0]);
    const centres = split.map(({ term }) => mean(spans.get(term)!));
    return {
      gauge,
      title: `Spectrogram, ${gauge.name}`,
      caption: `Variance density of the elevation, blank where there is no usable record.${remarksOn(rows)}`,
      x: x.axis,
      y: axis,
      series: [
        splitLine(
          centres,
          split.map(({ settings }) => settings.split),
        ),
      ],
      heat,
    };
  });
}

/** `rows` are the term's, of which at least one has a spectrum. */
export function shoreMap(term: Term, rows: RecordRow[], spectra: Spectra, log: boolean): ChartSpec {
  const { bands, cells, axis, colors } = scalesOf(spectra, log);
  const y = gaugeRows(rows.map(({ gauge }) => gauge));
  const values = y.gauges.map((gauge) => {
    const spectrum = spectra.get(rows.find((row) => row.gauge === gauge)!);
    return bands.map((band) => densityIn(spectrum, band));
  });
  const heat = { ...colors, values, xCells: cells, yCells: y.cells };
  const { split } = [...spectra.keys()][0].settings;
  return {
    title: `Map of the spectra across the shore, ${term.label}`,
    caption: `Variance density of the elevation, seaward at the top.${remarksOn(rows)}`,
    x: axis,
    y: y.axis,
    series: split > 0 ? [splitLine([split, split], extent(cellsOf(heat).y.flat()))] : [],
    heat,
  };
}
