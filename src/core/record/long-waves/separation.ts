/** Incoming and outgoing LFW, as either method gives them. */
import { GRAVITY } from '../../theory/dispersion';
import { hm0Of, rateOfChange } from './sound-series';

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
  /** s: Tm02 of the incoming LFW. */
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
  series: DirectedSeries;
  spectrum(): DirectedSpectrum;
}

/** A spectrum of LFW has about this many bins below the split. */
export const LFW_BINS = 16;

/** `density` is the water's, in kg/m³. */
export function separationFrom(
  { incoming, outgoing }: DirectedSeries,
  rate: number,
  depth: number,
  density: number,
): Pick<Separation, 'hm0In' | 'hm0Out' | 'energyReflection' | 'fluxIn' | 'fluxOut' | 'periodIn'> {
  const [hm0In, hm0Out] = [hm0Of(incoming), hm0Of(outgoing)];
  const fluxOf = (hm0: number): number => density * GRAVITY * Math.sqrt(GRAVITY * depth) * (hm0 / 4) ** 2;
  return {
    hm0In,
    hm0Out,
    energyReflection: (hm0Out / hm0In) ** 2,
    fluxIn: fluxOf(hm0In),
    fluxOut: fluxOf(hm0Out),
    periodIn: (2 * Math.PI * hm0In) / hm0Of(rateOfChange(incoming, rate)),
  };
}
