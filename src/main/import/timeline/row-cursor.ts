import { type Block, type ReadHooks, stopIfCancelled } from '../../formats/readers/table';
import type { SourcePlan } from './source-plan';

/** The columns that a file's records are made from: gauges, then flags and air pressure. */
export function recordColumns({ channels, flagColumn, airColumn }: SourcePlan): number[] {
  const columns = [...channels.map(({ column }) => column), flagColumn, airColumn?.column];
  return columns.filter((column) => typeof column === 'number');
}

/** Copies rows out of a file, forwards only. */
export class RowCursor {
  private readonly blocks: AsyncIterator<Block>;
  private readonly hooks: ReadHooks;
  private block: Block | null = null;
  private blockStart = 0;

  constructor(plan: SourcePlan, hooks: ReadHooks) {
    this.blocks = plan.table.blocks(recordColumns(plan), hooks.warn)[Symbol.asyncIterator]();
    this.hooks = hooks;
  }

  /** Returns how many rows were copied, which is fewer than `count` where the file ends. */
  async copy(firstRow: number, count: number, targets: Float64Array[], offset: number): Promise<number> {
    let copied = 0;
    while (copied < count) {
      const { block } = this;
      const from = firstRow + copied - this.blockStart;
      if (block && from < block.length) {
        const to = Math.min(block.length, from + count - copied);
        targets.forEach((target, column) =>
          target.set(block.values[column].subarray(from, to), offset + copied),
        );
        copied += to - from;
        continue;
      }
      stopIfCancelled(this.hooks.signal);
      const next = await this.blocks.next();
      if (next.done) break;
      this.blockStart += block?.length ?? 0;
      this.block = next.value;
      this.hooks.progress(next.value.progress);
    }
    return copied;
  }

  async close(): Promise<void> {
    await this.blocks.return?.();
  }
}
