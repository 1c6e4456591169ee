import type { InstrumentFile, Segment } from '../segment';

const PART_SAMPLES = 2 ** 14;

/** Gathers samples one at a time into segments of bounded size. */
export class SegmentBuilder {
  private readonly channels: InstrumentFile['channels'];
  private readonly arrays: Float64Array[];
  private ready: Omit<Segment, 'progress'>[] = [];
  private start: number | null = null;
  private rate = NaN;
  /** Samples since `begin` that have been handed over, and those that wait in the arrays. */
  private given = 0;
  private filled = 0;

  constructor(channels: InstrumentFile['channels']) {
    this.channels = channels;
    this.arrays = channels.map(() => new Float64Array(PART_SAMPLES));
  }

  /** Samples since `begin`. */
  get count(): number {
    return this.given + this.filled;
  }

  /** The samples that follow do not continue those before. */
  begin(start: number | null, rate: number): void {
    this.flush();
    [this.start, this.rate, this.given] = [start, rate, 0];
  }

  /** The next sample was taken at `time` (s). It begins a new segment unless it follows the last. */
  moveTo(time: number, rate: number): void {
    const late = (time - (this.start ?? NaN)) * rate - this.count;
    if (rate !== this.rate || !(Math.abs(late) < 0.5)) this.begin(time, rate);
  }

  /** A value for each channel. */
  add(values: ArrayLike<number>): void {
    const { arrays } = this;
    for (let channel = 0; channel < arrays.length; channel++) arrays[channel][this.filled] = values[channel];
    if (++this.filled === PART_SAMPLES) this.flush();
  }

  /** The segments that are complete. At the file's end, all are. */
  take(progress: number): Segment[] {
    if (progress >= 1) this.flush();
    return this.ready.splice(0).map((segment) => ({ ...segment, progress }));
  }

  private flush(): void {
    const { start, rate, given, filled } = this;
    if (filled === 0) return;
    this.ready.push({
      start: start === null ? null : start + given / rate,
      rate,
      channels: this.channels.map((channel, index) => ({
        ...channel,
        samples: this.arrays[index].slice(0, filled),
      })),
    });
    [this.given, this.filled] = [given + filled, 0];
  }
}
