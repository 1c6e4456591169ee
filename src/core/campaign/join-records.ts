import { InputError } from '../errors';
import { CHANNEL_NAMES, CHANNEL_ROLES, isSurface } from '../record/measurement/channel';
import type { Measurement } from '../record/measurement/measurement';
import { editRecipe } from './edit-recipe';
import type { Arrival, Campaign, RecordInfo, StoredChannel, Term } from './types';

/** An incoming record, or some channels of one, whose samples are already stored. */
export type StagedRecord = Arrival & Omit<Measurement, 'channels'> & { channels: StoredChannel[] };

/** Of the surface channel's duration. */
const LEAST_OVERLAP = 0.99;

/** Adds the records to a campaign that has their gauges and terms. Channels of one gauge and term become one record. */
export function joinRecords(
  campaign: Campaign,
  staged: StagedRecord[],
  warn: (message: string) => void,
): Campaign {
  const gaugeIds = new Map(campaign.gauges.map(({ name, id }) => [name, id]));
  const terms = new Map(campaign.terms.map((term) => [term.label, term]));
  const records = new Map(campaign.records.map((record) => [`${record.gaugeId} ${record.termId}`, record]));
  let lastId = campaign.lastIds.record;
  const strays: StagedRecord[] = [];

  const surfacesFirst = [...staged.filter(hasSurface), ...staged.filter((part) => !hasSurface(part))];
  for (const part of surfacesFirst) {
    const [gaugeId, term] = [gaugeIds.get(part.gauge)!, terms.get(part.term.label)!];
    const place = `${gaugeId} ${term.id}`;
    const known = records.get(place);
    if (known) records.set(place, withChannels(known, part, term, warn));
    else if (hasSurface(part))
      records.set(place, { id: ++lastId, gaugeId, termId: term.id, ...newRecord(part, term) });
    else strays.push(part);
  }

  if (strays.length > 0 && strays.length === staged.length) throw new InputError(whyStray(strays[0]));
  for (const parts of Map.groupBy(strays, ({ gauge }) => gauge).values()) {
    const others = parts.length > 1 ? `, and so are ${parts.length - 1} more of this gauge` : '';
    warn(`${whyStray(parts[0])} It is left out${others}.`);
  }
  return { ...campaign, records: [...records.values()], lastIds: { ...campaign.lastIds, record: lastId } };
}

const hasSurface = ({ channels }: StagedRecord): boolean => channels.some(isSurface);

const inOrderOfRole = (channels: StoredChannel[]): StoredChannel[] =>
  channels.toSorted((a, b) => CHANNEL_ROLES.indexOf(a.role) - CHANNEL_ROLES.indexOf(b.role));

/** s from the term's start to the time that the part's channels count from. */
function leadOf(part: StagedRecord, term: Term): number | null {
  const start = part.start ?? part.term.start ?? null;
  return start === null || term.start === null ? null : (start - term.start) / 1000;
}

/** The record starts with its surface channel. */
export function newRecord(part: StagedRecord, term?: Term): Omit<RecordInfo, 'id' | 'gaugeId' | 'termId'> {
  const { start, rate, sampleCount } = part.channels.find(isSurface)!;
  const channels = inOrderOfRole(part.channels).map((channel) => ({
    ...channel,
    start: channel.start - start,
  }));
  return {
    source: part.source,
    synthetic: part.synthetic ?? false,
    start: ((term && leadOf(part, term)) ?? 0) + start,
    rate,
    sampleCount,
    channels,
    recipe: editRecipe({}, channels, part.recipe),
    instrument: part.instrument ?? null,
  };
}

function withChannels(
  record: RecordInfo,
  part: StagedRecord,
  term: Term,
  warn: (message: string) => void,
): RecordInfo {
  const isTaken = (channel: StoredChannel): boolean =>
    isSurface(channel) || record.channels.some(({ role }) => role === channel.role);
  const taken = part.channels.find(isTaken);
  if (taken) {
    throw new InputError(
      `${part.source}: gauge "${part.gauge}" already has a record${isSurface(taken) ? '' : ` with ${nameOf(taken)}`} in term "${term.label}". ` +
        'Give the gauge or the term another name, or delete that record first.',
    );
  }
  const shift = (leadOf(part, term) ?? record.start) - record.start;
  const added = part.channels.map((channel) => ({ ...channel, start: channel.start + shift }));
  const [{ start, sampleCount, rate }] = added;
  const [own, whole] = [sampleCount / rate, record.sampleCount / record.rate];
  const overlap = Math.min(whole, start + own) - Math.max(0, start);
  if (overlap < LEAST_OVERLAP * Math.max(own, whole)) {
    warn(
      `${part.source}: the ${nameOf(added[0])} of ${part.gauge}, ${term.label} lasts ${Math.round(own)} s and the record ${Math.round(whole)} s, ` +
        `with ${Math.max(0, Math.round(overlap))} s in common. Check that their starts and rates are right.`,
    );
  }
  const calibration = { ...part.recipe.calibration, ...record.recipe.calibration };
  const channels = inOrderOfRole([...record.channels, ...added]);
  return {
    ...record,
    source: record.source.split(' and ').includes(part.source)
      ? record.source
      : `${record.source} and ${part.source}`,
    synthetic: record.synthetic || (part.synthetic ?? false),
    channels,
    recipe: editRecipe({}, channels, { ...part.recipe, ...record.recipe, calibration }),
  };
}

const nameOf = ({ role }: StoredChannel): string => CHANNEL_NAMES[role].toLowerCase();

function whyStray({ source, gauge, term, channels }: StagedRecord): string {
  return (
    `${source}: the ${nameOf(channels[0])} of gauge "${gauge}" has no elevation or pressure beside it in term "${term.label}". ` +
    'Give it the gauge name and the term of the record that it belongs to.'
  );
}
