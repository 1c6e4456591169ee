/**
 * The integral of a one-sided density over each band between `edges` (Hz, ascending), so that none of it is lost or
 * counted twice. `density[k]` stands at k·resolution. Null for a band that lies wholly above its last frequency.
 */
export function bandIntegrals(
  density: ArrayLike<number>,
  resolution: number,
  edges: ArrayLike<number>,
): (number | null)[] {
  const last = density.length - 1;
  // The first and the last value have half a band each, into which all of their share goes.
  const lowOf = (k: number): number => Math.max(0, k - 0.5);
  const highOf = (k: number): number => Math.min(last, k + 0.5);
  return Array.from({ length: edges.length - 1 }, (_, band) => {
    const [from, to] = [edges[band] / resolution, edges[band + 1] / resolution];
    if (from >= last) return null;
    let sum = 0;
    for (let k = Math.max(0, Math.round(from)); k <= last && lowOf(k) < to; k++) {
      const overlap = Math.min(to, highOf(k)) - Math.max(from, lowOf(k));
      sum += (density[k] * overlap) / (highOf(k) - lowOf(k));
    }
    return sum * resolution;
  });
}
