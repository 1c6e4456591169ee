/** Incoming and outgoing LFW, as either method gives them. */
import { GRAVITY } from '../../theory/dispersion';
import { spectralMoments } from '../spectral';

export interface Separation {
  method: 'velocity' | 'array';
  /** m */
  hm0In: number;
  hm0Out: number;
  /** R²: the outgoing variance over the incoming. */
  energyReflection: number;
  /** W per m of crest: ρg·√(gh)·σ². */
  fluxIn: number;
  fluxOut: number;
  /** s: Tm01 of the incoming LFW. */
  periodIn: number;
  /** Of the LFW's variance. A velocity resolves all of it. */
  resolvedShare: number;
  /** var v / var u in the LFW band, where v is known. */
  alongshoreRatio: number | null;
  /** Of an array's fit: 0 if it is perfect, and 1 for unrelated records. */
  misfit: number | null;
  warnings: string[];
}

/** m, with NaN where there is no value. */
export interface DirectedSeries {
  incoming: Float64Array;
  outgoing: Float64Array;
}

/** m²/Hz at k·resolution (Hz), with NaN at a frequency that is not resolved. */
export interface DirectedSpectrum extends DirectedSeries {
  resolution: number;
}

export interface Separated {
  separation: Separation;
  spectrum: DirectedSpectrum;
  series(): DirectedSeries;
}

/** A spectrum of LFW has about this many bins below the split. */
export const LFW_BINS = 16;

/** From the variances in m² and the spectrum. `density` is the water's, in kg/m³. */
export function separationFrom(
  [varianceIn, varianceOut]: number[],
  { resolution, incoming }: DirectedSpectrum,
  depth: number,
  density: number,
): Pick<Separation, 'hm0In' | 'hm0Out' | 'energyReflection' | 'fluxIn' | 'fluxOut' | 'periodIn'> {
  const fluxPerVariance = density * GRAVITY * Math.sqrt(GRAVITY * depth);
  const { m0, m1 } = spectralMoments(incoming.length - 1, resolution, (k) => incoming[k] || 0);
  return {
    hm0In: 4 * Math.sqrt(varianceIn),
    hm0Out: 4 * Math.sqrt(varianceOut),
    energyReflection: varianceOut / varianceIn,
    fluxIn: fluxPerVariance * varianceIn,
    fluxOut: fluxPerVariance * varianceOut,
    periodIn: m0 / m1,
  };
}
