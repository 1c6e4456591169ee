import type { ViewEntry } from '../view-entry';
import FiguresView from './FiguresView.svelte';

export const figuresView: ViewEntry = {
  id: 'figures',
  label: 'Figures',
  group: 'Output',
  component: FiguresView,
  needs: 'records',
  selects: ['gauge', 'term'],
};
