#!/usr/bin/env node
// Starts the built command line, on the bundled Node when this one is too old for better-sqlite3.
import { spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';

const OLDEST_NODE = 24;
const commandLine = fileURLToPath(new URL('../out/main/cli.js', import.meta.url));

function fail(message) {
  console.error(`surfbeat: ${message}`);
  process.exit(1);
}

function bundledNode() {
  try {
    const folder = dirname(createRequire(import.meta.url).resolve('node/package.json'));
    const executable = join(folder, 'bin', process.platform === 'win32' ? 'node.exe' : 'node');
    return existsSync(executable) ? executable : null;
  } catch {
    return null;
  }
}

function runOn(node) {
  const args = [commandLine, ...process.argv.slice(2)];
  // Replacing this process, where Node can, leaves no parent to pass signals on.
  if (process.execve && process.platform !== 'win32') process.execve(node, [node, ...args], process.env);

  // The command line watches the IPC channel, and stops if this process is killed.
  const child = spawn(node, args, {
    stdio: ['inherit', 'inherit', 'inherit', 'ipc'],
    env: { ...process.env, SURFBEAT_LAUNCHED: '1' },
  });
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => child.kill(signal));
  child.on('error', (error) => fail(`Node ${OLDEST_NODE} could not be started: ${error.message}`));
  child.on('exit', (code) => process.exit(code ?? 1));
}

/** Electron has its own Node, so the window can open where no command can run. */
async function runWindowOnly() {
  const [project, ...others] = process.argv.slice(2);
  const remedy =
    `Node ${OLDEST_NODE} or later, and this is ${process.versions.node}. ` +
    'Update Node, or install Surfbeat again with optional packages and install scripts allowed.';
  if (others.length > 0 || (project !== undefined && !/\.surfbeat$/i.test(project)))
    fail(`it needs ${remedy}`);
  const { runDesktop } = await import('../out/main/desktop.js');
  const obstacle = await runDesktop(project && resolve(project));
  if (obstacle)
    fail(`the desktop window cannot open: ${obstacle}\nTo open in the browser, it needs ${remedy}`);
}

if (!existsSync(commandLine)) fail('it has not been built. Run "npm ci" in its folder.');
if (parseInt(process.versions.node, 10) >= OLDEST_NODE) await import(pathToFileURL(commandLine).href);
else {
  const node = bundledNode();
  if (node) runOn(node);
  else await runWindowOnly();
}
