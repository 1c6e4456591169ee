import { fft, fftOfEach, fftOfReal, inverseFft, lowBinsOfReal } from '@core/numeric/fft';
import { seededRandom } from '@core/numeric/random';
import fc from 'fast-check';
import { expect, it } from 'vitest';

function noise(length, seed) {
  const random = seededRandom(seed);
  return Float64Array.from({ length: 2 * length }, () => random.normal());
}

function directBin(signal, k) {
  const n = signal.length / 2;
  let [re, im] = [0, 0];
  for (let j = 0; j < n; j++) {
    const angle = (-2 * Math.PI * ((j * k) % n)) / n;
    re += signal[2 * j] * Math.cos(angle) - signal[2 * j + 1] * Math.sin(angle);
    im += signal[2 * j] * Math.sin(angle) + signal[2 * j + 1] * Math.cos(angle);
  }
  return [re, im];
}

function largestError(length, bins) {
  const signal = noise(length, length);
  const spectrum = fft(signal);
  const errors = bins
    .map((k) => directBin(signal, k))
    .map(([re, im], i) => Math.hypot(spectrum[2 * bins[i]] - re, spectrum[2 * bins[i] + 1] - im));
  return Math.max(...errors);
}

it('equals the direct sum at every length up to 150', () => {
  for (let length = 1; length <= 150; length++) {
    expect(
      largestError(
        length,
        Array.from({ length }, (_, k) => k),
      ),
      `length ${length}`,
    ).toBeLessThan(1e-11);
  }
});

it.each([4096, 14_400, 9524, 10_007, 3 * 7 * 11 * 61, 2 * 101 * 103, 72_000])(
  'equals the direct sum at length %i',
  (length) => {
    expect(largestError(length, [0, 1, 17, 1001, length >> 1, length - 1])).toBeLessThan(1e-9);
  },
);

it.each([1, 2, 6, 45, 134, 14_400])('transforms %i real samples as it does complex ones', (length) => {
  const signal = noise(length, 1).map((value, i) => (i % 2 === 0 ? value : 0));
  const expected = fft(signal);
  const spectrum = fftOfReal(signal.filter((_, i) => i % 2 === 0));
  expect(expected.every((value, i) => Math.abs(value - spectrum[i]) < 1e-10)).toBe(true);
});

it('gives the low bins of real samples as the direct sum does', () => {
  const lengths = fc.oneof(
    fc.integer({ min: 1, max: 300 }),
    fc.constantFrom(1024, 2 * 7 * 61, 4 * 103, 14_400),
  );
  fc.assert(
    fc.property(lengths, fc.integer({ min: 1, max: 100 }), (length, percent) => {
      const signal = noise(length, percent).map((value, i) => (i % 2 === 0 ? value : 0));
      const count = Math.ceil(length * (percent / 100) ** 3);
      const bins = lowBinsOfReal(
        signal.filter((_, i) => i % 2 === 0),
        count,
      );
      expect(bins).toHaveLength(2 * count);
      for (const k of [0, count >> 1, count - 1]) {
        expect([bins[2 * k], bins[2 * k + 1]]).toEqual(
          directBin(signal, k).map((part) => expect.closeTo(part, 9)),
        );
      }
    }),
    { numRuns: 300 },
  );
});

it('is undone by its inverse', () => {
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 3000 }), fc.integer(), (length, seed) => {
      const signal = noise(length, seed);
      const parts = inverseFft(fft(signal));
      expect(signal.every((value, i) => Math.abs(value - parts[i % 2][i >> 1]) < 1e-12)).toBe(true);
    }),
  );
});

it('fills a short signal up with zeros', () => {
  const lengths = fc.constantFrom(1, 12, 45, 64, 134, 462, 3600);
  fc.assert(
    fc.property(lengths, fc.double({ min: 0, max: 1, noNaN: true }), (length, share) => {
      const count = Math.ceil(length * share ** 3);
      const signal = noise(length, count).fill(0, 2 * count);
      const expected = fft(signal);
      expect(
        fft(signal.slice(0, 2 * count), length).every((value, i) => Math.abs(value - expected[i]) < 1e-10),
      ).toBe(true);
    }),
  );
});

it.each([
  [1, 1],
  [2, 3],
  [32, 5],
  [512, 4],
])('transforms signals of %i terms, %i at once, as the direct sum does each', (length, count) => {
  const signals = noise(length * count, 1);
  const spectra = fftOfEach(signals.slice(), count);
  for (let place = 0; place < count; place++) {
    const own = (values) => values.filter((_, i) => (i >> 1) % count === place);
    const expected = Array.from({ length }, (_, k) => directBin(own(signals), k)).flat();
    expect([...own(spectra)]).toEqual(expected.map((value) => expect.closeTo(value, 10)));
  }
});
