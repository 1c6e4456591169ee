import { inverseFft } from '@core/numeric/fft';
import { seededRandom } from '@core/numeric/random';

/** The shape of JONSWAP, with no scale. */
export const jonswap =
  (period, gamma = 3.3) =>
  (frequency) => {
    const ratio = frequency * period;
    const width = ratio < 1 ? 0.07 : 0.09;
    return (
      ratio ** -5 * Math.exp(-1.25 * ratio ** -4) * gamma ** Math.exp(-((ratio - 1) ** 2) / (2 * width ** 2))
    );
  };

export const flatBetween = (from, to) => (frequency) => Number(frequency >= from && frequency < to);

/**
 * `count` samples of a synthetic Gaussian sea with this spectral shape, whose long-run Hm0 is `hm0`. They are cut from
 * a longer series, so their ends do not meet. `response` is a factor on each frequency, such as a sensor's.
 */
export function gaussianSea(seed, shape, hm0, count, rate, response = () => 1) {
  const { normal } = seededRandom(seed);
  const length = 2 ** Math.ceil(Math.log2(1.5 * count));
  const densities = Float64Array.from(
    { length: length / 2 },
    (_, k) => (k && shape((k * rate) / length)) || 0,
  );
  const total = densities.reduce((sum, density) => sum + density);
  const spectrum = new Float64Array(2 * length);
  densities.forEach((density, k) => {
    if (density < 1e-12 * total) return;
    const size = (hm0 / 4) * length * Math.sqrt(density / total) * response((k * rate) / length);
    spectrum[2 * k] = size * normal();
    spectrum[2 * k + 1] = size * normal();
  });
  return inverseFft(spectrum)[0].slice(0, count);
}

export const hm0Of = (values) =>
  4 * Math.sqrt(values.reduce((sum, value) => sum + value * value, 0) / values.length);
