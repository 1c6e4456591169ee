import type { Description, Source } from '@core/api/import/description';
import type { IncomingCampaign } from '@core/campaign/types';
import { InputError, messageOf } from '@core/errors';
import { resolveSettings } from '@core/record/settings';
import { existsSync } from 'node:fs';
import { glob, readFile } from 'node:fs/promises';
import { dirname, resolve } from 'node:path';
import { inspectFile, requireSize } from '../formats/readers/input-file';
import { LIMITS } from '@core/api/import/limits';
import { once, type ReadHooks } from '../formats/readers/table';
import { decoderFor, utf16Of } from '../formats/readers/text/bytes';
import { checkGeometry } from './site/geometry';
import { readProfile } from './site/profile';
import { readSources } from './timeline/read-sources';
import { parseDescription } from '@core/api/import/schema';
import { filesOf, planSources } from './timeline/source-plan';

/** JSON has no comments, so these keys stand in for them. */
const REMARK_KEY = /^([_$]|comment$)/;

/** The campaign that a JSON description tells of. Its records are read as they are asked for. */
export async function readDescription(path: string, hooks: ReadHooks): Promise<IncomingCampaign> {
  const campaign = await readCampaign(await loadDescription(path), hooks);
  return { ...campaign, files: [resolve(path), ...campaign.files!] };
}

/** A checked description, whose paths are absolute and whose wildcards are expanded. */
export async function loadDescription(path: string): Promise<Description> {
  const { name, size, head } = await inspectFile(path);
  requireSize(name, size, LIMITS.descriptionBytes, 'a campaign description');
  const bytes = await readFile(path);
  const utf16 = utf16Of(head);
  const text = utf16
    ? new TextDecoder(utf16).decode(bytes)
    : (await decoderFor(bytes, undefined)).decode(bytes);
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
  const { profile } = description;
  if (profile && 'file' in profile) profile.file = locate(profile.file);
  const sources: Source[] = [];
  for (const source of description.sources) {
    const air = source.airPressure;
    if (typeof air === 'object' && air.file) air.file = locate(air.file);
    const isPattern = /[*?]/.test(source.file) && !existsSync(locate(source.file));
    const files = isPattern ? await matchFiles(source.file, dirname(path)) : [source.file];
    if (files.length === 0) throw new InputError(`${name}: no file matches ${source.file}.`);
    sources.push(...files.map((file) => ({ ...source, file: locate(file) })));
  }
  return { ...description, sources };
}

/** In natural order, so that 10.txt follows 9.txt. */
async function matchFiles(pattern: string, folder: string): Promise<string[]> {
  const files: string[] = [];
  for await (const file of glob(pattern, { cwd: folder })) {
    if (files.push(file) > LIMITS.files)
      throw new InputError(`An import may read ${LIMITS.files} files at most.`);
  }
  return files.sort(new Intl.Collator('en', { numeric: true }).compare);
}

export async function readCampaign(description: Description, given: ReadHooks): Promise<IncomingCampaign> {
  const { name, notes, gauges, settings } = description;
  const hooks = { ...given, warn: once(given.warn) };
  if (settings) resolveSettings(settings);
  const names = gauges?.map((gauge) => gauge.name) ?? [];
  const repeated = names.find((gauge, index) => names.indexOf(gauge) < index);
  if (repeated) throw new InputError(`Gauge ${repeated} is listed twice.`);

  const profile = description.profile && (await readProfile(description.profile, hooks.warn));
  const plans = await planSources(description.sources, hooks);
  for (const { name: file, channels } of names.length > 0 ? plans : []) {
    for (const { gauge } of channels.filter((channel) => !names.includes(channel.gauge))) {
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
    records: readSources(plans, hooks),
  };
}
