/** The bispectrum summed over all triads of two short waves and an LFW, which is the cross-spectrum of the LFW and the groups' energy. */
import type { ComplexArray } from '../../numeric/fft';
import { GRAVITY } from '../../theory/dispersion';
import type { AnalysisSettings } from '../settings';
import { LinePairs } from './line-pairs';
import type { SurfaceBands } from './surface-bands';

export interface GroupForcing {
  /** The share of the LFW's variance that is locked to the groups: the summed bicoherence, squared (Herbers et al. 1994). */
  boundShare: number;
  /** The share that LFW unrelated to the groups exceed in 5 % of records. */
  chanceShare: number;
  /** Degrees from 0 to 360: 180 for a bound wave, and less where the LFW lag behind it. */
  biphase: number;
  /** m³/s: ⟨η·∂η²/∂t⟩ over the LFW band. It is positive where they gain energy from the short waves. */
  work: number;
}

/** One sound stretch by its Fourier lines. */
export interface StretchLines {
  pairs: LinePairs;
  lfw: ComplexArray;
}

/** The short waves that force the LFW reach to the larger of these multiples of the split and of their peak. */
const FORCING_TOP = { splits: 6.25, peaks: 3 };
/** A squared coherence over n independent lines exceeds this over n in 5 % of cases. */
const CHANCE = -Math.log(0.05);

/** `peakPeriod` is in s. */
export function stretchLines(
  { filters, rate }: SurfaceBands,
  { floor, split }: AnalysisSettings,
  peakPeriod: number,
): StretchLines[] {
  const top = Math.max(FORCING_TOP.splits * split, FORCING_TOP.peaks / peakPeriod);
  return filters.map((filter) => {
    const pairs = new LinePairs(filter.transform, rate, { floor, split, top });
    const lfw = filter.transformFor(floor, split).slice(0, 2 * pairs.first);
    return { pairs, lfw: lfw.fill(0, 0, 2 * pairs.lowest) };
  });
}

export function groupForcing(stretches: StretchLines[]): GroupForcing {
  let [re, im, lfwPower, energyPower, work, samples, lines] = [0, 0, 0, 0, 0, 0, 0];
  for (const { pairs, lfw } of stretches) {
    const energy = pairs.sums(pairs.short);
    const cross = pairs.product(lfw, energy);
    re += cross[0];
    im += cross[1];
    lfwPower += pairs.product(lfw, lfw)[0];
    energyPower += pairs.product(energy, energy)[0];
    // The slow part of η² is the groups' energy, and the product of LFW and the lowest short waves.
    for (const part of [energy, pairs.sums(lfw)]) work += pairs.product(lfw, part, (f) => 2 * Math.PI * f)[1];
    samples += pairs.length;
    lines += pairs.first - pairs.lowest;
  }
  return {
    boundShare: (re * re + im * im) / (lfwPower * energyPower) || 0,
    chanceShare: Math.min(1, CHANCE / lines),
    biphase: 180 + (180 / Math.PI) * Math.atan2(-im, -re),
    work: work / samples,
  };
}

/** W/m²: the energy that the LFW gain, by Boussinesq theory (Herbers et al. 2000). `density` is in kg/m³. */
export function transferToLfw(work: number, depth: number, density: number): number {
  return (1.5 * density * GRAVITY * work) / depth;
}
