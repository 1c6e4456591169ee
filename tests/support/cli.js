import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect } from 'vitest';
import { LAUNCHER } from './server.js';

export { LAUNCHER, serve } from './server.js';

/** A folder that is removed after the test file. Call it at the top level. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'surfbeat-test-'));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export function surfbeat(...args) {
  return spawnSync(process.execPath, [LAUNCHER, ...args.map(String)], {
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
}

/** Runs a command that must succeed, and gives its standard output. */
export function surfbeatOutput(...args) {
  const { status, stdout, stderr } = surfbeat(...args);
  expect(status, stderr).toBe(0);
  return stdout;
}

export const surfbeatJson = (...args) => JSON.parse(surfbeatOutput(...args, '--json'));

/** Runs a command until it is about to take a step for the `count`th time: part of an SQL statement, or "rename to PATH". */
export function surfbeatKilledAt(step, count, ...args) {
  const hook = new URL(`sudden-death.js?${new URLSearchParams({ step, count })}`, import.meta.url);
  const { signal, stderr } = spawnSync(process.execPath, ['--import', hook.href, LAUNCHER, ...args], {
    encoding: 'utf8',
    // A server that never takes the step would not end.
    timeout: 150_000,
  });
  expect(signal, `It never came to ${step}. ${stderr}`).toBe('SIGKILL');
}
