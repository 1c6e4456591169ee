import { predictOverProfile } from '@core/index';
import { expect, it } from 'vitest';
import { expectWithin } from '../support/agreement.js';
import { EXPECTED } from './support.js';

it.each(EXPECTED.beaches)(
  "Ruessink's balance and its set-up agree with SciPy's on $name",
  ({ sea, points }) => {
    const found = predictOverProfile(
      sea,
      points.map(({ x }) => x),
    ).points.map(({ models }) => models.ruessink);
    expectWithin(
      found,
      points.map(({ hRms }) => ({ hRms })),
      0.002,
    );
    // The set-up passes through zero, so its error is held to a share of its largest value.
    const tolerance = 0.005 * points.at(-1).setup;
    points.forEach(({ x, setup }, i) =>
      expect(Math.abs(found[i].setup - setup), `at ${x} m`).toBeLessThan(tolerance),
    );
  },
);
