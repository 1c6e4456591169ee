import type { Component } from 'svelte';
import type { ChartSpec } from '../charts/spec';

/** A view as the side bar lists it, alone or as a tab of an entry in `shell/side-bar.ts`. */
export interface ViewEntry {
  id: string;
  label: string;
  group: 'Project' | 'Measurements' | 'Surf zone' | 'Wave statistics' | 'Output';
  component: Component;
  /** Without it, the view is replaced by a hint on what to do next. */
  needs: 'nothing' | 'project' | 'records';
  /** The shared selections that it follows. */
  selects: ('gauge' | 'term')[];
  /** What it offers to the report, and as panels of the user's figures. */
  figures?: ReportFigure[];
}

export interface ReportFigure {
  id: string;
  label: string;
  /** Ticked in a new project. */
  standard?: boolean;
  /** px on paper. */
  height?: number;
  /**
   * From the campaign, the selection and the view's choices, which it must read before its first await: a saved
   * figure stands in for them until then. It throws an InputError to say why it cannot.
   */
  build(): ChartSpec[] | Promise<ChartSpec[]>;
}
