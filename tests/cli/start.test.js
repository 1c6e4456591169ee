import { spawnSync } from 'node:child_process';
import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { rehearse } from '../../src/main/jobs/rehearse';
import { LAUNCHER, scratchFolder } from '../support/cli.js';

const folder = scratchFolder();
const file = join(folder, 'sine.txt');
writeFileSync(file, Array.from({ length: 2048 }, (_, i) => Math.sin((Math.PI * i) / 8.3)).join('\n'));

function heightWith(cache) {
  const { stdout, stderr, status } = spawnSync(
    process.execPath,
    [LAUNCHER, 'analyze', file, '--rate', '2', '--json'],
    {
      encoding: 'utf8',
      env: {
        ...process.env,
        NODE_COMPILE_CACHE: undefined,
        NODE_DISABLE_COMPILE_CACHE: undefined,
        XDG_CACHE_HOME: cache,
      },
    },
  );
  expect(status, stderr).toBe(0);
  return JSON.parse(stdout).records[0].spectral.hm0;
}

it.runIf(process.platform === 'linux')(
  "keeps parsed code in the user's cache folder, and works without one",
  () => {
    const cache = join(folder, 'cache');
    const heights = [cache, cache, join(file, 'no-folder')].map(heightWith);
    expect(heights).toEqual(Array(3).fill(expect.closeTo(Math.sqrt(8), 2)));
    expect(readdirSync(join(cache, 'surfbeat'), { recursive: true }).length).toBeGreaterThan(10);
  },
);

it('rehearses on a record that reaches every part of the analysis', () => {
  expect(rehearse()).toEqual({});
});
