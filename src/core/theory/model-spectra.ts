import { GRAVITY, groupSpeedRatio, waveNumber } from './dispersion';

export const SPECTRUM_FORMS = ['phillips', 'piersonMoskowitz', 'jonswap', 'tma'] as const;
export type SpectrumForm = (typeof SPECTRUM_FORMS)[number];

export const SPECTRUM_NAMES: Record<SpectrumForm, string> = {
  phillips: 'Phillips',
  piersonMoskowitz: 'Pierson–Moskowitz',
  jonswap: 'JONSWAP',
  tma: 'TMA',
};

/** α of a fully developed sea. */
export const PHILLIPS_CONSTANT = 0.0081;
/** The mean peak enhancement of the JONSWAP experiment. */
export const JONSWAP_GAMMA = 3.3;

export interface ModelSpectrum {
  form: SpectrumForm;
  /** Hz */
  peakFrequency: number;
  alpha?: number;
  /** For JONSWAP and TMA. */
  gamma?: number;
  /** m, for TMA. */
  depth?: number;
}

/**
 * S(f) in m²/Hz (WMO 1998, §1.3.9). Each form is the one before times a factor. Phillips' is 0 below the peak.
 * It refuses nothing: a frequency that is not above 0 gives 0.
 *
 * @example
 * const atPeak = (form) => modelDensity({ form, peakFrequency: 0.1 }, 0.1);
 * atPeak('phillips'); // => 50.02 (αg²/((2π)⁴f⁵))
 * atPeak('jonswap') / atPeak('piersonMoskowitz'); // => 3.30 (γ)
 */
export function modelDensity(spectrum: ModelSpectrum, frequency: number): number {
  const { form, peakFrequency, alpha = PHILLIPS_CONSTANT, gamma = JONSWAP_GAMMA } = spectrum;
  if (!(frequency > 0)) return 0;
  const ratio = frequency / peakFrequency;
  const tail = (alpha * GRAVITY ** 2) / ((2 * Math.PI) ** 4 * frequency ** 5);
  if (form === 'phillips') return ratio >= 1 ? tail : 0;
  const developed = tail * Math.exp(-1.25 / ratio ** 4);
  if (form === 'piersonMoskowitz') return developed;
  const width = ratio <= 1 ? 0.07 : 0.09;
  const growing = developed * gamma ** Math.exp(-0.5 * ((ratio - 1) / width) ** 2);
  return form === 'jonswap' ? growing : growing * depthFactor(frequency, spectrum.depth ?? Infinity);
}

/** Kitaigorodskii's factor, tanh²(kh)/(1 + 2kh/sinh 2kh). */
function depthFactor(frequency: number, depth: number): number {
  const kh = waveNumber(frequency, depth) * depth;
  return Math.tanh(kh) ** 2 / (2 * groupSpeedRatio(kh));
}
