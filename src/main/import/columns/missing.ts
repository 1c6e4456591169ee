import { extent } from '@core/numeric/statistics';

/** Nothing that a gauge measures comes near this. NetCDF's default fill value lies above it. */
const HUGE = 1e15;
const SMALLEST_SENTINEL = 9;

/** −9999, 999.9, −99.99 and the like, and the ends of a 16-bit integer and of a Campbell logger's range. */
function isSentinel(value: number): boolean {
  const size = Math.abs(value);
  if (size < SMALLEST_SENTINEL) return false;
  return size >= HUGE || /^(9+\.?9+|3276[78]|65535|[67]999|8888)$/.test(String(+size.toPrecision(7)));
}

/**
 * Turns missing-value codes into NaN, in place. 9999 Pa or −999 mm may be real,
 * so a usual code counts only where it lies well outside the other samples. Returns those that did.
 */
export function blankMissing(samples: Float64Array, declared: number[] = []): number[] {
  blankCodes(samples, declared);
  const candidates = extent(samples).filter(isSentinel);
  if (candidates.length === 0) return [];
  const [lowest, highest] = extent(
    samples.filter((value) => !candidates.includes(value) && !isSentinel(value)),
  );
  const found = new Set<number>();
  const margin = (highest - lowest) / 2;
  for (let i = 0; i < samples.length; i++) {
    const isInside = samples[i] >= lowest - margin && samples[i] <= highest + margin;
    if (isInside || !isSentinel(samples[i])) continue;
    // Nothing is guessed where no gauge could give the value.
    if (Math.abs(samples[i]) < HUGE) found.add(+samples[i].toPrecision(7));
    samples[i] = NaN;
  }
  return [...found];
}

export function blankCodes(samples: Float64Array, codes: number[] = []): void {
  for (const code of codes) {
    for (let i = 0; i < samples.length; i++) if (samples[i] === code) samples[i] = NaN;
  }
}

export const guessedCode = (name: string, code: number): string =>
  `${name}: ${code} lies far from the other values, and is taken for the code of a missing one.`;
