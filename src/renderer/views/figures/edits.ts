/** Changes to the saved figures. Each is one undoable edit, worked out when those before it have been saved. */
import {
  type AxisChoices,
  type FigureDefinition,
  type FigureSketch,
  type Panel,
  PAPER_LIMITS,
  type PanelSketch,
  readDefinition,
} from '@core/campaign/figures/definition';
import { PANEL_HEIGHT, type Situation } from '@core/campaign/figures/starters';
import type { SavedFigure } from '@core/campaign/types';
import { project } from '../../state/project.svelte';
import { remembered } from '../../state/remembered.svelte';
import { selection } from '../../state/selection.svelte';
import { requireDrawable, sharedChoices } from './arrange';

export const shownFigureId = remembered('figures.shown', 0);

export function situation(): Situation {
  return { campaign: project.campaign, rows: project.rows, term: selection.term! };
}

export async function addFigure(name: string, definition: SavedFigure['definition']): Promise<void> {
  const shownBefore = shownFigureId.value;
  const isAdded = await project.edit(() => {
    const taken = new Set(project.campaign.figures.map((figure) => figure.name));
    let free = name;
    for (let count = 2; taken.has(free); count++) free = `${name} ${count}`;
    return { label: 'adding a figure', figures: [{ name: free, definition }] };
  });
  if (isAdded && shownFigureId.value === shownBefore)
    shownFigureId.value = project.campaign.figures.at(-1)!.id;
}

export class FigureEdits {
  constructor(private readonly id: number) {}

  rename(name: string): Promise<boolean> {
    return project.edit({ label: 'renaming a figure', figures: [{ id: this.id, name }] });
  }

  remove(): Promise<boolean> {
    return project.edit({ label: 'deleting a figure', removeFigures: [this.id] });
  }

  set(fields: Partial<FigureDefinition>): Promise<boolean> {
    return this.change('changing a figure', () => fields);
  }

  setPanel(index: number, fields: Partial<Panel>): Promise<boolean> {
    return this.change('changing a panel', ({ panels }) => ({
      panels: panels.with(index, { ...panels[index], ...fields } as Panel),
    }));
  }

  /** The panels that share an x axis are changed together. */
  setAxis(indices: number[], side: 'x' | 'y', fields: Partial<AxisChoices>): Promise<boolean> {
    return this.change('changing an axis', ({ panels }) => {
      const axis = { ...sharedChoices(indices.map((i) => panels[i][side])), ...fields };
      requireDrawable(axis);
      return { panels: panels.map((panel, i) => (indices.includes(i) ? { ...panel, [side]: axis } : panel)) };
    });
  }

  /** Above a profile at the foot. The figure grows by their height. */
  addPanels(added: PanelSketch[]): Promise<boolean> {
    return this.change('adding a panel', ({ panels, height }) => ({
      panels: (panels as PanelSketch[]).toSpliced(placeOfNext(panels), 0, ...added),
      height: resized(
        height,
        added.reduce((sum, { weight = 1 }) => sum + weight, 0),
      ),
    }));
  }

  removePanel(index: number): Promise<boolean> {
    return this.change('removing a panel', ({ panels, height }) => ({
      panels: panels.toSpliced(index, 1),
      height: resized(height, -panels[index].weight),
    }));
  }

  movePanel(from: number, to: number): Promise<boolean> {
    return this.change('moving a panel', ({ panels }) => ({
      panels: panels.toSpliced(from, 1).toSpliced(to, 0, panels[from]),
    }));
  }

  private change(
    label: string,
    changes: (definition: FigureDefinition) => Partial<FigureSketch>,
  ): Promise<boolean> {
    return project.edit(() => {
      const now = readDefinition(project.campaign.figures.find(({ id }) => id === this.id)?.definition);
      return { label, figures: [{ id: this.id, definition: readDefinition({ ...now, ...changes(now) }) }] };
    });
  }
}

export function placeOfNext(panels: Panel[]): number {
  return panels.length - (panels.at(-1)?.kind === 'profile' ? 1 : 0);
}

function resized(height: number, weight: number): number {
  const { min, max } = PAPER_LIMITS.height;
  return Math.round(Math.min(max, Math.max(2 * min, height + weight * PANEL_HEIGHT)));
}
