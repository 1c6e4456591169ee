/**
 * Loaded before the program by `surfbeatKilledAt`. It kills the process at an exact step, where a kill from outside
 * would land wherever the machine's load put it.
 */
import Database from 'better-sqlite3';
import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';

const query = new URL(import.meta.url).searchParams;
let left = Number(query.get('count'));

function watch(owner, method, describe) {
  const original = owner[method];
  owner[method] = function (...args) {
    if (describe(this, ...args).includes(query.get('step')) && --left === 0)
      process.kill(process.pid, 'SIGKILL');
    return original.apply(this, args);
  };
}

const statements = Object.getPrototypeOf(new Database(':memory:').prepare('SELECT 1'));
watch(statements, 'run', ({ source }) => source);
watch(Database.prototype, 'exec', (_, sql) => sql);
watch(fs, 'renameSync', (_, from, to) => `rename to ${to}`);
syncBuiltinESMExports();
