import { applyRecipe } from '@core/record/measurement/apply-recipe';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readCampaign } from '../../src/main/import/description';
import { scratchFolder } from '../support/cli.js';

export const folder = scratchFolder();

/** s since 1970: 2024-03-15 10:00 UTC. */
export const START = Date.UTC(2024, 2, 15, 10) / 1000;

let count = 0;

/** Writes a scratch file and returns its path. */
export function write(content, name = `file${++count}.csv`) {
  writeFileSync(join(folder, name), Array.isArray(content) ? `${content.join('\n')}\n` : content);
  return join(folder, name);
}

export const range = (length, at = (i) => i) => Array.from({ length }, (_, i) => at(i));

/** A synthetic elevation in m, in whole millimetres, that tells neighbouring samples and gauges apart. */
export const level = (i, gauge = 0) => (((37 * i + 11 * gauge) % 201) - 100) / 1000;

export const iso = (seconds) => new Date(Math.round(1000 * seconds)).toISOString();

export function quietHooks(warnings = []) {
  return { signal: new AbortController().signal, progress() {}, warn: (message) => warnings.push(message) };
}

/** Each with the series that its recipe makes of it, where it has elevation or pressure. */
export function recordsOf({ records }) {
  const isWhole = ({ channels }) => channels.some(({ role }) => role === 'elevation' || role === 'pressure');
  return Array.fromAsync(records, (part) => ({ ...part, record: isWhole(part) ? applyRecipe(part) : null }));
}

/** All the records of some sources, their samples as plain lists, and the warnings given on the way. */
export async function read(...sources) {
  const warnings = [];
  const campaign = await readCampaign({ sources }, quietHooks(warnings));
  const records = await recordsOf(campaign);
  return { records, samples: records.map(({ record }) => [...(record?.samples ?? [])]), warnings };
}
