import type { RecipeEdit } from '@core/campaign/edit-schema';
import type { RecordRow } from '@core/campaign/rows';
import { countOf } from '@core/text/format';
import { project } from '../../state/project.svelte';

/** What the user can say of records. */
export interface Decision {
  label: string;
  key: string;
  hint: string;
  /** Completes "Undo … 3 records". */
  doing: string;
  recipe(row: RecordRow): RecipeEdit;
}

export const EXCLUDE: Decision = {
  label: 'Exclude',
  key: 'x',
  hint: 'Set aside, with the verdict kept for when they are taken back',
  doing: 'excluding',
  recipe: () => ({ excluded: true }),
};

export const TAKE_BACK: Decision = {
  label: 'Take back',
  key: 't',
  hint: 'End their exclusion',
  doing: 'taking back',
  recipe: () => ({ excluded: null }),
};

export const VERDICT_DECISIONS: Decision[] = [
  {
    label: 'Confirm',
    key: 'c',
    hint: 'Make the present verdict your own',
    doing: 'confirming',
    recipe: ({ record, result }) => ({ verdict: record.recipe.verdict ?? result?.quality.automaticVerdict }),
  },
  {
    label: 'Good',
    key: 'g',
    hint: 'Use them, whatever was flagged',
    doing: 'accepting',
    recipe: () => ({ verdict: 'good' }),
  },
  {
    label: 'Suspect',
    key: 's',
    hint: 'Use them, marked as doubtful',
    doing: 'doubting',
    recipe: () => ({ verdict: 'suspect' }),
  },
  {
    label: 'Reject',
    key: 'r',
    hint: 'Give them no results',
    doing: 'rejecting',
    recipe: () => ({ verdict: 'rejected' }),
  },
  {
    label: 'Automatic',
    key: 'a',
    hint: 'Leave the verdict to quality control again',
    doing: 'resetting the verdict of',
    recipe: () => ({ verdict: null }),
  },
];

/** One undoable step. */
export function decide({ doing, recipe }: Decision, rows: RecordRow[]): Promise<boolean> {
  return project.edit({
    label: `${doing} ${countOf(rows.length, 'record')}`,
    records: rows.map((row) => ({ id: row.record.id, recipe: recipe(row) })),
  });
}

export const isExcluded = ({ record }: RecordRow): boolean => record.recipe.excluded === true;
