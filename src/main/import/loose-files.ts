import type { Source } from '@core/api/import/description';
import { type LooseFile, nameLooseFiles } from '@core/api/import/loose-names';
import type { IncomingCampaign, IncomingRecord } from '@core/campaign/types';
import { once, type ReadHooks } from '../formats/readers/table';
import { readSources } from './timeline/read-sources';
import { isDated, planSources, type SourcePlan } from './timeline/source-plan';
import { OverlapError, streamsOf } from './timeline/streams';

/** From a dated file's first sample to its last, or to where its clock is set back. It reads all the times. */
export async function spanOf(plan: SourcePlan, hooks: ReadHooks): Promise<LooseFile['span']> {
  if (!isDated(plan)) return null;
  const [{ pieces }] = await streamsOf(plan, { ...hooks, progress() {} });
  return { start: pieces[0].start, end: pieces.at(-1)!.end };
}

/** Files that come with no description, named by `nameLooseFiles`. */
export async function readLooseFiles(sources: Source[], given: ReadHooks): Promise<IncomingCampaign> {
  const hooks = { ...given, warn: once(given.warn) };
  const plans = await planSources(sources, hooks);
  const files = plans.map((plan): LooseFile => {
    const gauges = plan.channels.map(({ gauge }) => gauge);
    const hasColumnNames = plan.table.columns.some(({ name }) => name !== '');
    return {
      path: plan.source.file,
      gauges,
      layout: JSON.stringify(gauges),
      isDated: isDated(plan),
      hasColumnNames,
      span: null,
    };
  });
  const name = (): void =>
    nameLooseFiles(files, 'whole').forEach(({ term, gauges }, index) => {
      const { source, channels } = plans[index];
      source.term = term ?? source.term;
      channels.forEach((channel, place) => (channel.gauge = gauges[place]));
    });
  name();

  // Spans cost another pass over the times, so they are found only once two files have met.
  async function* records(): AsyncIterable<IncomingRecord> {
    try {
      yield* readSources(plans, hooks);
    } catch (error) {
      if (!(error instanceof OverlapError) || sources.some(({ gauges }) => gauges)) throw error;
      for (const [index, plan] of plans.entries()) files[index].span = await spanOf(plan, hooks);
      name();
      yield* readSources(plans, hooks);
    }
  }
  return { records: records() };
}
