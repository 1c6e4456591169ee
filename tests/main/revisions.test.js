import { ANALYSES } from '@core/campaign/analyses';
import { hash } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { scratchFolder } from '../support/cli.js';
import { pinnedCampaign } from '../support/pinned-campaign.js';
import { startWithProject } from '../support/service.js';

const home = scratchFolder();
const PINS = join(import.meta.dirname, '../fixtures/revisions.json');

/** All but the numbers as a hash, and the numbers as a sum that rounding cannot move but any real change does. */
function fingerprint(values) {
  let [count, sum] = [0, 0];
  const text = JSON.stringify(values, (_, value) => {
    if (typeof value !== 'number') return value;
    sum += Math.cos(count++) * Math.asinh(1000 * value);
    return 0;
  });
  return { words: hash('sha256', text).slice(0, 12), numbers: Number(sum.toFixed(8)) };
}

it('results change only with their revision, so that saved ones are computed again', async () => {
  const { call, project } = await startWithProject(home, pinnedCampaign());
  const pins = JSON.parse(readFileSync(PINS, 'utf8'));
  const now = {};
  for (const analysis of ANALYSES) {
    const { name, revision } = analysis;
    const subjectIds = [...project.products.ordersOf(analysis).keys()];
    const values = await call('getProducts', { analysis: name, subjectIds });
    const { words, numbers } = fingerprint(values);
    expect(numbers, `The campaign must give "${name}" some numbers to pin.`).not.toBe(0);
    now[name] = { revision, words, numbers };
    if (pins[name]?.revision !== revision) continue;
    const advice = `The results of "${name}" have changed. Raise its revision, and run "npm run revisions".`;
    expect
      .soft({ words, numbers }, advice)
      .toEqual({ words: pins[name].words, numbers: expect.closeTo(pins[name].numbers, 5) });
    now[name] = pins[name];
  }
  if (import.meta.env.MODE === 'pin') writeFileSync(PINS, `${JSON.stringify(now, null, 2)}\n`);
  else expect(pins, 'A revision has changed. Run "npm run revisions".').toEqual(now);
});
