import { spectrumAnalysis, type SpectrumValue } from '@core/campaign/analyses/spectrum';
import { isAvailable } from '@core/unavailable';
import { setImmediate } from 'node:timers/promises';
import type { Workspace } from './workspace';

/** Records whose spectra are fetched together. */
const CHUNK = 256;

/** In order, a few in memory at a time. Null for a record that is not usable. */
export async function* eachSpectrum(
  workspace: Workspace,
  recordIds: number[],
): AsyncGenerator<SpectrumValue | null> {
  for (let first = 0; first < recordIds.length; first += CHUNK) {
    const values = await workspace.valuesOf(spectrumAnalysis, recordIds.slice(first, first + CHUNK));
    yield* values.map((value) => (value && isAvailable(value) ? value : null));
    // Stored spectra need no waiting, and thousands of them must not hold up other calls.
    await setImmediate();
  }
}
