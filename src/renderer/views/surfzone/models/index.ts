import type { CampaignPrediction } from '@core/api/surfzone';
import { call } from '../../../host/host';
import { project } from '../../../state/project.svelte';
import { selection } from '../../../state/selection.svelte';
import type { ViewEntry } from '../../view-entry';
import { campaignChart, fittedFor, setupChart, termChart } from './campaign-charts';
import { isCalibrated, showsAllModels } from './choices';
import ModelsView from './ModelsView.svelte';
import { TYPED_TABS } from './typed-tabs';

const REPORTED = ['hRms', 'groupHeight'] as const;

const predict = (): Promise<CampaignPrediction> => call('predictCampaign', { calibrate: isCalibrated() });

export const modelsView: ViewEntry = {
  id: 'models',
  label: 'Wave models',
  group: 'Surf zone',
  component: ModelsView,
  needs: 'nothing',
  selects: ['term'],
  figures: [
    {
      id: 'models-term',
      label: 'Measured and modelled heights, and set-up, across the shore',
      standard: true,
      height: 250,
      async build() {
        const [{ campaign }, term, { termRows }] = [project, selection.term!, selection];
        const showsAll = showsAllModels.value;
        const curves = await call('predictTermCurves', {
          termId: term.id,
          fitted: fittedFor(await predict(), term),
        });
        return [
          ...REPORTED.map((height) => termChart(campaign, term, termRows, curves, height, showsAll)),
          setupChart(campaign, term, curves),
        ];
      },
    },
    {
      id: 'models-campaign',
      label: 'Model errors over all terms',
      height: 360,
      async build() {
        const showsAll = showsAllModels.value;
        const prediction = await predict();
        return REPORTED.map((height) => campaignChart(prediction, height, showsAll));
      },
    },
    ...TYPED_TABS.map(({ value, label, build }) => ({
      id: `models-${value}`,
      label: `Wave models: ${label.toLowerCase()}`,
      height: 230,
      build: () => build().charts,
    })),
  ],
};
