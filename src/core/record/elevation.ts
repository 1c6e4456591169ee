import { inverseFft } from '../numeric/fft';
import type { Decomposition } from './decompose';
import type { AnalysisSettings } from './settings';
import { type Spectrum, welchSpectrum } from './welch';

/** The detrended surface elevation (m) of all bands together, corrected for depth in a pressure record. */
export function elevationOf({ transform }: Decomposition): Float64Array {
  return inverseFft(transform)[0];
}

export function surfaceSpectrum(parts: Decomposition, rate: number, settings: AnalysisSettings): Spectrum {
  return welchSpectrum(elevationOf(parts), rate, settings.segmentDuration);
}
