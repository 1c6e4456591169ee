import { InputError } from '@core/errors';
import type { ChartSpec } from '../../charts/spec';
import { project } from '../../state/project.svelte';
import { selection } from '../../state/selection.svelte';
import { hasManyTerms } from '../overview/choice';
import { mapHeight } from '../overview/map-axes';
import type { ViewEntry } from '../view-entry';
import { loadTermTraces, spectraChart, stackedChart } from './charts';
import { logFrequency, logSpectra, signal, spectrogramRows, termRange } from './choices';
import { loadSpectra, shoreMap, spectrograms } from './spectral-maps';
import TracesView from './TracesView.svelte';

function required<Found extends { length: number } | { size: number }>(found: Found): Found {
  if ('size' in found ? found.size : found.length) return found;
  throw new InputError('None of its records could be analysed.');
}

async function traceFigures(): Promise<ChartSpec[]> {
  const [term, shown, range] = [selection.term!, signal.value, termRange()];
  return [stackedChart(term, required(await loadTermTraces(selection.termRows, shown)), shown, range)];
}

async function spectraFigures(): Promise<ChartSpec[]> {
  const [term, logs] = [selection.term!, [logSpectra.value, logFrequency.value] as const];
  return [spectraChart(term, required(await loadTermTraces(selection.termRows, 'elevation')), ...logs)];
}

async function mapFigures(): Promise<ChartSpec[]> {
  const [term, rows, log] = [selection.term!, selection.termRows, logFrequency.value];
  return [shoreMap(term, rows, required(await loadSpectra(rows)), log)];
}

async function spectrogramFigures(): Promise<ChartSpec[]> {
  const [campaign, log] = [project.campaign, logFrequency.value];
  return spectrograms(campaign, required(await loadSpectra(spectrogramRows())), log);
}

export const tracesView: ViewEntry = {
  id: 'traces',
  label: 'Traces and spectra',
  group: 'Measurements',
  component: TracesView,
  needs: 'records',
  selects: ['term'],
  figures: [
    { id: 'traces', label: 'Stacked traces', height: 420, build: traceFigures },
    { id: 'spectra', label: 'Spectra across the shore', standard: true, build: spectraFigures },
    {
      id: 'spectra-map',
      label: 'Map of the spectra',
      get height() {
        return mapHeight(project.campaign.gauges.length);
      },
      build: mapFigures,
    },
    {
      id: 'spectrograms',
      label: 'Spectrograms',
      height: 200,
      get standard() {
        return hasManyTerms();
      },
      build: spectrogramFigures,
    },
  ],
};
