import type { Description, Source } from '@core/api/import/description';
import type { IncomingCampaign } from '@core/campaign/types';
import { InputError, messageOf } from '@core/errors';
import { resolveSettings } from '@core/record/settings';
import { readFile } from 'node:fs/promises';
import { basename, dirname, resolve } from 'node:path';
import { inspectFile, requireSize } from '../formats/readers/input-file';
import { LIMITS } from '@core/api/import/limits';
import { once, type ReadHooks } from '../formats/readers/table';
import { decodeDescription } from './description-text';
import { checkGeometry } from './site/geometry';
import { checkLevels } from './site/levels';
import { withPositions } from './site/positions';
import { readProfile } from './site/profile';
import { isDated } from './timeline/plan';
import { readSources } from './timeline/read-sources';
import { parseDescription } from '@core/api/import/schema';
import { filesOf, planSources } from './timeline/source-plan';
import { expandWildcards } from './wildcards';

/** JSON has no comments, so these keys stand in for them. */
const REMARK_KEY = /^([_$]|comment$)/;

/** The campaign that a JSON description tells of. Its records are read as they are asked for. */
export async function readDescription(
  path: string,
  hooks: ReadHooks,
  encoding?: string,
): Promise<IncomingCampaign> {
  const campaign = await readCampaign(await loadDescription(path, hooks.warn, encoding), hooks);
  return { ...campaign, files: [resolve(path), ...campaign.files!] };
}

/** A checked description, whose paths are absolute and whose wildcards are expanded. */
export async function loadDescription(
  path: string,
  warn: ReadHooks['warn'],
  encoding?: string,
): Promise<Description> {
  const input = await inspectFile(path);
  const { name, size } = input;
  requireSize(name, size, LIMITS.descriptionBytes, 'a campaign description');
  const text = await decodeDescription(input, await readFile(path), encoding, warn);
  let json: unknown;
  try {
    json = JSON.parse(text.replace(/^\ufeff/, ''), (key, value) =>
      REMARK_KEY.test(key) ? undefined : value,
    );
  } catch (error) {
    throw new InputError(`${name} is no campaign description, because it is not JSON: ${messageOf(error)}`);
  }
  const description = parseDescription(json, name);
  const locate = (file: string): string => resolve(dirname(path), file.replaceAll('\\', '/'));
  const { profile, tide } = description;
  for (const part of [
    profile,
    tide,
    ...description.sources.flatMap((source) => [source.airPressure, source.tide]),
  ]) {
    if (typeof part === 'object' && 'file' in part && part.file) part.file = locate(part.file);
  }
  const sources: Source[] = [];
  for (const source of description.sources) {
    const files = await expandWildcards(source.file, dirname(path));
    sources.push(...files.map((file) => ({ ...source, file: locate(file) })));
  }
  return { ...description, sources };
}

export async function readCampaign(description: Description, given: ReadHooks): Promise<IncomingCampaign> {
  const { name, notes, gauges: listed = [], settings, tide } = description;
  const hooks = { ...given, warn: once(given.warn) };
  if (settings) resolveSettings(settings);
  const names = listed.map((gauge) => gauge.name);
  const repeated = names.find((gauge, index) => names.indexOf(gauge) < index);
  if (repeated) throw new InputError(`Gauge ${repeated} is listed twice.`);

  const profile = description.profile && (await readProfile(description.profile, hooks.warn));
  const plans = await planSources(description.sources, hooks);
  if (tide && !plans.some(isDated))
    hooks.warn(`${basename(tide.file!)} is not used, since no file of samples has dates.`);
  for (const { source } of plans.filter(isDated)) source.tide ??= tide;
  const gauges = withPositions(listed, plans, hooks.warn);
  for (const { name: file, channels } of names.length > 0 ? plans : []) {
    for (const { gauge } of channels.filter((channel) => !gauges.some((own) => own.name === channel.gauge))) {
      hooks.warn(`${file}: gauge ${gauge} is not in the list of gauges, so it has no position.`);
    }
  }
  checkGeometry(gauges, profile ?? null, plans, hooks.warn);
  return {
    name,
    notes,
    profile,
    settings,
    gauges,
    files: [
      ...(description.profile && 'file' in description.profile ? [resolve(description.profile.file)] : []),
      ...filesOf(plans),
    ],
    records: checkLevels(readSources(plans, hooks), { gauges, profile }, hooks.warn),
  };
}
