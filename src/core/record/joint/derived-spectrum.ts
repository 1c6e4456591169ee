import { mean } from '../../numeric/statistics';
import { spectralWidths } from '../spectral';
import type { WaveList } from '../../distributions/wave-list';

export interface DerivedSpectrum {
  /** f/fm, where fm = 1/Tm. */
  frequency: number[];
  /** m² for each unit of f/fm. */
  density: number[];
  /** Null when no wave lies between the cut-offs. */
  widths: { epsilon: number; nu: number; /** s */ tm01: number } | null;
}

/** The paper's cut-offs, in fm. */
const [LOWEST, HIGHEST] = [0.5, 2];
const BINS = 30;

/** Each wave puts the variance H²/8 at the frequency 1/T (Memos & Tzanis 2000, eq. 17). */
export function derivedSpectrum({ heights, periods }: WaveList): DerivedSpectrum {
  const tMean = mean(periods);
  const width = (HIGHEST - LOWEST) / BINS;
  const density = new Array<number>(BINS).fill(0);
  let [m0, m1, m2, m4] = [0, 0, 0, 0];
  for (let i = 0; i < heights.length; i++) {
    const f = tMean / periods[i];
    if (f < LOWEST || f > HIGHEST) continue;
    const variance = heights[i] ** 2 / (8 * heights.length);
    density[Math.min(BINS - 1, Math.floor((f - LOWEST) / width))] += variance / width;
    m0 += variance;
    m1 += variance * f;
    m2 += variance * f * f;
    m4 += variance * f * f * f * f;
  }
  return {
    frequency: density.map((_, bin) => LOWEST + (bin + 0.5) * width),
    density,
    widths: m0 > 0 ? { ...spectralWidths({ m0, m1, m2, m4 }), tm01: (tMean * m0) / m1 } : null,
  };
}
