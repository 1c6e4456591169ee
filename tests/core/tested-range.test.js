import { refitRecommended, trialOf } from '@core/beach/benchmark/score-heights';
import { transformGaugeWaves } from '@core/beach/joint/transform-gauge';
import { predictOverProfile } from '@core/beach/profile-models';
import { predictSurfbeat } from '@core/beach/surfbeat/predict';
import { planeProfile } from '@core/beach/transect';
import { rayleighSea } from '@core/beach/wave-by-wave';
import { groupSpeed, waveNumber } from '@core/theory/dispersion';
import { describe, expect, test } from 'vitest';

const over = (profile, hRms = 1) => ({ profile, waterLevel: 0, start: 0, hRms, period: 10 });
const faultsOf = ({ points }) => points.map(({ recommended }) => recommended.outOfRange);
const [STEEP, FRICTION] = [/steeper than 0.15/, /bed friction/].map((words) => expect.stringMatching(words));

describe('a model outside its tested range says so', () => {
  test('a sandy beach is in range up to its shallows, whatever its face or its deep slope', () => {
    const beach = { x: [0, 30, 480, 483], z: [-20, -9, -0.4, 1] };
    const prediction = predictOverProfile(over(beach), [200, 450, 480]);
    expect(faultsOf(prediction)).toEqual([null, null, expect.stringMatching(/shallower than half/)]);
    expect(prediction.warnings).not.toContainEqual(STEEP);
  });

  test('a reef is out of range from its edge on, and a wall warns those who stand before it', () => {
    const reef = predictOverProfile(over({ x: [0, 50, 300], z: [-15, -1, -1] }), [10, 200]);
    expect(faultsOf(reef)).toEqual([null, STEEP]);
    const wall = over({ x: [0, 200, 200.01], z: [-6, -3, 5] });
    expect(predictOverProfile(wall, [100]).warnings).toContainEqual(STEEP);
    expect(predictSurfbeat({ ...wall, cells: 20 }, [100]).warnings).toContainEqual(STEEP);
  });

  test('the joint distribution warns on a steep plane only', () => {
    const warningsOn = (slope) =>
      transformGaugeWaves(
        { ...rayleighSea(1, 8, 50), periods: Float64Array.from({ length: 50 }, (_, i) => 9 - i / 25) },
        { kind: 'plane', slope, startDepth: 8, depth: 2 },
        { hRms: 1, peakPeriod: 8, angle: 0 },
      ).warnings;
    expect(warningsOn(0.18)).toContainEqual(STEEP);
    expect(warningsOn(0.1)).not.toContainEqual(STEEP);
  });

  test('a shelf is out of range where friction with fw = 0.01 would have taken 0.3 e-folds', () => {
    const [hRms, depth] = [0.5, 8];
    const orbital = ((2 * Math.PI) / 10) * (hRms / 2 / Math.sinh(waveNumber(0.1, depth) * depth));
    const loss = (0.01 * orbital ** 3) / (2 * Math.sqrt(Math.PI) * 9.81);
    const reach = (0.3 * (hRms ** 2 / 8) * groupSpeed(10, depth)) / loss;
    const shelf = over({ x: [0, 1.1 * reach], z: [-depth, -depth] }, hRms);
    const prediction = predictOverProfile(shelf, [0.99 * reach, 1.01 * reach]);
    expect(faultsOf(prediction)).toEqual([null, FRICTION]);
    expect(prediction.warnings).toEqual([FRICTION]);
  });
});

test('surf beat counts set-up from the start, also where the profile ends under water', () => {
  const flat = { ...over({ x: [0, 600], z: [-5, -5] }, 1.2), cells: 40 };
  expect(predictSurfbeat(flat, [0]).points[0].setup).toBeCloseTo(0, 9);
});

test("the band is Student's interval, with as many degrees of freedom as sites", () => {
  // No wave breaks here, so the fitted constant moves nothing, and each site misses by a factor of e^0.1.
  const sea = over(planeProfile(0.02, 20), 0.1);
  const [{ recommended }] = predictOverProfile(sea, [100]).points;
  const trials = [0.1, -0.1, 0.1].map((miss, site) =>
    trialOf({
      ...sea,
      site,
      input: { x: 0, hRms: 0.1, tp: 10, angle: 0 },
      observed: [{ x: 100, hRms: recommended.hRms * Math.exp(miss) }],
    }),
  );
  const { bandFactor, leftOut } = refitRecommended(trials);
  // The printed 95 % points for three and two degrees of freedom.
  expect(Math.log(bandFactor)).toBeCloseTo(0.2353, 3);
  expect(Math.log(leftOut[0].bandFactor)).toBeCloseTo(0.292, 3);
});
