import { QUANTITIES, quantity } from '@core/campaign/quantities';
import { InputError } from '@core/errors';
import type { ChartSpec } from '../../charts/spec';
import { project } from '../../state/project.svelte';
import { isFlagged } from '../review/status';
import type { ViewEntry } from '../view-entry';
import { heatMap, timeChart, waterLevelChart } from './charts';
import { chosenQuantity, hasManyTerms } from './choice';
import { mapHeight } from './map-axes';
import OverviewView from './OverviewView.svelte';

const TIME_SERIES = ['orbital.h13', 'spectral.tp', 'lfw.hm0'];

function timeSeries(): ChartSpec[] {
  const { campaign, rows } = project;
  const measured = TIME_SERIES.map(quantity).filter(({ value }) => rows.some((row) => value(row) !== null));
  return measured.map((shown) => timeChart(campaign, rows, shown));
}

export const overviewView: ViewEntry = {
  id: 'overview',
  label: 'Overview',
  group: 'Measurements',
  component: OverviewView,
  needs: 'records',
  selects: [],
  figures: [
    {
      id: 'water-level',
      label: 'Water level against time',
      height: 160,
      get standard() {
        return hasManyTerms() && waterLevelChart(project.campaign, project.rows) !== null;
      },
      build() {
        const chart = waterLevelChart(project.campaign, project.rows);
        if (!chart) throw new InputError('Fewer than two terms have a water level.');
        return [chart];
      },
    },
    {
      id: 'time-series',
      label: 'Hs, Tp and LFW against time',
      height: 200,
      get standard() {
        return hasManyTerms();
      },
      build: timeSeries,
    },
    {
      id: 'quality-map',
      label: 'Quality by gauge and term',
      get height() {
        return mapHeight(project.campaign.gauges.length);
      },
      get standard() {
        return hasManyTerms() && project.rows.some((row) => isFlagged(row) || row.verdict !== 'good');
      },
      build: () => [heatMap(project.campaign, project.rows, undefined)],
    },
    {
      id: 'heat-map',
      label: 'Heat map',
      get height() {
        return mapHeight(project.campaign.gauges.length);
      },
      build: () => [heatMap(project.campaign, project.rows, chosenQuantity())],
    },
    {
      id: 'against-time',
      label: 'Quantity against time',
      build: () => [timeChart(project.campaign, project.rows, chosenQuantity() ?? QUANTITIES[0])],
    },
  ],
};
