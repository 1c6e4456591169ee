/** What a pressure sensor misses: the waves above its cut-off. */
import { GRAVITY } from '../theory/dispersion';
import type { DepthCorrection } from './pressure';
import { flag, percent, type QualityFlag, significant } from './quality/flag';
import type { SpectrumLook } from './spectrum-look';

/** The bands above the cut-off are each this much higher than the last. */
const BAND_RATIO = 1.1;
/** A band is read while its density is this many times the sensor's noise, and Kp is at least FAINTEST_RESPONSE. */
const ABOVE_NOISE = 3;
const FAINTEST_RESPONSE = 0.005;
/** Phillips' constant for a young wind sea, which no sea's tail passes. */
const SATURATION = 0.016;
/** Shares by which Hm0 reads low. */
const NOTED_LOSS = 0.02;
const SUSPECT_LOSS = 0.1;
/** The further share that is worth advice, if a saturated sea were hidden in the noise. */
const HIDDEN_LOSS = 0.04;

/** m²/Hz (Phillips 1958). */
const saturated = (frequency: number): number =>
  (SATURATION * GRAVITY ** 2) / (2 * Math.PI) ** 4 / frequency ** 5;

/** m², of a tail that falls as f⁻⁵ from this density. */
const tailFrom = (frequency: number, density: number): number => (density * frequency) / 4;

/** `head` is the spectrum of the uncorrected head, and `hm0` (m) is what the record gave. */
export function unseenRemarks(
  head: SpectrumLook,
  { cutoffFrequency: cutoff, gain, response }: DepthCorrection,
  hm0: number,
): { flags: QualityFlag[]; advice: string[] } {
  const nyquist = head.rate / 2;
  if (cutoff * BAND_RATIO > nyquist) return { flags: [], advice: [] };
  const noise = head.density(Math.max(cutoff, 0.8 * nyquist), nyquist);
  /** m²/Hz at the surface. Kp falls steeply, so it is taken over the band in parts. */
  const surface = (from: number, to: number): number => {
    const parts = [1, 3, 5].map((sixth) => from + ((to - from) * sixth) / 6);
    const half = (to - from) / 6;
    const sum = parts.reduce(
      (total, at) => total + (head.density(at - half, at + half) - noise) / response(at) ** 2,
      0,
    );
    return Math.min(Math.max(0, sum / parts.length), saturated((from + to) / 2));
  };
  let [edge, lost] = [cutoff, 0];
  for (let to = edge * BAND_RATIO; to < nyquist && response(to) > FAINTEST_RESPONSE; to *= BAND_RATIO) {
    if (head.density(edge, to) < ABOVE_NOISE * noise) break;
    lost += Math.max(0, surface(edge, to) * (to - edge) - head.variance(edge, to) * gain(to) ** 2);
    edge = to;
  }
  const lossWith = (density: number): number =>
    1 - hm0 / Math.hypot(hm0, 4 * Math.sqrt(lost + tailFrom(edge, density)));
  const loss = lossWith(surface(edge / BAND_RATIO, edge) / BAND_RATIO ** 2.5);
  const worst = lossWith(saturated(edge));
  const sentences = [`The sensor sees only periods above ${significant(1 / cutoff)} s, its cut-off.`];
  if (loss > NOTED_LOSS)
    sentences.push(`Shorter waves show faintly, and Hm0 reads about ${percent(loss)} low without them.`);
  if (worst > HIDDEN_LOSS + (loss > NOTED_LOSS ? loss : 0)) {
    sentences.push(`A wind sea too short to show could make Hm0 read up to ${percent(worst)} low.`);
  }
  const message = sentences.join(' ');
  if (loss > SUSPECT_LOSS) return { flags: [flag('attenuated', 'suspect', message)], advice: [] };
  return { flags: [], advice: sentences.length > 1 ? [message] : [] };
}
