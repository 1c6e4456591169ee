import type { Segment } from '../../formats/readers/segment';
import { type ReadHooks, stopIfCancelled } from '../../formats/readers/table';
import type { SourcePlan } from './plan';

/** Copies rows out of a file's segments, forwards only. A row is one sample of each channel. */
export class RowCursor {
  private readonly segments: AsyncIterator<Segment>;
  private readonly hooks: ReadHooks;
  private channels: Segment['channels'] = [];
  private start = 0;
  private length = 0;

  constructor(plan: SourcePlan, hooks: ReadHooks) {
    this.segments = plan.segments(hooks)[Symbol.asyncIterator]();
    this.hooks = hooks;
  }

  /** Returns how many rows were copied, which is fewer than `count` where the file ends. */
  async copy(firstRow: number, count: number, targets: Float64Array[], offset: number): Promise<number> {
    let copied = 0;
    while (copied < count) {
      const from = firstRow + copied - this.start;
      if (from < this.length) {
        const to = Math.min(this.length, from + count - copied);
        targets.forEach((target, index) =>
          target.set(this.channels[index].samples.subarray(from, to), offset + copied),
        );
        copied += to - from;
        continue;
      }
      stopIfCancelled(this.hooks.signal);
      const next = await this.segments.next();
      if (next.done) break;
      this.channels = next.value.channels;
      this.start += this.length;
      this.length = this.channels[0].samples.length;
      this.hooks.progress(next.value.progress);
    }
    return copied;
  }

  async close(): Promise<void> {
    await this.segments.return?.();
  }
}
