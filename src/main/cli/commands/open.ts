import { InputError } from '@core/errors';
import type { Command } from 'commander';
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { Service } from '../../service/service';
import { runDesktop } from '../desktop';
import { parseInteger } from '../options';
import { warn, writeOut } from '../output';

export function addOpenCommands(program: Command): void {
  program
    .argument('[project]', 'a .surfbeat file to open in the application')
    .action(async (project?: string) => {
      if (project !== undefined && !existsSync(project)) {
        throw new InputError(`"${project}" is neither a command nor a project file. See surfbeat --help.`);
      }
      const obstacle = await runDesktop(project && resolve(project));
      if (obstacle === null) return;
      console.error(`The desktop window cannot open: ${obstacle}\nOpening Surfbeat in the browser instead.`);
      await serve(project, 0, true);
    });

  program
    .command('serve')
    .description('offer the application to a browser on this machine')
    .argument('[project]', 'a .surfbeat file to open')
    .option('--port <n>', 'the port on 127.0.0.1; 0 takes a free one', parseInteger, 0)
    .option('--open', 'open the address in the default browser')
    .action((project: string | undefined, { port, open = false }: { port: number; open?: boolean }) =>
      serve(project, port, open),
    );
}

/** Serves until the process is told to stop, and then closes the project. */
async function serve(project: string | undefined, port: number, openBrowser: boolean): Promise<void> {
  if (port < 0 || port > 65_535) throw new InputError(`The port must be from 0 to 65535, not ${port}.`);
  const service = new Service();
  try {
    if (project !== undefined) await service.call('openProject', { path: project });
    // Loaded here: node:http alone would add a tenth to the start of every other command.
    const { startServer } = await import('../../server/server');
    const server = await startServer(service, port);
    const stopped = new Promise((stop) => {
      for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, stop);
      // Nobody can use a server whose address could not be printed.
      if (!openBrowser) process.stdout.once('error', stop);
    });
    writeOut(`${server.url}\n`);
    console.error('Surfbeat is running at that address. Press Ctrl+C to stop it.');
    if (openBrowser) await showInBrowser(server.url);
    await stopped;
    await server.close();
  } finally {
    await service.workspace.close();
  }
}

async function showInBrowser(url: string): Promise<void> {
  const { default: open } = await import('open');
  await open(url).catch(() => warn('No browser could be started. Open the address yourself.'));
}
