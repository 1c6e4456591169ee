import { project } from '../../../state/project.svelte';
import type { ViewEntry } from '../../view-entry';
import { analysis } from '../analysis.svelte';
import { campaignLfw, lfwCharts } from './charts';
import LfwView from './LfwView.svelte';

export const lfwView: ViewEntry = {
  id: 'lfw',
  label: 'LFW from groups',
  group: 'Surf zone',
  component: LfwView,
  needs: 'nothing',
  selects: [],
  figures: [
    {
      id: 'lfw-product',
      label: 'Surf-zone LFW height from offshore groups',
      // Without fits of its own, a campaign would print only Hazaki's data.
      get standard() {
        return campaignLfw(analysis.terms, project.rows).fits.length > 0;
      },
      build: () => lfwCharts(campaignLfw(analysis.terms, project.rows)).slice(0, 1),
    },
    {
      id: 'lfw-rivals',
      label: 'Rival predictors of LFW height',
      height: 220,
      build: () => lfwCharts(campaignLfw(analysis.terms, project.rows)).slice(1),
    },
  ],
};
