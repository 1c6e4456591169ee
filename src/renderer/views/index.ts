import { arrayView } from './array';
import { campaignView } from './campaign';
import { figuresView } from './figures';
import { importViews } from './import';
import { longWavesView } from './long-waves';
import { overviewView } from './overview';
import { recordView } from './record';
import { reportView } from './report';
import { resultsView } from './results';
import { reviewView } from './review';
import { startView } from './start';
import { statisticsViews } from './statistics';
import { surfzoneViews } from './surfzone';
import { tracesView } from './traces';
import type { ViewEntry } from './view-entry';

/** In the order of the side bar. */
export const VIEWS: ViewEntry[] = [
  startView,
  ...importViews,
  campaignView,
  arrayView,
  overviewView,
  reviewView,
  tracesView,
  recordView,
  ...surfzoneViews,
  longWavesView,
  ...statisticsViews,
  resultsView,
  figuresView,
  reportView,
];
