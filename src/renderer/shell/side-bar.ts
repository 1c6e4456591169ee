import { VIEWS } from '../views';
import type { ViewEntry } from '../views/view-entry';

export interface SideBarEntry {
  label: string;
  /** Several are shown as tabs. */
  views: ViewEntry[];
}

/** Entries that hold several views, by their ids. Each stands where its first view would. */
const SHARED_ENTRIES: Record<string, string[]> = {
  'LFW models': ['surfbeat', 'lfw'],
  Distributions: ['heights', 'joint', 'elevation'],
  Tools: ['calculator', 'synthesis'],
};

export const SIDE_BAR: SideBarEntry[] = VIEWS.flatMap((view) => {
  const shared = Object.entries(SHARED_ENTRIES).find(([, ids]) => ids.includes(view.id));
  const [label, ids] = shared ?? [view.label, [view.id]];
  if (ids[0] !== view.id) return [];
  return { label, views: ids.flatMap((id) => VIEWS.filter((each) => each.id === id)) };
});

export const entryOf = (view: ViewEntry): SideBarEntry => SIDE_BAR.find(({ views }) => views.includes(view))!;
