const KEPT_LENGTHS = 8;
/** One record's analysis goes back and forth between its length, half of that, and that of its ends. */
const ALWAYS_KEPT = 3;
/** Older values go while the lengths add up to more than this, since a long record's take much memory. */
const KEPT_TOTAL = 2 ** 21;

/** Remembers what `make` gave for the lengths last used. */
export function byLength<Value>(make: (length: number) => Value): (length: number) => Value {
  const kept = new Map<number, Value>();
  return (length) => {
    const value = kept.get(length) ?? make(length);
    const isNew = !kept.delete(length);
    kept.set(length, value);
    if (isNew) forgetOldest(kept);
    return value;
  };
}

function forgetOldest(kept: Map<number, unknown>): void {
  let total = [...kept.keys()].reduce((sum, length) => sum + length, 0);
  for (const length of kept.keys()) {
    if (kept.size <= ALWAYS_KEPT || (kept.size <= KEPT_LENGTHS && total <= KEPT_TOTAL)) return;
    kept.delete(length);
    total -= length;
  }
}
