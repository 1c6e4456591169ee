import { spawnSync } from 'node:child_process';
import { expect } from 'vitest';

const python = (script, ...args) =>
  spawnSync(process.env.SURFBEAT_PYTHON ?? '/usr/bin/python3', ['-c', script, ...args], { encoding: 'utf8' });

/** Tests that read exports back skip without these. */
export const hasPython = python('import netCDF4, openpyxl').status === 0;

/** What a script prints as JSON. It finds `path` in `sys.argv[1]`. */
export function pythonJson(script, path) {
  const { status, stdout, stderr } = python(`import json, sys\n${script}`, path);
  expect(status, stderr).toBe(0);
  return JSON.parse(stdout);
}
