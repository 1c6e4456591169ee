/** Arrays for records that only pass through. Fresh memory for each would take as long as reading its text. */

/** The most samples to keep, over all spare arrays: 8 MB. */
const KEPT_SAMPLES = 2 ** 20;

const lent = new WeakSet<Float64Array>();
/** All of one length. */
let spare: Float64Array<ArrayBuffer>[] = [];
/** One that is longer than that. It serves until it is collected, so that no others pile up beside it. */
let long: WeakRef<Float64Array<ArrayBuffer>> | undefined;

/** The caller must fill it: it may hold an earlier record's samples. */
export function borrowSamples(length: number): Float64Array<ArrayBuffer> {
  const kept = spare[0]?.length === length ? spare.pop() : long?.deref();
  const samples = kept?.length === length && !lent.has(kept) ? kept : new Float64Array(length);
  lent.add(samples);
  return samples;
}

/** For the last to use them. An array that was not borrowed is left alone. */
export function returnSamples(returned: Float64Array): void {
  if (!lent.delete(returned)) return;
  const samples = returned as Float64Array<ArrayBuffer>;
  if (samples.length > KEPT_SAMPLES) long = new WeakRef(samples);
  if (spare[0]?.length !== samples.length) spare = [];
  if ((spare.length + 1) * samples.length <= KEPT_SAMPLES) spare.push(samples);
}
