import type { IncomingCampaign, IncomingRecord } from '@core/campaign/types';
import type { Source } from '@core/api/import/description';
import { once, type ReadHooks } from '../formats/readers/table';
import { readSources } from './timeline/read-sources';
import { isDated, planSources } from './timeline/source-plan';
import { OverlapError } from './timeline/streams';

/**
 * Files that come with no description. Those without dates each make terms under their own name. Dated files
 * with the same column names are one gauge, unless they overlap: then each is a gauge under its file's name.
 */
export async function readLooseFiles(sources: Source[], given: ReadHooks): Promise<IncomingCampaign> {
  const hooks = { ...given, warn: once(given.warn) };
  const plans = await planSources(sources, hooks);
  const names = plans.map(({ table }) => table.name);
  const labels = plans.map(({ source }, index) =>
    new Set(names).size < names.length ? source.file : names[index],
  );
  plans.forEach((plan, index) => {
    if (!isDated(plan)) plan.source.term = labels[index].slice(-150);
  });

  async function* records(): AsyncIterable<IncomingRecord> {
    try {
      yield* readSources(plans, hooks);
    } catch (error) {
      if (!(error instanceof OverlapError) || sources.some(({ gauges }) => gauges)) throw error;
      plans.forEach(({ channels }, index) => {
        for (const channel of channels) channel.gauge = `${labels[index].slice(-100)} ${channel.gauge}`;
      });
      yield* readSources(plans, hooks);
    }
  }
  return { records: records() };
}
