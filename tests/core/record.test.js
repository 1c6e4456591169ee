import { seededRandom } from '@core/numeric/random';
import { mean } from '@core/numeric/statistics';
import { analyzeRecord } from '@core/record/analyze';
import { extractBand } from '@core/record/bands';
import { varianceFreedom } from '@core/record/confidence';
import { droppedRipples } from '@core/record/ripples';
import { DEFAULT_SETTINGS } from '@core/record/settings';
import { confidenceFactors, welchSpectrum } from '@core/record/welch';
import { zeroCrossingWaves } from '@core/record/zero-crossing';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { offBy } from '../support/agreement.js';
import { cosine, randomSea, sampled, sum } from '../support/signals.js';

const analyze = (signal, settings, duration = 2000, rate = 10) =>
  analyzeRecord({ samples: sampled(signal, duration, rate), rate, verdictOverride: 'good' }, settings);

describe('closed forms', () => {
  it('a regular wave has its own height and period, and no groups', () => {
    const { spectral, zeroCrossing, orbital, shape, groups, reasons } = analyze(cosine(0.5, 8));
    expect(spectral.hm0).toBeCloseTo(Math.SQRT2, 4);
    for (const period of [
      spectral.tm01,
      spectral.tm02,
      spectral.te,
      orbital.carrierPeriod,
      zeroCrossing.t13,
    ]) {
      expect(period).toBeCloseTo(8, 3);
    }
    expect(zeroCrossing.h13).toBeCloseTo(1, 3);
    expect(orbital.count).toBe(249);
    expect(shape.kurtosis).toBeCloseTo(1.5, 4);
    expect(groups).toBeNull();
    expect(reasons.groups).toMatch(/no wave groups/);
  });

  it('two equal lines at f and 2f have ν = 1/3 and ε = 3/√34', () => {
    const { spectral } = analyze(sum(cosine(1, 10), cosine(1, 5)));
    expect(spectral.nu).toBeCloseTo(1 / 3, 4);
    expect(spectral.epsilon).toBeCloseTo(3 / Math.sqrt(34), 3);
  });

  it('a second harmonic gives the skewness and asymmetry of its phase', () => {
    const size = (0.75 * 0.2) / (0.5 + 0.02) ** 1.5;
    expect(analyze(sum(cosine(1, 10), cosine(0.2, 5))).shape.skewness).toBeCloseTo(size, 3);
    // sin θ + 0.2·sin 2θ rises steeply and falls slowly.
    const pitched = sum(cosine(1, 10, -Math.PI / 2), cosine(0.2, 5, -Math.PI / 2));
    expect(analyze(pitched).shape.asymmetry).toBeCloseTo(-size, 3);
  });

  it('a modulated wave gives its groups, and a long wave that lags them gives its lag', () => {
    const modulated = (t) => (1 + cosine(0.4, 100)(t)) * cosine(1, 8)(t);
    const { groups, lfw, coupling } = analyze(sum(modulated, (t) => cosine(-0.1, 100)(t - 12)));
    expect(groups.hMean).toBeCloseTo(0.8, 3);
    expect(groups.tMean).toBeCloseTo(100, 1);
    expect(lfw.hMean).toBeCloseTo(0.2, 3);
    expect(lfw.hm0).toBeCloseTo(0.4 / Math.SQRT2, 3);
    expect(coupling.minimum).toBeCloseTo(-1, 3);
    expect(coupling.zeroLag).toBeCloseTo(-Math.cos(0.24 * Math.PI), 2);
    expect(((coupling.minimumLag % 100) + 100) % 100).toBeCloseTo(12, 1);
  });

  it('the floor keeps a seiche out of the LFW, and floor 0 lets it in', () => {
    const signal = sum(cosine(1, 8), cosine(0.1, 50), cosine(0.3, 400));
    expect(analyze(signal).lfw.hm0).toBeCloseTo(0.4 / Math.SQRT2, 3);
    expect(analyze(signal, { floor: 0 }).lfw.hm0).toBeCloseTo(4 * Math.sqrt(0.05), 3);
  });

  it('the orbital criterion drops the ripples that zero crossing counts in each wave', () => {
    // A weaker third harmonic crosses zero three times a wave, but cannot take the orbit round the origin.
    const { zeroCrossing, orbital } = analyze(sum(cosine(1, 10), cosine(0.8, 10 / 3)));
    expect(orbital.tMean).toBeCloseTo(10, 2);
    expect(zeroCrossing.tMean).toBeCloseTo(10 / 3, 2);
  });

  it('parabolic refinement recovers the height that coarse sampling misses', () => {
    // Six samples a wave, none on a crest: cos 30° of the height.
    const coarse = (settings) => analyze(cosine(0.5, 3, Math.PI / 6 + 0.001), settings, 600, 2);
    expect(coarse().zeroCrossing.hMean).toBeCloseTo(Math.cos(Math.PI / 6), 2);
    expect(coarse().advice[0]).toMatch(/6\.0 samples/);
    expect(coarse({ refineExtremes: true }).zeroCrossing.hMean).toBeGreaterThan(0.97);
  });

  it('cuts at down-crossings or up-crossings, with interpolated times', () => {
    const values = Float64Array.of(1, -3, 2, 2, -2, 6, -2, 2);
    const waves = (crossing) => zeroCrossingWaves(values, 2, { crossing, refineExtremes: false });
    expect(waves('down')).toEqual({
      boundaries: [0.125, 1.75, 2.875],
      starts: [0.125, 1.75],
      heights: [5, 8],
      periods: [1.625, 1.125],
    });
    expect(waves('up').heights).toEqual([4, 8]);
  });
});

describe('Welch spectrum', () => {
  const random = seededRandom(7);
  const { density, degreesOfFreedom } = welchSpectrum(
    sampled(() => random.normal(), 20_000, 4),
    4,
    256,
  );

  it('gives white noise the density 2σ²/rate', () => {
    expect(density).toHaveLength(513);
    expect(mean(density.slice(2, -1))).toBeCloseTo(0.5, 2);
  });

  it('has a 95 % band that covers the true density in about 95 % of bins', () => {
    const { lower, upper } = confidenceFactors(degreesOfFreedom);
    const covered = mean(
      density.slice(2, -1).map((value) => Number(lower * value < 0.5 && upper * value > 0.5)),
    );
    expect(Math.abs(covered - 0.95)).toBeLessThan(0.03);
  });

  it('takes its band from the χ² table', () => {
    expect(confidenceFactors(10).lower).toBeCloseTo(10 / 20.483, 4);
    expect(confidenceFactors(10).upper).toBeCloseTo(10 / 3.247, 3);
  });
});

it("a band's variance has 2(ΣS)²/ΣS² degrees of freedom, though its periodogram scatters", () => {
  const { uniform } = seededRandom(3);
  // A triangle of n bins has 1.5·n.
  const bins = 100_000;
  const variances = Float64Array.from({ length: bins }, (_, k) => (k + 1) * -Math.log(1 - uniform()));
  expect(offBy(varianceFreedom([{ spacing: 1, variances }]), 1.5 * bins)).toBeLessThan(0.02);
});

describe('invariants', () => {
  it('heights scale with the record, periods with the clock, and a trend changes nothing', () => {
    const scale = fc.double({ min: 0.05, max: 5, noNaN: true });
    const property = fc.property(fc.nat(), scale, fc.constantFrom(0.5, 4, 25), (seed, gain, speed) => {
      const samples = randomSea(seed);
      const plain = analyzeRecord({ samples, rate: 2, verdictOverride: 'good' });
      const { split, floor, segmentDuration } = DEFAULT_SETTINGS;
      const scaled = analyzeRecord(
        {
          samples: samples.map((value, i) => gain * value + 3 + i * 1e-4),
          rate: 2 * speed,
          verdictOverride: 'good',
        },
        { split: split * speed, floor: floor * speed, segmentDuration: segmentDuration / speed },
      );
      for (const section of ['zeroCrossing', 'orbital', 'groups', 'lfw']) {
        expect(scaled[section].hRms / plain[section].hRms).toBeCloseTo(gain, 6);
        expect(plain[section].tMean / scaled[section].tMean).toBeCloseTo(speed, 6);
      }
    });
    fc.assert(property, { numRuns: 20 });
  });

  it('a result does not depend on the records analysed before it', () => {
    const record = { samples: randomSea(1, 601.5), rate: 2 };
    const first = analyzeRecord(record);
    const kept = structuredClone(first);
    analyzeRecord({ samples: randomSea(2, 3000).map((value) => 9 * value), rate: 2 });
    expect(analyzeRecord(record)).toEqual(kept);
    expect(first).toEqual(kept);
  });

  it('dropped ripples account for the difference between the two wave counts', () => {
    const samples = randomSea(3, 3000);
    const { zeroCrossing, orbital } = analyzeRecord({ samples, rate: 2 });
    const ripples = droppedRipples(extractBand(samples, 2, 0.04, Infinity), 2);
    expect(ripples.length).toBeGreaterThan(5);
    expect(Math.abs(ripples.length - (zeroCrossing.count - orbital.count))).toBeLessThanOrEqual(1);
    expect(ripples.every(([from, to]) => to > from && to - from < orbital.tMean)).toBe(true);
  });

  it('any record gives finite numbers, or null with a reason', () => {
    // fc.double crowds around zero and the huge, and so many such samples would have every record refused.
    const noise = fc.array(fc.noBias(fc.integer({ min: -900, max: 900 })), { maxLength: 400, size: 'max' });
    const wild = fc.array(fc.tuple(fc.nat(399), fc.double()), { maxLength: 3 });
    const anyRecord = fc.record({
      samples: fc.tuple(noise, wild).map(([centimetres, faults]) => {
        const samples = Float64Array.from(centimetres, (value) => value / 100);
        for (const [at, value] of faults) samples.fill(value, at, at + 1);
        return samples;
      }),
      rate: fc.constantFrom(0.01, 1, 2, 50),
      verdictOverride: fc.constantFrom(null, 'good'),
    });
    let analysed = 0;
    const property = fc.property(anyRecord, fc.constantFrom(0, 0.04), (record, split) => {
      const result = analyzeRecord(record, { split });
      if (result.groups) analysed++;
      for (const section of ['spectral', 'zeroCrossing', 'orbital', 'groups', 'lfw', 'shape', 'coupling']) {
        if (result[section] === null) expect(result.reasons[section]).toMatch(/\w+ \w+/);
        else expect(Object.values(result[section]).every(Number.isFinite), section).toBe(true);
      }
    });
    fc.assert(property, { numRuns: 400 });
    expect(analysed).toBeGreaterThan(200);
  });
});

describe('refusals', () => {
  it.each([
    ['flat', () => 1.5, /flat/],
    ['a ramp', (t) => 0.01 * t, /sensor itself is moving/],
    ['one slow swing', cosine(1, 2000), /no waves/],
  ])('%s has no wave statistics, and says why', (_, signal, reason) => {
    const { orbital, reasons, quality } = analyzeRecord({ samples: sampled(signal, 2000, 2), rate: 2 });
    expect(orbital, JSON.stringify(quality.flags)).toBeNull();
    expect(reasons.orbital).toMatch(reason);
  });

  it.each([
    [{ split: -1 }, /split frequency/],
    [{ split: 0.003 }, /floor .* below the split/],
    [{ segmentDuration: 0 }, /segment/],
    [{ crossing: 'sideways' }, /down or up/],
  ])('refuses the settings %o', (settings, message) => {
    expect(() => analyze(cosine(1, 8), settings)).toThrow(message);
  });
});
