/** Doubles: enough for all the working arrays of a record of about 80,000 samples. This much is always kept. */
const USUAL_CAPACITY = 2 ** 21;
/** A longer record gets this many doubles for each sample, up to a gigabyte. Only what it uses takes memory. */
const DOUBLES_PER_SAMPLE = 26;
const LARGEST_CAPACITY = 2 ** 27;

let usual: Float64Array | undefined;
let large: WeakRef<Float64Array> | undefined;
/** Null outside `withScratch`. */
let memory: Float64Array | null = null;
let used = 0;

/** A working array, which the caller must fill. Inside `withScratch` it is valid only until that returns. */
export function doubles(length: number): Float64Array {
  if (!memory || used + length > memory.length) return new Float64Array(length);
  return memory.subarray(used, (used += length));
}

/** The same for indices. */
export function indices(length: number): Int32Array {
  const { buffer, byteOffset } = doubles(Math.ceil(length / 2));
  return new Int32Array(buffer, byteOffset, length);
}

/**
 * Runs synchronous work whose result holds none of its working arrays, and reuses their memory for the next call.
 * Fresh memory for every record costs about as much as its Fourier transforms, and a long record's would pile up before
 * it is collected. `samples` is the length of the record, where the work is a whole analysis.
 */
export function withScratch<Result>(work: () => Result, samples = 0): Result {
  const [outer, before] = [memory, used];
  memory ??= memoryFor(Math.min(LARGEST_CAPACITY, DOUBLES_PER_SAMPLE * samples));
  try {
    return work();
  } finally {
    memory = outer;
    used = before;
  }
}

/** The working array that `work` gives, with all its others given back. */
export function keepOnly(work: () => Float64Array): Float64Array {
  return takeBack(withScratch(work));
}

/** A working copy of an array that `withScratch` has just given back. No other may have been taken since. */
export function takeBack(made: Float64Array): Float64Array {
  const kept = doubles(made.length);
  kept.set(made);
  return kept;
}

function memoryFor(capacity: number): Float64Array {
  if (capacity <= USUAL_CAPACITY) return (usual ??= new Float64Array(USUAL_CAPACITY));
  const kept = large?.deref();
  if (kept && kept.length >= capacity) return kept;
  const made = new Float64Array(capacity);
  large = new WeakRef(made);
  return made;
}
