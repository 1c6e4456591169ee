/** Arrays for records that only pass through. Fresh memory for each would take as long as reading its text. */

/** The most samples to keep, over all spare arrays: 8 MB. */
const KEPT_SAMPLES = 2 ** 20;

const lent = new WeakSet<Float64Array>();
/** All of one length. */
let spare: Float64Array<ArrayBuffer>[] = [];

/** The caller must fill it: it may hold an earlier record's samples. */
export function borrowSamples(length: number): Float64Array<ArrayBuffer> {
  const samples = spare[0]?.length === length ? spare.pop()! : new Float64Array(length);
  lent.add(samples);
  return samples;
}

/** For the last to use them. An array that was not borrowed is left alone. */
export function returnSamples(samples: Float64Array): void {
  if (!lent.delete(samples)) return;
  if (spare[0]?.length !== samples.length) spare = [];
  if ((spare.length + 1) * samples.length <= KEPT_SAMPLES) spare.push(samples as Float64Array<ArrayBuffer>);
}
