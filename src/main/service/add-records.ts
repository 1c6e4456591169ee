import type { StagedRecord } from '@core/campaign/join-records';
import { mergeImport } from '@core/campaign/merge';
import type { Arrival, IncomingCampaign, IncomingRecord } from '@core/campaign/types';
import { InputError, requirePositive } from '@core/errors';
import { type Measurement, measurementOf } from '@core/record/measurement/measurement';
import { MAX_RECORD_SAMPLES } from '@core/record/raw-record';
import { setImmediate } from 'node:timers/promises';
import type { WorkerPool } from '../jobs/pool';
import { writeFact } from '../store/facts';
import { insertSamples } from '../store/sample-table';
import { addSourceFiles } from '../store/source-files';
import { HeadStart } from './head-start';
import type { OpenProject } from './open-project';

/** Samples held in memory before they go to the file. */
const BATCH_SAMPLES = 1_000_000;

/**
 * Adds an import to the campaign as one undoable step, and gives the number of records that it made or added to.
 * Samples are stored as they come, but only the last transaction makes records of them: a failure before it
 * changes nothing.
 */
export async function addRecords(
  project: OpenProject,
  pool: WorkerPool,
  label: string,
  incoming: IncomingCampaign,
  { signal, warn }: { signal: AbortSignal; warn(message: string): void },
): Promise<number> {
  const staged: StagedRecord[] = [];
  let batch: (Arrival & Measurement)[] = [];
  let batchSamples = 0;
  const flush = (): void => {
    const stored = project.file.write((database) =>
      batch.map((item) => ({
        ...item,
        channels: item.channels.map(({ role, unit, rate, start, samples }) => {
          return {
            id: insertSamples(database, samples),
            role,
            unit,
            rate,
            start,
            sampleCount: samples.length,
          };
        }),
      })),
    );
    for (const item of stored) staged.push(item);
    batch = [];
    batchSamples = 0;
  };

  // What is wrong with the gauges, profile or settings is found before a long read.
  const headStart = new HeadStart(pool, mergeImport(project.campaign, incoming, []).settings, signal);
  let count: number;
  try {
    project.file.write((database) => writeFact(database, 'importing', 1));
    for await (const each of incoming.records) {
      const item = asChannels(each);
      headStart.offer(staged.length + batch.length, item);
      batch.push(item);
      for (const { samples } of item.channels) batchSamples += samples.length;
      if (batchSamples >= BATCH_SAMPLES) flush();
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

function asChannels(incoming: IncomingRecord): Arrival & Measurement {
  const { gauge, term, source, synthetic, start } = incoming;
  const { channels, recipe, instrument } = 'record' in incoming ? measurementOf(incoming.record) : incoming;
  for (const { rate, samples } of channels) {
    requirePositive(`${source}: the sampling rate`, rate);
    if (samples.length > MAX_RECORD_SAMPLES) {
      throw new InputError(
        `${source}: a record of ${samples.length} samples is over the limit of ${MAX_RECORD_SAMPLES}. Cut it into bursts.`,
      );
    }
  }
  return { gauge, term, source, synthetic, start, channels, recipe, instrument };
}
