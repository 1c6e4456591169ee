import { InputError } from '@core/errors';
import { LIMITS } from '@core/api/import/limits';
import { type Block, type ReadHooks, stopIfCancelled, type Table } from '../../formats/readers/table';
import type { Clock } from './clock';
import { RATE_TOLERANCE, type Sampling, simplestRate } from './sampling';

/** Consecutive rows of a file that are evenly spaced in time. */
export interface Run {
  firstRow: number;
  rows: number;
  /** s, of its first and last row. */
  start: number;
  last: number;
  /** How often the clock had been set back before it. */
  era: number;
}

/** Where a file's rows lie in time. */
export interface Survey {
  runs: Run[];
  /** Hz */
  rate: number;
  /** Equal for two copies of one file. */
  checksum: number;
}

/** Rows remembered, to tell a repeated stretch from a clock that was set back. */
const MEMORY_ROWS = 2 ** 18;
/** A run this short that lies out of order is a bad stamp. */
const STRAY_ROWS = 3;

const NOTICES = {
  repeated: 'rows that repeat earlier ones are left out',
  unordered: 'rows whose time is missing, repeated or out of order are left out',
  reset: 'the clock runs backwards, and a new term starts each time',
};

/** Reads the time columns, and the column after them in `columns`, through the whole file. */
export async function surveyTimes(
  table: Table,
  columns: number[],
  clock: Clock,
  sampling: Sampling,
  hooks: ReadHooks,
): Promise<Survey> {
  const finder = new RunFinder(table.name, sampling);
  for await (const block of table.blocks(columns, hooks.warn)) {
    stopIfCancelled(hooks.signal);
    const values = block.values[columns.length - 1];
    for (let row = 0; row < block.length; row++)
      finder.add(clock(block.values, row), values[row], block, row);
    hooks.progress(block.progress);
  }
  return finder.finish(hooks.warn);
}

class RunFinder {
  private readonly name: string;
  private readonly sampling: Sampling;
  private readonly runs: Run[] = [];
  private run: Run | null = null;
  private runPlace = '';
  private row = -1;
  private jitter = 0;
  private checksum = 0;
  private readonly times = new Float64Array(MEMORY_ROWS);
  private readonly values = new Float64Array(MEMORY_ROWS);
  private kept = 0;
  /** While a stretch repeats: the kept row that should come next. */
  private echo = -1;
  private readonly notices = new Map<keyof typeof NOTICES, { count: number; place: string }>();

  constructor(name: string, sampling: Sampling) {
    this.name = name;
    this.sampling = sampling;
  }

  add(time: number, value: number, block: Block, row: number): void {
    this.row++;
    const { run } = this;
    const { interval, tolerance, isCoarse } = this.sampling;
    const step = time - (run?.last ?? -Infinity);
    const isForward = step > 0 || (isCoarse && step === 0);
    if (run && isForward && step <= interval + tolerance && this.row === run.firstRow + run.rows) {
      // A shared stamp is cut off, not rounded, so its first change tells when the run began.
      if (isCoarse && step > 0 && run.last === run.start) {
        run.start = Math.max(run.start, time - run.rows * interval);
      }
      this.jitter = Math.max(this.jitter, Math.abs(step - interval));
      run.rows++;
      run.last = time;
    } else if (!this.startRun(time, value, isForward, block.place(row))) return;
    this.times[this.kept % MEMORY_ROWS] = time;
    this.values[this.kept++ % MEMORY_ROWS] = value;
    this.checksum += value || 0;
  }

  /** Returns false for a row that is left out. */
  private startRun(time: number, value: number, isForward: boolean, place: string): boolean {
    const { run, runs } = this;
    if (!Number.isFinite(time)) return this.notice('unordered', place);
    let era = run?.era ?? 0;
    const before = runs.at(-2);
    const isStray =
      run && before && run.rows <= STRAY_ROWS && time > before.last && (!isForward || run.era > before.era);
    const isClose = run && run.last - time <= STRAY_ROWS * this.sampling.interval;
    if (!isForward && this.repeats(time, value)) return this.notice('repeated', place);
    if (!isForward && isClose) return this.notice('unordered', place);
    if (isStray) {
      runs.pop();
      era = before.era;
      this.notice('unordered', this.runPlace);
    } else {
      this.checkRate();
      if (run && run.era > (before?.era ?? 0)) this.notice('reset', this.runPlace);
      if (!isForward) era++;
    }
    this.run = { firstRow: this.row, rows: 1, start: time, last: time, era };
    this.runPlace = place;
    if (runs.push(this.run) > LIMITS.timeBreaks) {
      throw new InputError(
        `${this.name}, ${place}: the time column has more than ${LIMITS.timeBreaks} breaks.`,
      );
    }
    return true;
  }

  private repeats(time: number, value: number): boolean {
    const oldest = Math.max(0, this.kept - MEMORY_ROWS);
    const matches = (kept: number): boolean =>
      this.times[kept % MEMORY_ROWS] === time && Object.is(this.values[kept % MEMORY_ROWS], value);
    let kept = this.echo;
    if (kept < oldest || kept >= this.kept || !matches(kept)) {
      kept = this.kept - 1;
      while (kept >= oldest && this.times[kept % MEMORY_ROWS] >= time && !matches(kept)) kept--;
    }
    this.echo = kept + 1;
    return kept >= oldest && matches(kept);
  }

  private notice(kind: keyof typeof NOTICES, place: string): false {
    const notice = this.notices.get(kind) ?? { count: 0, place };
    notice.count++;
    this.notices.set(kind, notice);
    return false;
  }

  private checkRate(): void {
    if (!this.run) return;
    const { interval, tolerance } = this.sampling;
    const span = this.run.last - this.run.start;
    if (Math.abs((this.run.rows - 1) * interval - span) <= 3 * tolerance + RATE_TOLERANCE * span) return;
    throw new InputError(
      `${this.name}: the sampling rate departs from ${+(1 / interval).toPrecision(4)} Hz somewhere after ${this.runPlace}. Split the file where it changes.`,
    );
  }

  finish(warn: ReadHooks['warn']): Survey {
    const { run, runs, sampling } = this;
    this.checkRate();
    if (run && run.era > (runs.at(-2)?.era ?? 0)) this.notice('reset', this.runPlace);
    for (const [kind, { count, place }] of this.notices) {
      warn(`${this.name}: ${NOTICES[kind]} (${count}, first at ${place}).`);
    }
    const long = runs.filter(({ rows }) => rows > 1);
    const span = long.reduce((total, { start, last }) => total + last - start, 0);
    const steps = long.reduce((total, { rows }) => total + rows - 1, 0);
    // Stamps near 1e9 s are themselves rounded to a few tenths of a microsecond.
    const uncertainty = (Math.sqrt(long.length) * 2 * Math.max(this.jitter, 1e-6)) / span;
    const rate =
      sampling.isCoarse || steps === 0
        ? simplestRate(1 / sampling.interval, RATE_TOLERANCE / 2)
        : simplestRate(steps / span, Math.min(uncertainty, RATE_TOLERANCE));
    return { runs, rate, checksum: this.checksum };
  }
}
