import type { ViewEntry } from '../view-entry';
import ReviewView from './ReviewView.svelte';

export const reviewView: ViewEntry = {
  id: 'quality',
  label: 'Quality',
  group: 'Measurements',
  component: ReviewView,
  needs: 'records',
  selects: [],
};
