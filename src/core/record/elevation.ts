import type { Decomposition } from './decompose';
import type { AnalysisSettings } from './settings';
import { endToEnd } from './stretches';
import { stretchElevation } from './surface';
import { type Spectrum, welchSpectrum } from './welch';

/** The detrended surface elevation (m) of all bands together, corrected for depth in a pressure record. */
export function elevationOf({ filters }: Decomposition): Float64Array {
  return endToEnd(filters.map(stretchElevation));
}

export function surfaceSpectrum(parts: Decomposition, rate: number, settings: AnalysisSettings): Spectrum {
  return welchSpectrum(parts.filters.map(stretchElevation), rate, settings.segmentDuration);
}
