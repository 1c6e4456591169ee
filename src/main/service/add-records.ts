import type { StagedRecord } from '@core/campaign/join-records';
import { mergeImport } from '@core/campaign/merge';
import { setImmediate } from 'node:timers/promises';
import type { PackedCampaign, PackedRecord } from '../import/pack-records';
import type { WorkerPool } from '../jobs/pool';
import { writeFact } from '../store/facts';
import { countOfPacked } from '../store/packing';
import { insertSamples } from '../store/sample-table';
import { addSourceFiles } from '../store/source-files';
import { HeadStart } from './head-start';
import type { OpenProject } from './open-project';

/** Of samples, held in memory before they go to the file. */
const BATCH_BYTES = 4_000_000;

/**
 * Adds an import to the campaign as one undoable step, and gives the number of records that it made or added to.
 * Samples are stored as they come, but only the last transaction makes records of them: a failure before it
 * changes nothing.
 */
export async function addRecords(
  project: OpenProject,
  pool: WorkerPool,
  label: string,
  incoming: PackedCampaign,
  { signal, warn }: { signal: AbortSignal; warn(message: string): void },
): Promise<number> {
  const staged: StagedRecord[] = [];
  let batch: PackedRecord[] = [];
  let batchBytes = 0;
  const flush = (): void => {
    const stored = project.file.write((database) =>
      batch.map((item) => ({
        ...item,
        channels: item.channels.map(({ packed, ...channel }) => ({
          id: insertSamples(database, packed),
          ...channel,
          sampleCount: countOfPacked(packed),
        })),
      })),
    );
    for (const item of stored) staged.push(item);
    batch = [];
    batchBytes = 0;
  };

  // What is wrong with the gauges, profile or settings is found before a long read.
  const headStart = new HeadStart(pool, mergeImport(project.campaign, incoming, []).settings, signal);
  let count: number;
  try {
    project.file.write((database) => writeFact(database, 'importing', 1));
    for await (const item of incoming.packedRecords) {
      headStart.offer(staged.length + batch.length, item);
      batch.push(item);
      for (const { packed } of item.channels) batchBytes += packed.bytes.length;
      if (batchBytes >= BATCH_BYTES) flush();
      await setImmediate();
      signal.throwIfAborted();
    }
    flush();
    await headStart.finish();
    signal.throwIfAborted();
    const before = new Set(project.campaign.records);
    const merged = mergeImport(project.campaign, incoming, staged, warn);
    project.commit(label, merged, (database) => {
      addSourceFiles(database, incoming.files ?? []);
      writeFact(database, 'importing', 0);
    });
    count = merged.records.filter((record) => !before.has(record)).length;
  } catch (error) {
    project.discard(staged.flatMap(({ channels }) => channels.map(({ id }) => id)));
    throw error;
  }
  project.products.save(headStart.outcomesFor(staged, project.campaign.records));
  return count;
}
