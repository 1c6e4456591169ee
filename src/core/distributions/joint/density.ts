import { mean, standardDeviation } from '../../numeric/statistics';
import type { WaveList } from '../wave-list';

/** p(H/Hm, T/Tm) at the centres of square cells, row by row from H = 0; a row runs along T. */
export type JointDensity = number[];

/** The grid reaches 3.5 on both axes. */
export const DENSITY_GRID = { size: 70, step: 0.05 };

const { size, step } = DENSITY_GRID;
const centreOf = (cell: number): number => (cell + 0.5) * step;

/** A density from its formula, in H/Hm and T/Tm. */
export function tabulateDensity(at: (height: number, period: number) => number): JointDensity {
  return Array.from({ length: size * size }, (_, i) =>
    at(centreOf(Math.floor(i / size)), centreOf(i % size)),
  );
}

/** A Gaussian kernel estimate, with Scott's bandwidth σ·N^(−1/6) but at least a cell. */
export function estimateDensity({ heights, periods }: WaveList): JointDensity {
  const [hMean, tMean] = [mean(heights), mean(periods)];
  const counts = new Array<number>(size * size).fill(0);
  for (let i = 0; i < heights.length; i++) {
    const [row, column] = [Math.floor(heights[i] / hMean / step), Math.floor(periods[i] / tMean / step)];
    if (row < size && column < size) counts[row * size + column] += 1 / (heights.length * step * step);
  }
  const scott = (values: Float64Array): number =>
    // The cap keeps a few huge periods from blurring all the others.
    Math.max(step, Math.min(1, standardDeviation(values) / mean(values)) * values.length ** (-1 / 6));
  const alongPeriod = blurAndTranspose(counts, scott(periods));
  return blurAndTranspose(alongPeriod, scott(heights));
}

/** Blurs each row. The kernel is mirrored at 0, so no probability leaks to negative values. */
function blurAndTranspose(values: number[], bandwidth: number): number[] {
  const kernel = Array.from(
    { length: 2 * size },
    (_, cells) =>
      (step * Math.exp(-0.5 * ((cells * step) / bandwidth) ** 2)) / (bandwidth * Math.sqrt(2 * Math.PI)),
  );
  return values.map((_, i) => {
    const [column, row] = [Math.floor(i / size), i % size];
    let sum = 0;
    for (let other = 0; other < size; other++) {
      sum += values[row * size + other] * (kernel[Math.abs(other - column)] + kernel[other + column + 1]);
    }
    return sum;
  });
}
