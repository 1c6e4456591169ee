import { spawnSync } from 'node:child_process';
import { expect } from 'vitest';

export const python = (args, input) =>
  spawnSync(process.env.SURFBEAT_PYTHON ?? '/usr/bin/python3', args, { input, encoding: 'utf8' });

/** Tests that write large files, or read exports back, skip without these. */
export const hasPython = python(['-c', 'import scipy, netCDF4, h5py, openpyxl']).status === 0;

/** What a script prints as JSON. It finds `path` in `sys.argv[1]`. */
export function pythonJson(script, path) {
  const { status, stdout, stderr } = python(['-c', `import json, sys\n${script}`, path]);
  expect(status, stderr).toBe(0);
  return JSON.parse(stdout);
}
