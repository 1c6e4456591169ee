/** Sums over series that are NaN outside their record's sound stretches. */
import { doubles } from '../../numeric/scratch';
import { stretchesOf } from '../stretches';

/** The runs of at least `least` samples in which all the series are sound, with each one's part. */
export function sharedPieces(
  series: Float64Array[],
  least = 1,
): { offset: number; pieces: Float64Array[] }[] {
  const total = doubles(series[0].length).fill(0);
  for (const values of series) for (let i = 0; i < total.length; i++) total[i] += values[i];
  return stretchesOf(total)
    .filter(({ length }) => length >= least)
    .map(({ offset, length }) => ({
      offset,
      pieces: series.map((values) => values.subarray(offset, offset + length)),
    }));
}

export function soundPieces(values: Float64Array): Float64Array[] {
  return sharedPieces([values]).map(({ pieces }) => pieces[0]);
}

/** ⟨a·b⟩ where both are sound. */
export function meanProduct(a: Float64Array, b: Float64Array): number {
  let [sum, count] = [0, 0];
  for (let i = 0; i < a.length; i++) {
    const product = a[i] * b[i];
    if (Number.isNaN(product)) continue;
    sum += product;
    count++;
  }
  return sum / count;
}
