import { seededRandom } from '@core/numeric/random';

/** Samples of f(t), t in s. */
export const sampled = (f, duration, rate) =>
  Float64Array.from({ length: Math.round(duration * rate) }, (_, i) => f(i / rate));

export const cosine =
  (amplitude, period, phase = 0) =>
  (t) =>
    amplitude * Math.cos((2 * Math.PI * t) / period + phase);

export const sum =
  (...parts) =>
  (t) =>
    parts.reduce((total, part) => total + part(t), 0);

/** A synthetic sea of 60 random lines from 0.01 to 0.25 Hz, peaked at 0.12 Hz. */
export function randomSea(seed, duration = 600, rate = 2) {
  const random = seededRandom(seed);
  const lines = Array.from({ length: 60 }, (_, i) => {
    const frequency = 0.01 + 0.004 * (i + random.uniform());
    return cosine(
      0.01 + 0.1 * Math.exp(-(((frequency - 0.12) / 0.03) ** 2)),
      1 / frequency,
      2 * Math.PI * random.uniform(),
    );
  });
  return sampled(sum(...lines), duration, rate);
}

/** Series of one length, sample by sample. */
export const added = (...series) =>
  series[0].map((_, i) => series.reduce((total, values) => total + values[i], 0));
