import { seededRandom } from '@core/numeric/random';
import { seaAndSwellOf } from '@core/record/sea-and-swell';
import { DEFAULT_SETTINGS } from '@core/record/settings';
import { synthesizeSea } from '@core/synthesis/random-sea';
import { expect, test } from 'vitest';
import { expectWithin, offBy } from '../support/agreement.js';
import { answersFinitely } from '../support/finite.js';

const jonswap = (peakPeriod, hm0, gamma) => ({ form: 'jonswap', peakPeriod, hm0, gamma });

function analyse(components, { samples = 32_768, seed = 1, depth = null, divide = null } = {}) {
  const record = {
    samples: synthesizeSea({ components, samples, rate: 2, seed }),
    rate: 2,
    verdictOverride: 'good',
  };
  return seaAndSwellOf(record, DEFAULT_SETTINGS, depth, divide);
}

test('two white modes are found with their heights, separation, ratio and lines', () => {
  const { peaks, swell, sea, modalSeparation, energyRatio, spectralLines } = analyse([
    { form: 'white', centre: 0.08, width: 0.5, hm0: 1 },
    { form: 'white', centre: 0.24, width: 0.5, hm0: Math.sqrt(3) },
  ]);
  expect(peaks).toHaveLength(2);
  expectWithin(
    { swell: swell.hm0, sea: sea.hm0, modalSeparation, energyRatio },
    { swell: 1, sea: Math.sqrt(3), modalSeparation: 1, energyRatio: 3 },
    0.01,
  );
  expect(offBy(spectralLines, 0.16 * 16_384)).toBeLessThan(0.05);
});

test('the scatter of a half-hour record is not taken for a second peak', () => {
  for (let seed = 1; seed <= 20; seed++) {
    expect(analyse([jonswap(8, 2, 1)], { samples: 3600, seed }).peaks, `seed ${seed}`).toHaveLength(1);
  }
});

test('one peak is all swell or all sea, until the user divides it', () => {
  expect(analyse([jonswap(14, 2)])).toMatchObject({
    divide: null,
    sea: null,
    swell: { share: 1 },
    energyRatio: null,
  });
  expect(analyse([jonswap(6, 2)])).toMatchObject({ swell: null, sea: { share: 1 } });
  const { swell, sea } = analyse([jonswap(10, 2)], { divide: 0.1 });
  expect(Math.hypot(swell.hm0, sea.hm0)).toBeCloseTo(2, 2);
  expect(() => analyse([jonswap(10, 2)], { divide: 1.5 })).toThrow(/the spectrum ends at 1 Hz/);
});

test('a fit finds the spectrum that made the record', () => {
  const [single] = analyse([jonswap(8, 2, 4)]).fits;
  expect(single.id).toBe('jonswap');
  expect(single.parts[0].peakFrequency).toBeCloseTo(0.125, 3);
  expect(Math.abs(single.parts[0].gamma - 4)).toBeLessThan(0.5);

  const [shallow] = analyse([{ form: 'tma', peakPeriod: 10, depth: 4 }], { depth: 4 }).fits;
  expect(shallow.id).toBe('tma');
  expect(offBy(shallow.parts[0].alpha, 0.0081)).toBeLessThan(0.03);

  const [double] = analyse([jonswap(14, 1.5, 6), jonswap(5, 1.5)]).fits;
  expect(double.id).toBe('twoPeaks');
  expect(double.parts.map(({ peakFrequency }) => Math.round(1 / peakFrequency))).toEqual([14, 5]);
});

test('a peak at twice the swell is pointed out as a possible harmonic', () => {
  expect(analyse([jonswap(12, 2, 10), jonswap(6, 1.2, 10)]).warnings.join()).toMatch(/bound harmonic/);
});

test('noise, a sine and a very short record give finite numbers or a refusal', () => {
  const random = seededRandom(1);
  for (const length of [40, 300, 5000]) {
    for (const value of [() => random.normal(), (_, i) => Math.sin(0.4 * i), (_, i) => Math.cos(3 * i)]) {
      const record = { samples: Float64Array.from({ length }, value), rate: 2, verdictOverride: 'good' };
      const isAnswered = answersFinitely(() => seaAndSwellOf(record, DEFAULT_SETTINGS, 5));
      if (length > 40) expect(isAnswered).toBe(true);
    }
  }
});
