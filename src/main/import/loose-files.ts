import type { Source } from '@core/api/import/description';
import { type LooseFile, nameLooseFiles } from '@core/api/import/loose-names';
import { findVelocityFiles } from '@core/api/import/velocity-files';
import type { IncomingCampaign } from '@core/campaign/types';
import { basename } from 'node:path';
import { once, type ReadHooks } from '../formats/readers/table';
import { checkLevels } from './site/levels';
import { withPositions } from './site/positions';
import { isDated, type SourcePlan } from './timeline/plan';
import { readSources } from './timeline/read-sources';
import { filesOf, planSources } from './timeline/source-plan';
import { endOf, OverlapError, startOf, streamsOf } from './timeline/streams';
import { hasSurface } from './timeline/terms';

/** Choices for all the files that cannot be meant for their velocities. */
const OF_THE_SURFACE = {
  unit: undefined,
  gain: undefined,
  offset: undefined,
  depth: undefined,
  sensorHeight: undefined,
};

/** From a dated file's first sample to its last, or to where its clock is set back. It reads all the times. */
export async function spanOf(plan: SourcePlan, hooks: ReadHooks): Promise<LooseFile['span']> {
  if (!isDated(plan)) return null;
  const [stream] = await streamsOf(plan, { ...hooks, progress() {} });
  return { start: startOf(stream), end: endOf(stream) };
}

/** Files that come with no description, named by `nameLooseFiles`. */
export async function readLooseFiles(sources: Source[], given: ReadHooks): Promise<IncomingCampaign> {
  const hooks = { ...given, warn: once(given.warn) };
  const velocities = findVelocityFiles(sources.map(({ file }) => file));
  const partners = new Map<string, string>();
  const withQuantities = sources.map((source, index) => {
    const found = source.quantity === undefined && velocities[index];
    if (!found) return source;
    const partner = sources[found.partner].file;
    partners.set(source.file, partner);
    hooks.warn(
      `${basename(source.file)} is taken by its name for the velocity ${found.quantity} beside ${basename(partner)}. If it is not, give the quantity (--quantity).`,
    );
    return { ...source, quantity: found.quantity, ...OF_THE_SURFACE };
  });
  const plans = await planSources(withQuantities, hooks);
  const files = plans.map((plan): LooseFile => {
    const gauges = plan.channels.map(({ gauge }) => gauge);
    return {
      path: plan.source.file,
      gauges,
      layout: JSON.stringify([gauges, hasSurface(plan)]),
      isDated: isDated(plan),
      hasColumnNames: plan.hasColumnNames,
      span: null,
    };
  });
  const name = (): void => {
    const names = nameLooseFiles(files, 'whole');
    for (const [index, { source, channels }] of plans.entries()) {
      const partner = plans.findIndex((other) => other.source.file === partners.get(source.file));
      // A file of motion alone takes the terms of its gauge, and with one series on each side its name too.
      const { term } = names[hasSurface(plans[index]) ? index : partner] ?? {};
      const isPair = partner >= 0 && channels.length === 1 && new Set(names[partner].gauges).size === 1;
      source.term = term ?? source.term;
      channels.forEach((channel, place) => (channel.gauge = names[isPair ? partner : index].gauges[place]));
    }
  };
  name();

  // Spans cost another pass over the times, so they are found only once two files have met.
  async function* records(): ReturnType<typeof readSources> {
    try {
      yield* readSources(plans, hooks);
    } catch (error) {
      if (!(error instanceof OverlapError) || sources.some(({ gauges }) => gauges)) throw error;
      for (const [index, plan] of plans.entries()) files[index].span = await spanOf(plan, hooks);
      name();
      yield* readSources(plans, hooks);
    }
  }
  const gauges = withPositions([], plans, hooks.warn);
  return { gauges, files: filesOf(plans), records: checkLevels(records(), { gauges }, hooks.warn) };
}
