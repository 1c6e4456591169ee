import type { ExportFormat } from '@core/api/export';
import type { Description, Source } from '@core/api/import/description';
import type { MessagePort } from 'node:worker_threads';
import { once, type ReadHooks } from '../formats/readers/table';
import type { TableHead } from '../formats/writers/export-table';
import { readCampaign } from '../import/description';
import { spanOf } from '../import/loose-files';
import { packCampaign } from '../import/pack-records';
import { previewFile } from '../import/preview';
import { readProfile } from '../import/site/profile';
import { planSources } from '../import/timeline/source-plan';
import type { TablePart } from './table-parts';
import { receiveAll } from './port-stream';

/** What the file thread can run. Each gives its answer, or its answers in turn, as things that can be cloned. */
export const FILE_TASKS = {
  async *previewFile(source: Source) {
    yield await previewFile(source);
  },

  async *findSpan(source: Source, hooks: ReadHooks) {
    const [plan] = await planSources([source], hooks);
    yield await spanOf(plan, hooks);
  },

  async *readProfile(profile: Parameters<typeof readProfile>[0], { warn }: ReadHooks) {
    yield await readProfile(profile, once(warn));
  },

  /** First all but the records, and then those. */
  async *readCampaign(description: Description, hooks: ReadHooks) {
    const { packedRecords, ...site } = packCampaign(await readCampaign(description, hooks));
    yield site;
    yield* packedRecords;
  },

  /** The table's parts come through `port`. */
  async *writeTable(task: { path: string; format: ExportFormat; head: TableHead; port: MessagePort }) {
    const { writeParts } = await import('./table-parts');
    yield await writeParts(task.path, task.format, task.head, receiveAll<TablePart>(task.port));
  },
};

export type FileTaskName = keyof typeof FILE_TASKS;
export type FileTaskInput<Name extends FileTaskName> = Parameters<(typeof FILE_TASKS)[Name]>[0];
export type FileTaskItem<Name extends FileTaskName> =
  ReturnType<(typeof FILE_TASKS)[Name]> extends AsyncIterable<infer Item> ? Item : never;

export interface FileTaskRequest {
  name: FileTaskName;
  input: unknown;
  /** For the answers. The task is cancelled when it closes. */
  port: MessagePort;
}

export type FileTaskNote = { progress: number } | { warning: string };
