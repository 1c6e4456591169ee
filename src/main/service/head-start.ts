import { recordAnalysis, surfaceInputs } from '@core/campaign/analyses/record';
import { newRecord, type StagedRecord } from '@core/campaign/join-records';
import type { RecordInfo } from '@core/campaign/types';
import { isSurface } from '@core/record/measurement/channel';
import { type AnalysisSettings, relevantSettings } from '@core/record/settings';
import type { PackedRecord } from '../import/pack-records';
import type { WorkerPool } from '../jobs/pool';
import { countOfPacked } from '../store/packing';
import { keyOf } from './orders';
import type { Outcome } from './products';

/**
 * Keeps the worker threads busy while an import reads. A record that finds them full, whose analysis fails, or
 * whose inputs turn out to be others, is simply left to the analysis that follows the import.
 */
export class HeadStart {
  private readonly values = new Map<number, object>();
  private readonly running = new Set<Promise<unknown>>();

  constructor(
    private readonly pool: WorkerPool,
    private readonly settings: AnalysisSettings,
    private readonly signal: AbortSignal,
  ) {}

  /** `index` is the record's place in the import. */
  offer(index: number, { channels, recipe, instrument }: PackedRecord): void {
    const surface = channels.find(isSurface);
    if (!surface) return;
    const samples = countOfPacked(surface.packed);
    if (this.running.size >= this.pool.lanesFor(samples)) return;
    const records = [{ channels, recipe, instrument, heading: null }];
    const parameters = relevantSettings(this.settings, surface.role === 'pressure');
    const input = { analysis: recordAnalysis.name, records, parameters };
    const task = this.pool
      .run('computeProduct', input, { signal: this.signal, brief: true, samples })
      .then(
        (value) => this.values.set(index, value),
        () => {},
      )
      .finally(() => this.running.delete(task));
    this.running.add(task);
  }

  async finish(): Promise<void> {
    await Promise.all(this.running);
  }

  /** `records` are the campaign's, with the import among them. */
  outcomesFor(staged: StagedRecord[], records: RecordInfo[]): Outcome[] {
    const bySurface = new Map(records.map(({ id, channels }) => [channels[0].id, id]));
    return [...this.values].map(([index, value]) => {
      const record = newRecord(staged[index]);
      const key = keyOf(recordAnalysis, surfaceInputs(record, this.settings));
      return { analysis: recordAnalysis, subjectId: bySurface.get(record.channels[0].id)!, key, value };
    });
  }
}
