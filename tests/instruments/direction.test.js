import { seededRandom } from '@core/numeric/random';
import { standardDeviation } from '@core/numeric/statistics';
import { analyzeRecord } from '@core/record/analyze';
import { analyzeDirection } from '@core/record/direction/direction';
import { shoreVelocity } from '@core/record/direction/shore-velocity';
import { applyRecipe } from '@core/record/measurement/apply-recipe';
import { measurementOf } from '@core/record/measurement/measurement';
import { prepareRecord } from '@core/record/prepare';
import { DEFAULT_SETTINGS } from '@core/record/settings';
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { fieldFile, hasFieldData } from '../support/field-data.js';
import { apart, asBuoy, asPuv, directionalSea } from './directional-sea.js';
import { largestDifference } from './support.js';

const velocityOf = (record) =>
  shoreVelocity(record, prepareRecord(record, DEFAULT_SETTINGS), DEFAULT_SETTINGS);
const withVelocity = (record, changes) => ({ ...record, velocity: { ...record.velocity, ...changes } });

function csvColumns(name) {
  const [names, ...rows] = readFileSync(fieldFile(name), 'utf8')
    .trim()
    .split('\n')
    .map((line) => line.split(','));
  return Object.fromEntries(names.map((key, c) => [key.trim(), Float64Array.from(rows, (row) => +row[c])]));
}

const sea = directionalSea({ from: 250, spread: 15 });
const puv = asPuv(sea);

describe('direction', () => {
  test.each([0, 40, 135, 200, 300])('long-crested waves from %d° are exact', (from) => {
    const waves = directionalSea({ from, duration: 600 });
    for (const record of [asBuoy(waves), asPuv(waves)]) {
      const { direction } = analyzeDirection(record);
      expect(apart(direction.peak, from)).toBeLessThan(0.01);
      expect(apart(direction.mean, from)).toBeLessThan(0.01);
      expect(direction.spread).toBeLessThan(2);
      expect(direction).toMatchObject({ reference: 'north', meanAngle: null, cautions: [] });
    }
  });

  test.each([
    [355, 10],
    [70, 20],
    [160, 30],
  ])('a sea from %d° with a Gaussian spread of %d°', (from, spread) => {
    const waves = directionalSea({ from, spread, seed: spread, duration: 2400 });
    const sigma = (spread * Math.PI) / 180;
    const expected = (Math.sqrt(2 * (1 - Math.exp(-(sigma ** 2) / 2))) * 180) / Math.PI;
    for (const record of [asBuoy(waves), asPuv(waves)]) {
      const { direction } = analyzeDirection(record);
      // About 100 lines hold the energy, so three standard errors are 0.3 of the spread.
      expect(apart(direction.mean, from)).toBeLessThan(0.3 * spread);
      expect(Math.abs(direction.spread / expected - 1)).toBeLessThan(0.2);
    }
  });

  test('swell and wind sea keep their own directions by frequency', () => {
    const { direction, byFrequency } = analyzeDirection(
      asPuv(directionalSea({ from: (f) => (f < 0.15 ? 280 : 10) })),
    );
    const at = (f) => byFrequency.direction[byFrequency.frequency.findIndex((each) => each >= f)];
    expect(apart(at(0.1), 280)).toBeLessThan(0.5);
    expect(apart(at(0.19), 10)).toBeLessThan(0.5);
    expect(apart(direction.peak, 280)).toBeLessThan(0.5);
  });

  test('the peak is that of Tp', () => {
    expect(1 / analyzeDirection(puv).direction.peakFrequency).toBeCloseTo(analyzeRecord(puv).spectral.tp, 9);
  });

  test('a heading adds the angle to the shore, and leaves the compass direction', () => {
    const waves = asPuv(directionalSea({ from: 250, duration: 600 }));
    const { direction, motion } = analyzeDirection(applyRecipe(measurementOf(waves), 100));
    expect(direction.mean).toBeCloseTo(250, 2);
    expect(direction.meanAngle).toBeCloseTo(30, 2);
    expect(motion).toMatchObject({ normal: 'given', bearing: 100 });
  });

  test('without north, the direction is the angle to the shore normal', () => {
    const waves = asPuv(directionalSea({ from: 250, duration: 600 }));
    const { direction } = analyzeDirection(withVelocity(waves, { bearing: null, isCrossShore: true }));
    expect(direction.reference).toBe('shore normal');
    expect(direction.mean).toBeCloseTo(20, 2);
  });

  test("a Spotter's filter, which all three motions share, leaves the direction", () => {
    const spotter = { ...asBuoy(sea), instrument: { model: 'Spotter', isBuoy: true, filter: 'spotter' } };
    expect(analyzeDirection(spotter).direction).toEqual(analyzeDirection(asBuoy(sea)).direction);
  });

  test('u alone gives a reason, and its quality', () => {
    const { direction, motion } = analyzeDirection(withVelocity(puv, { v: null, isCrossShore: true }));
    expect(direction.reason).toMatch(/needs v/);
    expect(motion).toMatchObject({ used: 2400, replaced: 0 });
  });

  test.each([7, 8, 9, 10, 11])("another sea's velocity gives no direction (seed %d)", (seed) => {
    const { u, v } = directionalSea({ from: 250, seed });
    expect(analyzeDirection(withVelocity(puv, { u, v })).direction.reason).toMatch(/does not follow/);
  });

  test('a velocity that is 1 s late brings a caution', () => {
    const [u, v] = [sea.u, sea.v].map((part) => part.map((_, i) => part.at(i - 2)));
    expect(analyzeDirection(withVelocity(puv, { u, v })).direction.cautions[0]).toMatch(/out of phase/);
  });
});

describe('velocity across and along the shore', () => {
  test('the waves give the normal', () => {
    const waves = directionalSea({ from: 200, duration: 600 });
    const { u, v, normal, bearing } = velocityOf(asPuv(waves));
    expect([normal, +bearing.toFixed(2)]).toEqual(['waves', 20]);
    expect(standardDeviation(v)).toBeLessThan(1e-3 * standardDeviation(u));
    expect(u.reduce((sum, value, i) => sum + value * waves.elevation[i], 0)).toBeGreaterThan(0);
  });

  test('spikes, flagged and missing samples are replaced and counted', () => {
    const [u, v, flags] = [sea.u.slice(), sea.v.slice(), new Uint8Array(2400)];
    const random = seededRandom(3);
    for (let i = 20; i < 2000; i += 40)
      u[i] += (random.uniform() < 0.5 ? -1 : 1) * (1 + 3 * random.uniform());
    v[2100] = v[2101] = 3;
    [u[2200], flags[2200], v[2300]] = [0.1, 1, NaN];
    const clean = velocityOf(withVelocity(puv, { u, v, flags, isCrossShore: true }));
    expect(clean.quality).toMatchObject({ spikes: 52, flagged: 1, missing: 1, replaced: 54, cautions: [] });
    expect(largestDifference(clean.u, sea.u)).toBeLessThan(0.12);
  });

  test('a long fault is cut off, and the surface with it', () => {
    const clean = velocityOf(withVelocity(puv, { u: sea.u.slice().fill(NaN, 300, 700), isCrossShore: true }));
    expect(clean.series).toEqual(sea.head.slice().fill(NaN, 300, 700));
    expect(clean.v).toEqual(sea.v.slice().fill(NaN, 300, 700));
    expect(clean.quality).toMatchObject({ missing: 400, used: 2000, replaced: 0 });
    expect(clean.quality.cautions[0]).toMatch(/sound in only 83 %/);
  });

  test('a trim is no fault of the velocity, and the stretches around it keep their samples', () => {
    const waves = directionalSea({ from: 130 });
    const record = { ...asPuv(waves), trims: [[500, 563]] };
    record.velocity.u = waves.u.slice().fill(9, 1000, 1126);
    const { direction, motion } = analyzeDirection(record);
    expect(motion).toMatchObject({ missing: 0, flat: 0, used: 2274, replaced: 0, cautions: [] });
    expect(apart(direction.mean, 130)).toBeLessThan(0.01);
    expect(direction.spread).toBeLessThan(2);
  });

  test('a stuck or distrusted meter gives a reason, and leaves the verdict', () => {
    const stuck = withVelocity(puv, { u: new Float64Array(2400), v: new Float64Array(2400) });
    expect(velocityOf(stuck).reason).toMatch(/100 % stuck/);
    expect(analyzeRecord(stuck)).toEqual(analyzeRecord(puv));
    const flags = Uint8Array.from(sea.u, (_, i) => i % 2);
    expect(velocityOf(withVelocity(puv, { flags })).reason).toMatch(/50 % flagged/);
  });

  test('a u that is positive seaward brings a caution', () => {
    const seaward = withVelocity(puv, { u: sea.u.map((value) => -value), isCrossShore: true });
    expect(velocityOf(seaward).quality.cautions).toEqual([expect.stringMatching(/runs seaward/)]);
  });
});

describe.skipIf(!hasFieldData)('real records', () => {
  test('the Waverider comes from 302° at 0.07–0.09 Hz with a spread of 22°, and from 336° in all', () => {
    const rows = readFileSync(fieldFile('datawell/cdip.raw'), 'utf8').trim().split('\n');
    const column = (c, scale) => Float64Array.from(rows, (row) => scale * row.split(',')[c]);
    const buoy = asBuoy({
      elevation: column(1, 0.01),
      north: column(2, 0.01),
      east: column(3, -0.01),
      rate: 1.28,
    });
    const { direction, byFrequency } = analyzeDirection(buoy);
    expect(Math.abs(direction.mean - 336)).toBeLessThan(1);
    const bins = [...byFrequency.frequency.keys()].filter(
      (k) => Math.abs(byFrequency.frequency[k] - 0.08) < 0.0101,
    );
    const weighted = (values) =>
      bins.reduce((sum, k) => sum + values[k] * byFrequency.density[k], 0) /
      bins.reduce((sum, k) => sum + byFrequency.density[k], 0);
    expect(Math.abs(weighted(byFrequency.direction) - 302)).toBeLessThan(1);
    expect(Math.abs(weighted(byFrequency.spread) - 22)).toBeLessThan(1);
  });

  test('waves run along the flume', () => {
    const { press3, u2, v2 } = csvColumns('osu/trial06.csv');
    const pressure = { unit: 'Pa', sensorHeight: 0.37, density: 1000, airPressure: 0 };
    const record = { samples: press3, rate: 20, pressure, velocity: { u: u2, v: v2 } };
    const { direction, motion } = analyzeDirection(record, { split: 0.065 });
    expect(Math.abs(direction.mean)).toBeLessThan(5);
    expect(motion.replaced / motion.used).toBeLessThan(0.005);
  });

  test.each(['201309292100', '201310161100'])("Agate's bores pass unharmed (%s)", (time) => {
    const [surfaces, velocities] = ['eta', 'u'].map((name) => csvColumns(`agate/${name}-${time}.csv`));
    for (const [gauge, u] of Object.entries(velocities)) {
      const clean = velocityOf({
        samples: surfaces[gauge],
        rate: 2,
        velocity: { u },
        verdictOverride: 'good',
      });
      expect(clean.quality.replaced, gauge).toBeLessThan(8);
      const raw = u.filter((_, i) => !Number.isNaN(clean.u[i]));
      expect(
        standardDeviation(clean.u.filter(Number.isFinite)) / standardDeviation(raw),
        gauge,
      ).toBeGreaterThan(0.99);
    }
  });
});
