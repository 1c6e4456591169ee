import { examineRecord } from '../../record/analyze';
import { surfaceSpectrum } from '../../record/elevation';
import { type AnalysisSettings, resolveSettings } from '../../record/settings';
import { isAvailable } from '../../unavailable';
import { isUsable } from '../rows';
import type { Analysis } from './analysis';
import { surfaceInputs } from './record';

export interface SpectrumValue {
  /** Hz between the values of `density`, which start at 0 Hz. */
  resolution: number;
  degreesOfFreedom: number;
  /** m²/Hz */
  arrays: { density: Float64Array };
}

/** The Welch spectrum of the whole elevation, LFW included. */
export const spectrumAnalysis: Analysis<Partial<AnalysisSettings>, SpectrumValue> = {
  name: 'spectrum',
  activity: 'Collecting spectra',
  revision: 2,
  scope: 'record',
  isOnDemand: true,
  gather: ([row]) => (isUsable(row) ? surfaceInputs(row.record, row.settings) : null),
  compute([record], given) {
    const settings = resolveSettings(given);
    const { parts } = examineRecord(record, settings);
    if (!isAvailable(parts)) return parts;
    const { resolution, degreesOfFreedom, density } = surfaceSpectrum(parts, record.rate, settings);
    return { resolution, degreesOfFreedom, arrays: { density } };
  },
};
