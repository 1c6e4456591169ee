import { analyzeRecord } from '@core/record/analyze';
import { pressureResponse } from '@core/record/pressure';
import { waveNumber } from '@core/theory/dispersion';
import { describe, expect, it } from 'vitest';
import { read } from '../import/support.js';
import { offBy } from '../support/agreement.js';
import { fieldFile, hasFieldData } from '../support/field-data.js';
import { added, cosine, sampled, sum } from '../support/signals.js';
import { gaussianSea, hm0Of, jonswap } from './seas.js';

const ON_BED = { unit: 'm', sensorHeight: 0, density: 1025, airPressure: 0 };

describe('a pressure record', () => {
  /** `seas` are [peak period, Hm0]. The sensor resolves 0.1 mm. */
  function under(depth, seas) {
    const surface = (response) =>
      added(...seas.map(([period, hm0], i) => gaussianSea(i, jonswap(period), hm0, 4096, 2, response)));
    const samples = surface((frequency) => pressureResponse(frequency, depth, 0)).map(
      (head) => Math.round(1e4 * (depth + head)) / 1e4,
    );
    const result = analyzeRecord({ samples, rate: 2, pressure: ON_BED });
    return { ...result, loss: 1 - result.spectral.hm0 / hm0Of(surface()) };
  }

  it.each([
    [20, 4.5, 1.2],
    [10, 3, 0.6],
    [30, 6, 1.5],
  ])('at %s m says how much of a wind sea of %s s it misses', (depth, period, hm0) => {
    const { quality, loss } = under(depth, [
      [13, 0.7],
      [period, hm0],
    ]);
    expect(quality).toMatchObject({ verdict: 'suspect', flags: [{ code: 'attenuated' }] });
    expect(Math.abs(quality.flags[0].message.match(/(\d+) % low/)[1] / 100 - loss)).toBeLessThan(0.1);
  });

  it('warns of a wind sea too short to show at all', () => {
    const { advice, loss, shortestPeriod } = under(25, [
      [13, 0.4],
      [2.2, 0.25],
    ]);
    expect(advice.join().match(/up to (\d+) % low/)[1] / 100).toBeGreaterThan(loss);
    expect(Math.cosh(25 * waveNumber(1 / shortestPeriod, 25))).toBeCloseTo(5, 4);
  });

  it('is silent where it sees all', () => {
    expect(under(3, [[10, 1]])).toMatchObject({ advice: [], quality: { flags: [] } });
  });

  it('gains the harmonic a²ω²/g from the nonlinear method', () => {
    const samples = sampled((t) => 2 + cosine(0.3 * pressureResponse(0.125, 2, 0), 8)(t), 1024, 4);
    const { shape } = analyzeRecord({ samples, rate: 4, pressure: ON_BED }, { pressureMethod: 'nonlinear' });
    const harmonic = (0.3 * (Math.PI / 4) ** 2) / 9.81;
    expect(offBy(shape.skewness, (0.75 * harmonic) / 0.5 ** 1.5)).toBeLessThan(0.01);
  });

  it.skipIf(!hasFieldData).each([
    ['press3', 'uswg3', 1.18],
    ['press6', 'wg8', 1.12],
  ])('%s, made nonlinear, agrees with the surface gauge %s', async (sensor, gauge, skewness) => {
    const { records } = await read({
      file: fieldFile('osu/trial06.csv'),
      rate: 20,
      columns: [sensor],
      quantity: 'pressure',
      unit: 'Pa',
      sensorHeight: 0.37,
      density: 1000,
    });
    const beside = await read({ file: fieldFile('osu/trial06.csv'), rate: 20, columns: [gauge] });
    const surface = analyzeRecord(beside.records[0].record, { split: 0.065 });
    const [linear, nonlinear] = ['linear', 'nonlinear'].map((pressureMethod) =>
      analyzeRecord(records[0].record, { split: 0.065, pressureMethod }),
    );
    expect(offBy(nonlinear.spectral.hm0, surface.spectral.hm0)).toBeLessThan(0.06);
    expect(Math.abs(nonlinear.shape.skewness - skewness)).toBeLessThan(0.25);
    expect(skewness - linear.shape.skewness).toBeGreaterThan(0.35);
  });
});

describe('a buoy', () => {
  /** One of the Spotter's two filter sections, run forwards in time as the buoy does. */
  function section(x, b, a) {
    const y = new Float64Array(x.length);
    for (let i = 2; i < x.length; i++)
      y[i] = b[0] * x[i] + b[1] * x[i - 1] + b[2] * x[i - 2] - a[0] * y[i - 1] - a[1] * y[i - 2];
    return y;
  }
  const surface = sampled(sum(cosine(1, 12), cosine(0.4, 6, 1), cosine(0.1, 60)), 2100, 2.5);
  const first = section(surface, [0.8972684452, -1.7945369122, 0.8972684291], [-1.8514229621, 0.8578089736]);
  const heave = section(first, [1, -1.9999999768, 1.000000018], [-1.9318795385, 0.9385430645]);
  const analyze = (samples, instrument) =>
    analyzeRecord({ samples: samples.slice(750), rate: 2.5, instrument });

  it("has its waves' shape back when the Spotter's phase is undone", () => {
    const { shape } = analyze(surface);
    const [plain, undone] = [null, { model: 'Spotter', filter: 'spotter' }].map((instrument) =>
      analyze(heave, instrument),
    );
    expect(
      Math.hypot(plain.shape.skewness - shape.skewness, plain.shape.asymmetry - shape.asymmetry),
    ).toBeGreaterThan(0.25);
    expect(undone.shape.skewness).toBeCloseTo(shape.skewness, 2);
    expect(undone.shape.asymmetry).toBeCloseTo(shape.asymmetry, 2);
    expect(undone.spectral.hm0).toBeCloseTo(plain.spectral.hm0, 9);
  });

  it('gives no LFW, and says why', () => {
    const said = expect.stringMatching(/cannot measure LFW/);
    expect(analyze(surface, { model: 'Waverider', isBuoy: true })).toMatchObject({
      lfw: null,
      reasons: { lfw: said },
      advice: [said],
    });
  });
});
