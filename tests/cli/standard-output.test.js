import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { LAUNCHER, scratchFolder, surfbeatOutput } from '../support/cli.js';

const home = scratchFolder();
const BED = join(home, 'bed.txt');
writeFileSync(BED, '0 -5\n100 0\n');
const PREDICT = ['predict', 'profile', BED, '--hrms', '1', '--period', '8', '--at', '10,30,50,70', '--json'];
const FULL = 'surfbeat: standard output cannot be written: the disk is full. The output is incomplete.';

/** Runs a command where "$@" stands in a line of shell. */
function inShell(line, args) {
  const { status, stderr } = spawnSync('bash', ['-c', line, 'bash', process.execPath, LAUNCHER, ...args], {
    encoding: 'utf8',
    cwd: home,
  });
  return [
    status,
    stderr.split('\n').filter((text) => text && !/^(warning: |Surfbeat is running)/.test(text)),
  ];
}

describe.skipIf(!existsSync('/dev/full'))('standard output', () => {
  it.each([PREDICT, ['--help'], ['serve']])('on a full disk gives one message: %s', (...args) => {
    expect(inShell('"$@" >/dev/full', args)).toEqual([1, [FULL]]);
  });

  it('is never cut short in silence, when only a part fits', () => {
    expect(inShell('ulimit -f 1; "$@" >part.json', PREDICT)).toEqual([1, [FULL]]);
  });

  it('names any other cause', () => {
    expect(inShell('touch locked; "$@" 1<locked', PREDICT)).toEqual([
      1,
      [expect.stringMatching(/cannot be written: EBADF/)],
    ]);
  });

  it('is added whole to a file', () => {
    expect(inShell('{ echo before; "$@"; } >whole.txt', PREDICT)).toEqual([0, []]);
    expect(readFileSync(join(home, 'whole.txt'), 'utf8')).toBe(`before\n${surfbeatOutput(...PREDICT)}`);
  });

  it('may be closed early by its reader', () => {
    expect(inShell('set -o pipefail; "$@" | true', PREDICT)).toEqual([0, []]);
  });
});
