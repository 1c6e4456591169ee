import { InputError } from '@core/errors';
import { selection } from '../../../state/selection.svelte';
import type { ViewEntry } from '../../view-entry';
import { loadSurfbeat } from './data';
import { lfwChart, seriesChart, shortWaveChart } from './height-charts';
import { distanceTimeCharts } from './picture-charts';
import SurfbeatView from './SurfbeatView.svelte';

export const surfbeatView: ViewEntry = {
  id: 'surfbeat',
  label: 'Surf beat',
  group: 'Surf zone',
  component: SurfbeatView,
  needs: 'nothing',
  selects: ['gauge', 'term'],
  figures: [
    {
      id: 'surfbeat-heights',
      label: 'Surf beat: LFW height, short waves and set-up across the shore',
      height: 240,
      build: () => loadSurfbeat().then((shown) => [lfwChart(shown), shortWaveChart(shown)]),
    },
    {
      id: 'surfbeat-picture',
      label: 'Surf beat: groups and long waves over distance and time',
      build: () => loadSurfbeat().then(distanceTimeCharts),
    },
    {
      id: 'surfbeat-series',
      label: 'Surf beat: measured and modelled LFW at a gauge',
      height: 180,
      async build() {
        const gaugeId = selection.gauge?.id;
        const chart = seriesChart(await loadSurfbeat(), gaugeId);
        if (!chart)
          throw new InputError(
            'It needs a run from the seaward gauge, and a usable record at the selected one.',
          );
        return [chart];
      },
    },
  ],
};
