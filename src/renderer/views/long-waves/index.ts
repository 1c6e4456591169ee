import { arrayReport } from '@core/campaign/analyses/array-report';
import { InputError } from '@core/errors';
import { orThrow } from '@core/unavailable';
import type { ChartSpec } from '../../charts/spec';
import { project } from '../../state/project.svelte';
import { selection } from '../../state/selection.svelte';
import type { ViewEntry } from '../view-entry';
import { clockChart, loadReflection, reflectionCharts } from './array-charts';
import { bispectrumCharts, harmonics, loadBispectrum } from './bispectrum-charts';
import { growthChart, shoreReflectionChart } from './budget-charts';
import { lagMapChart, loadLagPicture } from './lag-charts';
import LongWavesView from './LongWavesView.svelte';
import { boundChart, lfwRange, loadRecordSeries, separatedCharts } from './record-charts';
import { shoreCharts } from './shore-charts';

function acrossShore(kind: keyof ReturnType<typeof shoreCharts>): ChartSpec[] {
  const charts = shoreCharts(project.campaign, selection.term!, selection.termRows)[kind];
  if (charts.length === 0)
    throw new InputError('No record of this term has what they need. The Long waves view says why.');
  return charts;
}

export const longWavesView: ViewEntry = {
  id: 'long-waves',
  label: 'Long waves',
  group: 'Surf zone',
  component: LongWavesView,
  needs: 'records',
  selects: ['gauge', 'term'],
  figures: [
    {
      id: 'long-waves-shore',
      label: 'Incoming and outgoing LFW across the shore',
      height: 220,
      build: () => acrossShore('ways'),
    },
    {
      id: 'long-waves-forcing',
      label: 'Bound share, biphase and energy transfer across the shore',
      height: 190,
      build: () => acrossShore('forcing'),
    },
    {
      id: 'long-waves-growth',
      label: 'Growth of the incoming LFW',
      build: () => [orThrow(growthChart(selection.termRows))],
    },
    {
      id: 'long-waves-shoreline',
      label: 'Reflection of the LFW at the shore',
      build: () => [orThrow(shoreReflectionChart(project.rows, selection.term?.id))],
    },
    {
      id: 'long-waves-lag',
      label: 'Offshore groups and LFW over x and lag',
      height: 380,
      build: async () => [lagMapChart(await loadLagPicture())],
    },
    {
      id: 'long-waves-bound',
      label: 'Bound wave and measured LFW',
      height: 200,
      async build() {
        const range = lfwRange.value;
        return [boundChart(await loadRecordSeries(), range)];
      },
    },
    {
      id: 'long-waves-record',
      label: "A record's incoming and outgoing LFW",
      height: 200,
      async build() {
        const range = lfwRange.value;
        const { row, separated } = await loadRecordSeries();
        return separatedCharts(row, orThrow(separated), range);
      },
    },
    {
      id: 'long-waves-bispectrum',
      label: 'Bispectrum',
      async build() {
        const reach = harmonics.value;
        return bispectrumCharts(await loadBispectrum(), reach);
      },
    },
    {
      id: 'long-waves-reflection',
      label: 'Incident and reflected short waves',
      height: 220,
      async build() {
        const found = await loadReflection();
        if ('reason' in found) throw new InputError(found.reason);
        return reflectionCharts(found);
      },
    },
    {
      id: 'long-waves-clocks',
      label: "The gauges' clocks",
      height: 220,
      build: () => [clockChart(orThrow(arrayReport(selection.termRows, project.campaign)))],
    },
  ],
};
