import { InputError } from '@core/errors';
import type { ChartSpec } from '../../charts/spec';
import { selection } from '../../state/selection.svelte';
import { loadTrace } from '../../state/traces';
import type { ViewEntry } from '../view-entry';
import { loadDirectionCharts } from './direction-charts';
import { recordData, visibleRange } from './record-data';
import RecordView from './RecordView.svelte';
import { elevationChart } from './series-charts';
import { lagChart, spectrumChart } from './spectrum-charts';

async function recordFigures(): Promise<ChartSpec[]> {
  const { row } = selection;
  if (!row) throw new InputError('The selected gauge has no record in the selected term.');
  const range = visibleRange(row);
  const trace = await loadTrace(row);
  const data = recordData(row, trace);
  if (!data) throw new InputError(trace.reason!);
  return [
    elevationChart(data, 'orbitalBoundaries', range),
    spectrumChart(data, row.settings, row.result?.cutoffFrequency ?? null),
    ...(data.coupling ? [lagChart(data, data.coupling)] : []),
    ...(await loadDirectionCharts(row)).slice(0, 1),
  ];
}

export const recordView: ViewEntry = {
  id: 'record',
  label: 'Record',
  group: 'Measurements',
  component: RecordView,
  needs: 'records',
  selects: ['gauge', 'term'],
  figures: [
    { id: 'record', label: 'Elevation, spectrum and lag of the record', height: 240, build: recordFigures },
  ],
};
