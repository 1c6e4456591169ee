import { InputError } from '../errors';
import { DEFAULT_SETTINGS, resolveSettings } from '../record/settings';
import type { CampaignEdit } from './edit-schema';
import type { Campaign, Gauge, Term } from './types';
import type { Profile } from '../beach/profile';

const BLANK_GAUGE: Omit<Gauge, 'id'> = { name: '', x: null, bedLevel: null };
const BLANK_TERM: Omit<Term, 'id'> = {
  label: '',
  start: null,
  waterLevel: null,
  waveAngle: null,
  breakPointOverride: null,
  stageOverride: null,
};

export function emptyCampaign(name: string): Campaign {
  return { name, notes: '', profile: null, settings: DEFAULT_SETTINGS, gauges: [], terms: [], records: [] };
}

/** The campaign after an edit; the given one is left alone. Throws an InputError for an impossible one. */
export function applyEdit(campaign: Campaign, edit: Omit<CampaignEdit, 'label'>): Campaign {
  const gauges = patch('gauge', campaign.gauges, edit.gauges, edit.removeGauges, BLANK_GAUGE);
  const terms = patch('term', campaign.terms, edit.terms, edit.removeTerms, BLANK_TERM);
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

  const [lostGauges, lostTerms] = [new Set(edit.removeGauges), new Set(edit.removeTerms)];
  return {
    name,
    notes: edit.notes ?? campaign.notes,
    profile: edit.profile === undefined ? campaign.profile : edit.profile && orderedProfile(edit.profile),
    settings: resolveSettings({ ...campaign.settings, ...withoutUndefined(edit.settings ?? {}) }),
    gauges,
    terms,
    records: patch('record', campaign.records, edit.records, edit.removeRecords).filter(
      (record) => !lostGauges.has(record.gaugeId) && !lostTerms.has(record.termId),
    ),
  };
}

function patch<Item extends { id: number }>(
  kind: string,
  items: Item[],
  changes: Partial<Item>[] = [],
  removed: number[] = [],
  blank?: Omit<Item, 'id'>,
): Item[] {
  const byId = new Map(items.map((item) => [item.id, item]));
  let lastId = items.reduce((highest, item) => Math.max(highest, item.id), 0);
  for (const change of changes) {
    const before = change.id === undefined ? ({ ...blank, id: ++lastId } as Item) : byId.get(change.id);
    if (!before) throw new InputError(`That ${kind} is no longer in the campaign.`);
    byId.set(before.id, { ...before, ...withoutUndefined(change) });
  }
  for (const id of removed) byId.delete(id);
  return [...byId.values()];
}

function withoutUndefined<Fields extends object>(fields: Fields): Partial<Fields> {
  return Object.fromEntries(
    Object.entries(fields).filter(([, value]) => value !== undefined),
  ) as Partial<Fields>;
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
