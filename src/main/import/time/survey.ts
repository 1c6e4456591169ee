import { InputError } from '@core/errors';
import { readColumns, type ReadHooks, stopIfCancelled, type Table } from '../../formats/readers/table';
import type { Clock } from './clock';
import { RATE_TOLERANCE, type Sampling, simplestRate } from './sampling';
import { requireFewBreaks, type Stretch } from './stretch';
import { PaceWatch } from './uneven';

/** While it grows, with the time of its last row in s. */
type OpenStretch = Omit<Stretch, 'rate'> & { last: number };

/** Rows remembered, to tell a repeated stretch from a clock that was set back. */
const MEMORY_ROWS = 2 ** 18;
/** A stretch this short that lies out of order is a bad stamp. */
const STRAY_ROWS = 3;

const WITNESS_ROWS = 1000;

const NOTICES = {
  padding: 'rows of zeros are taken for padding, and left out',
  repeated: 'rows that repeat earlier ones are left out',
  unordered: 'rows whose time is missing, repeated or out of order are left out',
  reset: 'the clock runs backwards, and a new term starts each time',
};

/**
 * The column whose values tell a repeated row or file from a new one under the same stamps.
 * A dead gauge would make them all look repeated.
 */
export async function witnessColumn(table: Table, columns: number[]): Promise<number> {
  const isAlive = new Set(table.firstRows.map((cells) => cells[columns[0]])).size > 2;
  if (isAlive || columns.length === 1) return columns[0];
  const changes = (await readColumns(table, columns, WITNESS_ROWS)).map(
    (values) => values.filter((value, row) => Math.abs(value - values[row - 1]) > 0).length,
  );
  return columns[changes.indexOf(Math.max(...changes))];
}

/** Reads the time columns, and the witness after them in `columns`, through the whole file. Null where the pace changes. */
export async function surveyTimes(
  table: Table,
  columns: number[],
  clock: Clock,
  sampling: Sampling,
  hooks: ReadHooks,
): Promise<Stretch[] | null> {
  const finder = new StretchFinder(table.name, sampling);
  /** Rows of zeros that wait for the next: one alone may be the true start of a series. */
  let zeros = { count: 0, place: '' };
  for await (const block of table.blocks(columns, hooks.warn)) {
    stopIfCancelled(hooks.signal);
    const [stamps, values] = [block.values[0], block.values[columns.length - 1]];
    for (let row = 0; row < block.length; row++) {
      if (stamps[row] === 0 && values[row] === 0 && columns.length === 2 && !sampling.isCoarse) {
        if (zeros.count++ === 0) zeros = { count: 1, place: block.place(row) };
        continue;
      }
      if (zeros.count > 0) {
        const { count, place } = zeros;
        finder.pad(count - 1, place);
        finder.add(clock([[0], [0]], 0), 0, () => place, 0);
        zeros.count = 0;
      }
      finder.add(clock(block.values, row), values[row], block.place, row);
    }
    if (finder.pace.isUneven) return null;
    hooks.progress(block.progress);
  }
  finder.pad(zeros.count, zeros.place);
  return finder.finish(hooks.warn);
}

class StretchFinder {
  readonly pace: PaceWatch;
  private readonly name: string;
  private readonly sampling: Sampling;
  private readonly stretches: OpenStretch[] = [];
  private stretch: OpenStretch | null = null;
  private stretchPlace = '';
  private row = -1;
  private jitter = 0;
  private readonly times = new Float64Array(MEMORY_ROWS);
  private readonly values = new Float64Array(MEMORY_ROWS);
  private kept = 0;
  /** While a stretch repeats: the kept row that should come next. */
  private echo = -1;
  private readonly notices = new Map<keyof typeof NOTICES, { count: number; place: string }>();

  constructor(name: string, sampling: Sampling) {
    this.name = name;
    this.sampling = sampling;
    this.pace = new PaceWatch(sampling);
  }

  pad(rows: number, place: string): void {
    this.row += rows;
    for (let row = 0; row < rows; row++) this.notice('padding', place);
  }

  add(time: number, value: number, place: (row: number) => string, row: number): void {
    this.row++;
    this.pace.add(time);
    const { stretch } = this;
    const { interval, tolerance, isCoarse } = this.sampling;
    const step = time - (stretch?.last ?? -Infinity);
    const isForward = step > 0 || (isCoarse && step === 0);
    if (
      stretch &&
      isForward &&
      step <= interval + tolerance &&
      this.row === stretch.firstRow + stretch.rows
    ) {
      // A shared stamp is cut off, not rounded, so its first change tells when the stretch began.
      if (isCoarse && step > 0 && stretch.last === stretch.start) {
        stretch.start = Math.max(stretch.start, time - stretch.rows * interval);
      }
      this.jitter = Math.max(this.jitter, Math.abs(step - interval));
      stretch.rows++;
      stretch.last = time;
    } else if (!this.startStretch(time, value, isForward, place(row))) return;
    this.times[this.kept % MEMORY_ROWS] = time;
    this.values[this.kept++ % MEMORY_ROWS] = value;
  }

  /** Returns false for a row that is left out. */
  private startStretch(time: number, value: number, isForward: boolean, place: string): boolean {
    const { stretch, stretches } = this;
    if (!Number.isFinite(time)) return this.notice('unordered', place);
    let era = stretch?.era ?? 0;
    const before = stretches.at(-2);
    const isStray =
      stretch &&
      stretch.rows <= STRAY_ROWS &&
      time > (before?.last ?? -Infinity) &&
      (!isForward || stretch.era > (before?.era ?? 0));
    const isClose = stretch && stretch.last - time <= STRAY_ROWS * this.sampling.interval;
    if (!isForward && this.repeats(time, value)) return this.notice('repeated', place);
    if (!isForward && isClose) return this.notice('unordered', place);
    if (isStray) {
      stretches.pop();
      era = before?.era ?? 0;
      this.notice('unordered', this.stretchPlace);
    } else {
      this.checkRate();
      if (stretch && stretch.era > (before?.era ?? 0)) this.notice('reset', this.stretchPlace);
      if (!isForward) era++;
    }
    this.stretch = { firstRow: this.row, rows: 1, start: time, last: time, era };
    this.stretchPlace = place;
    requireFewBreaks(`${this.name}, ${place}`, stretches.push(this.stretch));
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
    if (!this.stretch) return;
    const { interval, tolerance } = this.sampling;
    const span = this.stretch.last - this.stretch.start;
    if (Math.abs((this.stretch.rows - 1) * interval - span) <= 3 * tolerance + RATE_TOLERANCE * span) return;
    if (!this.sampling.isCoarse) this.pace.isUneven = true;
    else {
      throw new InputError(
        `${this.name}: the sampling rate departs from ${+(1 / interval).toPrecision(4)} Hz somewhere after ${this.stretchPlace}. Split the file where it changes.`,
      );
    }
  }

  finish(warn: ReadHooks['warn']): Stretch[] | null {
    const { stretch, stretches, sampling } = this;
    this.checkRate();
    if (this.pace.isUneven) return null;
    if (stretch && stretch.era > (stretches.at(-2)?.era ?? 0)) this.notice('reset', this.stretchPlace);
    for (const [kind, { count, place }] of this.notices) {
      warn(`${this.name}: ${NOTICES[kind]} (${count}, first at ${place}).`);
    }
    const long = stretches.filter(({ rows }) => rows > 1);
    const span = long.reduce((total, { start, last }) => total + last - start, 0);
    const steps = long.reduce((total, { rows }) => total + rows - 1, 0);
    // Stamps near 1e9 s are themselves rounded to a few tenths of a microsecond.
    const uncertainty = (Math.sqrt(long.length) * 2 * Math.max(this.jitter, 1e-6)) / span;
    const rate =
      sampling.isCoarse || steps === 0
        ? simplestRate(1 / sampling.interval, RATE_TOLERANCE / 2)
        : simplestRate(steps / span, Math.min(uncertainty, RATE_TOLERANCE));
    return stretches.map(({ firstRow, rows, start, era }) => ({ firstRow, rows, start, rate, era }));
  }
}
