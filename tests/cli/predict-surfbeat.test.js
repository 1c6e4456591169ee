import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { scratchFolder, surfbeat, surfbeatJson, surfbeatOutput } from '../support/cli.js';
import { fieldFile, hasFieldData } from '../support/field-data.js';
import { startWithProject } from '../support/service.js';

const home = scratchFolder();
const plane = join(home, 'plane.csv');
writeFileSync(plane, 'x,z\n0,-7\n400,3\n');

describe('predict surfbeat', () => {
  it('runs a typed-in sea over a file, in the order of --at', () => {
    const answer = surfbeatJson(
      'predict',
      'surfbeat',
      plane,
      ...'--hrms 1 --period 10 --at 250,0 --split 0.04'.split(' '),
    );
    expect(answer).toMatchObject({ spread: 25, split: 0.04, floor: expect.closeTo(0.004, 9), warnings: [] });
    const [inner, first] = answer.points;
    expect(first).toMatchObject({ x: 0, hRms: expect.closeTo(1, 2), setup: expect.closeTo(0, 2) });
    expect(inner.lfwHm0In).toBeGreaterThan(first.lfwHm0In);
    expect(answer.runup.twoPercent).toBeGreaterThan(answer.runup.setup);
  });

  it.each([
    [['surfbeat', plane], /Give --hrms and --period/],
    [['surfbeat', plane, '--hrms', 1], /needs --period/],
    [['surfbeat', 'any.surfbeat', '--period', 8], /need --hrms/],
    [['benchmark', home], /holds no JSON file/],
  ])('%j is refused', (line, message) => {
    expect(surfbeat('predict', ...line)).toMatchObject({ status: 1, stderr: expect.stringMatching(message) });
  });

  it('reports progress from inside a run, and can be cancelled there', async () => {
    const { call, workspace } = await startWithProject(home);
    const sea = { plane: { slope: 0.02, depth: 8 }, waterLevel: 0, start: 0, hRms: 1, period: 10 };
    const stop = workspace.subscribe(({ jobs = [] }) =>
      jobs.filter(({ progress }) => progress > 0).forEach(({ id }) => workspace.jobs.cancel(id)),
    );
    await expect(call('showTypedSurfbeat', { sea, choices: { cells: 3000 } })).rejects.toThrow('Cancelled.');
    stop();
    const { picture } = await call('showTypedSurfbeat', { sea, choices: { cells: 40 } });
    expect([picture.lfw.length, picture.lfw[0].length]).toEqual([picture.times.length, 40]);
  });
});

describe.skipIf(!hasFieldData)('predict surfbeat, from the seaward gauge', () => {
  it.each([
    ['agate', 'velocity', 12, 0.4],
    ['mase-kirby', 'array', 11, 0.3],
  ])(
    '%s, by %s: within 20 per cent, better than its rivals, and in step with the gauges',
    (site, incoming, count, least) => {
      const path = join(home, `${site}.surfbeat`);
      surfbeatOutput('import', fieldFile(`${site}/campaign.json`), '--output', path);
      const { scores, terms, points } = surfbeatJson('predict', 'surfbeat', path);
      expect(terms.map((term) => term.incoming)).toEqual(terms.map(() => incoming));
      expect(Object.values(scores.lfw).map((score) => score.count)).toEqual([count, count, count]);
      expect(scores.lfw.surfbeat.rmsError).toBeLessThan(Math.min(0.2, scores.lfw.unchanged.rmsError));
      expect(points.reduce((sum, { bestFit }) => sum + bestFit.correlation, 0) / count).toBeGreaterThan(
        least,
      );
    },
  );
});
