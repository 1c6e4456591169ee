import { doubles } from '../numeric/scratch';

/** A run of sound samples. An analysed series holds a record's stretches end to end, and nothing of what parts them. */
export interface Stretch {
  /** The index in the raw record of its first sample. */
  offset: number;
  length: number;
}

/** Each stretch's part of an analysed series. */
export function piecesOf(values: Float64Array, stretches: Stretch[]): Float64Array[] {
  let end = 0;
  return stretches.map(({ length }) => values.subarray(end, (end += length)));
}

export function endToEnd(pieces: Float64Array[]): Float64Array {
  if (pieces.length === 1) return pieces[0];
  const values = doubles(pieces.reduce((sum, { length }) => sum + length, 0));
  let end = 0;
  for (const piece of pieces) values.set(piece, (end += piece.length) - piece.length);
  return values;
}

/** An analysed series at the `count` samples of its raw record, with NaN outside the stretches. */
export function atRawSamples(values: Float64Array, stretches: Stretch[], count: number): Float64Array {
  if (values.length === count) return values.slice();
  const spread = new Float64Array(count).fill(NaN);
  piecesOf(values, stretches).forEach((piece, i) => spread.set(piece, stretches[i].offset));
  return spread;
}

/** The runs of values that are not NaN. */
export function stretchesOf(values: Float64Array): Stretch[] {
  const stretches: Stretch[] = [];
  for (let i = 0; i < values.length; i++) {
    const offset = i;
    while (i < values.length && !Number.isNaN(values[i])) i++;
    if (i > offset) stretches.push({ offset, length: i - offset });
  }
  return stretches;
}
