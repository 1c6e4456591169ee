// The start of the window, in a copy of the program with a shell script in place of Electron's runtime.
import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, realpathSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { scratchFolder } from '../support/cli.js';

const scratch = realpathSync(scratchFolder());
const copy = join(scratch, 'surfbeat [new]');
const electron = join(copy, 'node_modules/electron');

/** The copy has neither the bundled Node nor SQLite. */
function launchOnNode20(runtimeScript, ...args) {
  writeFileSync(join(electron, 'dist/electron'), `#!/bin/sh\n${runtimeScript}\n`, { mode: 0o755 });
  const asNode20 =
    'data:text/javascript,Object.defineProperty(process.versions, "node", { value: "20.19.0" })';
  return spawnSync(process.execPath, ['--import', asNode20, join(copy, 'bin/surfbeat.js'), ...args], {
    encoding: 'utf8',
    cwd: scratch,
    env: { PATH: process.env.PATH, DISPLAY: ':0', ELECTRON_RUN_AS_NODE: '1' },
  });
}

describe.skipIf(process.platform === 'win32')('the launcher without Node 24', () => {
  beforeAll(() => {
    for (const part of ['bin', 'out/main', 'package.json'])
      cpSync(join(import.meta.dirname, '../..', part), join(copy, part), { recursive: true });
    mkdirSync(join(electron, 'dist'), { recursive: true });
    writeFileSync(join(electron, 'index.js'), '');
    writeFileSync(join(electron, 'path.txt'), 'electron');
  });

  it('still opens the window, with its project', () => {
    const { status, stdout } = launchOnNode20('echo "$ELECTRON_RUN_AS_NODE|$1|$2"', 'beach.surfbeat');
    expect([status, stdout]).toEqual([0, `|${copy}|${join(scratch, 'beach.surfbeat')}\n`]);
  });

  it('refuses a command, and names the Node that it needs', () => {
    const { status, stdout, stderr } = launchOnNode20('echo started', 'results', 'beach.surfbeat');
    expect([status, stdout]).toEqual([1, '']);
    expect(stderr).toMatch(/needs Node 24 or later, and this is 20\.19\.0/);
  });

  it.each([
    'FATAL:setuid_sandbox_host.cc:166] The SUID sandbox helper binary was found, but is not configured correctly.',
    'FATAL:zygote_host_impl_linux.cc:129] No usable sandbox!',
  ])('prints the AppArmor profile for this very runtime after: %s', (lastWords) => {
    const { status, stderr } = launchOnNode20(`echo '${lastWords}' >&2; exit 133`);
    expect(status).toBe(1);
    expect(stderr).toContain(lastWords);
    expect(stderr).toContain(
      `profile surfbeat "${scratch}/surfbeat \\[new\\]/node_modules/electron/dist/electron" flags=(unconfined) {\n  userns,\n}`,
    );
    expect(stderr).not.toContain('--no-sandbox');
  });

  it('does not blame the sandbox for another failure', () => {
    const { status, stderr } = launchOnNode20(
      'echo "libnss3.so: cannot open shared object file" >&2; exit 127',
    );
    expect(status).toBe(1);
    expect(stderr).toMatch(/libnss3.*stopped as it started \(127\)/s);
    expect(stderr).not.toMatch(/apparmor/i);
  });
});
