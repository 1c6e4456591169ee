import { MAX_RECORD_SAMPLES } from '@core/record/raw-record';
import { LIMITS } from '@core/api/import/limits';
import { Question } from '../../formats/readers/question';
import type { ReadHooks } from '../../formats/readers/table';
import { recordColumns, RowCursor } from './row-cursor';
import type { SourcePlan } from './source-plan';
import type { Stream } from './streams';
import { requireTermCount, type Span } from './windows';

/** One file's columns during one term, in the order of `recordColumns`. */
export interface Cut {
  plan: SourcePlan;
  columns: Float64Array[];
  rate: number;
  /** The names of the files that it came from. */
  files: string[];
}

/** Some rows of a file, and the sample of the term at which they go. */
interface Placement {
  plan: SourcePlan;
  firstRow: number;
  rows: number;
  slot: number;
}

const FIRST_CAPACITY = 2 ** 14;

function longestTerm(plan: SourcePlan): number {
  return Math.min(MAX_RECORD_SAMPLES, Math.floor(LIMITS.termSamples / recordColumns(plan).length));
}

function requireTermLength(plan: SourcePlan, samples: number): void {
  if (samples <= longestTerm(plan)) return;
  throw new Question(
    `${plan.table.name}: a record may hold ${longestTerm(plan)} samples at most. Cut it into terms by giving their length in s.`,
    'burst',
  );
}

/** Cuts a file with no times into terms of equal length. What is left over makes a last, shorter one. */
export async function* cutByCount(plan: SourcePlan, hooks: ReadHooks): AsyncIterable<Cut> {
  const { source, rate, table } = plan;
  const length = source.burst ? Math.max(1, Math.round(source.burst * rate)) : Infinity;
  if (source.burst) requireTermLength(plan, length);
  const cursor = new RowCursor(plan, hooks);
  try {
    for (let term = 0, filled = length; filled === length; term++) {
      requireTermCount(term);
      let columns = recordColumns(plan).map(() => new Float64Array(source.burst ? length : FIRST_CAPACITY));
      filled = await cursor.copy(term && term * length, columns[0].length, columns, 0);
      while (filled === columns[0].length && filled < length) {
        requireTermLength(plan, filled);
        const capacity = Math.min(2 * filled, longestTerm(plan) + 1);
        columns = columns.map(
          (column) => new Float64Array(column.buffer.transferToFixedLength(8 * capacity)),
        );
        filled += await cursor.copy(filled, capacity - filled, columns, filled);
      }
      if (filled < length) columns = columns.map((column) => column.slice(0, filled));
      if (filled > 0) yield { plan, columns, rate, files: [table.name] };
    }
  } finally {
    await cursor.close();
  }
}

/** Where a stream's rows go in each window. A record starts with its term, so a late gauge begins with a gap. */
export function placeRows({ pieces, rate }: Stream, windows: Span[]): Placement[][] {
  let first = 0;
  return windows.map(({ start, end }) => {
    const placements: Placement[] = [];
    let filled = 0;
    let phase = 0;
    while (first < pieces.length && pieces[first].end <= start) first++;
    for (let index = first; index < pieces.length && pieces[index].start < end; index++) {
      const { plan, firstRow, rows, start: pieceStart } = pieces[index];
      // The nudge keeps a gauge that samples just between another's samples from landing on either side by chance.
      const rowAt = (time: number): number => Math.round((time - pieceStart) * rate + 0.01);
      const from = Math.max(0, rowAt(start));
      const to = Math.min(rows, rowAt(end));
      if (to <= from) continue;
      const position = from - (start - pieceStart) * rate;
      if (placements.length === 0) phase = position - (from - rowAt(start));
      const slot = Math.max(filled, Math.round(position - phase));
      placements.push({ plan, firstRow: firstRow + from, rows: to - from, slot });
      filled = slot + to - from;
      requireTermLength(plan, filled);
    }
    return placements;
  });
}

/** Reads a stream window by window, with one of its files open at a time. */
export class StreamReader {
  private readonly rate: number;
  private readonly hooksFor: (plan: SourcePlan) => ReadHooks;
  private open: { plan: SourcePlan; cursor: RowCursor } | null = null;

  constructor(rate: number, hooksFor: (plan: SourcePlan) => ReadHooks) {
    this.rate = rate;
    this.hooksFor = hooksFor;
  }

  async read(placements: Placement[]): Promise<Cut> {
    const last = placements.at(-1)!;
    const columns = recordColumns(last.plan).map(() => new Float64Array(last.slot + last.rows).fill(NaN));
    let end = 0;
    for (const { plan, firstRow, rows, slot } of placements) {
      if (this.open?.plan !== plan) {
        await this.close();
        this.open = { plan, cursor: new RowCursor(plan, this.hooksFor(plan)) };
      }
      end = slot + (await this.open.cursor.copy(firstRow, rows, columns, slot));
    }
    return {
      plan: placements[0].plan,
      columns: end < columns[0].length ? columns.map((column) => column.slice(0, end)) : columns,
      rate: this.rate,
      files: [...new Set(placements.map(({ plan }) => plan.table.name))],
    };
  }

  async close(): Promise<void> {
    await this.open?.cursor.close();
    this.open = null;
  }
}
