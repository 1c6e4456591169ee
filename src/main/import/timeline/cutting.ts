import { MAX_RECORD_SAMPLES } from '@core/record/raw-record';
import { LIMITS } from '@core/api/import/limits';
import { Question } from '../../formats/readers/question';
import type { ReadHooks } from '../../formats/readers/table';
import { borrowSamples } from '../../store/spare-samples';
import type { Stretch } from '../time/stretch';
import type { SourcePlan } from './plan';
import { RowCursor } from './row-cursor';
import type { FileStretch, Stream } from './streams';
import { requireTermCount, type Span } from './term-spans';

/** The samples of a file's channels during one term. */
export interface TermSamples {
  plan: SourcePlan;
  samples: Float64Array[];
  rate: number;
  /** s, of the first sample. It may lie up to half a sample from the term's start. */
  start: number;
  /** The names of the files that it came from. */
  files: string[];
}

/** `slot` is the sample of the term at which the stretch goes. */
type PlacedStretch = FileStretch & { slot: number };

const FIRST_CAPACITY = 2 ** 14;
/** Samples. It keeps a gauge that samples just between another's samples from landing on either side by chance. */
const NUDGE = 0.01;

function longestTerm(plan: SourcePlan): number {
  return Math.min(MAX_RECORD_SAMPLES, Math.floor(LIMITS.termSamples / plan.channels.length));
}

function requireTermLength(plan: SourcePlan, samples: number): void {
  if (samples <= longestTerm(plan)) return;
  throw new Question(
    `${plan.name}: a record may hold ${longestTerm(plan)} samples at most. Cut it into terms by giving their length in s.`,
    'burst',
  );
}

/** Cuts each burst of a file with no times into terms of equal length. What is left over makes a last, shorter one. */
export async function* cutByCount(
  plan: SourcePlan,
  bursts: Pick<Stretch, 'firstRow' | 'rows'>[],
  hooks: ReadHooks,
): AsyncIterable<TermSamples> {
  const { source, rate, name } = plan;
  const termRows = source.burst ? Math.max(1, Math.round(source.burst * rate)) : Infinity;
  if (source.burst) requireTermLength(plan, termRows);
  const cursor = new RowCursor(plan, hooks);
  let terms = 0;
  try {
    for (const { firstRow, rows } of bursts) {
      for (let done = 0; done < rows; done += termRows) {
        requireTermCount(terms++);
        const samples = await readRows(plan, cursor, firstRow + done, Math.min(termRows, rows - done));
        if (samples[0].length === 0) break;
        yield { plan, samples, rate, start: 0, files: [name] };
      }
    }
  } finally {
    await cursor.close();
  }
}

/** As many as the file has, up to `most`, which may be infinite. */
async function readRows(
  plan: SourcePlan,
  cursor: RowCursor,
  firstRow: number,
  most: number,
): Promise<Float64Array[]> {
  if (Number.isFinite(most)) requireTermLength(plan, most);
  let samples = plan.channels.map(() => borrowSamples(Number.isFinite(most) ? most : FIRST_CAPACITY));
  let filled = await cursor.copy(firstRow, samples[0].length, samples, 0);
  while (filled === samples[0].length && filled < most) {
    requireTermLength(plan, filled);
    const capacity = Math.min(2 * filled, longestTerm(plan) + 1);
    samples = samples.map(({ buffer }) => new Float64Array(buffer.transferToFixedLength(8 * capacity)));
    filled += await cursor.copy(firstRow + filled, capacity - filled, samples, filled);
  }
  return filled < samples[0].length ? samples.map((values) => values.slice(0, filled)) : samples;
}

/** Where a stream's rows go in each term. A record starts with its term, so a late gauge begins with a gap. */
export function placeRows({ stretches, rate }: Stream, terms: Span[]): PlacedStretch[][] {
  let first = 0;
  return terms.map(({ start, end }) => {
    const placed: PlacedStretch[] = [];
    let filled = 0;
    let phase = 0;
    while (first < stretches.length && stretches[first].end <= start) first++;
    for (let index = first; index < stretches.length && stretches[index].start < end; index++) {
      const { plan, firstRow, rows, start: own } = stretches[index];
      const rowAt = (time: number): number => Math.round((time - own) * rate + NUDGE);
      const from = Math.max(0, rowAt(start));
      const to = Math.min(rows, rowAt(end));
      if (to <= from) continue;
      const position = from - (start - own) * rate;
      if (placed.length === 0) phase = position - (from - rowAt(start));
      const slot = Math.max(filled, Math.round(position - phase));
      placed.push({
        plan,
        firstRow: firstRow + from,
        rows: to - from,
        start: own + from / rate,
        end: own + to / rate,
        slot,
      });
      filled = slot + to - from;
      requireTermLength(plan, filled);
    }
    return placed;
  });
}

/** Reads terms in the order of their rows, with one file open at a time. */
export class TermReader {
  private readonly hooksFor: (plan: SourcePlan) => ReadHooks;
  private open: { plan: SourcePlan; cursor: RowCursor; row: number } | null = null;

  constructor(hooksFor: (plan: SourcePlan) => ReadHooks) {
    this.hooksFor = hooksFor;
  }

  async read(placed: PlacedStretch[], rate: number): Promise<TermSamples> {
    const [first, last] = [placed[0], placed.at(-1)!];
    const samples = last.plan.channels.map(() => borrowSamples(last.slot + last.rows).fill(NaN));
    let end = 0;
    for (const { plan, firstRow, rows, slot } of placed) {
      if (this.open?.plan !== plan || this.open.row > firstRow) {
        await this.close();
        this.open = { plan, cursor: new RowCursor(plan, this.hooksFor(plan)), row: 0 };
      }
      this.open.row = firstRow + rows;
      end = slot + (await this.open.cursor.copy(firstRow, rows, samples, slot));
    }
    return {
      plan: first.plan,
      samples: end < samples[0].length ? samples.map((values) => values.slice(0, end)) : samples,
      rate,
      start: first.start - first.slot / rate,
      files: [...new Set(placed.map(({ plan }) => plan.name))],
    };
  }

  async close(): Promise<void> {
    await this.open?.cursor.close();
    this.open = null;
  }
}
