/** A time step that changes, as a model's does, and the even series that replaces it. */
import { LIMITS } from '@core/api/import/limits';
import { type Block, type ReadHooks, stopIfCancelled, type Table } from '../../formats/readers/table';
import type { Clock } from './clock';
import type { Sampling } from './sampling';
import { requireFewBreaks, type Stretch } from './stretch';

/** Steps over which the pace is judged. The rounding of stamps then moves it by under 0.5 %. */
const PACE_STEPS = 256;
const PACE_TOLERANCE = 0.015;
/** Intervals by which stamps may stray from a straight line through those steps. Rounding explains 1.2. */
const STRAY_TOLERANCE = 1.5;
/** A step this many times the recent ones is a gap, and is not bridged. */
const GAP_FACTOR = 4;
/** The share by which each step moves the mean of the recent ones. */
const STEP_MEMORY = 0.1;
/** The even series has at most this many samples for each of the file's. */
const MOST_REFINEMENT = 4;
const BLOCK_ROWS = 8192;

/** Tells a pace that changes from rounded stamps and lost rows. */
export class PaceWatch {
  isUneven = false;
  private readonly sampling: Sampling;
  private readonly times = new Float64Array(PACE_STEPS + 1);
  private count = 0;
  private longSteps = 0;

  constructor(sampling: Sampling) {
    this.sampling = sampling;
  }

  add(time: number): void {
    const { times, sampling } = this;
    const { interval, tolerance } = sampling;
    const step = time - times[this.count - 1];
    if (sampling.isCoarse || step === 0 || Number.isNaN(time)) return;
    const isLong = step > interval + tolerance;
    // Rows are not lost one after another for long: the pace has slowed.
    this.longSteps = isLong && step < GAP_FACTOR * GAP_FACTOR * interval ? this.longSteps + 1 : 0;
    this.isUneven ||= this.longSteps > PACE_STEPS;
    if (isLong || step < 0) this.count = 0;
    times[this.count++] = time;
    if (this.count <= PACE_STEPS) return;
    const pace = (time - times[0]) / PACE_STEPS;
    const strays = times.filter(
      (own, row) => Math.abs(own - times[0] - row * pace) > STRAY_TOLERANCE * interval,
    );
    // One stray is a bad stamp.
    this.isUneven ||= strays.length > PACE_STEPS / 16 || Math.abs(pace / interval - 1) > PACE_TOLERANCE;
    times[0] = time;
    this.count = 1;
  }
}

/** Sorts rows into those that continue a stretch, start one, or are left out. Both passes over a file must agree. */
class Stepper {
  last = NaN;
  private recent: number;

  constructor(interval: number) {
    this.recent = interval;
  }

  take(time: number): 'next' | 'gap' | 'reset' | 'skip' {
    const step = time - this.last;
    if (Number.isNaN(time) || (step <= 0 && step > -GAP_FACTOR * this.recent)) return 'skip';
    this.last = time;
    if (step < 0) return 'reset';
    const isGap = !(step <= GAP_FACTOR * this.recent);
    if (step > 0) this.recent += STEP_MEMORY * (Math.min(step, GAP_FACTOR * this.recent) - this.recent);
    return isGap ? 'gap' : 'next';
  }
}

export interface UnevenTimes {
  table: Table;
  columns: number[];
  newClock(): Promise<Clock>;
  /** s, the usual step at the top of the file. */
  interval: number;
  /** Turns missing-value codes into NaN, which must be done before they are mixed with their neighbours. */
  blank(samples: Float64Array): void;
}

/** The table at an even rate: the user's, or one that keeps what its shortest steps hold. */
export async function resampleTable(
  times: UnevenTimes,
  givenRate: number | undefined,
  hooks: ReadHooks,
): Promise<{ table: Table; stretches: Stretch[] }> {
  const { table, columns, interval } = times;
  const [clock, stepper] = [await times.newClock(), new Stepper(interval)];
  const spans: { start: number; last: number; era: number }[] = [];
  let [steps, shortest, longest, skipped] = [0, Infinity, 0, 0];
  for await (const { values, length, progress } of table.blocks(columns, hooks.warn)) {
    stopIfCancelled(hooks.signal);
    for (let row = 0; row < length; row++) {
      const [time, span] = [clock(values, row), spans.at(-1)];
      const kind = stepper.take(time);
      if (kind === 'skip') skipped++;
      else if (kind === 'next' && span) {
        [shortest, longest] = [Math.min(shortest, time - span.last), Math.max(longest, time - span.last)];
        span.last = time;
        steps++;
      } else
        requireFewBreaks(
          table.name,
          spans.push({ start: time, last: time, era: (span?.era ?? 0) + Number(kind === 'reset') }),
        );
    }
    hooks.progress(progress);
  }
  const meanRate = steps / spans.reduce((total, { start, last }) => total + last - start, 0);
  const rate =
    givenRate ?? +Math.min(1 / shortest, MOST_REFINEMENT * meanRate, LIMITS.highestRate).toPrecision(2);
  const left =
    skipped > 0 ? ` Rows whose time is missing, repeated or out of order are left out (${skipped}).` : '';
  hooks.warn(
    `${table.name}: the time step is uneven, from ${+shortest.toPrecision(3)} to ${+longest.toPrecision(3)} s, so the samples are resampled to ${rate} Hz.${left}`,
  );
  let firstRow = 0;
  const stretches = spans
    .filter(({ start, last }) => last > start)
    .map(({ start, last, era }): Stretch => {
      const rows = rowsWithin(start, last, rate);
      return { firstRow: (firstRow += rows) - rows, rows, start, rate, era };
    });
  return { stretches, table: { ...table, blocks: (chosen, warn) => evenBlocks(times, rate, chosen, warn) } };
}

const rowsWithin = (start: number, last: number, rate: number): number =>
  Math.floor((last - start) * rate + 1e-6) + 1;

/** A cubic through the four nearest rows, and a straight line beside a gap. */
async function* evenBlocks(
  times: UnevenTimes,
  rate: number,
  chosen: number[],
  warn: ReadHooks['warn'],
): AsyncIterable<Block> {
  const { table, columns } = times;
  const [clock, stepper] = [await times.newClock(), new Stepper(times.interval)];
  let near: { time: number; values: number[] }[] = [];
  let [start, made] = [0, 0];
  let even = chosen.map((): number[] => []);

  /** The samples up to the row at `index` among the near ones. */
  const fill = (index: number): void => {
    if (index < 1) return;
    const [before, after] = [near[index - 1], near[index]];
    for (const end = rowsWithin(start, after.time, rate); made < end; made++) {
      const time = start + made / rate;
      const weights = near.map((own) =>
        near.reduce(
          (weight, other) =>
            other === own ? weight : (weight * (time - other.time)) / (own.time - other.time),
          1,
        ),
      );
      const share = (time - before.time) / (after.time - before.time);
      even.forEach((values, column) => {
        const smooth = near.reduce((sum, own, place) => sum + weights[place] * own.values[column], 0);
        values.push(
          Number.isNaN(smooth) || isCrowded(weights)
            ? before.values[column] * (1 - share) + after.values[column] * share
            : smooth,
        );
      });
    }
  };
  const take = (progress: number): Block => {
    const values = even.map((own) => Float64Array.from(own));
    even = chosen.map(() => []);
    return { values, length: values[0].length, progress, place: () => 'a resampled row' };
  };

  for await (const { values, length, progress } of table.blocks([...columns, ...chosen], warn)) {
    const samples = values.slice(columns.length).map((own) => own.subarray(0, length));
    samples.forEach(times.blank);
    for (let row = 0; row < length; row++) {
      const time = clock(values, row);
      const kind = stepper.take(time);
      if (kind === 'skip') continue;
      if (kind !== 'next') {
        fill(near.length - 1);
        [near, start, made] = [[], time, 0];
      }
      near = [...near.slice(-3), { time, values: samples.map((own) => own[row]) }];
      fill(near.length - 2);
    }
    if (even[0].length >= BLOCK_ROWS) yield take(progress);
  }
  fill(near.length - 1);
  if (even[0].length > 0) yield take(1);
}

/** Two rows almost at one time would have a cubic magnify their rounding. */
const isCrowded = (weights: number[]): boolean => weights.some((weight) => Math.abs(weight) > GAP_FACTOR);
