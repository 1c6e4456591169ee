import { InputError } from '../errors';
import { withoutBlanks, withoutUndefined } from '../fields';
import { limit, requireWithin } from '../numeric/limits';
import {
  type AnalysisSettings,
  DEFAULT_SETTINGS,
  resolveSettings,
  type SettingName,
} from '../record/settings';
import { editRecipe } from './edit-recipe';
import type { CampaignEdit } from './edit-schema';
import type { Campaign, Gauge, RecordInfo, SavedFigure, Term } from './types';
import type { Profile } from '../beach/profile';

const BLANK_GAUGE: Omit<Gauge, 'id'> = { name: '', x: null, y: null, bedLevel: null, heading: null };
const BLANK_TERM: Omit<Term, 'id'> = {
  label: '',
  start: null,
  waterLevel: null,
  waveAngle: null,
  breakPointOverride: null,
  stageOverride: null,
};
const BLANK_FIGURE: Omit<SavedFigure, 'id'> = { name: 'Figure', definition: {} };

export const GAUGE_LIMITS = { heading: limit('The heading', '°', 0, 360) };

export function emptyCampaign(name: string): Campaign {
  return {
    name,
    notes: '',
    profile: null,
    settings: DEFAULT_SETTINGS,
    chosenSettings: [],
    gauges: [],
    terms: [],
    records: [],
    figures: [],
    lastIds: { gauge: 0, term: 0, record: 0, figure: 0 },
  };
}

/** The campaign after an edit; the given one is left alone. Throws an InputError for an impossible one. */
export function applyEdit(campaign: Campaign, edit: Omit<CampaignEdit, 'label'>): Campaign {
  const lastIds = { ...campaign.lastIds };
  const gauges = patch('gauge', lastIds, campaign.gauges, edit.gauges, edit.removeGauges, BLANK_GAUGE);
  const terms = patch('term', lastIds, campaign.terms, edit.terms, edit.removeTerms, BLANK_TERM);
  const figures = patch('figure', lastIds, campaign.figures, edit.figures, edit.removeFigures, BLANK_FIGURE);
  for (const gauge of gauges) requireWithin(GAUGE_LIMITS, gauge);
  requireDistinct(
    'gauge',
    gauges.map((gauge) => gauge.name),
  );
  requireDistinct(
    'term',
    terms.map((term) => term.label),
  );
  for (const { label, waveAngle } of terms) {
    if (waveAngle !== null && !(Math.abs(waveAngle) < 90)) {
      throw new InputError(
        `The wave angle of "${label}" must be within 90° of the shore normal, not ${waveAngle}°.`,
      );
    }
  }
  const name = edit.name ?? campaign.name;
  if (name.trim() === '') throw new InputError('A campaign needs a name.');

  const [lostGauges, lostTerms, lostRecords] = [edit.removeGauges, edit.removeTerms, edit.removeRecords].map(
    (ids) => new Set(ids),
  );
  return {
    name,
    notes: edit.notes ?? campaign.notes,
    profile: edit.profile === undefined ? campaign.profile : edit.profile && orderedProfile(edit.profile),
    ...editSettings(campaign, edit.settings),
    gauges,
    terms,
    records: editRecipes(campaign.records, edit.records).filter(
      ({ id, gaugeId, termId }) => !lostRecords.has(id) && !lostGauges.has(gaugeId) && !lostTerms.has(termId),
    ),
    figures,
    lastIds,
  };
}

/** The settings that the user has set, and no others. */
export function chosenSettingsOf({ settings, chosenSettings }: Campaign): Partial<AnalysisSettings> {
  return Object.fromEntries(chosenSettings.map((name) => [name, settings[name]]));
}

function editSettings(
  campaign: Campaign,
  changes: CampaignEdit['settings'] = {},
): Pick<Campaign, 'settings' | 'chosenSettings'> {
  const chosen = withoutBlanks({ ...chosenSettingsOf(campaign), ...withoutUndefined(changes) });
  return { settings: resolveSettings(chosen), chosenSettings: Object.keys(chosen) as SettingName[] };
}

function editRecipes(records: RecordInfo[], changes: CampaignEdit['records'] = []): RecordInfo[] {
  const byId = new Map(records.map((record) => [record.id, record]));
  for (const { id, verdictOverride, recipe } of changes) {
    const record = byId.get(id);
    if (!record) throw new InputError('That record is no longer in the campaign.');
    byId.set(id, {
      ...record,
      recipe: editRecipe(record.recipe, record.channels, { verdict: verdictOverride, ...recipe }),
    });
  }
  return [...byId.values()];
}

/** Counts the ids that it gives in `lastIds`. */
function patch<Item extends { id: number }>(
  kind: keyof Campaign['lastIds'],
  lastIds: Campaign['lastIds'],
  items: Item[],
  changes: Partial<Item>[] = [],
  removed: number[] = [],
  blank?: Omit<Item, 'id'>,
): Item[] {
  const byId = new Map(items.map((item) => [item.id, item]));
  for (const change of changes) {
    const before =
      change.id === undefined ? ({ ...blank, id: ++lastIds[kind] } as Item) : byId.get(change.id);
    if (!before) throw new InputError(`That ${kind} is no longer in the campaign.`);
    byId.set(before.id, { ...before, ...withoutUndefined(change) });
  }
  for (const id of removed) byId.delete(id);
  return [...byId.values()];
}

function requireDistinct(kind: string, names: string[]): void {
  const seen = new Set<string>();
  for (const name of names) {
    if (name.trim() === '') throw new InputError(`Every ${kind} needs a name.`);
    if (seen.has(name)) throw new InputError(`There is already a ${kind} named "${name}".`);
    seen.add(name);
  }
}

function orderedProfile({ x, z }: Profile): Profile {
  if (x.length !== z.length) throw new InputError('The profile needs one bed level for each position.');
  if (x.length < 2) throw new InputError('A profile needs at least two points.');
  const order = x.map((_, i) => i).sort((a, b) => x[a] - x[b]);
  const repeat = order.find((index, i) => i > 0 && x[index] === x[order[i - 1]]);
  if (repeat !== undefined) throw new InputError(`The profile has two points at x = ${x[repeat]} m.`);
  return { x: order.map((i) => x[i]), z: order.map((i) => z[i]) };
}
