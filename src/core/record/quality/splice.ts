import { mean } from '../../numeric/statistics';
import type { Trim } from '../raw-record';
import { lengthOf, type Range, samplesIn } from './flag';
import { LEVEL_SECONDS } from './thresholds';

/** Some spans of a series put end to end, with one blank sample, a seam, between each two. */
export class Splice {
  readonly seams: number[] = [];

  constructor(private readonly spans: Range[]) {
    for (const span of spans.slice(0, -1)) this.seams.push((this.seams.at(-1) ?? -1) + lengthOf(span) + 1);
  }

  /** It may give a view of `values`. */
  of(values: Float64Array): Float64Array {
    const pieces = this.spans.map(([first, last]) => values.subarray(first, last + 1));
    if (pieces.length === 1) return pieces[0];
    const spliced = new Float64Array(samplesIn(this.spans) + this.seams.length).fill(NaN);
    pieces.forEach((piece, i) => spliced.set(piece, (this.seams[i - 1] ?? -1) + 1));
    return spliced;
  }

  /** Where a spliced sample stands in the series. */
  indexOf(index: number): number {
    const span = this.seams.findLastIndex((seam) => seam < index) + 1;
    return this.spans[span][0] + index - (this.seams[span - 1] ?? -1) - 1;
  }

  rangeOf([first, last]: Range): Range {
    return [this.indexOf(first), this.indexOf(last)];
  }
}

/** The samples that the trims leave out. */
export function trimmedRanges(trims: Trim[], rate: number): Range[] {
  // A time within rounding of a sample counts as on it.
  const firstFrom = (time: number): number => Math.max(0, Math.ceil(time * rate - 1e-6));
  return trims
    .map(([from, to]): Range => [firstFrom(from), firstFrom(to) - 1])
    .filter((range) => lengthOf(range) > 0);
}

/** Raises or lowers what follows each seam to meet what precedes it, so that a change of level there is not seen. */
export function levelAtSeams(values: Float64Array, seams: number[], rate: number): void {
  const reach = Math.ceil(LEVEL_SECONDS * rate);
  const levelOf = (from: number, to: number): number =>
    mean(values.subarray(Math.max(0, from), to).filter((value) => !Number.isNaN(value)));
  seams.forEach((seam, i) => {
    const end = seams[i + 1] ?? values.length;
    const step = levelOf(seam, Math.min(end, seam + reach)) - levelOf(seam - reach, seam) || 0;
    for (let at = seam; at < end; at++) values[at] -= step;
  });
}
