import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { resolve } from 'node:path';

/** These tests run the built program: `npm test` builds it first. */
export const LAUNCHER = resolve(import.meta.dirname, '../../bin/surfbeat.js');

/** Starts `surfbeat serve`, with its settings and new projects in `home`. */
export async function serve(home, project) {
  const child = spawn(process.execPath, [LAUNCHER, 'serve', ...(project ? [project] : [])], {
    env: { ...process.env, SURFBEAT_HOME: home },
  });
  let errors = '';
  child.stderr.on('data', (text) => (errors += text));
  const exited = once(child, 'exit');
  const [line] = await Promise.race([once(child.stdout, 'data'), exited.then(() => [null])]);
  if (line === null) throw new Error(errors);
  const url = String(line).trim();
  return {
    url,
    /** Gives the answer, or throws the refusal. */
    async call(method, input = {}) {
      const reply = await (
        await fetch(`${url}api/${method}`, {
          method: 'POST',
          body: JSON.stringify(input),
          headers: { connection: 'close' },
        })
      ).json();
      if (reply.error) throw new Error(reply.error.message);
      return reply.answer;
    },
    async stop(signal = 'SIGTERM') {
      child.kill(signal);
      await exited;
    },
  };
}
