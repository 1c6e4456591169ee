// The launcher also runs this file on Node 20, so it must not load SQLite.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { INSTALL_GUIDE, PACKAGE_FOLDER } from '../installation';

/** ms */
const DOWNLOAD_LIMIT = 300_000;
/** A window that fails within this many ms never started. */
const START_LIMIT = 10_000;
/** Characters of Electron's log. */
const KEPT_LOG = 100_000;
/** Chromium's last words when the system denies it a sandbox. */
const NO_SANDBOX = /SUID sandbox helper|No usable sandbox|Failed to move to new namespace/;

/** Runs the Electron application until it quits. Gives null then, or at once the reason why it cannot run. */
export async function runDesktop(project: string | undefined): Promise<string | null> {
  if (process.platform === 'linux' && !process.env.DISPLAY && !process.env.WAYLAND_DISPLAY)
    return 'there is no display.';
  const folder = electronPackageFolder();
  if (!folder) return 'the electron package is not installed.';
  const runtime = installedRuntime(folder) ?? downloadRuntime(folder);
  if (!runtime) return 'Electron’s runtime could not be downloaded.';

  const started = Date.now();
  // Set by some editors' terminals, this would start Electron as plain Node.
  const { ELECTRON_RUN_AS_NODE, ...env } = process.env;
  const child = spawn(runtime, [PACKAGE_FOLDER, ...(project ? [project] : [])], {
    stdio: ['inherit', 'inherit', 'pipe'],
    env,
  });
  let log = '';
  child.stderr.setEncoding('utf8').on('data', (text: string) => {
    log = (log + text).slice(-KEPT_LOG);
    process.stderr.write(text);
  });
  const [code, signal] = await once(child, 'close').catch((error) => [error.code, null]);
  if (code === 0 || signal === 'SIGINT') return null;
  if (NO_SANDBOX.test(log)) return sandboxRemedy(runtime);
  return Date.now() - started > START_LIMIT ? null : `Electron stopped as it started (${signal ?? code}).`;
}

function sandboxRemedy(runtime: string): string {
  // AppArmor reads a path as a pattern.
  const pattern = runtime.replace(/["\\*?[\]{}^]/g, '\\$&');
  return `this system denies Electron its sandbox. On Ubuntu 24.04 and later, allow it once with:

sudo tee /etc/apparmor.d/surfbeat <<'EOF'
abi <abi/4.0>,
profile surfbeat "${pattern}" flags=(unconfined) {
  userns,
}
EOF
sudo apparmor_parser --replace /etc/apparmor.d/surfbeat

For other systems, see ${INSTALL_GUIDE}`;
}

function electronPackageFolder(): string | null {
  try {
    return dirname(createRequire(import.meta.url).resolve('electron'));
  } catch {
    return null;
  }
}

function installedRuntime(folder: string): string | null {
  const pointer = join(folder, 'path.txt');
  const runtime = existsSync(pointer) && join(folder, 'dist', readFileSync(pointer, 'utf8'));
  return runtime && existsSync(runtime) ? runtime : null;
}

/** The electron package fetches its runtime on first use. Its own script does that here, with a time limit. */
function downloadRuntime(folder: string): string | null {
  console.error('Fetching Electron’s runtime, once. "surfbeat serve" needs none.');
  spawnSync(process.execPath, [join(folder, 'install.js')], { stdio: 'ignore', timeout: DOWNLOAD_LIMIT });
  return installedRuntime(folder);
}
