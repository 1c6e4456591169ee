import { doubtsFrom } from '@core/array/clocks';
import { growthOver, reflectionBySlope, shoreReflectionAt } from '@core/array/growth';
import { analyzeArray } from '@core/index';
import { GRAVITY } from '@core/theory/dispersion';
import { describe, expect, it } from 'vitest';
import { flatBetween, gaussianSea, jonswap } from '../record/seas.js';
import { offBy } from '../support/agreement.js';
import { added } from '../support/signals.js';
import { BEACH, gaugeAt, hm0, randomLines, seriesOf } from './support.js';

const XS = [0, 70, 130, 200, 280];
const plain = XS.map((x) => gaugeAt(x));

function expectRecovered(lfw, gauges) {
  gauges.forEach(({ truth }, i) => {
    expect(offBy(lfw[i].hm0In, hm0(truth.incoming)), `in at ${i}`).toBeLessThan(0.05);
    expect(offBy(lfw[i].hm0Out, hm0(truth.outgoing)), `out at ${i}`).toBeLessThan(0.05);
  });
}

describe('LFW by neighbouring gauges', () => {
  it('are recovered within 5 %', () => {
    const { lfw, doubts } = analyzeArray(plain, { profile: BEACH });
    expectRecovered(lfw, plain);
    expect(lfw[2]).toMatchObject({ method: 'array', gauges: [0, 1, 2, 3, 4], warnings: [] });
    expect(lfw[2].resolvedShare).toBeGreaterThan(0.99);
    expect(lfw[2].misfit).toBeLessThan(0.02);
    expect(lfw[4].warnings).toEqual([expect.stringMatching(/Green's law/)]);
    expect(doubts).toEqual([]);
  });

  it.each([-0.25, -1.5])("show a growth of %d, although each fit assumes Green's law", (exponent) => {
    const { growth } = analyzeArray([250, 330, 410, 490, 560].map((x) => gaugeAt(x, { growth: exponent })));
    expect(growth.gaugeCount).toBe(3);
    expect(offBy(growth.exponent, exponent)).toBeLessThan(0.1);
  });

  it("show no growth from gauges that all share one fit, which could only give Green's", () => {
    const { growth } = analyzeArray([0, 150, 300].map((x) => gaugeAt(x, { growth: -1.5 })));
    expect(growth.reason).toMatch(/share one fit/);
  });

  it('are recovered from two gauges, unless their records are unrelated', () => {
    expectRecovered(analyzeArray(plain.slice(0, 2)).lfw, plain.slice(0, 2));
    const noiseAt = (i, seed) => ({
      x: XS[i],
      record: {
        ...plain[i].record,
        samples: added(
          gaussianSea(seed, jonswap(9), 1, 2400, 2),
          gaussianSea(seed + 500, flatBetween(0.005, 0.036), 0.2, 2400, 2),
        ),
        velocity: null,
      },
    });
    const reasons = Array.from(
      { length: 40 },
      (_, seed) => analyzeArray([noiseAt(0, seed), noiseAt(1, seed + 100)]).lfw[0].reason,
    );
    expect(
      reasons.filter((reason) => /no more alike than chance/.test(reason)).length,
    ).toBeGreaterThanOrEqual(37);
  });

  it('are recovered from gauges with other starts and rates, and with a gap', () => {
    const timings = [{}, { start: 31.3, rate: 1 }, { start: -12.1, rate: 4 }, { rate: 2.5 }, { start: 0.2 }];
    const gauges = XS.map((x, i) => gaugeAt(x, timings[i]));
    gauges[4].record.samples.fill(NaN, 2500, 2700);
    const { lfw, pairs } = analyzeArray(gauges);
    const isShared = (time) => time > 31.3 && time < 2987.9 && !(time >= 1250.2 && time < 1350.2);
    for (const { truth, start, record } of gauges) {
      for (const way of ['incoming', 'outgoing']) {
        truth[way] = truth[way].filter((_, i) => isShared(start + i / record.rate));
      }
    }
    expectRecovered(lfw, gauges);
    for (const pair of pairs) expect(Math.abs(pair.measuredLag - pair.expectedLag)).toBeLessThan(0.2);
  });

  it('get a reason and no number from gauges that stand too close', () => {
    const [found] = analyzeArray([0, 2, 4].map((x) => gaugeAt(x))).lfw;
    expect(found.reason).toMatch(/spacing resolves/);
    expect(found.resolvedShare).toBeLessThan(0.1);
    expect(found.hm0In).toBeUndefined();
  });

  it('get a reason where the gauges have nothing in common', () => {
    const gauges = plain.map((gauge, i) => {
      const own = seriesOf(randomLines(20 + i, 0.1, 0.006, 0.036), { duration: 3000, rate: 2 });
      return { ...gauge, record: { ...gauge.record, samples: added(gauge.truth.incident, own) } };
    });
    for (const { reason } of analyzeArray(gauges).lfw) expect(reason).toMatch(/fit the gauges poorly/);
  });

  it('get a reason where the records never meet', () => {
    const { lfw, pairs, lagMap } = analyzeArray([plain[0], { ...plain[1], start: 1e9 }]);
    expect(lfw[0].reason).toMatch(/share too little/);
    expect(pairs[0]).toMatchObject({ measuredLag: null, suspect: false });
    expect(lagMap.reason).toMatch(/shares enough/);
  });
});

describe('the reflection of short waves', () => {
  it.each([
    ['two gauges', [{ x: 0 }, { x: 15 }]],
    ['three gauges', [{ x: 0 }, { x: 9 }, { x: 24 }]],
    ['other starts and rates', [{ x: 0 }, { x: 9, start: 3.3, rate: 4 }, { x: 24, start: -0.2, rate: 2.5 }]],
  ])('is recovered within 5 percent from %s', (_, layout) => {
    const gauges = layout.map(({ x, ...timing }) => gaugeAt(x, { ...timing, reflects: true }));
    const { reflection } = analyzeArray(gauges);
    expect(offBy(reflection.hm0In, hm0(gauges[0].truth.incident))).toBeLessThan(0.01);
    expect(offBy(reflection.hm0Out, hm0(gauges[0].truth.reflected))).toBeLessThan(0.02);
    expect(reflection.resolvedShare).toBeGreaterThan(0.99);
  });

  it('has a reason for two gauges half a wavelength apart, or further', () => {
    for (const x of [46, 70]) {
      const { reflection } = analyzeArray([0, x].map((each) => gaugeAt(each, { reflects: true })));
      expect(reflection.reason).toMatch(/spacing resolves/);
    }
  });
});

describe('the clocks', () => {
  it.each([12, -20, 200])('show one that is %d s late, which the fits then leave out', (lateness) => {
    const gauges = plain.with(2, gaugeAt(XS[2], { lateness }));
    const { pairs, doubts, lfw } = analyzeArray(gauges);
    expect(pairs.map(({ suspect }) => suspect)).toEqual([false, true, true, false]);
    expect(doubts).toHaveLength(1);
    expect(doubts[0].gauge).toBe(2);
    expect(Math.abs(doubts[0].correction + lateness)).toBeLessThan(0.5);
    expect(lfw[2].reason).toMatch(/clock is in doubt/);
    expect(lfw.flatMap((each) => each.gauges)).not.toContain(2);
    expectRecovered(lfw.toSpliced(2, 1), gauges.toSpliced(2, 1));
  });

  it('prove nothing where the groups are unrelated', () => {
    const [pair] = analyzeArray([plain[0], gaugeAt(XS[1], { lateness: 3500 })]).pairs;
    expect(pair).toMatchObject({ isConclusive: false, suspect: false });
  });

  it('doubt both sides of a tie, and carry no verdict across an unproven pair', () => {
    const pair = (from, error) => ({
      from,
      to: from + 1,
      expectedLag: 10,
      measuredLag: 10 + (error ?? 0),
      tolerance: 3,
      isConclusive: error !== null,
      suspect: Boolean(error),
    });
    expect(doubtsFrom([pair(0, 8), pair(1, null), pair(2, 0), pair(3, 0)])).toEqual([
      { gauge: 0, correction: 0, reference: 0 },
      { gauge: 1, correction: -8, reference: 0 },
    ]);
    expect(doubtsFrom([pair(0, 8), pair(1, 0)])).toEqual([{ gauge: 0, correction: 8, reference: 1 }]);
  });
});

it("draws the free wave's path back from the shoreline of a plane beach", () => {
  const { paths } = analyzeArray(plain.slice(0, 2), { profile: BEACH }).lagMap;
  expect(paths.x.at(-1)).toBeCloseTo(800, 6);
  expect(paths.freeWave.at(-1)).toBe(paths.group.at(-1));
  expect(paths.freeWave[0] - paths.freeWave.at(-1)).toBeCloseTo((2 * 800) / Math.sqrt(GRAVITY * 10), 6);
});

it('fits growth as a power of depth, and gives the normalised slopes', () => {
  const gauge = (depth) => ({
    x: 50 * (10 - depth),
    depth,
    hm0In: 3 * depth ** -1.5,
    hm0Out: 0.2,
    periodIn: 50,
  });
  const growth = growthOver([10, 7, 4].map(gauge));
  expect(growth.exponent).toBeCloseTo(-1.5, 10);
  expect(growth.normalisedSlope).toBeCloseTo(0.1884, 4);
  // In logarithms the points are (0, 0), (1, 0.3) and (2, 0), so the slope's standard error is √(0.06 / 2).
  const bent = [2, 1, 0].map((power) => ({
    ...gauge(Math.exp(power)),
    hm0In: Math.exp(power === 1 ? 0.3 : 0),
  }));
  expect(growthOver(bent).standardError).toBeCloseTo(Math.sqrt(0.03), 10);
  expect(growthOver([10, 9.5, 9].map(gauge)).reason).toMatch(/depths differ/);
  const shore = shoreReflectionAt(gauge(4), 500);
  expect(shore.normalisedSlope).toBeCloseTo(0.968, 3);
  expect(shore.predicted).toBeCloseTo(0.589, 3);
  expect(reflectionBySlope(1.3)).toBe(1);
});
