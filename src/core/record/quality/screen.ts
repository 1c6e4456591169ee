import { doubles } from '../../numeric/scratch';
import { mean } from '../../numeric/statistics';
import { type Range, rangesWhere } from './flag';

export const FAULTS = [
  'gap',
  'instrument',
  'out-of-water',
  'flat',
  'spike',
  'jump',
  'transient',
  'lift',
] as const;
export type Fault = (typeof FAULTS)[number];

const SEAM = FAULTS.length + 1;

/** A copy of a record in which each test blanks what it distrusts, so that later tests pass over it. */
export class Screen {
  /** m. NaN at every fault. */
  readonly values: Float64Array;
  readonly rate: number;
  readonly found = new Set<Fault>();
  /** Where the level dips under a high group as far as a lift would take it. These are no fault. */
  readonly dips: number[] = [];
  /** Samples with a fault. */
  marked = 0;
  private readonly faults: Uint8Array;

  /** `seams` are the blank samples that stand for trims. They are no fault. */
  constructor(
    series: Float64Array,
    rate: number,
    readonly seams: number[] = [],
  ) {
    const values = (this.values = doubles(series.length));
    values.set(series);
    this.rate = rate;
    this.faults = new Uint8Array(series.length);
    for (const seam of seams) this.faults[seam] = SEAM;
    // Most records have no gap, and a sum shows that soonest.
    if (Number.isFinite(mean(values))) return;
    for (let i = 0; i < values.length; i++) if (!Number.isFinite(values[i])) this.mark('gap', i, i);
  }

  /** A sample keeps the first fault that is found in it. */
  mark(fault: Fault, first: number, last: number): void {
    const code = FAULTS.indexOf(fault) + 1;
    for (let i = Math.max(0, first); i <= last && i < this.values.length; i++) {
      if (this.faults[i] !== 0) continue;
      this.faults[i] = code;
      this.values[i] = NaN;
      this.found.add(fault);
      this.marked++;
    }
  }

  hasSeam(from: number, to: number): boolean {
    return this.seams.some((seam) => seam >= from && seam < to);
  }

  /** The runs of samples that have any of these faults. */
  ranges(faults: readonly Fault[]): Range[] {
    if (!faults.some((fault) => this.found.has(fault))) return [];
    const isWanted = [false, ...FAULTS.map((fault) => faults.includes(fault))];
    return rangesWhere(this.values.length, (index) => isWanted[this.faults[index]]);
  }
}
