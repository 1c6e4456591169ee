/** The bispectrum summed over all triads of two short waves and an LFW, which is the cross-spectrum of the LFW and the groups' energy. */
import { fftOfReal } from '../../numeric/fft';
import { doubles } from '../../numeric/scratch';
import { GRAVITY } from '../../theory/dispersion';
import { extractBand } from '../bands';
import type { AnalysisSettings } from '../settings';
import { meanProduct, rateOfChange, sharedPieces } from './sound-series';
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

/** A squared coherence over n independent lines exceeds this over n in 5 % of cases. */
const CHANCE = -Math.log(0.05);

export function groupForcing(
  { short, lfw, rate }: SurfaceBands & { lfw: Float64Array },
  { floor, split }: Pick<AnalysisSettings, 'floor' | 'split'>,
): GroupForcing {
  const { length } = short.values;
  const squares = doubles(length);
  for (let i = 0; i < length; i++) squares[i] = (short.values[i] ** 2 + short.hilbert[i] ** 2) / 2;
  const [energy, energyHilbert] = [doubles(length).fill(NaN), doubles(length).fill(NaN)];
  let duration = 0;
  for (const { offset, pieces } of sharedPieces([squares])) {
    const band = extractBand(fftOfReal(pieces[0]), rate, floor, split);
    energy.set(band.values, offset);
    energyHilbert.set(band.hilbert, offset);
    duration += pieces[0].length / rate;
  }
  const inPhase = meanProduct(lfw, energy);
  const ahead = -meanProduct(lfw, energyHilbert);

  // The slow part of η² is the groups' energy, and the product of LFW and the lowest short waves.
  for (let i = 0; i < length; i++) squares[i] = energy[i] + 2 * lfw[i] * short.values[i];
  return {
    boundShare: (inPhase ** 2 + ahead ** 2) / (meanProduct(lfw, lfw) * meanProduct(energy, energy)),
    chanceShare: Math.min(1, CHANCE / ((split - floor) * duration)),
    biphase: 180 + (180 / Math.PI) * Math.atan2(-ahead, -inPhase),
    work: -meanProduct(rateOfChange(lfw, rate), squares),
  };
}

/** W/m²: the energy that the LFW gain, by Boussinesq theory (Herbers et al. 2000). `density` is in kg/m³. */
export function transferToLfw(work: number, depth: number, density: number): number {
  return (1.5 * density * GRAVITY * work) / depth;
}
