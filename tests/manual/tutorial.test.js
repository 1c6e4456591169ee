import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, it } from 'vitest';
import { LAUNCHER, scratchFolder, surfbeat, surfbeatJson } from '../support/cli.js';

const page = readFileSync(new URL('../../docs/tutorial.md', import.meta.url), 'utf8');
const folder = scratchFolder();
let records;

/** The cells of the table's row that starts with this one. */
const rowOf = (first) =>
  page
    .match(new RegExp(`^ *\\| ${first} +\\|.*`, 'gm'))
    .at(-1)
    .match(/[^\s|]+/g);

beforeAll(() => {
  const commands = page.match(/(?<=^surfbeat ).+/gm);
  expect(commands).toHaveLength(5);
  for (const command of commands) {
    const { status, stderr } = spawnSync(process.execPath, [LAUNCHER, ...command.split(' ')], {
      cwd: folder,
    });
    expect(status, `${command}: ${stderr}`).toBe(0);
  }
  ({ records } = surfbeatJson('results', join(folder, 'storm.surfbeat')));
});

it("the tutorial's commands give 18 synthetic records at its positions, and flag only the gap in G5", () => {
  expect(records.map(({ synthetic }) => synthetic)).toEqual(Array(18).fill(true));
  expect(records.slice(0, 9).map(({ x }) => String(x))).toEqual(rowOf('0'));
  expect(records.filter(({ quality }) => quality.verdict !== 'good')).toMatchObject([
    { gauge: 'G5', term: records[0].term, duration: 7200 - 180, quality: { verdict: 'suspect' } },
  ]);
  expect(readdirSync(folder)).toContain('results.xlsx');
});

it('the tutorial states the numbers that a reader gets', () => {
  const { orbital, lfw, longWaves } = records[5];
  const heights = [orbital.h13, lfw.hm0, longWaves.separation.hm0In, longWaves.separation.hm0Out];
  expect(rowOf('G6').slice(1)).toEqual(heights.map((height) => height.toFixed(2)));
  const [first, last] = [records[0], records[8]];
  expect(page).toContain(`${first.orbital.h13.toFixed(2)} m at G1 to ${last.orbital.h13.toFixed(2)} m at G9`);
  expect([first, last].map(({ coupling }) => Math.sign(coupling.zeroLag))).toEqual([-1, 1]);
});

it('example-files leaves a folder that holds anything alone', () => {
  const before = readdirSync(folder);
  expect(surfbeat('example-files', folder)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('is not empty'),
  });
  expect(readdirSync(folder)).toEqual(before);
});
