import { dayStart } from '@core/text/parse-time';
import type { Block, InputFile, ReadHooks } from '../../table';
import { numberRows } from '../text-input';
import type { Attitude } from './axes';

/** One file of a text export, whose columns are found by how their names begin. */
export class ExportFile {
  private readonly found = new Map<string, number[]>();

  constructor(
    readonly file: InputFile,
    readonly names: string[],
  ) {}

  columns(name: string): number[] {
    if (!this.found.has(name)) {
      this.found.set(
        name,
        [...this.names.keys()].filter((column) => this.names[column].startsWith(name)),
      );
    }
    return this.found.get(name)!;
  }

  has(name: string): boolean {
    return this.columns(name).length > 0;
  }

  /** Without the rows that cannot be read, or whose checksum had failed in the recorder's file. */
  async *batches(warn: ReadHooks['warn']): AsyncIterable<{ rows: Row[]; progress: number }> {
    let failed = 0;
    for await (const block of numberRows(this.file, 'blank', this.names.length, warn)) {
      const rows = Array.from({ length: block.length }, (_, index) => new Row(this, block, index));
      const read = rows.filter((_, index) => !Number.isNaN(block.values[0][index]));
      const sound = read.filter((row) => !row.value('Checksum'));
      failed += read.length - sound.length;
      yield { rows: sound, progress: block.progress };
    }
    if (failed > 0) warn(`${this.file.name}: rows left out because their checksum failed: ${failed}.`);
  }
}

/** Valid until the next batch is read. */
export class Row {
  constructor(
    private readonly file: ExportFile,
    private readonly block: Block,
    private readonly index: number,
  ) {}

  /** NaN where the file has no such column. */
  value(name: string): number {
    return this.block.values[this.file.columns(name)[0]]?.[this.index] ?? NaN;
  }

  /** One for each beam. */
  values(name: string): number[] {
    return this.file.columns(name).map((column) => this.block.values[column][this.index]);
  }

  get time(): number {
    const day = dayStart(this.value('Year'), this.value('Month'), this.value('Day')) ?? NaN;
    return day + 3600 * this.value('Hour') + 60 * this.value('Minute') + this.value('Second');
  }

  get attitude(): Attitude {
    const [heading, pitch, roll] = ['Heading', 'Pitch', 'Roll'].map((name) => this.value(name));
    // The status is written as eight binary digits.
    return { heading, pitch, roll, isDown: this.value('Status code') % 2 === 1 };
  }
}

export interface Reading {
  time: number;
  attitude: Attitude;
  /** The number of its burst, in a file of wave headers. */
  burst: number;
}

/** Walks through a file of sensor readings or wave headers, in step with the samples. */
export class Readings {
  /** The last that was passed. Before any, the first. */
  current: Reading | undefined;
  private waiting: Reading[] = [];
  private isDone = false;
  private readonly batches: AsyncIterator<{ rows: Row[] }>;

  constructor(file: ExportFile, warn: ReadHooks['warn']) {
    this.batches = file.batches(warn)[Symbol.asyncIterator]();
  }

  /** Whether `passWhile` would do nothing, which saves waiting for it at each sample. */
  isAt(time: number): boolean {
    return this.waiting.length > 0 ? this.waiting.at(-1)!.time > time : this.isDone;
  }

  /** Gives the first reading that is not passed. */
  async passWhile(isPassed: (reading: Reading) => boolean): Promise<Reading | undefined> {
    for (;;) {
      const next = this.waiting.at(-1);
      this.current ??= next;
      if (next ? !isPassed(next) : this.isDone) return next;
      if (next) this.current = this.waiting.pop();
      else await this.refill();
    }
  }

  async close(): Promise<void> {
    await this.batches.return?.();
  }

  private async refill(): Promise<void> {
    const batch = await this.batches.next();
    this.isDone = batch.done === true;
    this.waiting = (batch.done ? [] : batch.value.rows)
      .map((row) => ({ time: row.time, attitude: row.attitude, burst: row.value('Burst counter') }))
      .filter(({ time }) => !Number.isNaN(time))
      .reverse();
  }
}
