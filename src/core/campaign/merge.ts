import { InputError } from '../errors';
import { withoutBlanks } from '../fields';
import { SETTING_LIST } from '../record/settings';
import { formatTime } from '../text/format';
import { applyEdit } from './edit';
import { joinRecords, type StagedRecord } from './join-records';
import type { Arrival, Campaign, IncomingCampaign, Term } from './types';

type Warn = (message: string) => void;
type Site = Omit<IncomingCampaign, 'records'>;

const TERM_VALUES = { waterLevel: 'water level', waveAngle: 'wave angle' } as const;
const GAUGE_VALUES = { x: 'x', y: 'y', bedLevel: 'bed level', heading: 'heading' } as const;

/**
 * The campaign with an import added. Gauges are matched by name and terms by label. A term keeps what it has, and
 * the import's positions, profile and settings replace the campaign's; `warn` is told of every difference.
 * Its name is taken only by a campaign that has no records yet.
 */
export function mergeImport(
  campaign: Campaign,
  incoming: Site,
  staged: StagedRecord[],
  warn: Warn = () => {},
): Campaign {
  const gauges = new Map((incoming.gauges ?? []).map((gauge) => [gauge.name, gauge]));
  const terms = new Map<string, Arrival['term']>();
  for (const { gauge, term } of staged) {
    if (!gauges.has(gauge)) gauges.set(gauge, { name: gauge });
    terms.set(term.label, joinTerm(terms.get(term.label), term));
  }
  const knownTerms = new Map(campaign.terms.map((term) => [term.label, term]));
  for (const record of staged) requireSamePeriod(campaign, knownTerms.get(record.term.label), record);
  warnOfReplacements(campaign, incoming, warn);

  const merged = applyEdit(campaign, {
    name: campaign.records.length === 0 ? incoming.name : undefined,
    notes: [campaign.notes, incoming.notes].filter(Boolean).join('\n\n'),
    profile: incoming.profile,
    settings: incoming.settings,
    gauges: [...gauges.values()].map(({ name, x, y, bedLevel, heading }) =>
      withoutBlanks({
        id: campaign.gauges.find((gauge) => gauge.name === name)?.id,
        name,
        x,
        y,
        bedLevel,
        heading,
      }),
    ),
    terms: [...terms.values()].map((term) => fillTerm(knownTerms.get(term.label), term, warn)),
  });
  return { ...joinRecords(merged, staged, warn), terms: inOrderOfTime(merged.terms) };
}

function joinTerm(known: Arrival['term'] | undefined, term: Arrival['term']): Arrival['term'] {
  for (const [name, first, second] of differences(TERM_VALUES, known, term)) {
    throw new InputError(`Term "${term.label}" is given two ${name}s: ${first} and ${second}.`);
  }
  return { ...withoutBlanks(term), ...withoutBlanks(known ?? {}), label: term.label };
}

function fillTerm(known: Term | undefined, term: Arrival['term'], warn: Warn): Partial<Term> {
  for (const [name, kept, given] of differences(TERM_VALUES, known, term)) {
    warn(`Term "${term.label}" keeps its ${name} of ${kept}. The import gives ${given}.`);
  }
  return { ...term, ...withoutBlanks(known ?? {}) };
}

/** A label that is used again for another day must not put the two into one array. */
function requireSamePeriod({ records }: Campaign, known: Term | undefined, record: StagedRecord): void {
  const start = record.start ?? record.term.start ?? null;
  if (!known || known.start === null || start === null) return;
  const lead = (start - known.start) / 1000;
  const lasts = ({ sampleCount, rate }: { sampleCount: number; rate: number }): number => sampleCount / rate;
  const own = records.filter(({ termId }) => termId === known.id);
  const end = Math.max(
    own.length > 0 ? 0 : lasts(record.channels[0]),
    ...own.map((each) => each.start + lasts(each)),
  );
  if (lead < end && lead + lasts(record.channels[0]) > 0) return;
  throw new InputError(
    `${record.source} starts at ${formatTime(start)}, outside the campaign's term "${known.label}", which starts at ` +
      `${formatTime(known.start)}. Give the new term another label, or correct the start.`,
  );
}

function warnOfReplacements(campaign: Campaign, { gauges = [], profile, settings }: Site, warn: Warn): void {
  for (const gauge of gauges) {
    const known = campaign.gauges.find(({ name }) => name === gauge.name);
    for (const [name, before, after] of differences(GAUGE_VALUES, known, gauge)) {
      warn(
        `The import changes the ${name} of gauge ${gauge.name} from ${before} to ${after}, in all its terms.`,
      );
    }
  }
  if (profile && campaign.profile && JSON.stringify(profile) !== JSON.stringify(campaign.profile)) {
    warn("The import's profile replaces the campaign's, in all its terms.");
  }
  if (campaign.records.length === 0) return;
  const labels = Object.fromEntries(SETTING_LIST.map(([name, { label }]) => [name, label]));
  for (const [label, before, after] of differences(labels, { ...campaign.settings }, settings)) {
    warn(`The import changes the setting "${label}" from ${before} to ${after}, for all records.`);
  }
}

/** The fields that both have, with different values. */
function differences<Field extends string>(
  names: Record<Field, string>,
  first: Partial<Record<NoInfer<Field>, unknown>> = {},
  second: Partial<Record<NoInfer<Field>, unknown>> = {},
): [name: string, first: unknown, second: unknown][] {
  return (Object.keys(names) as Field[])
    .filter((field) => (first[field] ?? second[field] ?? null) !== (second[field] ?? first[field] ?? null))
    .map((field) => [names[field], first[field], second[field]]);
}

function inOrderOfTime(terms: Term[]): Term[] {
  return terms.every((term) => term.start !== null) ? terms.toSorted((a, b) => a.start! - b.start!) : terms;
}
